import type { Change } from '../change/change.ts';
import { wholeSnapshot } from '../change/change.ts';
import type { Revisions } from '../change/git/repository.ts';
import { UserError } from '../change/user-error.ts';
import type { Report } from '../engine/report.ts';
import { exitCodes } from '../engine/report.ts';
import { loadFormatter } from '../report/load-formatter.ts';
import type { Runner } from '../review/run/worker/protocol.ts';
import { plural } from '../text/plural.ts';
import type { CheckFlags } from './check-flags.ts';
import { wantsFixes, writesFixes } from './check-flags.ts';
import { LastRun } from './last-run.ts';
import { print, printReport, say } from './output.ts';
import { pathFilter, pathTests } from './path-arguments.ts';
import { Progress } from './progress.ts';
import type { Project } from '../review/local-project.ts';
import { withProject } from '../review/local-project.ts';
import { optionsFromFlags } from './review-flags.ts';

async function changeOf(
  { repository, files, directory }: Project,
  revisions: Revisions,
): Promise<Change> {
  if (revisions.all && !revisions.staged && revisions.head === undefined)
    return wholeSnapshot(files);
  if (repository) return repository.change(revisions);
  throw new UserError(
    `${directory} is not in a git repository, or git is not installed. Use --all to check every file.`,
  );
}

/** A path that the change does not touch passes only because nothing in it was read. */
async function sayUnchanged(
  paths: readonly string[],
  { files, baseName }: Change,
  root: string,
  knownPaths: () => Promise<string[]>,
): Promise<void> {
  const tests = await pathTests(paths, root, knownPaths);
  const [first, ...others] = paths.filter((_, at) => !files.some(({ path }) => tests[at]?.(path)));
  if (first === undefined) return;
  const more = others.length > 0 ? ` or ${plural(others.length, 'other path')}` : '';
  say(
    `note: Nothing in ${first}${more} differs from ${baseName}. To check unchanged files, add --all.`,
  );
}

function sayTiming({ timing }: Report, setUp: number): void {
  const table = (title: string, rows: [string, number][]): void => {
    say(title);
    for (const [name, time] of rows) say(`${time.toFixed(1).padStart(10)} ms  ${name}`);
  };
  table('Phases', [
    ['start, read the change and the rules', setUp],
    ...Object.entries(timing.phases),
  ]);
  table(
    'Rules (a cached result costs nothing)',
    Object.entries(timing.rules).sort((a, b) => b[1] - a[1]),
  );
}

/** Each pushed branch gets a review of its own, and the worst result counts. */
async function checkPushed(paths: string[], flags: CheckFlags, runner: Runner): Promise<number> {
  const { pushedCommits } = await import('./pushed-commits.ts');
  const commits = await withProject(({ directory }) => pushedCommits(directory));
  let exitCode: number = exitCodes.passed;
  for (const head of commits)
    exitCode = Math.max(exitCode, await check(paths, { ...flags, head, pushed: false }, runner));
  return exitCode;
}

async function reviewProject(
  project: Project,
  paths: string[],
  flags: CheckFlags,
  runner: Runner,
  lastRun: LastRun | undefined,
): Promise<number> {
  const changing = changeOf(project, flags);
  // It is awaited below; until then its failure must not count as unhandled.
  changing.catch(() => undefined);
  // The engine loads while git works.
  const { withReviewer } = await import('../review/reviewer.ts');
  const formatter = await loadFormatter(flags.format, process.cwd());
  const options = {
    ...project.options,
    ...optionsFromFlags(flags),
    cache: flags.cache,
    timing: flags.timing,
    reports:
      flags.report && (await import('./reports.ts')).reportsFor(flags.report, project, flags),
    toolFixes: wantsFixes(flags),
    runner,
  };
  return withReviewer(options, async (reviewer) => {
    const change = await changing;
    const knownPaths = async (): Promise<string[]> =>
      [...change.files, ...(await change.head.list(''))].map(({ path }) => path);
    const include =
      paths.length > 0 ? await pathFilter(paths, project.directory, knownPaths) : undefined;
    const setUp = performance.now();
    const progress = new Progress('files');
    const report = await reviewer
      .review(change, { include, onProgress: progress.update })
      .finally(() => progress.clear());
    const context = {
      root: project.directory,
      cwd: process.cwd(),
      verbose: flags.verbose ?? false,
    };

    const staged = flags.staged ?? false;
    const writes = writesFixes(flags);
    const fixes = wantsFixes(flags)
      ? await (
          await import('./fix/plan.ts')
        ).planLocalFixes(
          (selection) => reviewer.fix(change, report, selection, { include }),
          flags.head === undefined ? project.repository : undefined,
          staged,
        )
      : undefined;
    const judged =
      fixes && writes
        ? await (await import('./fix/write.ts')).writeFixes(fixes, project, staged)
        : report;
    if (fixes && flags.dryRun && flags.format === 'default') {
      (await import('./fix/write.ts')).printPatch(fixes, flags.output);
    } else {
      const shown =
        (writes && judged === fixes?.after) || flags.format === 'plan' ? fixes : undefined;
      const shownContext = { ...context, fixes: shown };
      const printout = await printReport(judged, formatter, shownContext, flags.output);
      // A rule that ran out of time may finish on the next try.
      if (reviewer.isSelfContained && report.failures.length === 0) lastRun?.keep(printout);
    }
    if (change.baseName && change.files.length === 0) {
      say(
        `note: Nothing differs from ${change.baseName}, so nothing was reviewed. Name another base with --base REF, or use --all.`,
      );
    } else if (change.baseName) {
      await sayUnchanged(paths, change, project.directory, knownPaths);
    }
    if (flags.timing) sayTiming(report, setUp);
    return exitCodes[judged.outcome];
  });
}

export function check(paths: string[], flags: CheckFlags, runner: Runner): Promise<number> {
  if (flags.pushed) return checkPushed(paths, flags, runner);
  if (writesFixes(flags) && flags.head !== undefined) {
    throw new UserError(
      '--fix cannot change the commit that --head names. Check it out, or add --dry-run for a patch.',
    );
  }
  return withProject(async (project) => {
    const lastRun = LastRun.of(project, paths, flags);
    const printout = await lastRun?.recall();
    if (!printout) return reviewProject(lastRun?.project ?? project, paths, flags, runner, lastRun);
    print(printout, flags.output);
    return exitCodes[printout.outcome];
  });
}
