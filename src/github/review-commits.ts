import { UserError } from '../change/user-error.ts';
import { Delivery } from './delivery.ts';
import { postFailure } from './outcomes/failure.ts';
import { resultOf } from './outcomes/result.ts';
import { StoredVerdicts } from './outcomes/verdicts.ts';
import type { RepositoryFacts } from './reading/pull.ts';
import { readPull, readRepository } from './reading/pull.ts';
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
}

/** There is no pull request to comment on, so the summary lists every finding. */
async function reviewCommits(session: Session, commits: Commits): Promise<RunResult> {
  const { head, verdicts, repository } = commits;
  const [base = head, ...others] = commits.bases;
  const subject = { objects: new RemoteObjects(session), base, head, verdicts, repository };
  try {
    return await withRemoteReview(session, subject, async ({ report }) => {
      const page = { repositoryUrl: repository.url, sha: head };
      const result = resultOf(report, { page }, new Delivery());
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

/** `ref` is the queue's branch, whose name tells which pull request a model has already judged. */
export async function reviewMergeGroup(
  session: Session,
  { base, head, ref = '' }: { base: string; head: string; ref?: string },
): Promise<RunResult> {
  const number = Number(/\/pr-(\d+)-\w+$/.exec(ref)?.[1]);
  const verdicts = new StoredVerdicts(session.outcomes, async function* () {
    yield head;
    if (number) yield (await readPull(session, number)).head;
  });
  const [repository] = await Promise.all([readRepository(session), session.outcomes?.begin(head)]);
  return reviewCommits(session, { bases: [base], head, verdicts, repository });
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
