import { isSameAccount } from '../reading/pull.ts';
import type { Remote } from '../session.ts';

/** A comment on the conversation page, or a reply in one of our threads. */
export interface Comment {
  number: number;
  body: string;
  url: string;
  createdAt: string;
  /** As in REST: a bot's ends in "[bot]". */
  author: string;
  /** Who last edited it, unless that was the token's account. */
  editor?: string;
  isOwn: boolean;
  /** The first comment of the thread that it is in. */
  thread?: number;
}

interface Actor {
  __typename: string;
  login: string;
}

export interface CommentNode {
  id: string;
  fullDatabaseId: string;
  body: string;
  url: string;
  createdAt: string;
  viewerDidAuthor: boolean;
  author: Actor | null;
  editor: Actor | null;
  /** Only in a thread. */
  state?: string;
  pullRequestReview?: { fullDatabaseId: string } | null;
}

export interface CommentPage {
  nodes: CommentNode[];
  pageInfo: { hasNextPage: boolean; endCursor: string };
}

const commonFields =
  'id fullDatabaseId body url createdAt viewerDidAuthor author { __typename login } editor { __typename login }';
const pageInfo = 'pageInfo { hasNextPage endCursor }';

/** By the type that holds the comments: what to ask of a page of them. */
export const commentPageFields = {
  PullRequest: `{ ${pageInfo} nodes { ${commonFields} } }`,
  PullRequestReviewThread: `{ ${pageInfo} nodes { ${commonFields} state pullRequestReview { fullDatabaseId } } }`,
};

/** The first page came with its holder. Few have a second. */
export async function allComments(
  { client }: Remote,
  type: keyof typeof commentPageFields,
  holder: { id: string; comments: CommentPage },
): Promise<CommentNode[]> {
  const query = `query ($id: ID!, $after: String) {
    node(id: $id) { ... on ${type} { comments(first: 100, after: $after) ${commentPageFields[type]} } }
  }`;
  let page = holder.comments;
  const nodes = [...page.nodes];
  while (page.pageInfo.hasNextPage) {
    const variables = { id: holder.id, after: page.pageInfo.endCursor };
    page = (await client.graphql<{ node: typeof holder }>(query, variables)).node.comments;
    nodes.push(...page.nodes);
  }
  return nodes.filter(({ state }) => state !== 'PENDING');
}

function loginOf({ __typename, login }: Actor): string {
  return __typename === 'Bot' ? `${login}[bot]` : login;
}

export function editorOf({ editor }: CommentNode, viewer: string): string | undefined {
  return editor && !isSameAccount(editor.login, viewer) ? loginOf(editor) : undefined;
}

export function asComment(node: CommentNode, viewer: string, thread?: number): Comment {
  return {
    number: Number(node.fullDatabaseId),
    body: node.body,
    url: node.url,
    createdAt: node.createdAt,
    // GitHub shows a deleted account as "ghost".
    author: node.author ? loginOf(node.author) : 'ghost',
    editor: editorOf(node, viewer),
    isOwn: node.viewerDidAuthor,
    thread,
  };
}
