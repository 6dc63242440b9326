import type { Delivery } from '../delivery.ts';
import { Replies } from '../fix/replies.ts';
import type { Pull } from '../reading/pull.ts';
import type { FinishedReview } from '../remote-review.ts';
import { withChangedReport } from '../remote-review.ts';
import type { Remote } from '../session.ts';
import type { Conversation } from '../threads/conversation.ts';
import type { Answer } from './decide.ts';
import { decide } from './decide.ts';
import { answersIn, givenCommands } from './given-commands.ts';

/** GitHub limits how fast an account may post. The next run gives the rest. */
const maxAnswersPerRun = 20;

/** The review less the findings that are dismissed on a pull request, and the answers still to give there. */
export async function applyDismissals(
  remote: Remote,
  conversation: Conversation,
  reviewed: FinishedReview,
): Promise<{ reviewed: FinishedReview; answers: Answer[] }> {
  const root = reviewed.reviewer.options.root ?? '';
  const commands = await givenCommands(remote, conversation, root);
  if (commands.length === 0) return { reviewed, answers: [] };
  const threads = conversation.threads.filter(({ marker }) => marker.root === root);
  const { dismissals, answers } = await decide(commands, threads, reviewed);

  const dismissed = new Set(dismissals.map(({ finding }) => finding));
  const findings = reviewed.report.findings.filter((finding) => !dismissed.has(finding));
  const given = answersIn(conversation);
  const due = new Map(answers.filter(({ key }) => !given.has(key)).map((each) => [each.key, each]));
  return {
    reviewed: {
      ...withChangedReport(reviewed, { findings }),
      dismissals: [...reviewed.dismissals, ...dismissals],
    },
    answers: [...due.values()],
  };
}

export async function sendAnswers(
  remote: Remote,
  { number: pull, viewer }: Pull,
  answers: readonly Answer[],
  delivery: Delivery,
): Promise<void> {
  await delivery.attempt('pull-requests', async () => {
    for (const { key, thread, text } of answers.slice(0, maxAnswersPerRun))
      await new Replies(remote, { pull, thread }, viewer).send(key, text);
  });
}
