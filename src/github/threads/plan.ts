import type { Finding } from '../../engine/finding.ts';
import type { Closure } from '../../report/pull-request/closed-mark.ts';
import { mostSevereFirst } from '../../report/wording.ts';
import type { Absence } from './absence.ts';
import type { OwnThread } from './conversation.ts';
import type { MatchedThread } from './matching.ts';
import { isClosedByUs } from './matching.ts';

export interface ThreadAction {
  /** 'mark' stands in for 'resolve' where the token may not; 'unmark' takes that back. */
  type: 'resolve' | 'mark' | 'reopen' | 'unmark';
  thread: OwnThread;
  /** The finding that came back. */
  finding?: Finding;
  /** Why it is closed. */
  closure?: Closure;
}

export interface ConversationPlan {
  actions: ThreadAction[];
  /** Most severe first. */
  toComment: Finding[];
  /** The findings that keep a thread. */
  withThread: Finding[];
}

export interface PlanInput {
  findings: readonly Finding[];
  dismissed: ReadonlySet<Finding>;
  /** Matched with the dismissed findings too. */
  threads: readonly MatchedThread[];
  maxComments: number;
  /** The fingerprints of the findings whose comments were deleted. */
  deleted: ReadonlySet<string>;
  absenceOf(ruleId: string, path: string): Absence;
  hasPlace(finding: Finding): boolean;
}

/** The rest of a rule's findings are listed in the summary. */
export const maxCommentsPerRule = 5;

function closingOf(match: MatchedThread, input: PlanInput): ThreadAction | [] {
  const { thread, finding, ruleId, path } = match;
  if (finding && !input.dismissed.has(finding)) return [];
  const { resolvedBy, marker, mayResolve } = thread;
  const closure = finding ? 'dismissed' : input.absenceOf(ruleId, path);
  // One that we resolved and that is open was reopened by a person, who has the last word.
  if (resolvedBy || marker.closed === 'resolved' || closure === 'unknown') return [];
  // Only trying tells for sure whether the token may, but once is enough.
  if (marker.closed && !mayResolve) return [];
  return { type: 'resolve', thread, closure };
}

/** Decides what to say and what to take back. It does nothing itself. */
export function planConversation(input: PlanInput): ConversationPlan {
  const actions = input.threads.flatMap((each) => closingOf(each, input));
  const closing = new Set(actions.map(({ thread }) => thread));
  let room =
    input.maxComments -
    input.threads.filter(
      ({ thread }) => !thread.resolvedBy && !isClosedByUs(thread) && !closing.has(thread),
    ).length;

  const plan: ConversationPlan = { actions, toComment: [], withThread: [] };
  const said = new Map<string, number>();
  const count = ({ ruleId }: Finding): unknown => said.set(ruleId, (said.get(ruleId) ?? 0) + 1);
  const threadOf = new Map(input.threads.map(({ finding, thread }) => [finding, thread]));
  const waiting = input.findings.filter((finding) => {
    const thread = threadOf.get(finding);
    if (thread ? isClosedByUs(thread) : !input.deleted.has(finding.fingerprint)) return true;
    // Resolved and deleted ones count too: a person who dismisses five is not asking for the next five.
    count(finding);
    if (!thread) return false;
    plan.withThread.push(finding);
    if (thread.marker.closed) actions.push({ type: 'unmark', thread, finding });
    return false;
  });

  for (const finding of mostSevereFirst(waiting)) {
    if (room <= 0) break;
    const thread = threadOf.get(finding);
    if (finding.worsenedFrom !== undefined) continue;
    if (thread) {
      actions.push({ type: thread.resolvedBy ? 'reopen' : 'unmark', thread, finding });
      plan.withThread.push(finding);
    } else if ((said.get(finding.ruleId) ?? 0) < maxCommentsPerRule && input.hasPlace(finding)) {
      plan.toComment.push(finding);
    } else {
      continue;
    }
    count(finding);
    room--;
  }
  return plan;
}
