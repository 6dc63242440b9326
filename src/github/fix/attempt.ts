import type { FixPlan } from '../../engine/fix-plan.ts';
import type { FixSelection } from '../../review/fix/planner.ts';
import { describeError, failureOf, isForbidden } from '../errors.ts';
import type { HeadReview } from '../head-review.ts';
import type { Pull } from '../reading/pull.ts';
import type { FinishedReview } from '../remote-review.ts';
import { advanceBranch, WouldLoseMode } from './branch.ts';
import type { Cause } from './commit.ts';
import { commitMessage, createCommit } from './commit.ts';

/** Files that kept a commit from being made, and without which it may pass. */
interface Hindrance {
  paths: readonly string[];
  reason: string;
}

export type Attempt = { plan: FixPlan } & (
  | { state: 'unchanged' | 'moved' }
  /** `reason` is a clause. */
  | { state: 'declined'; reason: string; hindrance?: Hindrance }
  | { state: 'committed'; sha: string }
);

export interface FixOrder {
  selection: FixSelection;
  cause: Cause;
  /** The head commit's tree. */
  tree: string;
}

/** Why no commit may go to the branch, whatever the token could do. */
export function obstacleToPushing({ isFork, headBranch, repository }: Pull): string | undefined {
  if (isFork) return "the branch is in a fork, which this repository's token cannot write to";
  if (headBranch === repository.defaultBranch) return 'it is the default branch';
  return undefined;
}

function refusalOf(error: unknown, plan: FixPlan): Attempt {
  if (error instanceof WouldLoseMode) {
    const hindrance = { paths: error.paths, reason: error.message };
    return { state: 'declined', reason: error.message, hindrance, plan };
  }
  // A classic token gets a 404 for what it may not write.
  const { status } = failureOf(error);
  if (![403, 404, 409, 422].includes(status)) throw error;
  const lacksPermission =
    status === 404 || (isForbidden(error) && /not accessible/i.test(describeError(error)));
  const reason = lacksPermission
    ? 'the token lacks the permission `contents: write`'
    : `the branch is protected or refused the commit: ${describeError(error)}`;
  // One workflow file sinks a whole push, and only trying tells whether the token may write them.
  const paths = plan.files
    .map(({ path }) => path)
    .filter((path) => path.startsWith('.github/workflows/'));
  const hindrance = { paths, reason: 'the token may not change workflow files' };
  return { state: 'declined', reason, hindrance, plan };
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
    const made = await createCommit(session, change.head, commit);
    const landing = await advanceBranch(session, pull, made);
    return landing === 'moved'
      ? { state: 'moved', plan }
      : { state: 'committed', sha: landing.sha, plan };
  } catch (error) {
    return refusalOf(error, plan);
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
  const whole = await reviewer.fix(change, report, selection);
  let attempt = await push(run, reviewed, whole, order);

  const leftOut = new Map<string, string>();
  while (attempt.state === 'declined' && attempt.hindrance) {
    const { paths, reason } = attempt.hindrance;
    if (paths.every((path) => leftOut.has(path))) break;
    for (const path of paths) leftOut.set(path, reason);
    const rest = await reviewer.fix(change, report, {
      ...selection,
      accept: (finding) => !leftOut.has(finding.path) && (selection.accept?.(finding) ?? true),
    });
    if (rest.files.length === 0) return { state: 'declined', reason, plan: whole };
    const skipped = whole.fixed.flatMap((finding) => {
      const why = leftOut.get(finding.path);
      return why ? [{ finding, reason: why }] : [];
    });
    const unfixed = whole.left.filter(({ finding }) => leftOut.has(finding.path));
    const left = [...rest.left, ...skipped, ...unfixed];
    attempt = await push(run, reviewed, { ...rest, left }, order);
  }
  return attempt.state === 'declined' ? { ...attempt, plan: whole } : attempt;
}
