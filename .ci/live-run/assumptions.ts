import { setTimeout as sleep } from 'node:timers/promises';
import { describeError } from '../../src/github/errors.ts';

type Check = () => Promise<void>;

interface Result {
  assumption: string;
  /** What was found instead. */
  found?: string;
  /** Hunkwise is right whether it holds or not. */
  isHarmless: boolean;
}

const readingAttempts = 3;
const lagMilliseconds = 1500;

/** The assumptions that were tried, and what became of each. */
export class Assumptions {
  private readonly results: Result[] = [];

  get allNeededHeld(): boolean {
    return this.results.every(({ found, isHarmless }) => found === undefined || isHarmless);
  }

  /** The assumption holds if `check` does not throw. */
  async try(assumption: string, check: Check, { isHarmless = false } = {}): Promise<boolean> {
    const found = await check().then(() => undefined, describeError);
    this.results.push({ assumption, found, isHarmless });
    return found === undefined;
  }

  /** For a check that only reads. GitHub may take a moment to show a write, so it is repeated. */
  observe(assumption: string, check: Check): Promise<boolean> {
    const patiently = (left: number): Promise<void> =>
      check().catch(async (error) => {
        if (left === 1) throw error;
        await sleep(lagMilliseconds);
        return patiently(left - 1);
      });
    return this.try(assumption, () => patiently(readingAttempts));
  }

  table(): string {
    const rows = this.results.map(({ assumption, found, isHarmless }) => {
      const failed = isHarmless ? 'did not hold, which does no harm' : '**did not hold**';
      const detail = (found ?? '').replace(/[\s|]+/g, ' ').slice(0, 400);
      return `| ${assumption} | ${found === undefined ? 'held' : failed} | ${detail} |`;
    });
    return ['| Assumption | Result | Found instead |', '| --- | --- | --- |', ...rows].join('\n');
  }
}
