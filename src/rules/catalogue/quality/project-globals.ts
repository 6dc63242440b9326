import { posix } from 'node:path';
import { isWithin } from '../../../change/snapshot.ts';
import type { Project } from '../../../engine/project.ts';
import { fileIndexOf } from '../../modules/resolver.ts';

const maxDeclaringFiles = 100;

/** Linter and bundler settings list globals as keys. They apply to their own directory. */
const settingsName =
  /^(?:package\.json|\.(?:eslintrc|oxlintrc|jshintrc)\b.*|biome\.jsonc?|(?:eslint|vite|vitest|webpack|rollup|jest|tsup)\.[\w.]*(?:js|ts))$/;
/** These may declare or assign a global for any file. */
const declaringName = /\.d\.[cm]?ts$|(?:setup|globals?|polyfills?|helpers?)[\w.-]*\.[cm]?[jt]s$/i;
const autoImporter = /"(?:nuxt|nitropack|nitro|wxt|unplugin-auto-import)"\s*:/;

async function listSources(project: Project): Promise<string[]> {
  const { paths } = await project.derive(fileIndexOf);
  return [...paths].filter((path) =>
    [settingsName, declaringName].some((name) => name.test(posix.basename(path))),
  );
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Gives a test of whether the repository provides a name as a global to the file at `path`. */
export async function projectGlobals(
  project: Project,
  path: string,
): Promise<(name: string) => boolean> {
  const sources = await project.derive(listSources);
  const settingsPaths = sources.filter(
    (each) =>
      settingsName.test(posix.basename(each)) && isWithin(path, each.replace(/\/?[^/]*$/, '')),
  );
  const declaringPaths = sources
    .filter((each) => declaringName.test(posix.basename(each)))
    .sort((a, b) => sharedLength(b, path) - sharedLength(a, path))
    .slice(0, maxDeclaringFiles);
  const texts = await project.texts([...settingsPaths, ...declaringPaths]);
  const joined = (paths: string[]): string => paths.map((each) => texts.get(each) ?? '').join('\n');
  const isManifest = (each: string): boolean => posix.basename(each) === 'package.json';
  const manifests = joined(settingsPaths.filter(isManifest));
  if (autoImporter.test(manifests)) return () => true;

  // Elsewhere in a manifest a key is a package, which has to be imported.
  const listedInManifests = manifests.match(/"globals"\s*:\s*\{[^}]*/g) ?? [];
  const settings =
    joined(settingsPaths.filter((each) => !isManifest(each))) + listedInManifests.join();
  const isAmbient = (each: string): boolean => {
    const text = texts.get(each) ?? '';
    return (
      /\bdeclare global\b/.test(text) || (/\.d\./.test(each) && !/^(?:import|export)\b/m.test(text))
    );
  };
  const declarations = joined(declaringPaths.filter(isAmbient));
  const assignments = joined(declaringPaths);
  return (name) => {
    // Svelte compiles runes such as `$state` in these modules too.
    if (name.startsWith('$') && /\.svelte\.(?:\w+\.)?[jt]s$/.test(path)) return true;
    const word = name.replaceAll('$', '\\$');
    const hasOnlyTypes =
      new RegExp(`"@types/${word}["\\.]`, 'i').test(manifests) &&
      !manifests.includes(`"${name.toLowerCase()}"`);
    return (
      hasOnlyTypes ||
      new RegExp(`(?<![\\w$])${word}['"]?\\s*:`).test(settings) ||
      new RegExp(`\\b(?:var|let|const|function|class|namespace) ${word}(?![\\w$])`).test(
        declarations,
      ) ||
      new RegExp(`\\b(?:global|globalThis|window)\\.${word}\\s*=`).test(assignments)
    );
  };
}
