import type { Report } from '../../engine/report.ts';
import { inBatches } from '../../runtime/collections.ts';
import { shortened } from '../../report/plain-text.ts';
import { fullMessage, mostSevereFirst } from '../../report/wording.ts';
import { repeatable } from '../client.ts';
import type { Delivery } from '../delivery.ts';
import { writeOnce } from '../delivery.ts';
import { externalIdOf, fixButtonId } from '../fix/request.ts';
import type { Remote } from '../session.ts';
import type { CheckRun } from './outcome.ts';
import { checkRunsNamed, outputOf, pullsWith } from './check-runs.ts';
import type { Outcome, OutcomeChannel } from './outcome.ts';
import { firstTwinAmong, heldBy } from './twins.ts';

interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: 'failure' | 'warning' | 'notice';
  title: string;
  message: string;
}

const name = 'hunkwise';
const annotationsPerRequest = 50;
/** Every finding is counted in the summary; this many are also drawn on the diff. */
const maxAnnotations = 200;
const levels = { error: 'failure', warning: 'warning', info: 'notice' } as const;
/** It blocks a merge, but is not taken for a failure, or twins would hold each other for ever. */
const held = 'action_required';
const fixButton = {
  label: 'Fix',
  description: 'Commit the automatic fixes',
  identifier: fixButtonId,
};

function annotationsOf(report: Report | undefined): Annotation[] {
  if (!report) return [];
  const placed = mostSevereFirst(report.findings.filter(({ about }) => about !== 'change'));
  return placed.slice(0, maxAnnotations).map((finding) => {
    const line = finding.changedLine ?? finding.line;
    const isOnOneLine = !finding.about && finding.line === finding.endLine;
    return {
      path: finding.path,
      start_line: line,
      end_line: line,
      ...(isOnOneLine && { start_column: finding.column, end_column: finding.endColumn }),
      annotation_level: levels[finding.severity],
      title: shortened(finding.ruleId, 255),
      message: shortened(fullMessage(finding, report), 4000),
    };
  });
}

/** A GitHub App's check run, from queued to its conclusion. Any step may be repeated, by any process. */
export class CheckChannel implements OutcomeChannel {
  readonly postsChecks = true;
  readonly #begun = new Map<string, CheckRun>();
  readonly #ended = new Map<string, CheckRun>();

  constructor(
    readonly remote: Remote,
    readonly appId: number,
  ) {}

  async ownRuns(sha: string): Promise<CheckRun[]> {
    const runs = await checkRunsNamed(this.remote, sha, name);
    return runs.filter(({ app }) => app?.id === this.appId);
  }

  async queue(sha: string, pull?: number): Promise<void> {
    await this.#open(sha, pull, 'queued');
  }

  async begin(sha: string, pull?: number): Promise<void> {
    const run = await this.#open(sha, pull, 'in_progress');
    if (run.status !== 'in_progress') await this.#update(run, { status: 'in_progress' });
    this.#begun.set(sha, run);
  }

  async abandon(sha: string, pull?: number): Promise<void> {
    this.#begun.delete(sha);
    const title = 'The pull request moved on before this review ended.';
    for (const run of await this.#unfinished(sha, pull))
      await this.#update(run, { conclusion: 'cancelled', output: { title, summary: title } });
  }

  summaryUrl(sha: string): string | undefined {
    return (this.#begun.get(sha) ?? this.#ended.get(sha))?.html_url ?? undefined;
  }

  async post(outcome: Outcome, delivery: Delivery): Promise<boolean> {
    const { sha, pull, report, offersFix } = outcome;
    await delivery.attempt('checks', async () => {
      const run = this.#begun.get(sha) ?? (await this.#open(sha, pull, 'in_progress'));
      this.#begun.delete(sha);
      this.#ended.set(sha, run);
      const hasPassed = report?.outcome === 'passed';
      const twin = hasPassed ? await this.#failingTwin(sha, pull) : undefined;
      if (twin) report?.notes.push(`The check does not pass yet, because ${heldBy(twin)}`);
      const output = outputOf(outcome);
      // Annotations can only be added, so those of an attempt that was cut short are not sent again.
      let count = run.output.annotations_count;
      const batches = inBatches(annotationsOf(report).slice(count), annotationsPerRequest);
      const last = batches.pop() ?? [];
      for (const annotations of batches) {
        const brief = { title: output.title, summary: output.title, annotations };
        await this.#annotate(run, { output: brief }, (count += annotations.length));
      }
      const ending = {
        conclusion: twin ? held : hasPassed ? 'success' : 'failure',
        output: { ...output, annotations: last },
        actions: offersFix && report?.fixable ? [fixButton] : [],
      };
      if (last.length > 0) await this.#annotate(run, ending, count + last.length);
      else await this.#update(run, ending);
      if (pull !== undefined) await this.#holdPassedTwins(sha);
    });
    return true;
  }

  async #failingTwin(sha: string, pull?: number): Promise<number | undefined> {
    if (pull === undefined) return undefined;
    const others = pullsWith('failure', await this.ownRuns(sha)).filter((each) => each !== pull);
    return firstTwinAmong(this.remote, sha, others);
  }

  /** GitHub goes by a commit's newest run, which may be a twin's that passed before this one failed, or at the same time. */
  async #holdPassedTwins(sha: string): Promise<void> {
    const runs = await this.ownRuns(sha);
    const passed = pullsWith('success', runs);
    if (passed.length === 0) return;
    const twin = await firstTwinAmong(this.remote, sha, pullsWith('failure', runs));
    if (!twin) return;
    const output = {
      title: `Blocked by pull request ${twin}`,
      summary: `This review passed, but ${heldBy(twin)}`,
    };
    for (const pull of passed)
      await this.#update(await this.#open(sha, pull, 'in_progress'), { conclusion: held, output });
  }

  /** Two pull requests can share a head commit, and each has its own run. */
  async #unfinished(sha: string, pull?: number): Promise<CheckRun[]> {
    return (await this.ownRuns(sha)).filter(
      ({ status, external_id }) =>
        status !== 'completed' && (pull === undefined || external_id === externalIdOf(pull)),
    );
  }

  async #open(
    sha: string,
    pull: number | undefined,
    status: 'queued' | 'in_progress',
  ): Promise<CheckRun> {
    const { client, repository } = this.remote;
    const find = async (): Promise<CheckRun | undefined> => (await this.#unfinished(sha, pull))[0];
    const external_id = pull === undefined ? undefined : externalIdOf(pull);
    const run = { ...repository, name, head_sha: sha, external_id, status };
    return (
      (await find()) ?? writeOnce(async () => (await client.rest.checks.create(run)).data, find)
    );
  }

  async #update({ id }: CheckRun, fields: object, retrying: object = repeatable): Promise<true> {
    const { client, repository } = this.remote;
    await client.rest.checks.update({ ...repository, check_run_id: id, ...fields, ...retrying });
    return true;
  }

  async #annotate(run: CheckRun, fields: object, countAfter: number): Promise<void> {
    const { client, repository } = this.remote;
    await writeOnce(
      () => this.#update(run, fields, {}),
      async () => {
        const { data } = await client.rest.checks.get({ ...repository, check_run_id: run.id });
        return data.output.annotations_count >= countAfter || undefined;
      },
    );
  }
}
