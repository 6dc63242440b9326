import { messageOf, UserError } from '../../change/user-error.ts';
import { groupBy } from '../../runtime/collections.ts';
import { repeatable } from '../client.ts';
import { writeOnce } from '../delivery.ts';
import { failureOf } from '../errors.ts';
import type { Remote } from '../session.ts';
import type { OwnReview, OwnThread } from './conversation.ts';
import { readConversation } from './conversation.ts';
import type { Draft } from './drafts.ts';
import { writeReviewMarker } from './review-marker.ts';

/** Enough to single out two or three rejected anchors among thirty. */
const maxTrials = 20;

/** Posts one `COMMENT` review, with as many of its comments as GitHub will take. */
export class ReviewPoster {
  #trials = 0;

  constructor(
    readonly remote: Remote,
    readonly number: number,
    readonly sha: string,
    /** The ids of the threads that the comments were planned around. */
    readonly known: ReadonlySet<string>,
  ) {}

  /** Gives the drafts that were posted. `bodyFor` is told which those are. */
  async post(
    drafts: readonly Draft[],
    bodyFor: (posted: readonly Draft[]) => string,
  ): Promise<readonly Draft[]> {
    let accepted = drafts;
    let review = await this.#create(drafts, bodyFor(drafts), 'COMMENT');
    if (!review) {
      accepted = await this.#sift(drafts);
      if (accepted.length === 0) return [];
      review = await this.#create(accepted, bodyFor(accepted), 'COMMENT');
    }
    // The comments are there whether or not this works.
    if (review) await this.#withdrawRepeats(review.number).catch(() => undefined);
    return review ? accepted : [];
  }

  /** A pending review that a stopped run left behind would make GitHub refuse every new one. */
  async discard({ number: review_id }: Pick<OwnReview, 'number'>): Promise<void> {
    const { client, repository } = this.remote;
    await client.rest.pulls
      .deletePendingReview({ ...repository, pull_number: this.number, review_id, ...repeatable })
      .catch((error) => {
        if (failureOf(error).status !== 404) throw error;
      });
  }

  /** Two runs on one commit can both find no thread and both post. The later one takes its own back. */
  async #withdrawRepeats(review: number): Promise<void> {
    const { client, repository } = this.remote;
    const { threads } = await readConversation(this.remote, this.number);
    const said = ({ marker }: OwnThread): string => JSON.stringify(marker);
    const earlier = groupBy(
      threads.filter((thread) => thread.review < review && !this.known.has(thread.id)),
      said,
    );
    for (const thread of threads) {
      if (thread.review !== review || !earlier.get(said(thread))?.pop()) continue;
      await client.rest.pulls.deleteReviewComment({
        ...repository,
        comment_id: thread.comment.number,
      });
    }
  }

  /** GitHub does not say which anchor it rejects, so halves are tried as pending reviews, which nobody sees. */
  async #sift(rejected: readonly Draft[]): Promise<Draft[]> {
    const middle = Math.ceil(rejected.length / 2);
    const accepted: Draft[] = [];
    for (const half of [rejected.slice(0, middle), rejected.slice(middle)]) {
      if (half.length === 0 || this.#trials++ >= maxTrials) continue;
      const trial = await this.#create(half, '');
      if (trial) await this.discard(trial);
      if (trial) accepted.push(...half);
      else if (half.length > 1) accepted.push(...(await this.#sift(half)));
    }
    return accepted;
  }

  /** Nothing if GitHub rejects it. */
  async #create(
    drafts: readonly Draft[],
    text: string,
    event?: 'COMMENT',
  ): Promise<{ number: number } | undefined> {
    const { client, repository } = this.remote;
    const marker = writeReviewMarker(drafts.map(({ finding }) => finding));
    const comments = drafts.map(({ finding: { path }, lines: { from, to }, body }) => ({
      path,
      body,
      line: to,
      side: 'RIGHT',
      ...(from < to && { start_line: from, start_side: 'RIGHT' }),
    }));
    const review = { pull_number: this.number, commit_id: this.sha, body: `${marker}\n${text}` };
    try {
      return await writeOnce(
        async () => {
          const request = { ...repository, ...review, event, comments };
          return { number: (await client.rest.pulls.createReview(request)).data.id };
        },
        async () => {
          const { reviews } = await readConversation(this.remote, this.number);
          return reviews.find(({ body }) => body.startsWith(marker));
        },
      );
    } catch (error) {
      if (failureOf(error).status !== 422) throw error;
      if (!/one pending review/i.test(messageOf(error))) return undefined;
      throw new UserError(
        "the token's owner has a review in progress on this pull request; submit or discard it",
      );
    }
  }
}
