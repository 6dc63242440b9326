import { posix } from 'node:path';
import { groupBy } from '../../runtime/collections.ts';
import type { PresetTraits } from '../../rules/tool.ts';
import type { Side } from '../run/side.ts';
import type { Job, ToolRun } from './work.ts';
import { hasProgram, projectBins } from './work.ts';

/** The directories that hold a path, from the review's root down. */
export function directoriesAbove(path: string): string[] {
  const parts = path.split('/').slice(0, -1);
  return ['', ...parts.map((_, depth) => parts.slice(0, depth + 1).join('/'))];
}

async function configuredDirectories(
  side: Side,
  directories: readonly string[],
  { configFiles }: PresetTraits,
): Promise<Set<string>> {
  const paths = directories.flatMap((at) => configFiles.map((name) => posix.join(at, name)));
  const found = await side.snapshot.stat(paths);
  return new Set([...found.keys()].map((path) => directoriesAbove(path).at(-1) ?? ''));
}

/**
 * A preset runs where a person would run it: in the outermost directory that has its config, or else
 * that has it installed. In a monorepo, a package that has neither while another does is left alone.
 */
export async function jobsFor(run: ToolRun, side: Side, paths: readonly string[]): Promise<Job[]> {
  const { preset } = run.spec.check;
  if (!preset) return [{ directory: '', paths: [...paths] }];
  if ((await configuredDirectories(side, [''], preset)).size > 0)
    return paths.length > 0 ? [{ directory: '', paths: [...paths] }] : [];

  const directories = [...new Set(paths.flatMap(directoriesAbove))];
  const configured = await configuredDirectories(side, directories, preset);
  const homeOf = (path: string): string | undefined =>
    directoriesAbove(path).find((at) => configured.has(at)) ??
    directoriesAbove(path).find((at) => hasProgram(projectBins(run, at), preset.programs));
  const jobs: Job[] = [];
  for (const [home, group] of groupBy(paths, homeOf)) {
    const all = home === undefined && preset.package ? await side.snapshot.list('') : [];
    const isUsedElsewhere = all.some(({ path }) =>
      preset.configFiles.includes(posix.basename(path)),
    );
    if (!isUsedElsewhere) jobs.push({ directory: home ?? '', paths: group });
    else if (side.name === 'head')
      run.context.notes.add(
        `The tool "${run.spec.id}" is neither configured nor installed for ${group[0]}, so such files were not given to it.`,
      );
  }
  return jobs;
}
