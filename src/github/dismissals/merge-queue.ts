import { isForbidden } from '../errors.ts';
import type { FinishedReview } from '../remote-review.ts';
import type { Remote } from '../session.ts';
import { readConversation } from '../threads/conversation.ts';
import { applyDismissals } from './apply.ts';

interface BranchPage {
  nodes: { name: string; target: { oid: string } }[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

/** A queue's branch is named for its pull request, and for the commit that it is built on. */
const entryName = /(?:^|\/)pr-(\d+)-(\w+)$/;

const query = `query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    refs(refPrefix: "refs/heads/gh-readonly-queue/", first: 100, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes { name target { oid } }
    }
  }
}`;

/** The names of the queue's branches, by their tips. */
async function readQueue({ client, repository }: Remote): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (let after: string | undefined; ;) {
    const answer = await client.graphql<{ repository: { refs: BranchPage } }>(query, {
      ...repository,
      after,
    });
    const { nodes, pageInfo } = answer.repository.refs;
    for (const { name, target } of nodes) names.set(target.oid, name);
    if (!pageInfo.hasNextPage) return names;
    after = pageInfo.endCursor;
  }
}

/** The group's own pull request, and then those ahead of it that the base does not hold yet. */
async function* pullsInGroup(remote: Remote, ref: string, base?: string): AsyncIterable<number> {
  let queue: Map<string, string> | undefined;
  for (let entry = entryName.exec(ref); entry;) {
    const [, number, builtOn = ''] = entry;
    yield Number(number);
    if (builtOn === base) return;
    queue ??= await readQueue(remote);
    entry = entryName.exec(queue.get(builtOn) ?? '');
    queue.delete(builtOn);
  }
}

/** A merge group's review, less what was dismissed on the pull requests in it. */
export async function applyQueuedDismissals(
  remote: Remote,
  ref: string,
  whole: FinishedReview,
): Promise<FinishedReview> {
  let reviewed = whole;
  if (reviewed.report.findings.length === 0) return reviewed;
  try {
    for await (const number of pullsInGroup(remote, ref, whole.change.base?.commit)) {
      const conversation = await readConversation(remote, number);
      reviewed = (await applyDismissals(remote, conversation, reviewed)).reviewed;
      if (reviewed.report.findings.length === 0) break;
    }
  } catch (error) {
    if (!isForbidden(error)) throw error;
    reviewed.report.notes.push(
      'Dismissals were not applied, because the token lacks the permission "pull-requests: read".',
    );
  }
  return reviewed;
}
