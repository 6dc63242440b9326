import { hasMarker } from '../markers.ts';
import type { LineRange } from '../reading/patch.ts';
import type { Description, DescriptionNode } from '../reading/pull-facts.ts';
import { descriptionFields, descriptionOf } from '../reading/pull-facts.ts';
import type { PositionNode } from '../reading/pull.ts';
import { despiteHiddenBranch, headOf, isSameAccount, positionFields } from '../reading/pull.ts';
import type { Remote } from '../session.ts';
import type { Comment, CommentPage } from './comments.ts';
import { allComments, asComment, commentPageFields, editorOf } from './comments.ts';
import type { FindingMarker } from './finding-marker.ts';
import { readFindingMarker } from './finding-marker.ts';

export interface OwnThread {
  id: string;
  comment: { id: string; number: number; body: string };
  /** The number of the review that opened it. */
  review: number;
  marker: FindingMarker;
  /** Who else has edited its first comment, and so perhaps the marker. */
  editor?: string;
  /** Where GitHub shows it now. An outdated thread has no lines. */
  path: string;
  lines?: LineRange;
  resolvedBy?: 'us' | 'person';
  mayResolve: boolean;
}

export interface OwnReview {
  number: number;
  body: string;
  isPending: boolean;
  commit?: string;
}

/** Where the pull request stands, and what we have said on it. */
export interface Conversation {
  isOpen: boolean;
  head: string;
  baseBranch: string;
  description: Description;
  threads: OwnThread[];
  reviews: OwnReview[];
  /** Anyone's, oldest first. */
  comments: Comment[];
}

interface ReviewNode {
  fullDatabaseId: string;
  body: string;
  state: string;
  viewerDidAuthor: boolean;
  commit: { oid: string } | null;
}

interface ThreadNode {
  id: string;
  path: string;
  line: number | null;
  startLine: number | null;
  isResolved: boolean;
  resolvedBy: { login: string } | null;
  viewerCanResolve: boolean;
  comments: CommentPage;
}

interface PullNode extends PositionNode, DescriptionNode {
  id: string;
  comments: CommentPage;
  reviews: { nodes: ReviewNode[] };
  pending: { nodes: ReviewNode[] };
  reviewThreads: { nodes: ThreadNode[]; pageInfo: { hasNextPage: boolean; endCursor: string } };
}

interface Answer {
  viewer: { login: string };
  repository: { pullRequest: PullNode };
}

const reviewFields = 'fullDatabaseId body state viewerDidAuthor commit { oid }';
const query = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  viewer { login }
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      id ${positionFields} ${descriptionFields}
      comments(first: 100) ${commentPageFields.PullRequest}
      reviews(last: 100, states: [COMMENTED]) { nodes { ${reviewFields} } }
      pending: reviews(last: 1, states: [PENDING]) { nodes { ${reviewFields} } }
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id path line startLine isResolved resolvedBy { login } viewerCanResolve
          comments(first: 100) ${commentPageFields.PullRequestReviewThread}
        }
      }
    }
  }
}`;

/** With a person's token the login is no proof, so the marker has to say that we resolved it. */
function resolverOf(node: ThreadNode, marker: FindingMarker, viewer: string): 'us' | 'person' {
  const by = node.resolvedBy?.login;
  if (by !== undefined && !isSameAccount(by, viewer)) return 'person';
  return marker.closed === 'resolved' || (by && viewer.endsWith('[bot]')) ? 'us' : 'person';
}

/** Anyone can paste a marker, so a thread is ours only if the token also wrote its first comment. */
function asOwn(node: ThreadNode, viewer: string): OwnThread | undefined {
  const [first] = node.comments.nodes;
  const marker =
    first?.viewerDidAuthor && first.state !== 'PENDING' && readFindingMarker(first.body);
  if (!marker) return undefined;
  return {
    id: node.id,
    comment: { id: first.id, number: Number(first.fullDatabaseId), body: first.body },
    review: Number(first.pullRequestReview?.fullDatabaseId),
    marker,
    editor: editorOf(first, viewer) ?? marker.editedBy,
    path: node.path,
    lines: node.line === null ? undefined : { from: node.startLine ?? node.line, to: node.line },
    resolvedBy: node.isResolved ? resolverOf(node, marker, viewer) : undefined,
    mayResolve: node.viewerCanResolve,
  };
}

function oldestFirst(a: Comment, b: Comment): number {
  return Date.parse(a.createdAt) - Date.parse(b.createdAt) || a.number - b.number;
}

export async function readConversation(remote: Remote, number: number): Promise<Conversation> {
  const threads: OwnThread[] = [];
  const comments: Comment[] = [];
  for (let after: string | undefined; ;) {
    const answer = await remote.client
      .graphql<Answer>(query, { ...remote.repository, number, after })
      .catch(despiteHiddenBranch<Answer>);
    const pull = answer.repository.pullRequest;
    const viewer = answer.viewer.login;
    const { nodes, pageInfo } = pull.reviewThreads;
    for (const node of nodes) {
      const thread = asOwn(node, viewer);
      if (!thread) continue;
      threads.push(thread);
      const [, ...replies] = await allComments(remote, 'PullRequestReviewThread', node);
      comments.push(...replies.map((reply) => asComment(reply, viewer, thread.comment.number)));
    }
    after = pageInfo.endCursor;
    if (pageInfo.hasNextPage) continue;
    const reviews = [...pull.reviews.nodes, ...pull.pending.nodes]
      .filter(({ viewerDidAuthor, body }) => viewerDidAuthor && hasMarker(body))
      .map(({ fullDatabaseId, body, state, commit }) => ({
        number: Number(fullDatabaseId),
        body,
        isPending: state === 'PENDING',
        commit: commit?.oid,
      }));
    for (const node of await allComments(remote, 'PullRequest', pull))
      comments.push(asComment(node, viewer));
    comments.sort(oldestFirst);
    const isOpen = pull.state === 'OPEN';
    return {
      isOpen,
      head: headOf(pull),
      baseBranch: pull.baseRefName,
      description: descriptionOf(pull),
      threads,
      reviews,
      comments,
    };
  }
}
