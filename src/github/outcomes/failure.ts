import { oneLine } from '../../report/plain-text.ts';
import { failureSummary } from '../../report/pull-request/summary.ts';
import { Delivery } from '../delivery.ts';
import { describeError } from '../errors.ts';
import type { Remote, RunResult } from '../session.ts';
import { commentOnFailure } from '../threads/verdict-comment.ts';
import type { OutcomeChannel } from './outcome.ts';

export const failurePrefix = 'Could not review';

/** Ends a commit's check as a failure that names the cause. */
export async function postFailure(
  outcomes: OutcomeChannel | undefined,
  commit: { sha: string; pull?: number },
  error: unknown,
): Promise<RunResult> {
  const cause = describeError(error);
  const said = {
    title: `${failurePrefix}: ${oneLine(cause)}`,
    summary: () => failureSummary(cause),
  };
  const delivery = new Delivery();
  await outcomes?.post({ ...commit, ...said }, delivery);
  return { sha: commit.sha, outcome: 'incomplete', ...said, delivery };
}

/** As `postFailure`, and says why on the pull request's conversation page too. */
export async function postPullFailure(
  remote: Remote & { outcomes?: OutcomeChannel },
  place: { sha: string; pull: number; root?: string },
  error: unknown,
): Promise<RunResult> {
  const { outcomes } = remote;
  const result = await postFailure(outcomes, place, error);
  const summaryUrl = outcomes?.summaryUrl(place.sha);
  if (outcomes) await commentOnFailure(remote, { ...place, summaryUrl }, error);
  return result;
}
