import { prose } from '../../report/markdown-text.ts';
import { shortened } from '../../report/plain-text.ts';
import { roleOf } from '../commands/roles.ts';
import { Delivery } from '../delivery.ts';
import { describeError } from '../errors.ts';
import { Replies } from '../fix/replies.ts';
import { HeadReview } from '../head-review.ts';
import { readPull, readViewer } from '../reading/pull.ts';
import type { Remote, RunResult, Session } from '../session.ts';
import { readConversation } from '../threads/conversation.ts';
import { sendAnswers } from './apply.ts';
import { refusalOf } from './decide.ts';
import { answersIn } from './given-commands.ts';
import type { DismissalRequest } from './parse.ts';

export interface DismissalResult {
  review?: RunResult;
  /** Why there is no review. */
  note?: string;
  delivery: Delivery;
}

/** Every review reads the commands and answers them, so this only decides whether to start one. */
export async function carryOutDismissal(
  session: Session,
  { pull: number, by, thread }: DismissalRequest,
): Promise<DismissalResult> {
  const [pull, role, conversation] = await Promise.all([
    readPull(session, number),
    roleOf(session, by),
    readConversation(session, number),
  ]);
  const delivery = new Delivery();
  const root = session.options.root ?? '';
  const isOurs =
    thread === undefined ||
    conversation.threads.some(
      ({ comment, marker }) => comment.number === thread && marker.root === root,
    );
  if (!pull.isOpen || !isOurs) return { note: 'This command is not meant for Hunkwise.', delivery };
  if (role === 'none') {
    const refusal = refusalOf(by, thread);
    if (!answersIn(conversation).has(refusal.key))
      await sendAnswers(session, pull, [refusal], delivery);
    return { note: refusal.text, delivery };
  }
  const review = await new HeadReview(session, pull, { isForDismissal: true }).complete();
  return { review, delivery: review.delivery };
}

/** Tells who asked that `carryOutDismissal` threw. The command still counts on the next run. */
export async function reportDismissalFailure(
  remote: Remote,
  request: DismissalRequest,
  error: unknown,
): Promise<void> {
  const replies = new Replies(remote, request, await readViewer(remote));
  const key = `dismissal failure ${request.comment}`;
  const text = `This will be taken up by the next review, as this one failed: ${prose(shortened(describeError(error), 2000))}`;
  if (!(await replies.has(key))) await replies.send(key, text);
}
