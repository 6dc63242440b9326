import { isDeepStrictEqual } from 'node:util';
import { UserError } from '../change/user-error.ts';
import type { Finding } from '../engine/finding.ts';
import type { PullRequestFacts } from '../engine/pull-request.ts';
import type { SummaryParts } from '../report/pull-request/summary-parts.ts';
import { reviewBody, verdictComment } from '../report/pull-request/verdict-comment.ts';
import { missingReports } from '../review/rules/reports-rule.ts';
import { Delivery } from './delivery.ts';
import { applyDismissals, sendAnswers } from './dismissals/apply.ts';
import type { Answer } from './dismissals/decide.ts';
import { isForbidden } from './errors.ts';
import { postPullFailure } from './outcomes/failure.ts';
import { resultOf } from './outcomes/result.ts';
import type { StoredReview } from './outcomes/stored-review.ts';
import { findStoredReview, storedReviewText, withStoredReview } from './outcomes/stored-review.ts';
import { StoredVerdicts } from './outcomes/verdicts.ts';
import type { Pull } from './reading/pull.ts';
import { recentCommits } from './reading/pull.ts';
import { RemoteObjects } from './reading/remote-snapshot.ts';
import { withTestMerge } from './reading/test-merge.ts';
import type { FinishedReview } from './remote-review.ts';
import { withRemoteReview } from './remote-review.ts';
import type { RunResult, Session } from './session.ts';
import { offersFix } from './session.ts';
import type { Conversation } from './threads/conversation.ts';
import { readConversation } from './threads/conversation.ts';
import { publishComments } from './threads/publish-comments.ts';
import { VerdictComment } from './threads/verdict-comment.ts';

export interface HeadReviewOptions {
  objects?: RemoteObjects;
  verdicts?: StoredVerdicts;
  previousHead?: string;
  /** The head is a fix commit that was just made on top of this one. */
  fixedHead?: string;
  /** It must take over all that an earlier run found in this head, even by rules that it does not know. */
  isForDismissal?: boolean;
}

/** What the conversation page and the threads said when the review ended. */
type Reading = { conversation: Conversation; answers: Answer[] } | { error: unknown };

const maxAttempts = 3;

/** The review of one pull request at one head, which is `pull.head`. */
export class HeadReview {
  readonly objects: RemoteObjects;
  readonly verdicts: StoredVerdicts;
  #carried: StoredReview | undefined;
  #reading: Reading = { error: new Error('Nothing has been reviewed yet.') };

  constructor(
    readonly session: Session,
    readonly pull: Pull,
    readonly options: HeadReviewOptions = {},
  ) {
    this.objects = options.objects ?? new RemoteObjects(session);
    this.verdicts =
      options.verdicts ?? new StoredVerdicts(session.outcomes, () => this.#reviewedCommits());
  }

  async review<Result>(use: (reviewed: FinishedReview) => Promise<Result>): Promise<Result> {
    const { pull, objects, verdicts } = this;
    const { repository, baseTip: base, head } = pull;
    const subject = { objects, verdicts, repository, base, head, pull };
    const session = await withTestMerge(this.session, pull, objects);
    const attempt = (pullRequest: PullRequestFacts, count: number): Promise<Result> =>
      withRemoteReview(session, { ...subject, pullRequest }, async (whole) => {
        const reviewed = await this.#withDismissals(await this.#withCarried(whole));
        // A label that a workflow adds starts no run, and a run that an edit starts may end first.
        const { description } = 'error' in this.#reading ? {} : this.#reading.conversation;
        const now = { ...pullRequest, ...description };
        const isStale = whole.reviewer.readsPullRequest && !isDeepStrictEqual(now, pullRequest);
        return isStale && count < maxAttempts ? attempt(now, count + 1) : use(reviewed);
      });
    return attempt(pull.facts, 1);
  }

  /** Reviews this head and posts the result. A fault that the user can fix ends as a posted failure. */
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
      return postPullFailure(
        this.session,
        { sha, pull: number, root: this.session.options.root },
        error,
      );
    }
  }

  /** A commit made with a workflow's token starts no run, so the run that made it reviews it. */
  async reviewFix(fixSha: string): Promise<RunResult> {
    const { session, pull, objects, verdicts } = this;
    const { allow } = session.options;
    const commands =
      allow.commands === true ? 'the checkout is of the commit before the fix' : allow.commands;
    const reports =
      session.options.reports && missingReports('they are of the commit before the fix');
    const options = {
      ...session.options,
      allow: { ...allow, commands },
      reports,
      toolRecord: undefined,
    };
    const run = new HeadReview(
      { ...session, options },
      { ...pull, head: fixSha },
      { objects, verdicts, fixedHead: pull.head },
    );
    return { ...(await run.complete()), fixSha };
  }

  /** Posts the comments and then the verdict, unless the pull request has moved on. */
  async publish(reviewed: FinishedReview): Promise<RunResult> {
    const { session, pull } = this;
    const { report } = reviewed;
    const delivery = new Delivery();
    if (!session.outcomes) return resultOf(report, this.#partsOf(reviewed), delivery);
    const summaryUrl = session.outcomes.summaryUrl(pull.head);
    const verdictText = (commented?: ReadonlySet<Finding>): string =>
      verdictComment(report, this.#partsOf(reviewed, commented), summaryUrl);

    // The verdict is posted even if the conversation cannot be read: its summary has every finding.
    const published = await delivery.attempt('pull-requests', async () => {
      if ('error' in this.#reading) throw this.#reading.error;
      const { answers, conversation: earlier } = this.#reading;
      // An attempt at an automatic fix may have taken long.
      const isStale = session.fix === 'auto' && report.fixable > 0;
      const conversation = isStale ? await readConversation(session, pull.number) : earlier;
      if (this.#isOvertaken(conversation)) return 'overtaken';
      await sendAnswers(session, pull, answers, delivery);
      const verdict = new VerdictComment(session, pull.number, conversation, session.options.root);
      const isFirstFailure = report.outcome !== 'passed' && !verdict.exists;
      const bodyFor = (commented: ReadonlySet<Finding>): string =>
        isFirstFailure
          ? verdict.marked(verdictText(commented))
          : reviewBody(report, this.#partsOf(reviewed, commented), summaryUrl);
      const publication = { conversation, delivery, bodyFor };
      const { commented, hasNewReview } = await publishComments(
        session,
        pull,
        reviewed,
        publication,
      );
      const isDue = verdict.exists || (isFirstFailure && !hasNewReview);
      return { commented, dueVerdict: isDue ? verdict : undefined };
    });
    if (session.willRetry) delivery.throwIfTransient();
    if (published === 'overtaken') {
      await session.outcomes.abandon(pull.head, pull.number);
      return { ...resultOf(report, this.#partsOf(reviewed), delivery), overtaken: true };
    }
    const { commented, dueVerdict } = published ?? {};
    const result = await this.conclude(reviewed, delivery, commented);
    if (dueVerdict && !result.isOverruled && !delivery.refused.has('pull-requests'))
      await delivery.attempt('pull-requests', () => dueVerdict.say(verdictText(commented)));
    return result;
  }

  /** Posts the verdict alone. */
  async conclude(
    reviewed: FinishedReview,
    delivery = new Delivery(),
    commented?: Set<Finding>,
  ): Promise<RunResult> {
    const { session, pull } = this;
    const result = resultOf(reviewed.report, this.#partsOf(reviewed, commented), delivery);
    const outcome = {
      ...result,
      pull: pull.number,
      verdicts: this.verdicts.used,
      storedReview: storedReviewText(session, pull, reviewed, this.#carried),
      includesEarlierRun: this.#carried !== undefined && !this.#carried.isCut,
      isOwnCommit: this.options.fixedHead !== undefined,
      offersFix: commented && offersFix(session, pull),
    };
    return { ...result, isOverruled: (await session.outcomes?.post(outcome, delivery)) === false };
  }

  async #withCarried(reviewed: FinishedReview): Promise<FinishedReview> {
    const hasSkipped = reviewed.report.notRun.some(({ state }) => state === 'skipped-here');
    const mayCarry = this.session.carriesOver && hasSkipped && !this.options.fixedHead;
    if (!mayCarry && !this.options.isForDismissal) return reviewed;
    this.#carried = await findStoredReview(this.session, this.pull).catch((error) =>
      isForbidden(error) ? undefined : Promise.reject(error),
    );
    return this.#carried ? withStoredReview(reviewed, this.#carried) : reviewed;
  }

  /** The conversation is read last, so that it shows what was posted meanwhile. If it cannot be, every finding counts. */
  async #withDismissals(whole: FinishedReview): Promise<FinishedReview> {
    try {
      const conversation = await readConversation(this.session, this.pull.number);
      const { reviewed, answers } = await applyDismissals(this.session, conversation, whole);
      this.#reading = { conversation, answers };
      return reviewed;
    } catch (error) {
      this.#reading = { error };
      return whole;
    }
  }

  #isOvertaken({ isOpen, head, baseBranch }: Conversation): boolean {
    // GitHub may take a moment to show a commit that we have just made.
    const isHead = head === this.pull.head || head === this.options.fixedHead;
    return !isOpen || !isHead || baseBranch !== this.pull.baseBranch;
  }

  #partsOf({ dismissals }: FinishedReview, commented?: ReadonlySet<Finding>): SummaryParts {
    const page = { repositoryUrl: this.pull.repository.url, sha: this.pull.head };
    const offersCommand = offersFix(this.session, this.pull);
    return { page, commented, offersCommand, dismissals, showsIds: true };
  }

  async *#reviewedCommits(): AsyncIterable<string | undefined> {
    const { session, pull } = this;
    yield* [pull.head, this.options.previousHead];
    yield* await recentCommits(session, pull.number);
    yield (await readConversation(session, pull.number)).reviews.at(-1)?.commit;
  }
}
