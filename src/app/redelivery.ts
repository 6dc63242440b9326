import { setTimeout as sleep } from 'node:timers/promises';
import type { GitHubClient } from '../github/client.ts';
import { repeatable } from '../github/client.ts';
import { isTransient } from '../github/errors.ts';
import { eventNames } from './events.ts';

type Listing = Awaited<ReturnType<GitHubClient['rest']['apps']['listWebhookDeliveries']>>;
type Delivery = Listing['data'][number];

/** The newest 20,000 deliveries. */
const mostPages = 200;
/** A delivery shows in GitHub's list some time after it was made. */
const listingLag = 5 * 60_000;
const sweepInterval = 60_000;
const retryInterval = 5000;
const longestRetryInterval = 5 * 60_000;

function hasSucceeded({ status_code: status }: Delivery): boolean {
  return status >= 200 && status < 300;
}

/** GitHub never sends a webhook again by itself, and a lost one leaves a required check waiting. */
export class Redelivery {
  #since = 0;
  #isDue = false;
  readonly #stopping = new AbortController();

  /** `client` is authenticated as the app. */
  constructor(private readonly client: GitHubClient) {}

  /** Asks again for each delivery whose last try failed, oldest first. */
  async sweep(): Promise<number> {
    const started = Date.now();
    const wanted = new Set<string>(eventNames);
    const failed = [...(await this.#lastTries(this.#since)).values()].filter(
      (last) => !hasSucceeded(last) && wanted.has(`${last.event}.${last.action}`),
    );
    for (const delivery of failed.reverse()) {
      // One that GitHub refuses, as too old for instance, must not keep the rest waiting.
      await this.#ask(delivery).catch((error) => {
        if (isTransient(error)) throw error;
      });
    }
    this.#since = started - listingLag;
    return failed.length;
  }

  /**
   * Gives accepted deliveries back to GitHub. Sent again now, each reaches the process that follows
   * this one, or fails and is found by its first sweep. Returns the ids that GitHub took.
   */
  async handBack(guids: string[], since: number): Promise<Set<string>> {
    const known = await this.#lastTries(since - listingLag);
    const taken = new Set<string>();
    const giving = guids.map(async (guid) => {
      const last = known.get(guid);
      if (last) await this.#ask(last).then(() => taken.add(guid));
    });
    await Promise.allSettled(giving);
    return taken;
  }

  /** A webhook was refused, so there is something to ask for. */
  noteRefusal(): void {
    this.#isDue = true;
  }

  /** Sweeps now, every minute, and soon after a refusal once the queue takes jobs again. */
  async keepSweeping(
    isAccepting: () => Promise<boolean>,
    report: { asked: (count: number) => void; failed: (error: unknown) => void },
  ): Promise<void> {
    const { signal } = this.#stopping;
    let next = 0;
    let pause = retryInterval;
    while (!signal.aborted) {
      if (!this.#isDue && Date.now() < next) {
        pause = retryInterval;
      } else if (await isAccepting()) {
        // A queue that stays full refuses what each sweep brings, so sweeps in a row spread out.
        pause = Math.min(pause * (this.#isDue ? 2 : 1), longestRetryInterval);
        [this.#isDue, next] = [false, Date.now() + sweepInterval];
        await this.sweep().then(report.asked, (error) => {
          this.#isDue = true;
          report.failed(error);
        });
      }
      await sleep(pause, undefined, { signal, ref: false }).catch(() => undefined);
    }
  }

  stop(): void {
    this.#stopping.abort();
  }

  /** The last try of each delivery, newest first. */
  async #lastTries(since: number): Promise<Map<string, Delivery>> {
    const { paginate, rest } = this.client;
    const tries = new Map<string, Delivery>();
    let pages = 0;
    for await (const { data } of paginate.iterator(rest.apps.listWebhookDeliveries, {
      per_page: 100,
    })) {
      const recent = data.filter(({ delivered_at }) => Date.parse(delivered_at) >= since);
      for (const each of recent) if (!tries.has(each.guid)) tries.set(each.guid, each);
      if (recent.length < data.length || ++pages === mostPages) break;
    }
    return tries;
  }

  async #ask({ id }: Delivery): Promise<void> {
    await this.client.rest.apps.redeliverWebhookDelivery({ delivery_id: id, ...repeatable });
  }
}
