import { extensionOf, isScript } from '../../engine/languages.ts';
import type { AffectedContext } from '../../engine/project.ts';
import { isCompilerConfig } from './compiler-configs.ts';
import { exportsOf } from './exports.ts';
import { likelySpecifiersIn } from './import-scan.ts';
import { asObject, parseObject } from './json-config.ts';
import { holdsScript } from './modules.ts';
import { isManifest } from './packages.ts';
import type { Edit } from './repository-search.ts';
import { readEdits, removedPaths, searchUntouched } from './repository-search.ts';
import { resolverFor } from './resolver.ts';

const importedAssets =
  /^\.(?:json|s?css|sass|less|styl|svg|png|jpe?g|gif|webp|avif|woff2?|mp[34]|wasm|graphql|gql|mdx)$/;

function mayBeImported(path: string): boolean {
  if (/\.(?:test|spec|cy|stories)\.\w+$/.test(path)) return false;
  // What is served as it is, and pictures for documents, are named by URL.
  const isServed = /(?:^|\/)(?:public|static|docs?|\.github)\//.test(path);
  return holdsScript(path) || (importedAssets.test(extensionOf(path)) && !isServed);
}

/** The parts of a package.json or tsconfig.json that say where imports lead. */
function routesIn(text: string | undefined): string[] {
  const { name, exports, imports, extends: parent, compilerOptions } = parseObject(text);
  const { paths, baseUrl } = asObject(compilerOptions);
  const mapped = [exports, imports, paths].flatMap((map) => Object.entries(asObject(map)));
  return [name, parent, baseUrl, exports === undefined, ...mapped].map((each) =>
    JSON.stringify(each),
  );
}

function losesRoute({ file, before, after }: Edit): boolean {
  if (!before || !(isManifest(file.path) || isCompilerConfig(file.path))) return false;
  const kept = new Set(routesIn(after?.text));
  return routesIn(before.text).some((route) => !kept.has(route));
}

async function lostExports(
  { head, base }: AffectedContext,
  { before, after }: Edit,
): Promise<string[]> {
  if (!before || !after || !isScript(after.path)) return [];
  const keepsNames = [...before.exports.names].every((name) => after.exports.names.has(name));
  const passedOn = after.imports.filter(({ namespace }) => namespace === '*');
  const keepsModules = before.imports.every(
    ({ namespace, specifier }) =>
      namespace !== '*' || passedOn.some((each) => each.specifier === specifier),
  );
  if (keepsNames && keepsModules) return [];
  const [had, has] = await Promise.all([exportsOf(base, before.path), exportsOf(head, after.path)]);
  return has.isOpen ? [] : [...had.owners.keys()].filter((name) => !has.owners.has(name));
}

/** Untouched files that may import something that the change took away. If it took nothing, none is read. */
export async function brokenImporters(
  change: AffectedContext,
  maxFiles: number,
): Promise<string[]> {
  const relevant = change.files.filter(
    ({ path }) => isManifest(path) || isCompilerConfig(path) || isScript(path),
  );
  const reviewed = new Set(await change.covered(relevant.map(({ path }) => path)));
  const edits = await readEdits(
    change,
    relevant.filter(
      ({ path, basePath }) => basePath !== undefined && (reviewed.has(path) || !isScript(path)),
    ),
  );
  const lost = await Promise.all(edits.map((edit) => lostExports(change, edit)));
  const shrunk = new Set(edits.filter((_, at) => lost[at]?.length).map(({ file }) => file.path));
  const lostNames = [...new Set(lost.flat())];
  const removed = new Set(removedPaths(change).filter(mayBeImported));
  const rerouted = edits.filter(losesRoute).map(({ file }) => file.path);

  return searchUntouched(change, {
    purpose: 'broken imports',
    causes: [...removed, ...shrunk, ...rerouted],
    maxFiles,
    async pick(texts) {
      const paths = [...texts.keys()];
      const [now, before] = await Promise.all([
        resolverFor(change.head, paths),
        resolverFor(change.base, paths),
      ]);
      return paths.filter((path) => {
        const text = texts.get(path) ?? '';
        const namesLost = lostNames.some((name) => text.includes(name));
        return likelySpecifiersIn(text).some((specifier) => {
          const old = before.fileOf(specifier, path);
          if (old === undefined) return false;
          return namesLost || shrunk.has(old) || now.fileOf(specifier, path) !== old;
        });
      });
    },
  });
}
