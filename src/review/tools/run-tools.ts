import { messageOf } from '../../change/user-error.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ToolCheck } from '../../rules/tool.ts';
import { groupBy, remembered } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { RuleRunner, Targets } from '../run/rule-runner.ts';
import { addFindings, runningRules } from '../run/rule-runner.ts';
import type { Side } from '../run/side.ts';
import type { PlacedDiagnostic } from './diagnose.ts';
import { diagnose, StoppedEarly } from './diagnose.ts';
import { baseJobs, headJobs, rememberJobsWithFindings } from './plan.ts';
import { Positions } from './positions.ts';
import { ToolDirectories } from './scratch/tool-directories.ts';
import type { ToolFinding } from './tool-findings.ts';
import { findingOf } from './tool-findings.ts';
import type { Job, ToolRun } from './work.ts';
import { ToolFailure } from './work.ts';
import { takesFiles } from './variables.ts';

/** The base is asked several times, and each tool runs there once. */
const baseResults = (): Map<string, Promise<PlacedDiagnostic[]>> => new Map();

const projectConfig = /(?:^|\/)(?:tsconfig[^/]*|package)\.json$/;
const lockFile = /(?:^|\/)(?:package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;

function isFormatter({ output }: ToolCheck): boolean {
  return output === 'edits' || output === 'diff';
}

function failureOf({ id, check }: RuleSpec<ToolCheck>, error: unknown): string {
  const subject = check.preset ? `The tool "${id}"` : `The command of the rule "${id}"`;
  return error instanceof ToolFailure
    ? `${subject} ${error.message}`
    : `${subject} could not be run: ${messageOf(error)}`;
}

/** A project that only depends on the change, and whose config was broken already, may not block every pull request. */
function reportFailure({ context, spec }: ToolRun, error: unknown, job?: Job): void {
  const message = failureOf(spec, error);
  const editsConfig = context.change.files.some(({ path }) => projectConfig.test(path));
  if (error instanceof StoppedEarly && job?.paths.length === 0 && !editsConfig)
    context.notes.add(message);
  else context.failures.push({ ruleId: spec.id, path: spec.origin.path, message });
}

/** Only the head's changed files are ever fixed. */
async function findingsOf(
  { context, spec }: ToolRun,
  side: Side,
  diagnostics: readonly PlacedDiagnostic[],
): Promise<ToolFinding[]> {
  const byPath = groupBy(diagnostics, ({ path }) => path);
  const paths = [...byPath.keys()].filter((path) => path !== undefined);
  await context.filter.prepare(paths);
  const files = await side.read(paths.filter((path) => context.ruleAt(spec, path)));
  return files.flatMap(({ input: { path, text, size } }) => {
    const rule = context.ruleAt(spec, path);
    if (!rule) return [];
    const positions = new Positions(text, size);
    const unfixed = context.changedFiles.has(path)
      ? {}
      : { fix: undefined, suggestions: undefined };
    return (byPath.get(path) ?? []).map((diagnostic) => ({
      rule,
      path,
      finding: findingOf({ ...diagnostic, ...unfixed }, rule, positions),
    }));
  });
}

async function runOnHead(run: ToolRun, running: ActiveRule, paths: string[]): Promise<void> {
  const { context, spec } = run;
  const { head, options } = context;
  const jobs = await headJobs(run, paths);
  if (jobs.length === 0) return;
  for (const path of jobs.flatMap((job) => job.paths))
    if (context.examined.has(path)) head.addRules(path, [context.ruleAt(spec, path) ?? running]);
  if (isFormatter(spec.check))
    return addFindings(
      context,
      head,
      await (await import('./formatter.ts')).runFormatter(run, jobs),
    );

  const diagnostics = await diagnose(run, {
    side: head,
    jobs,
    onFailure: (failure, job) => reportFailure(run, failure, job),
  });
  rememberJobsWithFindings(
    run,
    diagnostics.map(({ job }) => job),
  );
  const findings = await findingsOf(run, head, diagnostics);
  const { fixCommand } = spec.check;
  if (fixCommand && findings.length > 0 && options.toolFixes !== false) {
    const { addCommandFixes } = await import('./fix-command.ts');
    await addCommandFixes(run, fixCommand, jobs, findings).catch((error) =>
      context.notes.add(`The findings of "${spec.id}" have no fixes. ${failureOf(spec, error)}`),
    );
  }
  const unplaced = diagnostics
    .filter(({ path }) => path === undefined)
    .map((each) => ({ rule: running, finding: findingOf(each, running, new Positions('', 0)) }));
  await addFindings(context, head, [...findings, ...unplaced]);
}

async function runOnBase(run: ToolRun, base: Side, paths: string[]): Promise<void> {
  const { context, spec } = run;
  // A formatter has asked the base already, line by line, as it has one finding for a whole file.
  if (isFormatter(spec.check)) return;
  const diagnostics = await remembered(context.derive(baseResults), spec.id, async () =>
    diagnose(run, { side: base, jobs: await baseJobs(run, base, paths) }),
  );
  const asked = new Set<string | undefined>(paths);
  const wanted = diagnostics.filter(({ path }) => asked.has(path));
  await addFindings(context, base, await findingsOf(run, base, wanted));
  const editsPackages = context.wholeChange.files.some(({ path }) => lockFile.test(path));
  if (editsPackages && wanted.length > 0 && !takesFiles(spec.check.command))
    context.notes.add(
      `On the base, "${spec.id}" ran with the packages that this change installs, so a finding caused only by a package update is not reported.`,
    );
}

/** With an error in its analysis, a file of the base has no answer, and changed lines decide. */
function withdrawFromBase(
  run: ToolRun,
  base: Side,
  paths: readonly string[],
  message: string,
): void {
  const { context, spec } = run;
  context.notes.add(`The base could not be checked. ${message}`);
  for (const file of paths.flatMap((path) => base.files.get(path) ?? [])) {
    const error = { specId: spec.id, kind: 'threw' as const, message };
    base.addAnalysis(file, { hits: [], suppressions: [], lines: 0, errors: [error] });
  }
}

async function runTool(
  run: ToolRun,
  side: Side,
  running: ActiveRule,
  targets: Targets,
): Promise<void> {
  const { context, spec } = run;
  const paths = [...targets].flatMap(([path, rules]) =>
    rules.some((rule) => rule.spec === spec) ? [path] : [],
  );
  try {
    if (side.name === 'head') return await runOnHead(run, running, paths.sort());
    for (const path of paths) side.addRules(path, [context.ruleAt(spec, path) ?? running]);
    if (paths.length > 0) await runOnBase(run, side, paths);
  } catch (error) {
    if (side.name === 'base') withdrawFromBase(run, side, paths, failureOf(spec, error));
    else reportFailure(run, error);
  }
}

function checkoutOf({ options }: ReviewContext): string {
  if (options.workspace !== undefined) return options.workspace;
  throw new Error('it needs a checkout. Check the repository out first.');
}

export const runTools: RuleRunner = async (context, side, targets) => {
  const directories = new ToolDirectories(context, checkoutOf(context));
  try {
    // One at a time, as they share the scratch tree.
    for (const running of runningRules(context, 'tool')) {
      const spec = running.spec as RuleSpec<ToolCheck>;
      await runTool({ context, directories, spec }, side, running, targets);
    }
  } finally {
    directories.close();
  }
};
