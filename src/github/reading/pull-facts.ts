import type { PullRequestFacts } from '../../engine/pull-request.ts';
import type { Remote } from '../session.ts';

/** What can change about a pull request without a push. */
export type Description = Pick<PullRequestFacts, 'title' | 'body' | 'labels'>;

export interface DescriptionNode {
  title: string;
  body: string;
  labels: { nodes: { name: string }[] } | null;
}

interface CommitPage {
  totalCount: number;
  pageInfo: { hasNextPage: boolean; endCursor: string };
  nodes: { commit: { oid: string; message: string; parents: { totalCount: number } } }[];
}

export interface FactsNode extends DescriptionNode {
  author: { login: string } | null;
  headRefName: string;
  baseRefName: string;
  additions: number;
  deletions: number;
  commits: CommitPage;
}

/** GitHub allows no more labels than this. */
export const descriptionFields = 'title body labels(first: 100) { nodes { name } }';
const commitPageFields = `{
  totalCount pageInfo { hasNextPage endCursor }
  nodes { commit { oid message parents(first: 1) { totalCount } } }
}`;
export const factsFields = `${descriptionFields} author { login } headRefName additions deletions commits(first: 100) ${commitPageFields}`;

export function descriptionOf({ title, body, labels }: DescriptionNode): Description {
  return { title, body, labels: labels?.nodes.map(({ name }) => name).sort() ?? [] };
}

/** It takes a request only for each further hundred commits. */
export async function readFacts(
  { client, repository }: Remote,
  number: number,
  node: FactsNode,
): Promise<PullRequestFacts> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) {
      pullRequest(number: $number) { commits(first: 100, after: $after) ${commitPageFields} }
    }
  }`;
  let page = node.commits;
  const listed = [...page.nodes];
  while (page.pageInfo.hasNextPage) {
    const variables = { ...repository, number, after: page.pageInfo.endCursor };
    const answer = await client.graphql<{ repository: { pullRequest: FactsNode } }>(
      query,
      variables,
    );
    page = answer.repository.pullRequest.commits;
    listed.push(...page.nodes);
  }
  return {
    ...descriptionOf(node),
    number,
    author: node.author?.login ?? 'ghost',
    branch: node.headRefName,
    baseBranch: node.baseRefName,
    commits: listed
      .filter(({ commit }) => commit.parents.totalCount <= 1)
      .map(({ commit }) => ({ sha: commit.oid, message: commit.message })),
    hasMoreCommits: listed.length < page.totalCount,
    changedLines: node.additions + node.deletions,
  };
}
