import * as z from 'zod';
import type { LineIndex } from '../../change/line-index.ts';
import type { AiCheck } from '../../config/check-types/model.ts';
import type { RuleFinding } from '../run/rule-runner.ts';
import type { Candidate } from './candidates.ts';
import type { Outcome } from './client.ts';
import type { Gap } from './gaps.ts';
import type { Judge } from './judge.ts';
import { asData, asOneSentence, clipLine, dataWarning, messageWithReason } from './prompt-text.ts';

// The reason comes first, so that the model reasons before it decides.
const verdictSchema = z.object({ reason: z.string(), violation: z.boolean() });
type Verdict = z.infer<typeof verdictSchema>;

const instructions = [
  "You judge one snippet of code by one of a team's rules, with the help of the team's question.",
  'Judge only the construct at the line marked with ">"; the other lines are its context.',
  'Set "violation" to true only if the snippet shows that the rule is broken there.',
  'Give the reason in one plain sentence.',
  dataWarning,
].join('\n');

/** Room for a model that thinks before it answers. */
const answerTokens = 2000;

/** It holds no line number, so a verdict outlives edits elsewhere in the file. */
function materialOf({ rule, source, hit, snippet }: Candidate, masked: LineIndex): string {
  const { description, question } = rule.spec.check as AiCheck;
  const rows = [`File: ${source.path}`];
  for (let line = snippet.from; line <= snippet.to; line++) {
    const text = masked.textOf(line);
    rows.push(line === hit.line ? `> ${clipLine(text, hit.column)}` : `  ${clipLine(text)}`);
  }
  return `Rule: ${description}\nQuestion: ${question}\n\n${asData(rows.join('\n'))}`;
}

async function verdictOn(candidate: Candidate, judge: Judge): Promise<Outcome<Verdict>> {
  const masked = await candidate.version.masked();
  if ('fault' in masked) return masked;
  const material = materialOf(candidate, masked.answer);
  const known = await judge.recall(material, verdictSchema);
  if (known) return { answer: known };
  const outcome = await judge.ask({
    instructions,
    material,
    answer: verdictSchema,
    answerTokens,
  });
  if ('fault' in outcome) return outcome;
  const { violation, reason } = outcome.answer;
  const answer = { violation, reason: violation ? asOneSentence(reason) : '' };
  judge.keep(material, answer);
  return { answer };
}

function findingOf({ rule, hit, source, snippet }: Candidate, reason: string): RuleFinding {
  const { start, end } = hit;
  const finding = {
    start,
    end,
    // A comment needs a changed line, and the change may be in the block that the match opens.
    extent: { start, end: source.lines.endOf(snippet.to) },
    code: source.text.slice(start, end),
    message: messageWithReason(hit.message, reason),
    byModel: true,
  };
  return { rule, path: source.path, finding };
}

export interface Violations {
  head: RuleFinding[];
  /** The base is judged only where the head has a violation. */
  base: RuleFinding[];
  gaps: Gap[];
}

export async function judgeCandidates(
  candidates: readonly Candidate[],
  judge: Judge,
): Promise<Violations> {
  const violations: Violations = { head: [], base: [], gaps: [] };
  const judgements = candidates.map(async (candidate) => {
    const outcome = await verdictOn(candidate, judge);
    const isViolation = 'answer' in outcome && outcome.answer.violation;
    const { before } = candidate;
    return {
      candidate,
      outcome,
      earlier: isViolation && before && (await verdictOn(before, judge)),
    };
  });
  for (const { candidate, outcome, earlier } of await Promise.all(judgements)) {
    const { rule, path, line, before } = candidate;
    if ('fault' in outcome) violations.gaps.push({ rule, path, line, fault: outcome.fault });
    else if (outcome.answer.violation)
      violations.head.push(findingOf(candidate, outcome.answer.reason));
    if (before && earlier && 'answer' in earlier && earlier.answer.violation)
      violations.base.push(findingOf(before, earlier.answer.reason));
  }
  return violations;
}
