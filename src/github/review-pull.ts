import { HeadReview } from './head-review.ts';
import { readPull } from './reading/pull.ts';
import type { RunResult, Session } from './session.ts';

export interface PullTarget {
  number: number;
  /** The commit that the event was about. By default, the current head. */
  head?: string;
  /** The head before a push, where a model's earlier verdicts are. */
  previousHead?: string;
}

/**
 * Reviews a pull request and posts the result. Gives nothing for a closed one, unless the session
 * only reads. A fault that the user can fix ends as a posted failure; any other is thrown.
 */
export async function reviewPull(
  session: Session,
  { number, head, previousHead }: PullTarget,
): Promise<RunResult | undefined> {
  const { outcomes } = session;
  const found = await readPull(session, number);
  if (!found.isOpen && outcomes) return undefined;
  const pull = { ...found, head: head ?? found.head };
  const run = new HeadReview(session, pull, { previousHead });
  if (session.fix !== 'auto') return run.complete();
  const { fixUnasked } = await import('./fix/auto.ts');
  return run.complete((reviewed) => fixUnasked(run, reviewed));
}
