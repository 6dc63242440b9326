import { plural } from '../../text/plural.ts';
import type { Report } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import { blocks } from '../../engine/verdict.ts';
import { pathFromCwd } from '../../report/paths.ts';
import { oneLine, shortened } from '../../report/plain-text.ts';
import {
  gapsOf,
  hintOf,
  messageWithOrigin,
  mostSevereFirst,
  placeOf,
} from '../../report/wording.ts';

/** Every line goes into the agent's context. */
const maxListed = 30;
const maxLineLength = 400;
const maxDetailLines = 10;

/** What the agent must fix, a line each, with each rule's hint once. */
export function feedbackOn(report: Report, root: string, fixCommand: string): string {
  const blocking = report.findings.filter((finding) => blocks(finding, report.failOn));
  // Under a minimum score, every finding counts.
  const findings = report.score < report.minScore ? report.findings : blocking;
  const hinted = new Set<string>();
  const listed = mostSevereFirst(findings)
    .slice(0, maxListed)
    .flatMap((finding) => {
      const path = pathFromCwd(finding.path, { root, cwd: process.cwd() });
      const hint = hintOf(finding, report);
      const advice = hint && !hinted.has(hint) ? [`Hint: ${hint}`] : [];
      if (hint) hinted.add(hint);
      const detail = finding.detail?.trimEnd().split('\n').slice(-maxDetailLines) ?? [];
      return [
        `${placeOf(finding, path)} ${finding.severity} [${finding.ruleId}] ${messageWithOrigin(finding)}`,
        ...[...detail, ...advice].map((line) => `  ${line}`),
      ];
    });
  const lines = [
    `Hunkwise did not pass the change. ${report.reasons.join(' ')}`,
    ...gapsOf(report)
      .slice(0, maxListed)
      .map(({ message }) => message),
    ...listed,
    findings.length > maxListed && `…and ${plural(findings.length - maxListed, 'more', 'more')}.`,
    ...report.problems.slice(0, maxListed).map((problem) => `warning: ${describeProblem(problem)}`),
    findings.some(({ fix }) => fix) && `Some have an automatic fix: run \`${fixCommand}\`.`,
    'Fix the cause before you finish. Do not suppress a finding or weaken a rule unless the user asks.',
  ];
  return lines.flatMap((line) => (line ? oneLine(shortened(line, maxLineLength)) : [])).join('\n');
}
