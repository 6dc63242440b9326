import { messageOf } from '../../../change/user-error.ts';

const attemptsBeforeGivingUp = 3;
/** An editor keeps its worker while someone corrects the fault. */
const retryAfterMilliseconds = 5000;

interface Fault {
  error: unknown;
  count: number;
  at: number;
}

/** Lets a fault that hits every file of a kind fail the remaining ones without their being tried. */
export class RepeatedFaults {
  readonly #faults = new Map<string, Fault>();
  readonly #hasWorked = new Set<string>();

  async attempt<Result>(kind: string, work: () => Promise<Result>): Promise<Result> {
    const known = this.#hasWorked.has(kind) ? undefined : this.#faults.get(kind);
    const isRecent = known && performance.now() - known.at < retryAfterMilliseconds;
    if (isRecent && known.count >= attemptsBeforeGivingUp) throw known.error;
    try {
      const result = await work();
      this.#hasWorked.add(kind);
      return result;
    } catch (error) {
      const count = known && messageOf(known.error) === messageOf(error) ? known.count + 1 : 1;
      this.#faults.set(kind, { error, count, at: performance.now() });
      throw error;
    }
  }
}
