import { writeOnce } from '../delivery.ts';
import { describeError, failureOf, isTransient, RateLimitError } from '../errors.ts';
import type { Pull } from '../reading/pull.ts';
import type { Remote } from '../session.ts';
import type { FixCommit } from './commit.ts';

/** The commit that the branch now holds, or that someone else moved the branch first. */
export type Landing = { sha: string } | 'moved';

/** The only way left to commit would take the executable bit from these files. */
export class WouldLoseMode extends Error {
  constructor(
    readonly paths: readonly string[],
    refusal: unknown,
  ) {
    super(
      `the only other way to commit would drop the file's executable bit, and ${describeError(refusal)}`,
    );
  }
}

async function tipOf({ client, repository }: Remote, branch: string): Promise<string | undefined> {
  try {
    const { data } = await client.rest.git.getRef({ ...repository, ref: `heads/${branch}` });
    return data.object.sha;
  } catch (error) {
    if (failureOf(error).status === 404) return undefined;
    throw error;
  }
}

/** Nothing while the branch is where it was. A commit with our tree and parent is ours. */
async function lookUp(remote: Remote, pull: Pull, commit: FixCommit): Promise<Landing | undefined> {
  const sha = await tipOf(remote, pull.headBranch);
  if (sha === pull.head) return undefined;
  if (sha === undefined) return 'moved';
  if (sha === commit.sha) return { sha };
  const { client, repository } = remote;
  const { data } = await client.rest.git.getCommit({ ...repository, commit_sha: sha });
  const isOurs = data.tree.sha === commit.tree && data.parents[0]?.sha === pull.head;
  return isOurs && data.message.trim() === commit.message ? { sha } : 'moved';
}

export async function updateRef(
  { client }: Remote,
  pull: Pull,
  { sha }: FixCommit,
): Promise<Landing> {
  const update = { name: `refs/heads/${pull.headBranch}`, beforeOid: pull.head, afterOid: sha };
  await client.graphql(
    'mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }',
    { input: { repositoryId: pull.repository.id, refUpdates: [update] } },
  );
  return { sha };
}

export async function commitOnBranch(
  remote: Remote,
  pull: Pull,
  commit: FixCommit,
): Promise<Landing> {
  const { owner, repo } = remote.repository;
  const [headline, ...paragraphs] = commit.message.split('\n\n');
  const additions = commit.files.map(({ path, after }) => ({
    path,
    contents: Buffer.from(after).toString('base64'),
  }));
  const input = {
    branch: { repositoryNameWithOwner: `${owner}/${repo}`, branchName: pull.headBranch },
    expectedHeadOid: pull.head,
    message: { headline, body: paragraphs.join('\n\n') },
    fileChanges: { additions },
  };
  const answer = await remote.client.graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(
    'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }',
    { input },
  );
  return { sha: answer.createCommitOnBranch.commit.oid };
}

/**
 * Puts the commit on the branch only if that is still at `pull.head`, as both mutations guarantee.
 * REST's own update asks only for a fast-forward, which would bring back commits that the author has
 * just dropped.
 */
export async function advanceBranch(
  remote: Remote,
  pull: Pull,
  commit: FixCommit,
): Promise<Landing> {
  const find = (): Promise<Landing | undefined> => lookUp(remote, pull, commit);
  const landWith = async (mutation: typeof updateRef): Promise<Landing> => {
    try {
      return await writeOnce(() => mutation(remote, pull, commit), find);
    } catch (error) {
      // A lost race and a refusal are told apart by where the branch is, not by wording.
      const landing = isTransient(error) ? undefined : await find();
      if (landing === undefined) throw error;
      return landing;
    }
  };
  try {
    return await landWith(updateRef);
  } catch (error) {
    // How GitHub says that a token or a server lacks this mutation is not documented, so any
    // refusal leads to the other. A branch that is protected refuses that too.
    if (error instanceof RateLimitError) throw error;
    if (commit.executables.length === 0) return landWith(commitOnBranch);
    throw isTransient(error) ? error : new WouldLoseMode(commit.executables, error);
  }
}
