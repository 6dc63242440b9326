import { createHash } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Answer } from '../rest/route.ts';
import { primaryLimitAnswer, secondsFromNow } from './rate-limits.ts';
import { matches, type LoggedRequest, type RequestMatch } from './request.ts';

/** Which of the matching requests are hit. By default, only the first. */
export interface Schedule {
  skip?: number;
  times?: number;
  /** A share from 0 to 1, drawn from `seed`. With it, `times` has no bound by default. */
  rate?: number;
  seed?: number;
}

/** `after` carries the request out, and then loses the answer. */
type Moment = 'before' | 'after';
type Hook = (request: LoggedRequest) => unknown;

interface Failure extends Schedule {
  when?: Moment;
  /** 502 by default; 0 drops the connection. */
  status?: number;
  message?: string;
  body?: unknown;
  headers?: Record<string, string>;
}

export class Faults {
  private planned: { moment: Moment; isDue(request: LoggedRequest): boolean; act: Hook }[] = [];

  fail(match: RequestMatch, failure: Failure = {}) {
    const { when = 'before', status = 502, message = STATUS_CODES[status], headers } = failure;
    return this.plan(
      when,
      match,
      failure,
      () => new Answer(status, failure.body ?? { message }, headers),
    );
  }

  /** A 200 whose body is this text as it stands. GraphQL can time out with an empty one. */
  garble(match: RequestMatch, text = '', schedule: Schedule & { when?: Moment } = {}) {
    return this.fail(match, { ...schedule, status: 200, body: Buffer.from(text) });
  }

  primaryLimit(
    match: RequestMatch,
    options: Schedule & { resetSeconds?: number; status?: number } = {},
  ) {
    return this.plan('before', match, options, (request) =>
      primaryLimitAnswer(request, 5000, secondsFromNow(options.resetSeconds ?? 1), options.status),
    );
  }

  /** `retryAfter: null` leaves the header out, as GitHub sometimes does. GraphQL's `status` can be 200. */
  secondaryLimit(
    match: RequestMatch,
    options: Schedule & { retryAfter?: number | null; status?: number } = {},
  ) {
    const { retryAfter = 1, status = 403 } = options;
    const message =
      'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.';
    const headers = retryAfter === null ? undefined : { 'retry-after': String(retryAfter) };
    const body = status === 200 ? { errors: [{ message }] } : undefined;
    return this.fail(match, { ...options, status, message, body, headers });
  }

  delay(match: RequestMatch, milliseconds: number, schedule: Schedule = { times: Infinity }) {
    return this.before(match, () => sleep(milliseconds), schedule);
  }

  /** The request waits for the hook. */
  before(match: RequestMatch, hook: Hook, schedule: Schedule = {}) {
    return this.plan('before', match, schedule, hook);
  }

  /** The answer is made up, and then waits for the hook. */
  after(match: RequestMatch, hook: Hook, schedule: Schedule = {}) {
    return this.plan('after', match, schedule, hook);
  }

  clear() {
    this.planned = [];
  }

  /** Runs what is due, up to the first fault that gives an answer. */
  async strike(moment: Moment, request: LoggedRequest): Promise<Answer | undefined> {
    for (const fault of [...this.planned]) {
      if (fault.moment !== moment || !fault.isDue(request)) continue;
      const result = await fault.act(request);
      if (result instanceof Answer) return result;
    }
    return undefined;
  }

  /** Returns a live count, so that a test can show that its fault did happen. */
  private plan(moment: Moment, match: RequestMatch, schedule: Schedule, act: Hook) {
    const { skip = 0, rate, seed = 1, times = rate === undefined ? 1 : Infinity } = schedule;
    const tally = { hits: 0 };
    let seen = 0;
    const draw = () =>
      createHash('sha1').update(`${seed} ${seen}`).digest().readUInt32BE() / 2 ** 32;
    const isDue = (request: LoggedRequest) => {
      if (tally.hits >= times || !matches(match, request) || seen++ < skip) return false;
      if (rate !== undefined && draw() >= rate) return false;
      tally.hits++;
      return true;
    };
    this.planned.push({ moment, isDue, act });
    return tally;
  }
}
