import type { FixPlan } from '../../engine/fix-plan.ts';
import type { FixSelection } from '../../review/fix/planner.ts';
import { describeError, failureOf, isForbidden } from '../errors.ts';
import type { HeadReview } from '../head-review.ts';
import type { Pull } from '../reading/pull.ts';
import type { FinishedReview } from '../remote-review.ts';
import type { Cause } from './commit.ts';
import { commitMessage, createCommit, swapBranch } from './commit.ts';

export type Attempt = { plan: FixPlan } & (
  | { state: 'unchanged' | 'moved' }
  /** `reason` is a clause. */
  | { state: 'declined'; reason: string }
  | { state: 'committed'; sha: string }
);

export interface FixOrder {
  selection: FixSelection;
  cause: Cause;
  /** The head commit's tree. */
  tree: string;
}

const isWorkflow = ({ path }: { path: string }): boolean => path.startsWith('.github/workflows/');
const workflowReason = 'the token may not change workflow files';

/** Why no commit may go to the branch, whatever the token could do. */
export function obstacleToPushing({ isFork, headBranch, repository }: Pull): string | undefined {
  if (isFork) return "the branch is in a fork, which this repository's token cannot write to";
  if (headBranch === repository.defaultBranch) return 'it is the default branch';
  return undefined;
}

async function push(
  run: HeadReview,
  { change }: FinishedReview,
  plan: FixPlan,
  order: FixOrder,
): Promise<Attempt> {
  const { session, pull } = run;
  if (plan.files.length === 0) return { state: 'unchanged', plan };
  const obstacle = obstacleToPushing(pull);
  if (obstacle) return { state: 'declined', reason: obstacle, plan };
  try {
    const commit = {
      files: plan.files,
      tree: order.tree,
      message: commitMessage(plan, order.cause),
    };
    const sha = await createCommit(session, change.head, commit);
    return (await swapBranch(session, pull, sha))
      ? { state: 'committed', sha, plan }
      : { state: 'moved', plan };
  } catch (error) {
    if (![403, 409, 422].includes(failureOf(error).status)) throw error;
    const reason =
      isForbidden(error) && /not accessible/i.test(describeError(error))
        ? 'the token lacks the permission `contents: write`'
        : `the branch is protected or refused the commit: ${describeError(error)}`;
    return { state: 'declined', reason, plan };
  }
}

/** Plans the fixes for one head, and commits them if the branch is still there. */
export async function attemptFix(
  run: HeadReview,
  reviewed: FinishedReview,
  order: FixOrder,
): Promise<Attempt> {
  const { reviewer, change, report, dismissals } = reviewed;
  // Each pass reviews afresh, and would find the dismissed ones again.
  const standing = dismissals.some(({ finding }) => finding.fix) ? report.findings : undefined;
  const selection = { findings: standing, ...order.selection };
  const whole = await push(run, reviewed, await reviewer.fix(change, report, selection), order);
  const mayBeWorkflows =
    whole.state === 'declined' && !obstacleToPushing(run.pull) && whole.plan.files.some(isWorkflow);
  if (!mayBeWorkflows) return whole;

  // One workflow file sinks a whole push, and only trying tells whether the token may write them.
  const rest = await reviewer.fix(change, report, {
    ...selection,
    accept: (finding) => !isWorkflow(finding) && (selection.accept?.(finding) ?? true),
  });
  if (rest.files.length === 0) return { ...whole, reason: workflowReason };
  const skipped = [
    ...whole.plan.fixed.filter(isWorkflow).map((finding) => ({ finding, reason: workflowReason })),
    ...whole.plan.left.filter(({ finding }) => isWorkflow(finding)),
  ];
  const partial = await push(run, reviewed, { ...rest, left: [...rest.left, ...skipped] }, order);
  return partial.state === 'declined' ? { ...partial, plan: whole.plan } : partial;
}
