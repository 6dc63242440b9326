import type { Finding } from '../../engine/finding.ts';
import { languageOf } from '../../engine/languages.ts';
import type { Report } from '../../engine/report.ts';
import { ruleLink } from '../markdown-sections.ts';
import { codeBlock, fenced, inlineCode, prose } from '../markdown-text.ts';
import { shortened } from '../plain-text.ts';
import { hintOf } from '../wording.ts';
import { howToDismiss } from './dismissals.ts';
import { severityLabels } from './places.ts';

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

function howToSuppress({ ruleId, path, line, about, suppressions }: Finding): string {
  const { comments, forbidsComments } = languageOf(path);
  if (suppressions === 'deny') return 'This finding cannot be suppressed by a comment.';
  if (forbidsComments)
    return `To allow this, turn ${inlineCode(ruleId)} off for the file under \`overrides\` in the settings.`;
  const [{ open, close = '' }] = comments.forms;
  const directive = `hunkwise-ignore-${about ? 'file' : 'next-line'} ${ruleId} -- reason`;
  // A copy of "<!--" as inlineCode writes it would hold an invisible character.
  const written =
    open === '<!--'
      ? `an HTML comment with ${inlineCode(directive)}`
      : inlineCode(`${open} ${directive} ${close}`.trimEnd());
  const required = suppressions === 'require-reason' ? ' The reason is required.' : '';
  return `To suppress this, put ${written} ${about ? 'in the file' : `above line ${line}`}.${required}`;
}

function showRewrite({ diff, added, isApplicable, risk }: Rewrite): string {
  const block = (lines: string[], language: string): string =>
    fenced(lines.map((line) => `${line}\n`).join(''), language);
  if (isApplicable) return block(added, 'suggestion');
  const shown = codeBlock(diff.join('\n'), 'diff');
  return risk ? `One way, which may change behaviour: ${sentence(risk)}\n\n${shown}` : shown;
}

/** What is wrong, why, how to fix it and how to suppress it. */
export function findingComment(finding: Finding, report: Report, parts: CommentParts): string {
  const { ruleId, severity, message, detail, byModel, advisory, fix } = finding;
  const rule = report.rules.get(ruleId);
  const hint = hintOf(finding, report);

  const footer = [
    byModel && 'A language model judged this, and may be wrong.',
    advisory && 'This is advice, and does not block.',
    fix && parts.offersCommand && 'Reply `/fix` to commit the fix.',
    howToSuppress(finding),
    howToDismiss(finding),
  ];
  return [
    `**${severityLabels[severity]}** ${ruleLink(ruleId, report)}: ${sentence(message)}`,
    detail && codeBlock(shortened(detail, maxDetailLength)),
    rule?.reason && rule.reason !== message && `**Why:** ${sentence(rule.reason)}`,
    hint && hint !== message && `**Fix:** ${sentence(hint)}`,
    parts.rewrite && showRewrite(parts.rewrite),
    `<sub>${footer.filter(Boolean).join(' ')}</sub>`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
