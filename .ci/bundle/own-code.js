import { isBuiltin } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { chunkPath, esbuildOptions, manifest, root } from './project.js';

/** Each part is set up on first use, so a command pays only for the modules that it runs. */
const parts = `
  exports.cli = () => require('./src/bin.ts');
  exports.action = () => require('./src/action/main.ts');
  exports.worker = () => require('./src/review/run/worker/main.ts');
  exports.app = () => require('./src/app/index.ts');
  exports.appJobs = () => require('./src/app/jobs/job-process.ts');
  exports.appRules = () => require('./src/app/jobs/rule-process.ts');
  exports.library = () => require('./src/index.ts');
`;

/** Leaves every package out, to be required from its own chunk, and notes which there were. */
function packagesAsChunks(specifiers) {
  return {
    name: 'packages-as-chunks',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path: specifier }) => {
        if (isBuiltin(specifier) || specifier in manifest.optionalDependencies)
          return { path: specifier, external: true };
        specifiers.add(specifier);
        return { path: `../${chunkPath(specifier)}`, external: true };
      });
      // Resolved here, a file is not known to be in a "module" package, so default imports follow __esModule.
      bundler.onResolve({ filter: /^\..*\.ts$/ }, (found) => ({
        path: path.join(found.resolveDir, found.path),
      }));
    },
  };
}

/** esbuild copies a package's exports for each module that imports it. Once will do. */
const sharedInterop = `const __interops = new Map();
const __interop = (mod) => __interops.get(mod) ?? __interops.set(mod, __toESM(mod)).get(mod);`;

/** Most reviews import these packages, and few call them. */
const seldomCalled =
  /(?<== )require\("\.\.\/vendor\/(?:diff|fastest-levenshtein|jsonc-parser|minimatch)\.js"\)/g;
const lazyImport = `const __lazy = (load, mod) => new Proxy({}, { get: (_, name) => (mod ??= load())[name] });`;

function tunedForStartUp(code) {
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // ASCII is read with no decoding. esbuild escapes strings, but not regular expressions.
  return code
    .replace(seldomCalled, '__lazy(() => $&)')
    .replaceAll('__toESM(require(', '__interop(require(')
    .replace(/[\x80-\uffff]/g, escaped);
}

export async function buildOwnCode() {
  const specifiers = new Set();
  const bundle = async (input, directory) => {
    const { outputFiles } = await build({
      ...esbuildOptions,
      ...input,
      banner: {
        js: `'use strict';\nconst BUNDLE_DIRECTORY = ${directory};\n${sharedInterop}\n${lazyImport}`,
      },
      define: { 'import.meta.url': 'undefined' },
      plugins: [packagesAsChunks(specifiers)],
    });
    return tunedForStartUp(outputFiles[0].text);
  };
  const files = new Map([
    [
      'lib/hunkwise.js',
      await bundle(
        { stdin: { contents: parts, resolveDir: root } },
        "require('node:path').dirname(__dirname)",
      ),
    ],
    ['loader.js', await bundle({ entryPoints: ['./src/loader.ts'] }, '__dirname')],
  ]);
  return { files, specifiers };
}
