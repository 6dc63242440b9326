import type { Need } from '../model/access.ts';
import { editComment, showsTo, type Comment } from '../model/conversation.ts';
import type { PullRequest } from '../model/pull-request.ts';
import { found, Violation } from '../model/refusals.ts';
import { stamp } from '../model/stamps.ts';
import { Answer, created, paged, type Call, type Routes } from './route.ts';
import { issueCommentShape, reviewCommentShape, reviewShape, userShape } from './shapes.ts';

const readIssues: Need[] = ['issues:read', 'pull_requests:read'];
const writeIssues: Need[] = ['issues:write', 'pull_requests:write'];

function locate<T extends Comment>(
  { repository, params }: Call,
  commentsOf: (pull: PullRequest) => T[],
): [PullRequest, T] {
  const isAsked = (comment: T) => comment.id === params.comment_id;
  const pull = found(repository.pulls.find((each) => commentsOf(each).some(isAsked)));
  return [pull, commentsOf(pull).find(isAsked)!];
}

const issueComment = (call: Call) => locate(call, (pull) => pull.issueComments);
const reviewComment = (call: Call) => locate(call, (pull) => pull.reviewComments);

const review = ({ pull, params, identity }: Call) =>
  found(pull.reviews.find((each) => each.id === params.review_id && showsTo(each, identity.login)));

function edited<T extends Comment>({ body, identity }: Call, located: [PullRequest, T]) {
  editComment(located[1], body.body, identity.login);
  return located;
}

const remove = ([pull, comment]: [PullRequest, Comment]) => pull.deleteComment(comment);

function listed<T extends Comment>(
  call: Call,
  comments: T[],
  shape: (pull: PullRequest, comment: T) => unknown,
) {
  const { since, direction } = call.params;
  const kept = comments.filter(
    ({ updatedAt }) => !since || Date.parse(updatedAt) >= Date.parse(since),
  );
  return paged(call, direction === 'desc' ? kept.reverse() : kept, (each) =>
    shape(call.pull, each),
  );
}

function reply({ pull, body, identity }: Call, id: number) {
  const { thread } = found(pull.reviewComments.find((comment) => comment.id === id));
  if (thread.comments[0].id !== id) throw new Violation('Replies to replies are not supported');
  return created(reviewCommentShape(pull, pull.reply(thread, body.body, identity.login)));
}

function reactionShape({ id, nodeId, content, author, createdAt }: Comment['reactions'][number]) {
  return { id, node_id: nodeId, content, user: userShape(author), created_at: createdAt };
}

function react({ identity: { login: author }, body: { content } }: Call, { reactions }: Comment) {
  const old = reactions.find((each) => each.author === author && each.content === content);
  if (!old) reactions.push({ ...stamp('REA'), author, content });
  return new Answer(old ? 200 : 201, reactionShape(old ?? reactions.at(-1)!));
}

function listReactions(call: Call, { reactions }: Comment) {
  const { content } = call.params;
  return paged(
    call,
    reactions.filter((each) => !content || each.content === content),
    reactionShape,
  );
}

export const commentRoutes: Routes = {
  'pulls/list-reviews': [
    'pull_requests:read',
    (call) =>
      listed(
        call,
        call.pull.reviews.filter((each) => showsTo(each, call.identity.login)),
        reviewShape,
      ),
  ],
  'pulls/get-review': ['pull_requests:read', (call) => reviewShape(call.pull, review(call))],
  'pulls/create-review': [
    'pull_requests:write',
    async ({ pull, body, identity }) => {
      if (body.comments?.some((comment: object) => 'subject_type' in comment)) {
        throw new Violation('subject_type is not defined on DraftPullRequestReviewThread');
      }
      return reviewShape(pull, await pull.review(body, identity.login));
    },
  ],
  'pulls/update-review': [
    'pull_requests:write',
    (call) => reviewShape(...edited(call, [call.pull, review(call)])),
  ],
  'pulls/submit-review': [
    'pull_requests:write',
    (call) => {
      call.pull.submitReview(review(call), call.body.event, call.body.body);
      return reviewShape(call.pull, review(call));
    },
  ],
  'pulls/delete-pending-review': [
    'pull_requests:write',
    (call) => {
      const pending = review(call);
      call.pull.deletePendingReview(pending);
      return reviewShape(call.pull, pending);
    },
  ],
  'pulls/list-comments-for-review': [
    'pull_requests:read',
    (call) => {
      const asked = review(call);
      const comments = call.pull.allThreads.flatMap((thread) => thread.comments);
      return listed(
        call,
        comments.filter((comment) => comment.review === asked),
        reviewCommentShape,
      );
    },
  ],

  'pulls/list-review-comments': [
    'pull_requests:read',
    (call) => listed(call, call.pull.reviewComments, reviewCommentShape),
  ],
  'pulls/get-review-comment': [
    'pull_requests:read',
    (call) => reviewCommentShape(...reviewComment(call)),
  ],
  'pulls/create-review-comment': [
    'pull_requests:write',
    async (call) => {
      const { pull, body, identity } = call;
      if (body.in_reply_to) return reply(call, body.in_reply_to);
      return created(reviewCommentShape(pull, await pull.commentOnLine(body, identity.login)));
    },
  ],
  'pulls/create-reply-for-review-comment': [
    'pull_requests:write',
    (call) => reply(call, call.params.comment_id),
  ],
  'pulls/update-review-comment': [
    'pull_requests:write',
    (call) => reviewCommentShape(...edited(call, reviewComment(call))),
  ],
  'pulls/delete-review-comment': ['pull_requests:write', (call) => remove(reviewComment(call))],

  'issues/list-comments': [
    readIssues,
    (call) => listed(call, call.pull.issueComments, issueCommentShape),
  ],
  'issues/get-comment': [readIssues, (call) => issueCommentShape(...issueComment(call))],
  'issues/create-comment': [
    writeIssues,
    ({ pull, body, identity }) =>
      created(issueCommentShape(pull, pull.comment(body.body, identity.login))),
  ],
  'issues/update-comment': [
    writeIssues,
    (call) => issueCommentShape(...edited(call, issueComment(call))),
  ],
  'issues/delete-comment': [writeIssues, (call) => remove(issueComment(call))],

  'reactions/list-for-issue-comment': [
    readIssues,
    (call) => listReactions(call, issueComment(call)[1]),
  ],
  'reactions/create-for-issue-comment': [writeIssues, (call) => react(call, issueComment(call)[1])],
  'reactions/list-for-pull-request-review-comment': [
    'pull_requests:read',
    (call) => listReactions(call, reviewComment(call)[1]),
  ],
  'reactions/create-for-pull-request-review-comment': [
    'pull_requests:write',
    (call) => react(call, reviewComment(call)[1]),
  ],
};
