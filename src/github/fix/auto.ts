import type { FixObjection } from '../../review/fix/file-in-fixing.ts';
import { describeError, failureOf } from '../errors.ts';
import type { HeadReview } from '../head-review.ts';
import type { FinishedReview } from '../remote-review.ts';
import type { RunResult } from '../session.ts';
import { answerTo } from './answer.ts';
import type { Attempt } from './attempt.ts';
import { attemptFix, obstacleToPushing } from './attempt.ts';
import { readHeadCommit } from './commit.ts';
import { Replies } from './replies.ts';
import { filesWithUndoneFixes } from './undone.ts';

const replyKey = /^auto ([\da-f]{40,64})$/;

/** Why a branch gets no commit that nobody asked for, though the token might be able to push one. */
async function reasonToOnlyComment({ session, pull }: HeadReview): Promise<string | undefined> {
  const { client, repository } = session;
  const [{ data: own }, { data: branch }, { data: dependants }] = await Promise.all([
    client.rest.pulls.get({ ...repository, pull_number: pull.number }),
    client.rest.repos.getBranch({ ...repository, branch: pull.headBranch }),
    client.rest.pulls.list({ ...repository, base: pull.headBranch, state: 'all', per_page: 100 }),
  ]);
  if (own.draft) return 'the pull request is a draft';
  if (branch.protected) return 'the branch is protected';
  // A branch such as develop is shared even while nothing is open against it.
  const isShared = dependants.some(({ state, merged_at }) => state === 'open' || merged_at);
  return isShared ? 'other pull requests target the branch' : undefined;
}

/** Nothing if there is no call for a commit. */
async function attemptUnasked(
  run: HeadReview,
  reviewed: FinishedReview,
  replies: Replies,
  note: (reason: string) => undefined,
): Promise<Attempt | undefined> {
  const { session, pull } = run;
  const { report, change } = reviewed;
  if (report.fixable === 0 || obstacleToPushing(pull)) return undefined;
  const { tree, fixOf } = await readHeadCommit(session, pull.head);
  if (fixOf !== undefined) return undefined;
  const reason = await reasonToOnlyComment(run);
  if (reason) return note(reason);

  const announced = (await replies.keys()).flatMap((key) => replyKey.exec(key)?.[1] ?? []);
  const paths = [...new Set(report.findings.filter(({ fix }) => fix).map(({ path }) => path))];
  const undone = await filesWithUndoneFixes(session, pull.number, announced, change.head, paths);
  const undoneReason = 'an earlier fix there was undone';
  if (undone.size > 0)
    report.notes.push(
      `No fix was committed to ${[...undone].join(', ')}, because ${undoneReason}.`,
    );
  const objection: FixObjection = async (path) =>
    undone.has(path) ? () => undoneReason : undefined;
  return attemptFix(run, reviewed, { selection: { objection }, cause: { id: 'auto' }, tree });
}

/** Commits what can be fixed and publishes the review of the result, or else publishes this one. */
export async function fixUnasked(run: HeadReview, reviewed: FinishedReview): Promise<RunResult> {
  const { session, pull } = run;
  const note = (reason: string): undefined =>
    void reviewed.report.notes.push(`The fixes were not committed, because ${reason}.`);
  const replies = new Replies(session, { pull: pull.number }, pull.viewer);
  const attempt = await attemptUnasked(run, reviewed, replies, note).catch((error) => {
    if (failureOf(error).status === 0) throw error;
    return note(describeError(error));
  });
  if (attempt?.state === 'declined') note(attempt.reason);
  if (attempt?.state !== 'committed') return run.publish(reviewed);

  await run.conclude(reviewed);
  const review = await run.reviewFix(attempt.sha);
  await review.delivery.attempt('pull-requests', () =>
    replies.send(`auto ${attempt.sha}`, answerTo(attempt, pull, review)),
  );
  return review;
}
