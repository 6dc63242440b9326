import { UserError } from '../change/user-error.ts';
import { Delivery } from './delivery.ts';
import { applyQueuedDismissals } from './dismissals/merge-queue.ts';
import { postFailure } from './outcomes/failure.ts';
import { resultOf } from './outcomes/result.ts';
import { StoredVerdicts } from './outcomes/verdicts.ts';
import type { RepositoryFacts } from './reading/pull.ts';
import { readBranchTip, readPull, readRepository } from './reading/pull.ts';
import { UnrelatedCommits } from './reading/remote-change.ts';
import { RemoteObjects } from './reading/remote-snapshot.ts';
import { withRemoteReview } from './remote-review.ts';
import type { RunResult, Session } from './session.ts';

interface Commits {
  /** Tried in turn, until one shares history with `head`. */
  bases: string[];
  head: string;
  verdicts: StoredVerdicts;
  repository: RepositoryFacts;
  /** The merge queue's branch. */
  ref?: string;
}

/** There is no pull request to comment on, so the summary lists every finding. */
async function reviewCommits(session: Session, commits: Commits): Promise<RunResult> {
  const { head, verdicts, repository } = commits;
  const [base = head, ...others] = commits.bases;
  const subject = { objects: new RemoteObjects(session), base, head, verdicts, repository };
  try {
    return await withRemoteReview(session, subject, async (whole) => {
      const { report, dismissals } = await applyQueuedDismissals(session, commits.ref ?? '', whole);
      const page = { repositoryUrl: repository.url, sha: head };
      const result = resultOf(report, { page, dismissals }, new Delivery());
      await session.outcomes?.post({ ...result, verdicts: verdicts.used }, result.delivery);
      return result;
    });
  } catch (error) {
    if (error instanceof UnrelatedCommits && others.length > 0)
      return reviewCommits(session, { ...commits, bases: others });
    if (!(error instanceof UserError)) throw error;
    return postFailure(session.outcomes, { sha: head }, error);
  }
}

export interface MergeGroup {
  head: string;
  /** The queue's own branch: gh-readonly-queue/BASE/pr-NUMBER-PARENT. */
  ref: string;
  /** The branch that the queue merges into. By default, the one that `ref` names. */
  baseRef?: string;
  /** The queue's previous entry, or the base branch's tip for the first. */
  parent: string;
}

/**
 * A queue may merge all of its entries once the last has passed. So a group answers for every entry
 * up to it, and is compared with the base branch's tip, which is also where the rules come from.
 */
export async function reviewMergeGroup(session: Session, group: MergeGroup): Promise<RunResult> {
  const { head, ref, baseRef, parent } = group;
  const [, named, number] = /gh-readonly-queue\/(.+)\/pr-(\d+)-\w+$/.exec(ref) ?? [];
  const branch = baseRef?.replace(/^refs\/heads\//, '') ?? named;
  if (!branch) throw new UserError(`The merge group ${ref} does not name its base branch.`);
  const verdicts = new StoredVerdicts(session.outcomes, async function* () {
    yield head;
    if (number) yield (await readPull(session, Number(number))).head;
    yield parent;
  });
  const [repository] = await Promise.all([readRepository(session), session.outcomes?.begin(head)]);
  const isDefault = branch === repository.defaultBranch;
  const base = isDefault ? repository.defaultTip : await readBranchTip(session, branch);
  return reviewCommits(session, { bases: [base], head, verdicts, repository, ref });
}

/** Reviews what a push added. A new branch, or one whose old tip is gone, is compared with the default one. */
export async function reviewPush(
  session: Session,
  { before, head }: { before: string; head: string },
): Promise<RunResult> {
  const repository = await readRepository(session);
  const bases = [before, repository.defaultTip].filter((sha) => !/^0*$/.test(sha));
  const verdicts = new StoredVerdicts(session.outcomes, () => [head, bases[0]]);
  return reviewCommits(session, { bases, head, verdicts, repository });
}
