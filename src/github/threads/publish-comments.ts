import type { Finding } from '../../engine/finding.ts';
import type { Delivery } from '../delivery.ts';
import type { Pull } from '../reading/pull.ts';
import type { FinishedReview } from '../remote-review.ts';
import type { Session } from '../session.ts';
import { offersFix } from '../session.ts';
import { absenceTest } from './absence.ts';
import { viewsOf } from './anchors.ts';
import type { Conversation } from './conversation.ts';
import { draftComments } from './drafts.ts';
import { matchThreads } from './matching.ts';
import { planConversation } from './plan.ts';
import { ReviewPoster } from './post-review.ts';
import { deletedComments } from './review-marker.ts';
import { updateThreads } from './update-threads.ts';

export const defaultMaxComments = 30;

export interface Publication {
  conversation: Conversation;
  delivery: Delivery;
  /** The body of the review that opens new threads, given the findings that then have one. */
  bodyFor(commented: ReadonlySet<Finding>): string;
}

export interface Published {
  /** The findings that have a thread. */
  commented: Set<Finding>;
  hasNewReview: boolean;
}

/** Brings our threads into line with a review. */
export async function publishComments(
  session: Session,
  pull: Pull,
  reviewed: FinishedReview,
  { conversation, delivery, bodyFor }: Publication,
): Promise<Published> {
  const { report, change, reviewer } = reviewed;
  const sha = change.head.commit;
  const dismissed = new Set(reviewed.dismissals.map(({ finding }) => finding));
  const own = conversation.threads.filter(
    ({ marker }) => marker.root === (session.options.root ?? ''),
  );
  const [threads, views] = await Promise.all([
    matchThreads(own, [...report.findings, ...dismissed], change),
    viewsOf(report.findings, change),
  ]);
  const { actions, toComment, withThread } = planConversation({
    findings: report.findings,
    dismissed,
    threads,
    maxComments: session.maxComments ?? defaultMaxComments,
    deleted: deletedComments(conversation),
    absenceOf: absenceTest(report, reviewer),
    hasPlace: (finding) => views.get(finding.path)?.lineFor(finding) !== undefined,
  });

  const comment = async (): Promise<Finding[]> => {
    if (toComment.length === 0) return [];
    const drafts = await draftComments(toComment, {
      reviewed,
      views,
      openThreads: threads.flatMap(({ thread, finding }) =>
        finding && !thread.resolvedBy ? [thread] : [],
      ),
      offersCommand: offersFix(session, pull),
    });
    const poster = new ReviewPoster(session, pull.number, sha, new Set(own.map(({ id }) => id)));
    for (const review of conversation.reviews) if (review.isPending) await poster.discard(review);
    const posted = await poster.post(drafts, (accepted) =>
      bodyFor(new Set([...withThread, ...accepted.map(({ finding }) => finding)])),
    );
    return posted.map(({ finding }) => finding);
  };
  const [posted = [], undone] = await Promise.all([
    delivery.attempt('pull-requests', comment),
    updateThreads(session, actions, sha, delivery),
  ]);
  const commented = new Set([...withThread, ...posted]);
  for (const { finding } of undone) if (finding) commented.delete(finding);
  return { commented, hasNewReview: posted.length > 0 };
}
