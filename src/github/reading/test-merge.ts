import type { Remote, Session } from '../session.ts';
import type { Pull } from './pull.ts';
import type { RemoteObjects } from './remote-snapshot.ts';

interface Answer {
  repository: {
    pullRequest: {
      potentialMergeCommit: { oid: string; parents: { nodes: { oid: string }[] } } | null;
    };
  };
}

/** The commit that a `pull_request` workflow checks out. Nothing if GitHub has none for this head. */
async function readTestMerge(
  { client, repository }: Remote,
  number: number,
  head: string,
): Promise<string | undefined> {
  const answer = await client.graphql<Answer>(
    `query ($owner: String!, $repo: String!, $number: Int!) {
      repository(owner: $owner, name: $repo) {
        pullRequest(number: $number) {
          potentialMergeCommit { oid parents(first: 2) { nodes { oid } } }
        }
      }
    }`,
    { ...repository, number },
  );
  const merge = answer.repository.pullRequest.potentialMergeCommit;
  return merge?.parents.nodes[1]?.oid === head ? merge.oid : undefined;
}

/** Gives reports that came with no checkout the files that their tools saw. */
export async function withTestMerge(
  session: Session,
  pull: Pull,
  objects: RemoteObjects,
): Promise<Session> {
  const { reports } = session.options;
  if (!reports?.isOfTestMerge) return session;
  const merge = await readTestMerge(session, pull.number, pull.head);
  const placed = merge ? { ...reports, madeOn: objects.at(merge), isOfTestMerge: false } : reports;
  return { ...session, options: { ...session.options, reports: placed } };
}
