import type { Finding } from '../../engine/finding.ts';
import type { Dismissal } from '../../report/pull-request/dismissals.ts';
import { dismissalReplies, shortIdOf } from '../../report/pull-request/dismissals.ts';
import type { FinishedReview } from '../remote-review.ts';
import { absenceTest } from '../threads/absence.ts';
import type { OwnThread } from '../threads/conversation.ts';
import { markerOf } from '../threads/finding-marker.ts';
import { followMarkers, matchThreads } from '../threads/matching.ts';
import type { GivenCommand } from './given-commands.ts';
import type { DismissalRecord } from './record.ts';
import { codeDigestOf, findingOfRecord, writeRecord } from './record.ts';

export interface Answer {
  key: string;
  /** The first comment of the thread that it belongs in. */
  thread?: number;
  text: string;
}

export interface Decision {
  dismissals: Dismissal[];
  answers: Answer[];
}

interface Accepted {
  command: GivenCommand;
  record: DismissalRecord;
}

/** Its key is the person, so that asking again cannot flood the pull request. */
export function refusalOf(by: string, thread: number | undefined): Answer {
  return { key: `dismissal refusal ${by}`, thread, text: dismissalReplies.refused };
}

function mayDismiss({ role }: GivenCommand, { suppressions }: Finding): boolean {
  return role === 'maintain' || (role === 'write' && suppressions !== 'deny');
}

/** Goes through the commands in the order that they were given. It posts nothing. */
class Decider {
  readonly answers: Answer[] = [];
  #accepted: Accepted[] = [];

  constructor(
    readonly reviewed: FinishedReview,
    /** The first comment of each finding's thread. */
    readonly threadOf: ReadonlyMap<Finding | undefined, number>,
  ) {}

  async take(command: GivenCommand): Promise<void> {
    const { role, comment, thread, id, verb, record, isAnswered } = command;
    if (role === 'none') this.answers.push(refusalOf(comment.author, comment.thread));
    else if (!thread && !id) this.#answer(command, dismissalReplies.needsId(verb));
    else if (verb === 'unignore') this.#takeBack(command);
    else if (record) this.#accepted.push({ command, record });
    else if (!isAnswered) await this.#accept(command);
  }

  /** Follows each accepted command to the finding that it covers now. */
  async dismissals(): Promise<Dismissal[]> {
    const { report, change } = this.reviewed;
    const records = this.#accepted.map(({ record }) => record);
    const places = await followMarkers(records, report.findings, change);
    const dismissals = new Map<Finding, Dismissal>();
    for (const [index, { command, record }] of this.#accepted.entries()) {
      // A dismissed finding gets no new thread, so one with another thread is another finding.
      const candidates = report.findings.filter(
        (finding) => (this.threadOf.get(finding) ?? record.thread) === record.thread,
      );
      const place = places[index];
      const finding = place && (await findingOfRecord(record, place, candidates, change));
      if (!finding || !mayDismiss(command, finding)) continue;
      const { author: by, url } = command.comment;
      dismissals.set(finding, { finding, id: shortIdOf(record), by, reason: command.reason, url });
    }
    return [...dismissals.values()];
  }

  #answer({ key, comment }: GivenCommand, text: string): void {
    this.answers.push({ key, thread: comment.thread, text });
  }

  #takeBack(command: GivenCommand): void {
    const { id, comment } = command;
    const earlier = this.#accepted;
    this.#accepted = earlier.filter(({ record }) =>
      id ? shortIdOf(record) !== id : record.thread !== comment.thread,
    );
    const { takenBack, notDismissed } = dismissalReplies;
    this.#answer(command, this.#accepted.length < earlier.length ? takenBack : notDismissed);
  }

  async #accept(command: GivenCommand): Promise<void> {
    const { report, reviewer, change } = this.reviewed;
    const { id, comment, reason } = command;
    if (!reason) return this.#answer(command, dismissalReplies.needsReason(id));
    const [finding, rival] = report.findings.filter((each) =>
      id ? shortIdOf(each) === id : this.threadOf.get(each) === comment.thread,
    );
    if (!finding || rival) return this.#answerMissing(command);
    if (!mayDismiss(command, finding))
      return this.#answer(command, dismissalReplies.needsMaintainer);
    const record = {
      ...(await markerOf(finding, change, reviewer.options.root)),
      thread: this.threadOf.get(finding),
      code: await codeDigestOf(finding, change),
      value: finding.measure?.value,
    };
    this.#accepted.push({ command, record });
    this.#answer(command, `${writeRecord(record)}\n${dismissalReplies.dismissed(finding, id)}`);
  }

  /** If the finding's rule may not have run, the command stays open for a run in which it does. */
  #answerMissing(command: GivenCommand): void {
    const { report, reviewer } = this.reviewed;
    const marker = command.thread?.marker;
    const mayBeThere = marker
      ? absenceTest(report, reviewer)(marker.ruleId, marker.path) === 'unknown'
      : report.outcome === 'incomplete';
    if (mayBeThere)
      this.#answer({ ...command, key: `${command.key} waiting` }, dismissalReplies.waiting);
    else this.#answer(command, dismissalReplies.notFound(command.id, reviewer.options.root ?? ''));
  }
}

/** Which findings the commands dismiss, and what each command is told. */
export async function decide(
  commands: readonly GivenCommand[],
  threads: readonly OwnThread[],
  reviewed: FinishedReview,
): Promise<Decision> {
  const matched = await matchThreads(threads, reviewed.report.findings, reviewed.change);
  const threadOf = new Map(matched.map(({ finding, thread }) => [finding, thread.comment.number]));
  const decider = new Decider(reviewed, threadOf);
  for (const command of commands) await decider.take(command);
  return { dismissals: await decider.dismissals(), answers: decider.answers };
}
