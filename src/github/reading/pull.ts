import { UserError } from '../../change/user-error.ts';
import type { PullRequestFacts } from '../../engine/pull-request.ts';
import { failureOf } from '../errors.ts';
import type { Remote } from '../session.ts';
import type { FactsNode } from './pull-facts.ts';
import { factsFields, readFacts } from './pull-facts.ts';

export interface RepositoryFacts {
  id: string;
  url: string;
  defaultBranch: string;
  defaultTip: string;
}

export interface Pull {
  number: number;
  facts: PullRequestFacts;
  isOpen: boolean;
  isFork: boolean;
  changedFiles: number;
  head: string;
  headBranch: string;
  baseBranch: string;
  /** The base branch's tip, which the pull request's own `base.sha` lags behind. */
  baseTip: string;
  repository: RepositoryFacts;
  /** The login that the token acts as. */
  viewer: string;
}

interface RefNode {
  name: string;
  target: { oid: string };
}

interface RepositoryNode {
  id: string;
  url: string;
  defaultBranchRef: RefNode | null;
}

export interface PositionNode {
  state: string;
  isCrossRepository: boolean;
  baseRefName: string;
  headRefOid: string;
  headRef: RefNode | null;
}

interface PullNode extends PositionNode, FactsNode {
  changedFiles: number;
  baseRefOid: string;
  baseRef: RefNode | null;
}

const refFields = '{ name target { oid } }';
const repositoryFields = `id url defaultBranchRef ${refFields}`;
export const positionFields = `state isCrossRepository baseRefName headRefOid headRef ${refFields}`;

/** Just after a push the branch has moved, and the pull request has yet to follow. */
export function headOf({ state, isCrossRepository, headRef, headRefOid }: PositionNode): string {
  return (state === 'OPEN' && !isCrossRepository && headRef?.target.oid) || headRefOid;
}

/** A private fork hides its branch from the token, and the rest of the answer is still good. */
export function despiteHiddenBranch<Answer>(error: unknown): Answer {
  const { data, errors } = error as { data?: Answer; errors?: { path?: unknown[] }[] };
  if (data && errors?.every(({ path }) => path?.includes('headRef'))) return data;
  throw error;
}

function factsOf({ id, url, defaultBranchRef: ref }: RepositoryNode): RepositoryFacts {
  return { id, url, defaultBranch: ref?.name ?? '', defaultTip: ref?.target.oid ?? '' };
}

/** A run's first request is where a wrong token or name shows. */
function explainRefusal(error: unknown, subject: string): never {
  const ways: Record<number, string> = {
    401: 'GitHub does not accept the token. It may have expired or been revoked.',
    403: `The token may not read ${subject}. Grant it "contents: read" and "pull-requests: read".`,
    404: `${subject} does not exist, or the token may not see it.`,
  };
  const way = ways[failureOf(error).status];
  throw way ? new UserError(way, { cause: error }) : error;
}

export async function readRepository({ client, repository }: Remote): Promise<RepositoryFacts> {
  const answer = await client
    .graphql<{ repository: RepositoryNode }>(
      `query ($owner: String!, $repo: String!) {
        repository(owner: $owner, name: $repo) { ${repositoryFields} }
      }`,
      repository,
    )
    .catch((error) => explainRefusal(error, `${repository.owner}/${repository.repo}`));
  return factsOf(answer.repository);
}

export async function readBranchTip(
  { client, repository }: Remote,
  branch: string,
): Promise<string> {
  const answer = await client
    .graphql<{ repository: { ref: RefNode | null } }>(
      `query ($owner: String!, $repo: String!, $name: String!) {
        repository(owner: $owner, name: $repo) { ref(qualifiedName: $name) ${refFields} }
      }`,
      { ...repository, name: `refs/heads/${branch}` },
    )
    .catch((error) => explainRefusal(error, `${repository.owner}/${repository.repo}`));
  const { ref } = answer.repository;
  if (!ref) throw new UserError(`The branch "${branch}" no longer exists.`);
  return ref.target.oid;
}

interface PullAnswer {
  viewer: { login: string };
  repository: RepositoryNode & { pullRequest: PullNode };
}

export async function readPull({ client, repository }: Remote, number: number): Promise<Pull> {
  const answer = await client
    .graphql<PullAnswer>(
      `query ($owner: String!, $repo: String!, $number: Int!) {
        viewer { login }
        repository(owner: $owner, name: $repo) {
          ${repositoryFields}
          pullRequest(number: $number) {
            ${positionFields} ${factsFields} changedFiles baseRefOid baseRef ${refFields}
          }
        }
      }`,
      { ...repository, number },
    )
    .catch(despiteHiddenBranch<PullAnswer>)
    .catch((error) => explainRefusal(error, `${repository.owner}/${repository.repo}#${number}`));
  const node = answer.repository.pullRequest;
  const isOpen = node.state === 'OPEN';
  return {
    number,
    facts: await readFacts({ client, repository }, number, node),
    isOpen,
    isFork: node.isCrossRepository,
    changedFiles: node.changedFiles,
    head: headOf(node),
    headBranch: node.headRefName,
    baseBranch: node.baseRefName,
    // The tip of a merged pull request's base holds the whole change already.
    baseTip: (isOpen && node.baseRef?.target.oid) || node.baseRefOid,
    repository: factsOf(answer.repository),
    viewer: answer.viewer.login,
  };
}

/** REST has no way to ask this of a workflow's token. */
export async function readViewer({ client }: Remote): Promise<string> {
  const answer = await client.graphql<{ viewer: { login: string } }>('query { viewer { login } }');
  return answer.viewer.login;
}

/** The pull request's last few commits, newest first. */
export async function recentCommits(
  { client, repository }: Remote,
  number: number,
): Promise<string[]> {
  const answer = await client.graphql<{
    repository: { pullRequest: { commits: { nodes: { commit: { oid: string } }[] } } };
  }>(
    `query ($owner: String!, $repo: String!, $number: Int!) {
      repository(owner: $owner, name: $repo) {
        pullRequest(number: $number) { commits(last: 6) { nodes { commit { oid } } } }
      }
    }`,
    { ...repository, number },
  );
  return answer.repository.pullRequest.commits.nodes.map(({ commit }) => commit.oid).reverse();
}

/** A bot's login ends in "[bot]" in REST, and in only some places in GraphQL. */
export function isSameAccount(login: string | undefined, viewer: string): boolean {
  return login === viewer || `${login}[bot]` === viewer;
}
