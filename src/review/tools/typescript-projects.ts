import { posix } from 'node:path';
import { readTexts } from '../files/reading.ts';
import { directoriesAbove } from './jobs.ts';
import type { Job, ToolRun } from './work.ts';
import { ToolFailure } from './work.ts';

const dependencyKeys = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];
/** These are checked only when the change is in them. */
const samples = /(?:^|\/)_*(?:fixtures?|templates?|examples?)_*(?:\/|$)/;

interface Package {
  name?: string;
  needs: string[];
}

function packageOf(text: string): Package {
  try {
    const manifest = JSON.parse(text);
    return {
      name: manifest.name,
      needs: dependencyKeys.flatMap((key) => Object.keys(manifest[key] ?? {})),
    };
  } catch {
    return { needs: [] };
  }
}

function homeOf(path: string): string {
  return directoriesAbove(path).at(-1) ?? '';
}

function nearest(
  path: string,
  directories: { has(directory: string): boolean },
): string | undefined {
  return directoriesAbove(path).findLast((directory) => directories.has(directory));
}

/** By directory: the packages that hold a changed file, and all that depend on those. */
function affectedPackages(packages: Map<string, Package>, changed: readonly string[]): Set<string> {
  const affected = new Set(changed.map((path) => nearest(path, packages) ?? ''));
  for (const directory of affected) {
    const name = packages.get(directory)?.name ?? '';
    for (const [other, { needs }] of packages) if (needs.includes(name)) affected.add(other);
  }
  return affected;
}

/** One job for each tsconfig.json that the change can affect, with the changed files that are nearest to it. */
export async function affectedProjects(
  { context, spec }: ToolRun,
  changed: readonly string[],
): Promise<Job[]> {
  const { snapshot, maxMegabytes } = context.head;
  const paths = (await snapshot.list('')).map(({ path }) => path);
  const named = (name: string): string[] =>
    paths.filter((path) => posix.basename(path) === name && !context.filter.exclusionOf(path));
  const projects = new Set(named('tsconfig.json').map(homeOf));
  if (projects.size === 0)
    throw new ToolFailure(`found no tsconfig.json. Add one, or take ${spec.id} out of "tools".`);
  const manifests = await readTexts(snapshot, named('package.json'), maxMegabytes);
  const packages = new Map([...manifests].map(([path, text]) => [homeOf(path), packageOf(text)]));
  const affected = affectedPackages(packages, changed);

  return [...projects].flatMap((directory) => {
    const own = changed.filter((path) => nearest(path, projects) === directory);
    const owner = nearest(posix.join(directory, 'tsconfig.json'), packages) ?? '';
    const isAffected = own.length > 0 || (affected.has(owner) && !samples.test(directory));
    return isAffected ? [{ directory, paths: own }] : [];
  });
}
