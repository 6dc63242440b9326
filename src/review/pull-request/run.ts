import { messageOf } from '../../change/user-error.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ChangedTogetherCheck, PullRequestCheck } from '../../rules/pull-request/checks.ts';
import { withFact } from '../../rules/team-message.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { RuleRunner } from '../run/rule-runner.ts';
import { addFindings, runningRules } from '../run/rule-runner.ts';
import { judgeChangedTogether } from './changed-together.ts';
import { judgeDemands } from './demands.ts';
import type { KnownFacts } from './subject.ts';
import { labelsAmong } from './subject.ts';

/** Nothing unless the change is all of a pull request or a branch: a part of one proves nothing. */
async function knownFacts({
  options,
  wholeChange,
}: ReviewContext): Promise<KnownFacts | undefined> {
  return options.pullRequest ?? wholeChange.readBranch?.();
}

function listAsNotRun({ notRun }: ReviewContext, ruleId: string, reason: string): void {
  notRun.push({ ruleId, state: 'not-configured', reason, blocking: false });
}

async function runRule(context: ReviewContext, rule: ActiveRule, facts: KnownFacts): Promise<void> {
  const { spec } = rule;
  const check = spec.check as PullRequestCheck | ChangedTogetherCheck;
  const { unlessLabel = [] } = check;
  if (labelsAmong(unlessLabel, facts.labels ?? []).length > 0) return;
  const { faults, unchecked } =
    check.kind === 'changed-together'
      ? judgeChangedTogether(context, spec as RuleSpec<ChangedTogetherCheck>)
      : await judgeDemands({ context, spec: spec as RuleSpec<PullRequestCheck>, facts });

  // The pull request may get the label, so without one these findings cannot be held against it.
  const mayBeExcused = unlessLabel.length > 0 && !facts.labels && faults.length > 0;
  const parts = mayBeExcused ? [...unchecked, 'unlessLabel'] : unchecked;
  if (parts.length > 0)
    listAsNotRun(context, spec.id, `checking its ${parts.join(', ')} needs a pull request`);

  const names = unlessLabel.map((name) => `\`${name}\``).join(' or ');
  const wayOut = names && ` If that is meant, add the label ${names}.`;
  const reporter = mayBeExcused ? { ...rule, spec: { ...spec, advisory: true } } : rule;
  const findings = faults.map((fault) => {
    const message = withFact(check.message, fault.message + wayOut);
    return { rule: reporter, finding: { ...fault, message, start: 0, end: 0 } };
  });
  await addFindings(context, context.head, findings);
}

/** Runs the rules of the types `pull-request` and `changed-together`. */
export const runPullRequestRules: RuleRunner = async (context, side) => {
  if (side.name !== 'head') return;
  const facts = await knownFacts(context);
  for (const rule of runningRules(context, 'pull-request')) {
    const { id: ruleId } = rule.spec;
    try {
      if (facts) await runRule(context, rule, facts);
      else listAsNotRun(context, ruleId, 'it judges a whole pull request or branch');
    } catch (error) {
      const message = `The rule "${ruleId}" failed: ${messageOf(error)}`;
      context.failures.push({ ruleId, message });
    }
  }
};
