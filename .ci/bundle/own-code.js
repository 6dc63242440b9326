import { isBuiltin } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { chunkPath, esbuildOptions, manifest, root } from './project.js';

/** Leaves out every package and every module of another part, and notes which packages there were. */
function othersAsChunks(specifiers, otherPartOf) {
  return {
    name: 'others-as-chunks',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path: specifier }) => {
        if (isBuiltin(specifier) || specifier in manifest.optionalDependencies)
          return { path: specifier, external: true };
        specifiers.add(specifier);
        return { path: `../${chunkPath(specifier)}`, external: true };
      });
      // Resolved here, a file is not known to be in a "module" package, so default imports follow __esModule.
      bundler.onResolve({ filter: /^\..*\.ts$/ }, (found) => {
        const file = path.join(found.resolveDir, found.path);
        const module = path.relative(root, file).split(path.sep).join('/');
        const part = otherPartOf(module);
        return part ? { path: `../lib/${part}.js#${module}`, external: true } : { path: file };
      });
    },
  };
}

/** A part exports a function for each module, which sets the module up on first use. */
function entryOf(modules) {
  const offers = modules.map((module) => `offer('${module}', () => require('./${module}'));`);
  return `
    function offer(name, load) {
      let values;
      exports[name] = () => (values ??= { ...load() });
    }
    ${offers.join('\n')}`;
}

const moduleOfPart = /require\("(\.\.\/lib\/[\w-]+\.js)#([^"]+)"\)/g;

/** esbuild copies a package's exports for each module that imports it. Once will do. */
const sharedInterop = `const __interops = new Map();
const __interop = (mod) => __interops.get(mod) ?? __interops.set(mod, __toESM(mod)).get(mod);`;

/** Most reviews import these packages, and few call them. */
const seldomCalled =
  /(?<== )(?:__interop\()?require\("\.\.\/vendor\/(?:diff|fastest-levenshtein|js-tokens|jsonc-parser|minimatch|p-limit)\.js"\)\)?/g;
const lazyImport = `const __lazy = (load, mod) => new Proxy({}, { get: (_, name) => (mod ??= load())[name] });`;

function tunedForStartUp(code) {
  const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // ASCII is read with no decoding. esbuild escapes strings, but not regular expressions.
  return code
    .replaceAll('__toESM(require(', '__interop(require(')
    .replace(seldomCalled, '__lazy(() => $&)')
    .replace(/[\x80-\uffff]/g, escaped);
}

export async function buildOwnCode({ partOf, shared }) {
  const specifiers = new Set();
  const bundle = async (input, directory, otherPartOf) => {
    const { outputFiles } = await build({
      ...esbuildOptions,
      ...input,
      banner: {
        js: `'use strict';\nconst BUNDLE_DIRECTORY = ${directory};\n${sharedInterop}\n${lazyImport}`,
      },
      define: { 'import.meta.url': 'undefined' },
      plugins: [othersAsChunks(specifiers, otherPartOf)],
    });
    return tunedForStartUp(outputFiles[0].text.replace(moduleOfPart, 'require("$1")["$2"]()'));
  };
  const files = new Map([
    ['loader.js', await bundle({ entryPoints: ['./src/loader.ts'] }, '__dirname', () => undefined)],
  ]);
  for (const part of new Set(partOf.values())) {
    const contents = entryOf(shared.filter((module) => partOf.get(module) === part));
    const code = await bundle(
      { stdin: { contents, resolveDir: root } },
      "require('node:path').dirname(__dirname)",
      (module) => (partOf.get(module) === part ? undefined : partOf.get(module)),
    );
    files.set(`lib/${part}.js`, code);
  }
  return { files, specifiers };
}
