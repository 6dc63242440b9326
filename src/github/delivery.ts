import { setTimeout as sleep } from 'node:timers/promises';
import { backOffMilliseconds, maxRetries } from './client.ts';
import { isForbidden, isTransient, isUncertain } from './errors.ts';

/** As a workflow's `permissions` names them. */
export type Permission = 'contents' | 'pull-requests' | 'checks' | 'statuses';

/** Keeps account of a run's writes, so that one that fails does not stop the others. */
export class Delivery {
  /** The write permissions that the token turned out to lack. */
  readonly refused = new Set<Permission>();
  /** Writes that failed for any other reason. Running again repeats none that succeeded. */
  readonly failed: { permission: Permission; error: unknown }[] = [];

  async attempt<Value>(
    permission: Permission,
    write: () => Promise<Value>,
  ): Promise<Value | undefined> {
    try {
      return await write();
    } catch (error) {
      if (isForbidden(error)) this.refused.add(permission);
      else this.failed.push({ permission, error });
      return undefined;
    }
  }

  /** Throws a failure that trying again later may cure. */
  throwIfTransient(): void {
    const transient = this.failed.find(({ error }) => isTransient(error));
    if (transient) throw transient.error;
  }
}

/** GitHub can store a write and still answer 502, so it is looked up before it is sent again. */
export async function writeOnce<Value>(
  write: () => Promise<Value>,
  lookUp: () => Promise<Value | undefined>,
): Promise<Value> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      if (!isUncertain(error)) throw error;
      await sleep(backOffMilliseconds * Math.min(attempt, maxRetries) ** 2);
      const stored = await lookUp();
      if (stored !== undefined) return stored;
      if (attempt > maxRetries) throw error;
    }
  }
}
