import { failureComment } from '../../report/pull-request/verdict-comment.ts';
import { repeatable } from '../client.ts';
import { writeOnce } from '../delivery.ts';
import { describeError } from '../errors.ts';
import { withoutMarker, writeMarker } from '../markers.ts';
import type { Remote } from '../session.ts';
import type { Comment } from './comments.ts';
import type { Conversation, OwnReview } from './conversation.ts';
import { readConversation } from './conversation.ts';

/**
 * The one text on the conversation page that says why a review fails, and is edited from then on.
 * It is the body of the review that opens the first threads, or else a comment of its own.
 */
export class VerdictComment {
  readonly #marker: string;
  readonly #reviews: OwnReview[];
  readonly #comments: Comment[];

  constructor(
    readonly remote: Remote,
    readonly pull: number,
    conversation: Conversation,
    root = '',
  ) {
    this.#marker = writeMarker('verdict', root);
    this.#reviews = conversation.reviews.filter(
      ({ body, isPending }) => !isPending && withoutMarker(body).startsWith(this.#marker),
    );
    this.#comments = this.#commentsIn(conversation);
  }

  get exists(): boolean {
    return this.#reviews.length + this.#comments.length > 0;
  }

  /** What a review's body or a comment must hold to be this text. */
  marked(text: string): string {
    return `${this.#marker}\n${text}`;
  }

  async say(text: string): Promise<void> {
    const { client, repository } = this.remote;
    const body = this.marked(text);
    if (!this.exists) return this.#create(body);
    for (const review of this.#reviews) {
      const said = withoutMarker(review.body);
      if (said === body) continue;
      await client.rest.pulls.updateReview({
        ...repository,
        ...repeatable,
        pull_number: this.pull,
        review_id: review.number,
        body: review.body.slice(0, -said.length) + body,
      });
    }
    for (const { number: comment_id } of this.#comments.filter((each) => each.body !== body))
      await client.rest.issues.updateComment({ ...repository, ...repeatable, comment_id, body });
  }

  #commentsIn({ comments }: Conversation): Comment[] {
    return comments.filter(({ isOwn, body }) => isOwn && body.startsWith(this.#marker));
  }

  async #create(body: string): Promise<void> {
    const { client, repository } = this.remote;
    const first = async (): Promise<number | undefined> =>
      this.#commentsIn(await readConversation(this.remote, this.pull))[0]?.number;
    const comment = { ...repository, issue_number: this.pull, body };
    const own = await writeOnce(
      async () => (await client.rest.issues.createComment(comment)).data.id,
      first,
    );
    // Two runs at the same moment can both find none. The later one takes its own back.
    if (((await first()) ?? own) !== own)
      await client.rest.issues.deleteComment({ ...repository, comment_id: own });
  }
}

/** Says on the conversation page that a review could not start. The check says so too, so this never throws. */
export async function commentOnFailure(
  remote: Remote,
  place: { pull: number; sha: string; root?: string; summaryUrl?: string },
  error: unknown,
): Promise<void> {
  try {
    const conversation = await readConversation(remote, place.pull);
    if (!conversation.isOpen || conversation.head !== place.sha) return;
    const text = failureComment(place, describeError(error), place.summaryUrl);
    await new VerdictComment(remote, place.pull, conversation, place.root).say(text);
  } catch {
    // What stopped the review is likely to stop this as well.
  }
}
