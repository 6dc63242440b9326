import { describeError, failureOf } from '../errors.ts';
import type { HeadReview } from '../head-review.ts';
import type { FinishedReview } from '../remote-review.ts';
import type { RunResult } from '../session.ts';
import { answerTo } from './answer.ts';
import type { Attempt } from './attempt.ts';
import { attemptFix, obstacleToPushing } from './attempt.ts';
import { readHeadCommit } from './commit.ts';
import { Replies } from './replies.ts';

/** Nothing if there is no call for a commit. */
async function attemptUnasked(
  run: HeadReview,
  reviewed: FinishedReview,
): Promise<Attempt | undefined> {
  if (reviewed.report.fixable === 0 || obstacleToPushing(run.pull)) return undefined;
  const { tree, fixOf } = await readHeadCommit(run.session, run.pull.head);
  if (fixOf !== undefined) return undefined;
  return attemptFix(run, reviewed, { selection: {}, cause: { id: 'auto' }, tree });
}

/** Commits what can be fixed and publishes the review of the result, or else publishes this one. */
export async function fixUnasked(run: HeadReview, reviewed: FinishedReview): Promise<RunResult> {
  const { session, pull } = run;
  const note = (reason: string): undefined =>
    void reviewed.report.notes.push(`The fixes were not committed, because ${reason}.`);
  const attempt = await attemptUnasked(run, reviewed).catch((error) => {
    if (failureOf(error).status === 0) throw error;
    return note(describeError(error));
  });
  if (attempt?.state === 'declined') note(attempt.reason);
  if (attempt?.state !== 'committed') return run.publish(reviewed);

  await run.conclude(reviewed);
  const review = await run.reviewFix(attempt.sha);
  const replies = new Replies(session, { pull: pull.number }, pull.viewer);
  await review.delivery.attempt('pull-requests', () =>
    replies.send(`auto ${attempt.sha}`, answerTo(attempt, pull, review)),
  );
  return review;
}
