import { UserError } from '../../change/user-error.ts';
import { prose } from '../../report/markdown-text.ts';
import { shortened } from '../../report/plain-text.ts';
import { roleOf } from '../commands/roles.ts';
import { Delivery } from '../delivery.ts';
import { describeError } from '../errors.ts';
import { HeadReview } from '../head-review.ts';
import type { Pull } from '../reading/pull.ts';
import { readPull, readViewer } from '../reading/pull.ts';
import type { Remote, RunResult, Session } from '../session.ts';
import type { OwnThread } from '../threads/conversation.ts';
import { readConversation } from '../threads/conversation.ts';
import { answerTo } from './answer.ts';
import type { Attempt } from './attempt.ts';
import { attemptFix } from './attempt.ts';
import { readHeadCommit } from './commit.ts';
import { Replies } from './replies.ts';
import type { FixRequest } from './request.ts';
import { selectTargets, selectThread } from './selection.ts';
import { ToolRecord } from './tool-record.ts';

export interface FixResult {
  state: 'ignored' | 'refused' | 'unchanged' | 'declined' | 'committed';
  /** The Markdown that was, or should have been, posted in reply. */
  reply?: string;
  /** Of the fix commit. */
  review?: RunResult;
  delivery: Delivery;
}

type Answer = Omit<FixResult, 'delivery'> & { reply: string };

const maxAttempts = 3;

function failureReply(error: unknown): string {
  return `The fix could not be completed: ${prose(shortened(describeError(error), 2000))}`;
}

async function fixHead(
  session: Session,
  request: FixRequest,
  pull: Pull,
  threads: readonly OwnThread[],
  attempts = 1,
): Promise<Answer> {
  const record = await ToolRecord.find(session, pull);
  const run = new HeadReview(record.addTo(session), pull);
  const { tree, fixOf } = await readHeadCommit(session, pull.head);
  // Steps for several directories each answer the one comment with a commit of their own.
  const { root } = session.options;
  const id = root ? `${request.id}:${encodeURIComponent(root)}` : request.id;
  if (fixOf === id) {
    // An earlier run made the commit, and was stopped before it could say so.
    const review = await run.reviewFix(pull.head);
    return { state: 'committed', review, reply: `Fixed in ${pull.head}. ${prose(review.title)}` };
  }
  const attempt = await run.review(async (reviewed): Promise<Attempt | string> => {
    const selection = request.thread
      ? await selectThread(request.thread, threads, reviewed)
      : selectTargets(request.targets, reviewed);
    if (typeof selection === 'string') return selection;
    const made = await attemptFix(run, reviewed, {
      selection,
      cause: { id, by: request.by },
      tree,
    });
    made.plan.warnings.push(...record.gaps(reviewed.reviewer));
    return made;
  });
  if (typeof attempt === 'string')
    return { state: 'unchanged', reply: `Nothing was fixed. ${prose(shortened(attempt, 1000))}` };
  if (attempt.state === 'moved' && attempts < maxAttempts) {
    const moved = await readPull(session, pull.number);
    if (moved.isOpen) return fixHead(session, request, moved, threads, attempts + 1);
  }
  const review = attempt.state === 'committed' ? await run.reviewFix(attempt.sha) : undefined;
  const state = attempt.state === 'moved' ? 'declined' : attempt.state;
  return { state, review, reply: answerTo(attempt, pull, review) };
}

/** Carries out `/fix` or the Fix button. A request that has been answered is not carried out again. */
export async function carryOutFix(session: Session, request: FixRequest): Promise<FixResult> {
  const ignored: FixResult = { state: 'ignored', delivery: new Delivery() };
  if (session.fix === 'off') return ignored;
  const [pull, role, conversation] = await Promise.all([
    readPull(session, request.pull),
    roleOf(session, request.by),
    request.thread === undefined ? undefined : readConversation(session, request.pull),
  ]);
  const isAllowed = role !== 'none';
  const root = session.options.root ?? '';
  const threads = conversation?.threads.filter(({ marker }) => marker.root === root) ?? [];
  const isOurs = !conversation || threads.some(({ comment }) => comment.number === request.thread);
  const replies = new Replies(session, request, pull.viewer);
  // A refusal's key is the person, so that asking again cannot flood the pull request.
  const key = isAllowed ? `${request.id} ${root}` : `refusal ${request.by}`;
  if (!pull.isOpen || !isOurs || (await replies.has(key))) return ignored;

  let answer: Answer = {
    state: 'refused',
    reply:
      'A fix commit needs write access to this repository. You can run `hunkwise check --fix` on the branch instead.',
  };
  if (isAllowed) {
    await replies.acknowledge();
    answer = await fixHead(session, request, pull, threads).catch((error): Answer => {
      if (error instanceof UserError) return { state: 'declined', reply: failureReply(error) };
      throw error;
    });
  }
  const delivery = answer.review?.delivery ?? new Delivery();
  // A retry takes an answered request for done, so what failed must be thrown before the answer.
  if (session.willRetry) delivery.throwIfTransient();
  await delivery.attempt('pull-requests', () => replies.send(key, answer.reply));
  return { ...answer, delivery };
}

/** Tells who asked that `carryOutFix` threw and will not be tried again. */
export async function reportFixFailure(
  remote: Remote,
  request: FixRequest,
  error: unknown,
): Promise<void> {
  const replies = new Replies(remote, request, await readViewer(remote));
  const key = `failure ${request.id}`;
  if (!(await replies.has(key))) await replies.send(key, failureReply(error));
}
