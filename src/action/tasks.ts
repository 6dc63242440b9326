import type { Delivery } from '../github/delivery.ts';
import { findOpenPulls } from '../github/reading/find-pull.ts';
import { reviewMergeGroup, reviewPush } from '../github/review-commits.ts';
import { reviewPull } from '../github/review-pull.ts';
import type { RunResult, Session } from '../github/session.ts';
import type { Task } from './events.ts';

/** What came of a task. */
export interface Ending {
  review?: RunResult;
  /** Markdown: the answer to a command, or why there was nothing to do. */
  note?: string;
  delivery?: Delivery;
}

function reviewed(review: RunResult | undefined): Ending {
  return review
    ? { review, delivery: review.delivery }
    : { note: 'No open pull request has this commit at its head.' };
}

export async function perform(task: Task, session: Session): Promise<Ending> {
  switch (task.type) {
    case 'nothing':
      return { note: task.reason };
    case 'pull':
      return reviewed(await reviewPull(session, task));
    case 'merge-group':
      return reviewed(await reviewMergeGroup(session, task));
    case 'push':
      return reviewed(await reviewPush(session, task));
    case 'workflow-run': {
      let review: RunResult | undefined;
      for (const number of await findOpenPulls(session, { ...task, sha: task.head })) {
        // Pull requests from one branch share its status, and a pass must not replace a failure.
        if (review && review.outcome !== 'passed') break;
        review = await reviewPull(session, { number, head: task.head });
      }
      return reviewed(review);
    }
    case 'dismissal': {
      const command = await import('../github/dismissals/command.ts');
      try {
        return await command.carryOutDismissal(session, task.request);
      } catch (error) {
        await command.reportDismissalFailure(session, task.request, error).catch(() => undefined);
        throw error;
      }
    }
    case 'fix': {
      const { carryOutFix, reportFixFailure } = await import('../github/fix/command.ts');
      try {
        const { review, reply, delivery } = await carryOutFix(session, task.request);
        const ignored = 'This /fix is turned off, already answered, or not meant for Hunkwise.';
        return { review, delivery, note: reply ?? ignored };
      } catch (error) {
        // The first fault is the one to report, even if the reply fails too.
        await reportFixFailure(session, task.request, error).catch(() => undefined);
        throw error;
      }
    }
  }
}
