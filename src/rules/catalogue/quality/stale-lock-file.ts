import { posix } from 'node:path';
import { decodeText } from '../../../change/text.ts';
import type { RawFinding } from '../../../engine/finding.ts';
import type { Project, ProjectChange } from '../../../engine/project.ts';
import { groupBy, remembered } from '../../../runtime/collections.ts';
import { plural } from '../../../text/plural.ts';
import { directoryOf, joinPath } from '../../modules/file-index.ts';
import { parseObject } from '../../modules/json-config.ts';
import type { Locked } from '../../modules/lock-files.ts';
import { managersByLockFile, readLock } from '../../modules/lock-files.ts';
import type { Manifest } from '../../modules/packages.ts';
import { dependenciesOf, installedFields, isManifest } from '../../modules/packages.ts';
import { readEdits } from '../../modules/repository-search.ts';
import { fileIndexOf, packagesOf } from '../../modules/resolver.ts';
import { defineBuiltIn } from '../define.ts';
import { templateFiles } from '../file-roles.ts';

type Ranges = ReadonlyMap<string, string>;

const maxLockBytes = 30_000_000;

function lockTexts(project: Project): (path: string) => Promise<string | undefined> {
  const texts = new Map<string, Promise<string | undefined>>();
  return (path) =>
    remembered(texts, path, async () => {
      const content = (await project.files.read([path], maxLockBytes)).get(path);
      if (content && 'error' in content)
        throw new Error(`${path} could not be read: ${content.error}.`);
      return content && 'bytes' in content ? decodeText(content.bytes).text : undefined;
    });
}

/** The lock files of the package's workspace, or else its own. `packageManager` chooses among them. */
async function lockFilesOf(project: Project, manifest: Manifest): Promise<string[]> {
  const [{ paths }, packages] = await Promise.all([
    project.derive(fileIndexOf),
    project.derive(packagesOf),
  ]);
  const root = packages.workspaceOf(manifest) ?? manifest.directory;
  const [named] = String(packages.at(root)?.json.packageManager ?? '').split('@');
  return [...new Set([root, manifest.directory])].flatMap((directory) =>
    Object.entries(managersByLockFile)
      .filter(([, manager]) => !named || manager === named)
      .map(([name]) => joinPath(directory, name))
      .filter((path) => paths.has(path)),
  );
}

function unlocked(locked: Locked, ranges: Ranges): string[] {
  return [...ranges].filter(([name, range]) => !locked.has(name, range)).map(([name]) => name);
}

interface Staleness {
  lockFile: string;
  names: string[];
}

async function stalenessOf(
  { head, files }: ProjectChange,
  manifest: Manifest,
  old: Ranges,
): Promise<Staleness | undefined> {
  const { all } = await head.derive(packagesOf);
  // Not every manager records the repository's own packages.
  const own = new Set(all.map(({ json }) => json.name));
  const external = (ranges: Ranges): Ranges =>
    new Map([...ranges].filter(([name]) => !own.has(name)));
  const before = external(old);
  const after = external(dependenciesOf(manifest.json, installedFields));
  const edited = new Map([...after].filter(([name, range]) => before.get(name) !== range));
  const unedited = new Map([...after].filter(([name]) => !edited.has(name)));
  const removed = [...before].filter(([name]) => !dependenciesOf(manifest.json).has(name));
  if (edited.size + removed.length === 0) return undefined;

  const lockFiles = await lockFilesOf(head, manifest);
  const verdicts = lockFiles.map(async (lockFile) => {
    const directory = posix.relative(`/${directoryOf(lockFile)}`, `/${manifest.directory}`);
    const text = lockFile.endsWith('.lockb') ? '' : await head.derive(lockTexts)(lockFile);
    const locked = text === undefined ? undefined : await readLock(lockFile, text, directory);
    if (!locked) return { lockFile, names: [], drift: 0 };
    const isTouched = files.some(({ path }) => path === lockFile);
    const isSharedEntry = (name: string, range: string): boolean =>
      lockFile.endsWith('yarn.lock') &&
      all.some(({ json }) => dependenciesOf(json).get(name) === range);
    const left = removed.filter(
      ([name, range]) => !isTouched && locked.keeps(name, range) && !isSharedEntry(name, range),
    );
    const names = [...unlocked(locked, edited), ...left.map(([name]) => name)];
    return { lockFile, names, drift: unlocked(locked, unedited).length };
  });
  // The one in use is the one that agrees best with the rest of the manifest, if any mostly does.
  const [best] = (await Promise.all(verdicts)).sort(
    (a, b) => a.drift - b.drift || a.names.length - b.names.length,
  );
  return best && best.names.length > 0 && best.drift <= unedited.size / 4 ? best : undefined;
}

function findingOf(
  { lockFile, names }: Staleness,
  text: string,
  otherManifests: number,
): RawFinding {
  const listStart = Math.max(0, text.search(/"(?:d|devD|optionalD)ependencies"/));
  const place = names.map((name) => text.indexOf(`"${name}"`, listStart)).find((at) => at !== -1);
  const start = place ?? listStart;
  const more = names.length > 5 ? ` and ${names.length - 5} more` : '';
  const elsewhere =
    otherManifests > 0 ? ` It is behind in ${plural(otherManifests, 'other package')} too.` : '';
  return {
    start,
    end: text.indexOf('"', start + 1) + 1,
    about: place === undefined ? 'file' : undefined,
    code: `stale ${lockFile}`,
    message: `${lockFile} does not have this change to ${names.slice(0, 5).join(', ')}${more}.${elsewhere}`,
  };
}

const npmLock = '{ "packages": { "": { "dependencies": { "zod": "^3.0.0" } } } }';
const withZod = (range: string): { code: string; path: string } => ({
  code: `{ "dependencies": { "zod": "${range}" } }`,
  path: 'package.json',
});

export const staleLockFile = defineBuiltIn({
  id: 'quality/stale-lock-file',
  category: 'quality',
  title: 'Dependencies changed and the lock file did not follow',
  reason: 'A clean install fails, or gives other versions than the ones that were tried.',
  hint: "Run your package manager's install, and commit the lock file.",
  details:
    'Compares the dependencies that a change adds, edits or removes with the lock file of npm, pnpm or Yarn. Of several lock files it takes the one that `packageManager` names, or else the one that agrees best with `package.json`. One that was already far behind is taken to be abandoned.',
  severity: 'warning',
  moderate: 'warning',
  extensions: ['package.json'],
  ignores: templateFiles,
  examples: {
    valid: [{ ...withZod('^3.0.0'), files: { 'package-lock.json': npmLock } }, withZod('^4.0.0')],
    invalid: [
      { ...withZod('^4.0.0'), files: { 'package-lock.json': npmLock } },
      { ...withZod('^4.0.0'), files: { 'yarn.lock': 'zod@^3.0.0:\n  version "3.25.0"' } },
      {
        ...withZod('^4.0.0'),
        files: {
          'pnpm-lock.yaml':
            'importers:\n  .:\n    dependencies:\n      zod:\n        specifier: ^3.0.0',
        },
      },
    ],
  },
  project: () => ({
    async check({ project, paths, change, report }) {
      // It reports only the entries that the change edited, so the base has none.
      if (project.side === 'base') return;
      const changed = change.files.filter(({ path }) => isManifest(path) && paths.includes(path));
      const checks = (await readEdits(change, changed)).map(async ({ file, before, after }) => {
        const manifest = (await project.derive(packagesOf)).at(directoryOf(file.path));
        const old = dependenciesOf(parseObject(before?.text), installedFields);
        const stale = manifest && (await stalenessOf(change, manifest, old));
        return stale && after ? [{ ...stale, manifest: after }] : [];
      });
      const found = (await Promise.all(checks)).flat();
      // One install puts a lock file right for all of its packages.
      for (const [first, ...others] of groupBy(found, ({ lockFile }) => lockFile).values()) {
        if (first)
          report(first.manifest.path, findingOf(first, first.manifest.text, others.length));
      }
    },
  }),
});
