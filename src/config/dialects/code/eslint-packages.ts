import { posix } from 'node:path';
import type { Snapshot } from '../../../change/snapshot.ts';
import { isWithin } from '../../../change/snapshot.ts';
import { decodeText } from '../../../change/text.ts';
import {
  directoryOf,
  flatConfigNames,
  isEslintrcFile,
} from '../../../rules/code/eslint-config/file-names.ts';
import type { EslintPackage, EslintProject } from '../../../rules/code/source.ts';
import { bytesPerMegabyte } from '../../defaults.ts';
import { eslintFlagsIn, runsEslintIndirectly } from './eslint-scripts.ts';

interface Manifest {
  scripts: string[];
  declaresEslint: boolean;
  eslintConfig?: unknown;
  eslintIgnore?: unknown;
}

function parseManifest(text: string): Manifest | undefined {
  try {
    const { scripts, dependencies, devDependencies, eslintConfig, eslintIgnore } = JSON.parse(
      text,
    ) as Record<string, object | undefined>;
    const declaresEslint = 'eslint' in { ...dependencies, ...devDependencies };
    return {
      scripts: Object.values(scripts ?? {}).map(String),
      declaresEslint,
      eslintConfig,
      eslintIgnore,
    };
  } catch {
    // A template or a fixture, which is no package.
    return undefined;
  }
}

/** By folder. They are not read as rule files, as most edits to one have nothing to do with ESLint. */
async function readManifests(snapshot: Snapshot, paths: string[]): Promise<Map<string, Manifest>> {
  const manifests = new Map<string, Manifest>();
  for (const [path, content] of await snapshot.read(paths, bytesPerMegabyte)) {
    const manifest = 'bytes' in content && parseManifest(decodeText(content.bytes).text);
    if (manifest) manifests.set(directoryOf(path), manifest);
  }
  return manifests;
}

function isAtOrBelow(directory: string, outer: string): boolean {
  return isWithin(`${directory}/`, outer);
}

function byDepth(a: string, b: string): number {
  return posix.join('top', a).split('/').length - posix.join('top', b).split('/').length;
}

/** The flat config that ESLint prefers in each folder that has one. */
function flatConfigsIn(paths: readonly string[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const name of flatConfigNames.toReversed()) {
    for (const path of paths.filter((each) => posix.basename(each) === name))
      found.set(directoryOf(path), path);
  }
  return found;
}

/** An .eslintrc file cascades, so a folder is a package only if ESLint is run from it or installed for it. */
function eslintrcDirectories(
  configs: readonly string[],
  manifests: ReadonlyMap<string, Manifest>,
): string[] {
  const configured = configs.map(directoryOf).sort(byDepth);
  const directories = [...manifests]
    .filter(([directory, { scripts, declaresEslint }]) => {
      const isLintedHere = eslintFlagsIn(scripts) !== undefined || runsEslintIndirectly(scripts);
      const hasConfig = configured.some(
        (each) => isAtOrBelow(directory, each) || isAtOrBelow(each, directory),
      );
      return (isLintedHere && hasConfig) || (declaresEslint && configured.includes(directory));
    })
    .map(([directory]) => directory);
  for (const directory of configured) {
    if (directories.some((each) => isAtOrBelow(directory, each))) continue;
    const around = [...manifests.keys()].filter((each) => isAtOrBelow(directory, each));
    directories.push(around.sort(byDepth).at(-1) ?? directory);
  }
  return directories;
}

/** Finds the folders in which a repository runs ESLint. `paths` are all of its files. */
export async function findEslintPackages(
  snapshot: Snapshot,
  paths: readonly string[],
): Promise<Pick<EslintProject, 'packages' | 'manifestFields'>> {
  const flat = flatConfigsIn(paths);
  // As in ESLint, a flat config puts an end to every .eslintrc beneath it.
  const isUnderFlat = (path: string): boolean =>
    [...flat.keys()].some((each) => isWithin(path, each));
  const manifests = await readManifests(
    snapshot,
    paths.filter(
      (path) =>
        posix.basename(path) === 'package.json' &&
        (!isUnderFlat(path) || flat.has(directoryOf(path))),
    ),
  );
  for (const [directory, { scripts }] of manifests) {
    if (scripts.some((script) => script.includes('ESLINT_USE_FLAT_CONFIG=false')))
      flat.delete(directory);
  }

  const manifestFields: EslintProject['manifestFields'] = {};
  const inManifests: string[] = [];
  for (const [directory, { eslintConfig, eslintIgnore }] of manifests) {
    const path = posix.join(directory, 'package.json');
    if (isUnderFlat(path)) continue;
    if (eslintConfig ?? eslintIgnore) manifestFields[path] = { eslintConfig, eslintIgnore };
    if (eslintConfig) inManifests.push(path);
  }
  const eslintrcFiles = [
    ...paths.filter((path) => isEslintrcFile(path) && !isUnderFlat(path)),
    ...inManifests,
  ].sort(byDepth);
  const directories = [
    ...new Set([...flat.keys(), ...eslintrcDirectories(eslintrcFiles, manifests)]),
  ].sort(byDepth);
  const packageOf = (path: string): string | undefined =>
    directories.findLast((each) => isWithin(path, each));

  const packages = directories.map((directory): EslintPackage => {
    const { scripts = [], declaresEslint = false } = manifests.get(directory) ?? {};
    const flatConfig = flat.get(directory);
    if (flatConfig) return { directory, flatConfig, eslintrcFiles: [], declaresEslint };
    const inherited = eslintrcFiles.findLast((path) => isAtOrBelow(directory, directoryOf(path)));
    const own = eslintrcFiles.filter((path) => packageOf(path) === directory);
    return {
      directory,
      eslintrcFiles: [...new Set([inherited ?? [], own].flat())],
      declaresEslint,
      flags: runsEslintIndirectly(scripts) ? undefined : eslintFlagsIn(scripts),
    };
  });
  return {
    packages: packages.filter((each) => each.flatConfig ?? each.eslintrcFiles.length > 0),
    manifestFields,
  };
}
