import { posix } from 'node:path';
import { isRegularFile } from '../../change/snapshot.ts';
import type { Side } from '../run/side.ts';
import { directoriesAbove, jobsFor } from './jobs.ts';
import type { Job, ToolRun } from './work.ts';
import { takesFiles } from './variables.ts';

/** For each head, by rule: the directories in which the tool found something. */
const withFindings = new WeakMap<Side, Map<string, Set<string>>>();

/** The base's paths of the changed files that a tool covers, with those that were deleted. */
function coveredInBase({ context, spec }: ToolRun): string[] {
  return context.change.files.flatMap(({ basePath, mode }) =>
    basePath !== undefined && isRegularFile(mode) && context.ruleAt(spec, basePath)
      ? [basePath]
      : [],
  );
}

/** `paths` are the changed files that the tool covers. */
export async function headJobs(run: ToolRun, paths: readonly string[]): Promise<Job[]> {
  const { check } = run.spec;
  // Removing a file can break others, but a tool that is given files has nothing to look at.
  const touched = takesFiles(check.command)
    ? paths
    : [...new Set([...paths, ...coveredInBase(run)])];
  if (touched.length === 0) return [];
  if (!check.preset?.checksProjects) return jobsFor(run, run.context.head, paths);
  return (await import('./typescript-projects.ts')).affectedProjects(run, touched);
}

/** Only these need running on the base. */
export function rememberJobsWithFindings({ context, spec }: ToolRun, jobs: readonly Job[]): void {
  const known = withFindings.get(context.head) ?? new Map<string, Set<string>>();
  known.set(spec.id, new Set(jobs.map(({ directory }) => directory)));
  withFindings.set(context.head, known);
}

/** Every changed file is given at once, so that one run also answers for findings that moved. */
export async function baseJobs(run: ToolRun, base: Side, asked: readonly string[]): Promise<Job[]> {
  const { context, spec } = run;
  if (!spec.check.preset?.checksProjects) {
    const untouched = takesFiles(spec.check.command) ? asked : [];
    return jobsFor(run, base, [...new Set([...coveredInBase(run), ...untouched])]);
  }
  const directories = [...(withFindings.get(context.head)?.get(spec.id) ?? [])];
  const configs = directories.flatMap(
    (at) => context.basePathOf(posix.join(at, 'tsconfig.json')) ?? [],
  );
  return configs.map((path) => ({ directory: directoriesAbove(path).at(-1) ?? '', paths: [] }));
}
