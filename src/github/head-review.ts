import { UserError } from '../change/user-error.ts';
import type { Finding } from '../engine/finding.ts';
import { Delivery } from './delivery.ts';
import { postFailure } from './outcomes/failure.ts';
import { resultOf } from './outcomes/result.ts';
import { StoredVerdicts } from './outcomes/verdicts.ts';
import type { Pull } from './reading/pull.ts';
import { recentCommits } from './reading/pull.ts';
import { RemoteObjects } from './reading/remote-snapshot.ts';
import type { FinishedReview } from './remote-review.ts';
import { withRemoteReview } from './remote-review.ts';
import type { RunResult, Session } from './session.ts';
import { offersFix } from './session.ts';
import { readConversation } from './threads/conversation.ts';
import { publishComments } from './threads/publish-comments.ts';

export interface HeadReviewOptions {
  objects?: RemoteObjects;
  verdicts?: StoredVerdicts;
  previousHead?: string;
  /** The head is a fix commit that was just made on top of this one. */
  fixedHead?: string;
}

/** The review of one pull request at one head, which is `pull.head`. */
export class HeadReview {
  readonly objects: RemoteObjects;
  readonly verdicts: StoredVerdicts;

  constructor(
    readonly session: Session,
    readonly pull: Pull,
    readonly options: HeadReviewOptions = {},
  ) {
    this.objects = options.objects ?? new RemoteObjects(session);
    this.verdicts =
      options.verdicts ?? new StoredVerdicts(session.outcomes, () => this.#reviewedCommits());
  }

  review<Result>(use: (reviewed: FinishedReview) => Promise<Result>): Promise<Result> {
    const { pull, objects, verdicts } = this;
    const { number, title, repository, baseTip: base, head } = pull;
    const subject = { objects, verdicts, repository, base, head, pull };
    return withRemoteReview(this.session, { ...subject, pullRequest: { number, title } }, use);
  }

  /** Reviews this head and posts the result. A fault that the user can mend ends as a posted failure. */
  async complete(
    publish = (reviewed: FinishedReview): Promise<RunResult> => this.publish(reviewed),
  ): Promise<RunResult> {
    const { outcomes } = this.session;
    const { head: sha, number } = this.pull;
    await outcomes?.begin(sha, number);
    try {
      return await this.review(publish);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return postFailure(outcomes, { sha, pull: number }, error);
    }
  }

  /** A commit made with a workflow's token starts no run, so the run that made it reviews it. */
  async reviewFix(fixSha: string): Promise<RunResult> {
    const { session, pull, objects, verdicts } = this;
    const { allow } = session.options;
    const commands =
      allow.commands === true ? 'the checkout is of the commit before the fix' : allow.commands;
    const run = new HeadReview(
      { ...session, options: { ...session.options, allow: { ...allow, commands } } },
      { ...pull, head: fixSha },
      { objects, verdicts, fixedHead: pull.head },
    );
    return { ...(await run.complete()), fixSha };
  }

  /** Posts the comments and then the verdict, unless the pull request has moved on. */
  async publish(reviewed: FinishedReview): Promise<RunResult> {
    const { session, pull } = this;
    const delivery = new Delivery();
    if (!session.outcomes) return this.#result(reviewed, delivery);
    // The verdict is posted even if the conversation cannot be read: its summary has every finding.
    const commented = await delivery.attempt('pull-requests', async () => {
      // Read last, so that it shows what any run beside this one has posted.
      const conversation = await readConversation(session, pull.number);
      const { isOpen, head, baseBranch } = conversation;
      // GitHub may take a moment to show a commit that we have just made.
      const isHead = head === pull.head || head === this.options.fixedHead;
      if (!isOpen || !isHead || baseBranch !== pull.baseBranch) return 'overtaken';
      return publishComments(session, pull, reviewed, conversation, delivery);
    });
    if (session.willRetry) delivery.throwIfTransient();
    if (commented !== 'overtaken') return this.conclude(reviewed, delivery, commented);
    await session.outcomes.abandon(pull.head, pull.number);
    return { ...this.#result(reviewed, delivery), overtaken: true };
  }

  /** Posts the verdict alone. */
  async conclude(
    reviewed: FinishedReview,
    delivery = new Delivery(),
    commented?: Set<Finding>,
  ): Promise<RunResult> {
    const result = this.#result(reviewed, delivery, commented);
    const outcome = {
      ...result,
      pull: this.pull.number,
      verdicts: this.verdicts.used,
      isOwnCommit: this.options.fixedHead !== undefined,
      offersFix: commented && offersFix(this.session, this.pull),
    };
    await this.session.outcomes?.post(outcome, delivery);
    return result;
  }

  #result({ report }: FinishedReview, delivery: Delivery, commented?: Set<Finding>): RunResult {
    const page = { repositoryUrl: this.pull.repository.url, sha: this.pull.head };
    const offersCommand = offersFix(this.session, this.pull);
    return resultOf(report, { page, commented, offersCommand }, delivery);
  }

  async *#reviewedCommits(): AsyncIterable<string | undefined> {
    const { session, pull } = this;
    yield* [pull.head, this.options.previousHead];
    yield* await recentCommits(session, pull.number);
    yield (await readConversation(session, pull.number)).reviews.at(-1)?.commit;
  }
}
