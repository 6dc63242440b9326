import { followAnchor, placeAnchor, type Anchor, type Placement } from './anchors.ts';
import { checkCharacters, checkedBody } from './limits.ts';
import type { PullRequest } from './pull-request.ts';
import { Refusal, Violation } from './refusals.ts';
import { now, stamp, type Stamp } from './stamps.ts';

export interface Comment extends Stamp {
  author: string;
  body: string;
  updatedAt: string;
  editor?: string;
  /** The `author_association`, where it should differ from what the role suggests. */
  association?: string;
  minimizedReason?: string;
  reactions: (Stamp & { author: string; content: string })[];
}

export interface Review extends Comment {
  state: string;
  commit: string;
}

export interface ReviewComment extends Comment {
  review: Review;
  /** Not enumerable, so that a comment can be printed and compared. */
  thread: Thread;
}

export interface Thread extends Stamp {
  path: string;
  original: Anchor;
  line: number | null;
  startLine: number | null;
  position: number | null;
  isOutdated: boolean;
  isResolved: boolean;
  resolvedBy: string | null;
  comments: ReviewComment[];
}

export interface ReviewRequest {
  body?: string;
  event?: string;
  commit_id?: string;
  comments?: (Placement & { body: string })[];
}

const states: Record<string, string> = {
  COMMENT: 'COMMENTED',
  APPROVE: 'APPROVED',
  REQUEST_CHANGES: 'CHANGES_REQUESTED',
};

function newComment(prefix: string, author: string, body: string): Comment {
  return { ...stamp(prefix), author, body, updatedAt: now(), reactions: [] };
}

export function editComment(comment: Comment, body: string, editor = comment.author) {
  Object.assign(comment, { body: checkedBody(body), editor, updatedAt: now() });
}

/** A pending review shows only to its author. */
export const showsTo = (review: Review, login?: string) =>
  review.state !== 'PENDING' || review.author === login;

/** What is said on a pull request. */
export abstract class Conversation {
  readonly reviews: Review[] = [];
  readonly issueComments: Comment[] = [];
  /** Those of pending reviews too. */
  allThreads: Thread[] = [];

  get threads(): Thread[] {
    return this.threadsFor();
  }

  get reviewComments(): ReviewComment[] {
    return this.threads.flatMap((thread) => thread.comments).sort((a, b) => a.id - b.id);
  }

  threadsFor(login?: string): Thread[] {
    return this.allThreads.filter((thread) => showsTo(thread.comments[0].review, login));
  }

  comment(this: PullRequest, body: string, author = this.author, association?: string): Comment {
    const comment = { ...newComment('IC', author, checkedBody(body)), association };
    this.issueComments.push(comment);
    return comment;
  }

  async commentOnLine(
    this: PullRequest,
    comment: Placement & { body: string; commit_id?: string },
    author = this.author,
  ): Promise<ReviewComment> {
    const { commit_id } = comment;
    const review = await this.review({ event: 'COMMENT', commit_id, comments: [comment] }, author);
    return this.reviewComments.find((each) => each.review === review)!;
  }

  /** As on GitHub, a reply comes in a review of its own, with no body. */
  reply(this: PullRequest, thread: Thread, body: string, author = this.author): ReviewComment {
    checkedBody(body);
    return addComment(thread, this.addReview(author, '', 'COMMENTED', this.headSha), body);
  }

  resolve(this: PullRequest, thread: Thread, by = this.author) {
    if (!thread.isResolved) Object.assign(thread, { isResolved: true, resolvedBy: by });
  }

  unresolve(thread: Thread) {
    Object.assign(thread, { isResolved: false, resolvedBy: null });
  }

  /** Stores all of a review or none of it. Without `event` it stays pending. */
  async review(this: PullRequest, request: ReviewRequest, author = this.author): Promise<Review> {
    const { body = '', event, commit_id: commit = this.headSha, comments = [] } = request;
    if ((await this.repository.commit(commit))?.oid !== commit) {
      throw new Violation('The commitOID is not part of the pull request');
    }
    const state = this.stateAfter(event, author, body, comments.length);
    const threads: Thread[] = [];
    for (const comment of comments) {
      checkedBody(comment.body);
      const original = await placeAnchor(this, commit, comment);
      threads.push({
        ...stamp('PRRT'),
        ...(await followAnchor(this, original)),
        path: comment.path,
        original,
        isResolved: false,
        resolvedBy: null,
        comments: [],
      });
    }
    const review = this.addReview(author, body, state, commit);
    threads.forEach((thread, index) => addComment(thread, review, comments[index].body));
    this.allThreads.push(...threads);
    return review;
  }

  submitReview(this: PullRequest, review: Review, event: string, body = review.body) {
    if (review.state !== 'PENDING') throw new Refusal(422, 'Can not submit a non-pending review');
    const count = this.allThreads.filter((thread) => thread.comments[0].review === review).length;
    Object.assign(review, { state: this.stateAfter(event, review.author, body, count), body });
  }

  deletePendingReview(review: Review) {
    if (review.state !== 'PENDING') throw new Refusal(422, 'Can not delete a non-pending review');
    this.reviews.splice(this.reviews.indexOf(review), 1);
    this.allThreads = this.allThreads.filter((thread) => thread.comments[0].review !== review);
  }

  deleteComment(comment: Comment | ReviewComment) {
    const siblings: Comment[] = 'thread' in comment ? comment.thread.comments : this.issueComments;
    siblings.splice(siblings.indexOf(comment), 1);
    this.allThreads = this.allThreads.filter((thread) => thread.comments.length > 0);
  }

  protected stateAfter(
    this: PullRequest,
    event: string | undefined,
    author: string,
    body: string,
    comments: number,
  ) {
    checkCharacters('Body', body, 65_536);
    if (!event) return 'PENDING';
    if (event !== 'APPROVE' && !body && !comments) throw new Violation('A review needs a body');
    if (event !== 'COMMENT' && author === this.author) {
      throw new Refusal(422, 'Can not approve or request changes on your own pull request');
    }
    return states[event];
  }

  protected addReview(author: string, body: string, state: string, commit: string): Review {
    if (this.reviews.some((review) => review.state === 'PENDING' && review.author === author)) {
      const errors = ['User can only have one pending review per pull request'];
      throw new Refusal(422, 'Unprocessable Entity', { errors });
    }
    const review = { ...newComment('PRR', author, body), state, commit };
    this.reviews.push(review);
    return review;
  }
}

function addComment(thread: Thread, review: Review, body: string): ReviewComment {
  const comment = { ...newComment('PRRC', review.author, body), review, thread };
  thread.comments.push(Object.defineProperty(comment, 'thread', { enumerable: false }));
  return comment;
}
