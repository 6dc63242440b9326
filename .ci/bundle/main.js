// Builds dist/. With --quick it leaves the type declarations as they are.
import fs from 'node:fs';
import path from 'node:path';
import { buildDeclarations } from './declarations.js';
import { entryFiles, entryModules } from './entries.js';
import { licenceNotices } from './licences.js';
import { buildOwnCode } from './own-code.js';
import { splitIntoParts } from './parts.js';
import { digestOf, dist, manifest } from './project.js';
import { buildVendorChunks } from './vendor.js';

const quick = process.argv.includes('--quick');
const parts = await splitIntoParts(entryModules);
const own = await buildOwnCode(parts);
const vendor = await buildVendorChunks(own.specifiers);
const files = new Map([...own.files, ...vendor.files, ...(await entryFiles(parts))]);

const code = [...files]
  .filter(([name]) => /^(lib|vendor)\//.test(name))
  .sort(([a], [b]) => (a < b ? -1 : 1));
const digests = Object.fromEntries(code.map(([name, content]) => [name, digestOf(content)]));
const loadable = Object.fromEntries(
  Object.entries(digests).filter(([name]) => name.endsWith('.js')),
);
files.set(
  'build.json',
  `${JSON.stringify({ version: manifest.version, id: digestOf(JSON.stringify(digests)), digests: loadable }, null, 2)}\n`,
);
files.set('licenses.txt', licenceNotices(vendor.packages));
if (!quick) for (const [name, content] of await buildDeclarations()) files.set(name, content);

fs.mkdirSync(dist, { recursive: true });
for (const entry of fs.readdirSync(dist, { recursive: true, withFileTypes: true })) {
  const name = path
    .relative(dist, path.join(entry.parentPath, entry.name))
    .split(path.sep)
    .join('/');
  if (entry.isFile() && !files.has(name) && !(quick && name.startsWith('types/')))
    fs.rmSync(path.join(dist, name));
}
for (const [name, content] of files) {
  const target = path.join(dist, name);
  if (fs.existsSync(target) && fs.readFileSync(target).equals(Buffer.from(content))) continue;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, content);
}
fs.chmodSync(path.join(dist, 'cli.js'), 0o755);
