import { messageOf } from '../../change/user-error.ts';
import type { ReviewContext } from '../context.ts';
import { runFileRules } from './file-rules.ts';
import type { RuleFamily } from './rule-family.ts';
import type { RuleRunner, Targets } from './rule-runner.ts';
import { familyOf } from './rule-family.ts';
import { runningRules } from './rule-runner.ts';
import type { Side } from './side.ts';

/** The families that run on the main thread. Each loads on first use. */
const runners = {
  project: async () => (await import('./project-rules.ts')).runProjectRules,
  command: async () => (await import('../tools/command.ts')).runCommands,
  tool: async () => (await import('../tools/run-tools.ts')).runTools,
  report: async () => (await import('../tools/reports.ts')).addReportedFindings,
  model: async () => (await import('../model/check.ts')).runModelChecks,
  'pull-request': async () => (await import('../pull-request/run.ts')).runPullRequestRules,
} satisfies Record<Exclude<RuleFamily, 'file'>, () => Promise<RuleRunner>>;

function targetsOf(family: RuleFamily, targets: Targets): Targets {
  const entries = [...targets].map(
    ([path, rules]) => [path, rules.filter(({ spec }) => familyOf(spec) === family)] as const,
  );
  return new Map(entries.filter(([, rules]) => rules.length > 0));
}

/** Runs the rules that need more than one file, a process or the network. */
export const runWholeChangeRules: RuleRunner = async (context, side, targets) => {
  const runs = (Object.keys(runners) as (keyof typeof runners)[]).map(async (family) => {
    const rules = runningRules(context, family);
    const own = targetsOf(family, targets);
    if (rules.length === 0 || (side.name === 'base' && own.size === 0)) return;
    try {
      if (family !== 'project') await side.fileRulesDone;
      const run = await runners[family]();
      await run(context, side, own);
    } catch (error) {
      for (const { spec } of rules) {
        const message = `The rule "${spec.id}" failed: ${messageOf(error)}`;
        context.failures.push({ ruleId: spec.id, message });
      }
    }
  });
  await Promise.all([...runs, side.fileRulesDone]);
  if (side.name === 'head' && context.options.toolRecord)
    await (await import('../tools/record.ts')).addRecordedFindings(context);
};

export async function runRules(
  context: ReviewContext,
  side: Side,
  targets: Targets,
): Promise<void> {
  await runFileRules(context, side, targets);
  await runWholeChangeRules(context, side, targets);
}
