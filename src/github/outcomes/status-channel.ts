import { randomUUID } from 'node:crypto';
import type { Report } from '../../engine/report.ts';
import { blocks } from '../../engine/verdict.ts';
import { shortened } from '../../report/plain-text.ts';
import { describeCounts } from '../../report/wording.ts';
import { repeatable } from '../client.ts';
import type { Delivery } from '../delivery.ts';
import { writeOnce } from '../delivery.ts';
import { readViewer } from '../reading/pull.ts';
import type { Remote } from '../session.ts';
import type { CheckRun } from './outcome.ts';
import { checkRunsNamed, outputOf } from './check-runs.ts';
import { earlierStatuses, failingTwin, linkFor } from './earlier-statuses.ts';
import { failurePrefix } from './failure.ts';
import type { Outcome, OutcomeChannel } from './outcome.ts';
import { heldBy } from './twins.ts';

export interface StatusOptions {
  /** 'hunkwise' by default. The check run is named after it. */
  context?: string;
  /** Where the status links to. */
  detailsUrl?: string;
  /** A person's token cannot make check runs. */
  withoutCheck?: boolean;
  /** Another run, which may have had a checkout, has reviewed the commit already. */
  followsAnotherRun?: boolean;
}

interface Status {
  state: 'success' | 'failure' | 'pending';
  description: string;
}

const skippedPrefix = 'Not all rules ran';

export function skippedBlockingRules(report: Report | undefined): string[] {
  const skipped = report?.notRun.filter((rule) => rule.state === 'skipped-here' && rule.blocking);
  return skipped?.map(({ ruleId }) => ruleId) ?? [];
}

/** Nothing is wrong but that some blocking rules could not run here. */
export function isOnlyWithheld(report: Report | undefined): boolean {
  return (
    report?.outcome === 'incomplete' &&
    report.failures.length === 0 &&
    report.score >= report.minScore &&
    !report.findings.some((finding) => blocks(finding, report.failOn))
  );
}

function statusOf({ report, title, isOwnCommit }: Outcome): Status {
  if (report?.outcome === 'passed') return { state: 'success', description: title };
  if (isOnlyWithheld(report)) {
    const way = isOwnCommit ? '. Waiting for a run with a checkout' : '';
    return {
      state: isOwnCommit ? 'pending' : 'failure',
      description: `${skippedPrefix}${way}. Skipped: ${skippedBlockingRules(report).join(', ')}`,
    };
  }
  const [failure] = report?.failures ?? [];
  const description =
    report && failure ? `Incomplete (${describeCounts(report.counts)}): ${failure.message}` : title;
  return { state: 'failure', description };
}

/**
 * A commit status to require, and a check run that only reports. A check run made with a workflow's
 * token may join another workflow's suite, where a branch rule never sees it.
 */
export class StatusChannel implements OutcomeChannel {
  readonly context: string;
  readonly postsChecks: boolean;
  #viewer: Promise<string> | undefined;

  constructor(
    readonly remote: Remote,
    readonly options: StatusOptions = {},
  ) {
    this.context = options.context ?? 'hunkwise';
    this.postsChecks = !options.withoutCheck;
  }

  /** The job shows that a review is under way. A pending status would outlive a cancelled one. */
  async begin(): Promise<void> {}

  async abandon(): Promise<void> {}

  async ownRuns(sha: string): Promise<CheckRun[]> {
    const [runs, viewer] = await Promise.all([
      checkRunsNamed(this.remote, sha, `${this.context} report`),
      (this.#viewer ??= readViewer(this.remote)),
    ]);
    return runs.filter(({ app }) => `${app?.slug}[bot]` === viewer);
  }

  summaryUrl(): string | undefined {
    return this.options.detailsUrl;
  }

  async post(outcome: Outcome, delivery: Delivery): Promise<boolean> {
    const status = statusOf(outcome);
    const isPartial =
      skippedBlockingRules(outcome.report).length > 0 && !outcome.includesEarlierRun;
    if (isPartial && (await delivery.attempt('statuses', () => this.#knowsBetter(outcome))))
      return false;
    const isHeld =
      status.state === 'success' &&
      (await delivery.attempt('statuses', () => this.#isHeldByTwin(outcome)));
    await Promise.all([
      this.postsChecks && delivery.attempt('checks', () => this.#postCheck(outcome, status)),
      // Without the earlier status, there is no telling that this one may replace it.
      isHeld ||
        delivery.failed.some(({ permission }) => permission === 'statuses') ||
        delivery.attempt('statuses', () => this.#postStatus(outcome, status)),
    ]);
    return true;
  }

  /** A status belongs to a commit, and a run that skipped rules must not overrule one that ran them. */
  async #knowsBetter({ sha, report }: Outcome): Promise<boolean> {
    const [earlier] = await earlierStatuses(this.remote, sha, this.context);
    if (earlier?.state === 'success')
      return Boolean(this.options.followsAnotherRun) && isOnlyWithheld(report);
    const saysNothing = [skippedPrefix, failurePrefix].some((prefix) =>
      earlier?.description?.startsWith(prefix),
    );
    return earlier !== undefined && earlier.state !== 'pending' && !saysNothing;
  }

  async #isHeldByTwin(outcome: Outcome): Promise<boolean> {
    if (outcome.pull === undefined) return false;
    const statuses = await earlierStatuses(this.remote, outcome.sha, this.context);
    const twin = await failingTwin(this.remote, outcome, statuses);
    if (twin === undefined) return false;
    outcome.report?.notes.push(`The status stays a failure, because ${heldBy(twin)}`);
    return true;
  }

  async #postStatus({ sha, pull }: Outcome, { state, description }: Status): Promise<void> {
    const { client, repository } = this.remote;
    await client.rest.repos.createCommitStatus({
      ...repository,
      sha,
      state,
      context: this.context,
      ...repeatable,
      // GitHub takes 140 characters, and none outside the basic plane.
      description: shortened(description.replace(/[\u{10000}-\u{10ffff}]/gu, '\ufffd'), 140),
      target_url: linkFor(this.options.detailsUrl, pull),
    });
  }

  async #postCheck(outcome: Outcome, { state }: Status): Promise<void> {
    const { client, repository } = this.remote;
    const id = randomUUID();
    const run = {
      ...repository,
      name: `${this.context} report`,
      head_sha: outcome.sha,
      external_id: id,
      conclusion: state === 'pending' ? ('action_required' as const) : state,
      details_url: this.options.detailsUrl,
      output: outputOf(outcome),
    };
    await writeOnce<unknown>(
      () => client.rest.checks.create(run),
      async () => (await this.ownRuns(outcome.sha)).find(({ external_id }) => external_id === id),
    );
  }
}
