import { isWithin } from '../../../change/snapshot.ts';
import type { Project } from '../../../engine/project.ts';
import { groupBy } from '../../../runtime/collections.ts';
import { shortHash } from '../../../runtime/digest.ts';
import { covers } from '../../../text/globs.ts';
import { directoriesAbove } from '../../modules/file-index.ts';
import type { Module } from '../../modules/modules.ts';
import { holdsScript, readModules } from '../../modules/modules.ts';
import { fileIndexOf } from '../../modules/resolver.ts';
import { printsByDesign } from '../ast/console.ts';
import { outsideApplication } from '../file-roles.ts';
import { isProbe } from './console-intent.ts';

const filesPerSample = 50;
const maxSamples = 4;
const maxArgumentsLength = 200;
const namesError = /\b(?:err|error|failed|failure)\b|\be\)/i;
const borrowed = /(?:^|\/)(?:dist|build|vendor|public|static)\/|\.min\.js$/;

export interface Sample {
  /** '' for the whole repository. */
  directory: string;
  files: number;
  lines: number;
  /** Those that show an error are left out, as they are never reported. */
  calls: number;
  /** The calls among them that `isProbe` knows. */
  probes: number;
}

/** Where a module calls `console.log` and the like, by a scan. */
export function debuggingCallsIn(module: Module): number[] {
  if (!module.text.includes('console')) return [];
  const calls = module.code.matchAll(/\bconsole\s*\??\.\s*(?:log|debug|dir|table|trace)\s*\(/g);
  return [...calls].map(({ index }) => index);
}

/** In an order that is spread over the repository, and hardly changes from one commit to the next. */
async function sourceFilesOf(project: Project): Promise<string[]> {
  const { paths } = await project.derive(fileIndexOf);
  return [...paths]
    .filter((path) => holdsScript(path) && !borrowed.test(path))
    .map((path) => ({ path, rank: shortHash(path) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path);
}

function chooseIn(directory: string, sources: readonly string[]): string[] {
  const chosen: string[] = [];
  for (const path of sources) {
    if (isWithin(path, directory) && covers({ ignores: outsideApplication }, path))
      chosen.push(path);
    if (chosen.length === filesPerSample) break;
  }
  return chosen;
}

/** From each call's first argument to the end of that line. */
function argumentsIn(module: Module): string[] {
  return debuggingCallsIn(module).map((offset) => {
    const start = module.code.indexOf('(', offset) + 1;
    return /^\s*.*/.exec(module.text.slice(start, start + maxArgumentsLength))?.[0] ?? '';
  });
}

function measure(directory: string, modules: readonly Module[]): Sample {
  const calls = modules.flatMap(argumentsIn).filter((text) => !namesError.test(text));
  return {
    directory,
    files: modules.length,
    lines: modules.reduce((total, { lineCount }) => total + lineCount, 0),
    calls: calls.length,
    probes: calls.filter(isProbe).length,
  };
}

/** For each path, a sample of the application code around it. A server and its client often differ. */
export async function samplesAround(
  project: Project,
  paths: readonly string[],
): Promise<Map<string, Sample>> {
  const sources = await project.derive(sourceFilesOf);
  const { paths: all } = await project.derive(fileIndexOf);
  const areaOf = (path: string): string => {
    const directories = directoriesAbove(path);
    const home = directories.findIndex((each) => each === '' || all.has(`${each}/package.json`));
    return directories[Math.max(0, home - 1)] ?? '';
  };
  const samples = new Map<string, Sample>();
  const areas = [...groupBy(paths, areaOf)].map(async ([area, members], index) => {
    // An area too small to tell is widened.
    const wider = index < maxSamples ? directoriesAbove(`${area}/`) : [];
    const directory =
      wider.find((each) => chooseIn(each, sources).length >= filesPerSample / 2) ?? '';
    const chosen = chooseIn(directory, sources);
    // A file's old version speaks for it. With no base to sample, its own calls must not.
    const own = project.side === 'base' ? members.filter((path) => all.has(path)) : [];
    const read = await readModules(project, [...chosen, ...own]);
    const modules = read.filter((module) => !printsByDesign(module));
    for (const path of members) {
      const counts = (each: Module): boolean =>
        each.path === path ? project.side === 'base' : chosen.includes(each.path);
      samples.set(path, measure(directory, modules.filter(counts)));
    }
  });
  await Promise.all(areas);
  return samples;
}
