import type { Finding } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import { ruleLink } from '../markdown-sections.ts';
import { codeBlock, fenced, prose } from '../markdown-text.ts';
import { shortened } from '../plain-text.ts';
import { hintOf, reasonOf } from '../wording.ts';
import { severityLabels } from './places.ts';
import { wayOut } from './way-out.ts';

/** Whole lines of a file, and what a fix makes of them. */
export interface Rewrite {
  diff: string[];
  added: string[];
  /** GitHub can apply it with a click, to the same bytes as the planner. */
  isApplicable: boolean;
  /** What it does, if it may change behaviour. */
  risk?: string;
}

export interface CommentParts {
  rewrite?: Rewrite;
  /** A reply of `/fix` would work. */
  offersCommand: boolean;
}

const maxProseLength = 1500;
const maxDetailLength = 4000;

const sentence = (text: string): string => prose(shortened(text, maxProseLength));

function showRewrite({ diff, added, isApplicable, risk }: Rewrite, hint?: string): string {
  const block = (lines: string[], language: string): string =>
    fenced(lines.map((line) => `${line}\n`).join(''), language);
  if (isApplicable) return block(added, 'suggestion');
  const shown = codeBlock(diff.join('\n'), 'diff');
  if (!risk) return shown;
  return `One way, which may change behaviour:${risk === hint ? '' : ` ${sentence(risk)}`}\n\n${shown}`;
}

/** What is wrong, why, how to fix it and how to suppress it. */
export function findingComment(finding: Finding, report: Report, parts: CommentParts): string {
  const { ruleId, severity, message, detail, byModel, advisory, fix } = finding;
  const reason = reasonOf(finding, report);
  const hint = hintOf(finding, report);

  const footer = [
    byModel && 'A language model judged this, and may be wrong.',
    advisory && 'This is advice, and does not block.',
    fix && parts.offersCommand && 'Reply `/fix` to commit the fix.',
    wayOut(finding, report),
  ];
  return [
    `**${severityLabels[severity]}** ${ruleLink(ruleId, report)}: ${sentence(message)}`,
    detail && codeBlock(shortened(detail, maxDetailLength)),
    reason && `**Why:** ${sentence(reason)}`,
    hint && `**Fix:** ${sentence(hint)}`,
    parts.rewrite && showRewrite(parts.rewrite, hint),
    `<sub>${footer.filter(Boolean).join(' ')}</sub>`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
