import { commitsBetween } from '../git/commits.ts';
import { can, demand, isBot, type Identity } from '../model/access.ts';
import {
  showsTo,
  type Comment,
  type Review,
  type ReviewComment,
  type Thread,
} from '../model/conversation.ts';
import type { PullRequest } from '../model/pull-request.ts';
import { issueCommentShape, reviewCommentShape, reviewShape, userShape } from '../rest/shapes.ts';
import { connection } from './connection.ts';
import { nodeWithOid, refNode, repositoryNode } from './repository-nodes.ts';

export function actorNode(login: string) {
  const { id, node_id } = userShape(login);
  const __typename = isBot(login) ? 'Bot' : 'User';
  return { __typename, id: node_id, databaseId: id, login: login.replace('[bot]', '') };
}

/** Where the schema demands a `User`, a bot appears as one, and keeps its `[bot]`. */
export const userNode = (login: string) => ({ ...actorNode(login), __typename: 'User', login });

function commentFields(
  identity: Identity,
  pull: PullRequest,
  comment: Comment,
  rest: { html_url: string; author_association: string },
) {
  const canWrite = can(identity, pull.repository, 'pull_requests:write');
  return {
    id: comment.nodeId,
    databaseId: comment.id,
    fullDatabaseId: String(comment.id),
    url: rest.html_url,
    body: comment.body,
    author: actorNode(comment.author),
    editor: comment.editor ? actorNode(comment.editor) : null,
    authorAssociation: rest.author_association,
    createdAt: comment.createdAt,
    updatedAt: comment.updatedAt,
    isMinimized: Boolean(comment.minimizedReason),
    minimizedReason: comment.minimizedReason ?? null,
    viewerDidAuthor: comment.author === identity.login,
    viewerCanUpdate: canWrite,
    viewerCanMinimize: canWrite,
    pullRequest: () => pullNode(identity, pull),
  };
}

function placeFields({ path, line, startLine, original }: Thread) {
  return {
    path,
    line,
    startLine,
    originalLine: original.line,
    originalStartLine: original.startLine,
    subjectType: original.line === null ? 'FILE' : 'LINE',
  };
}

export function issueCommentNode(identity: Identity, pull: PullRequest, comment: Comment): object {
  return {
    __typename: 'IssueComment',
    ...commentFields(identity, pull, comment, issueCommentShape(pull, comment)),
  };
}

export function reviewNode(identity: Identity, pull: PullRequest, review: Review): object {
  const rest = reviewShape(pull, review);
  const comments = () =>
    pull.allThreads.flatMap((thread) => thread.comments).filter((each) => each.review === review);
  return {
    __typename: 'PullRequestReview',
    ...commentFields(identity, pull, review, rest),
    state: review.state,
    submittedAt: rest.submitted_at ?? null,
    commit: () => nodeWithOid(pull.repository, review.commit),
    comments: (paging: object) =>
      connection(comments(), paging, (each) => reviewCommentNode(identity, pull, each)),
  };
}

export function reviewCommentNode(
  identity: Identity,
  pull: PullRequest,
  comment: ReviewComment,
): object {
  const { thread, review } = comment;
  const rest = reviewCommentShape(pull, comment);
  return {
    __typename: 'PullRequestReviewComment',
    ...commentFields(identity, pull, comment, rest),
    ...placeFields(thread),
    diffHunk: rest.diff_hunk,
    outdated: thread.isOutdated,
    state: review.state === 'PENDING' ? 'PENDING' : 'SUBMITTED',
    commit: () => nodeWithOid(pull.repository, rest.commit_id),
    originalCommit: () => nodeWithOid(pull.repository, rest.original_commit_id),
    pullRequestReview: () => reviewNode(identity, pull, review),
    replyTo: () =>
      rest.in_reply_to_id ? reviewCommentNode(identity, pull, thread.comments[0]) : null,
  };
}

export function threadNode(identity: Identity, pull: PullRequest, thread: Thread): object {
  const canReply = can(identity, pull.repository, 'pull_requests:write');
  const canResolve = canReply && can(identity, pull.repository, 'contents:write');
  return {
    __typename: 'PullRequestReviewThread',
    id: thread.nodeId,
    ...placeFields(thread),
    diffSide: thread.original.side,
    startDiffSide: thread.original.startSide,
    isOutdated: thread.isOutdated,
    isResolved: thread.isResolved,
    isCollapsed: thread.isResolved,
    resolvedBy: thread.resolvedBy && userNode(thread.resolvedBy),
    viewerCanReply: canReply,
    viewerCanResolve: canResolve && !thread.isResolved,
    viewerCanUnresolve: canResolve && thread.isResolved,
    pullRequest: () => pullNode(identity, pull),
    comments: (paging: object) =>
      connection(thread.comments, paging, (each) => reviewCommentNode(identity, pull, each)),
  };
}

export function pullNode(identity: Identity, pull: PullRequest): object {
  const { repository, headRepository } = pull;
  demand(identity, repository, 'pull_requests:read');
  const total = (kind: 'additions' | 'deletions') => async () =>
    (await pull.diff()).files.reduce((sum, file) => sum + file[kind], 0);
  const seesHead = can(identity, headRepository, 'contents:read');
  return {
    __typename: 'PullRequest',
    id: pull.nodeId,
    databaseId: pull.id,
    fullDatabaseId: String(pull.id),
    number: pull.number,
    url: pull.webUrl,
    title: pull.title,
    body: pull.body ?? '',
    labels: (paging: object) => connection(pull.labels, paging, (name) => ({ name })),
    author: actorNode(pull.author),
    createdAt: pull.createdAt,
    state: pull.merged ? 'MERGED' : pull.state.toUpperCase(),
    closed: pull.state === 'closed',
    merged: pull.merged,
    locked: false,
    isDraft: pull.draft,
    isCrossRepository: headRepository !== repository,
    maintainerCanModify: pull.maintainerCanModify,
    viewerDidAuthor: pull.author === identity.login,
    baseRefName: pull.base,
    baseRefOid: pull.baseSha,
    baseRef: () => refNode(identity, repository, `refs/heads/${pull.base}`),
    potentialMergeCommit: async () =>
      pull.merged ? null : nodeWithOid(repository, await pull.testMerge()),
    headRefName: pull.branch,
    headRefOid: pull.headSha,
    headRef: () =>
      seesHead ? refNode(identity, headRepository, `refs/heads/${pull.branch}`) : null,
    repository: () => repositoryNode(identity, repository),
    baseRepository: () => repositoryNode(identity, repository),
    headRepository: () => repositoryNode(identity, headRepository),
    headRepositoryOwner: {
      ...actorNode(headRepository.owner),
      __typename: headRepository.ownerType,
    },
    additions: total('additions'),
    deletions: total('deletions'),
    changedFiles: async () => (await pull.diff()).files.length,
    files: async (paging: object) => {
      const files = (await pull.diff()).files.slice(0, repository.site.limits.pullFiles);
      return connection(files, paging, (file) => ({
        ...file,
        changeType: file.status === 'removed' ? 'DELETED' : file.status.toUpperCase(),
      }));
    },
    commits: async (paging: object) =>
      connection(
        await commitsBetween(repository.store, pull.mergeBaseSha, pull.headSha),
        paging,
        ({ oid }) => ({
          commit: () => nodeWithOid(repository, oid),
        }),
      ),
    reviewThreads: (paging: object) =>
      connection(pull.threadsFor(identity.login), paging, (thread) =>
        threadNode(identity, pull, thread),
      ),
    reviews: ({ states, author, ...paging }: any) => {
      const reviews = pull.reviews.filter(
        (review) =>
          showsTo(review, identity.login) &&
          (states?.includes(review.state) ?? true) &&
          (author ?? review.author) === review.author,
      );
      return connection(reviews, paging, (review) => reviewNode(identity, pull, review));
    },
    comments: (paging: object) =>
      connection(pull.issueComments, paging, (comment) =>
        issueCommentNode(identity, pull, comment),
      ),
  };
}
