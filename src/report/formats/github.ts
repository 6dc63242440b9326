import type { Finding } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import { fullMessage, gapsOf, headline, isPartial, mostSevereFirst } from '../wording.ts';
import { workflowCommand } from '../workflow-command.ts';

const commands = { error: 'error', warning: 'warning', info: 'notice' };

export function annotationFor(finding: Finding, report: Report): string {
  const { path, line, endLine, column, endColumn, ruleId, severity } = finding;
  // GitHub takes columns only within one line.
  const columns = line === endLine && { col: column, endColumn };
  const place = finding.about === 'change' ? {} : { file: path, line, endLine, ...columns };
  return workflowCommand(commands[severity], fullMessage(finding, report), {
    ...place,
    title: ruleId,
  });
}

/** A step shows only its first ten annotations of each level, so the order matters. */
export function formatGitHub(report: Report): string {
  const lines = [
    ...gapsOf(report).map(({ message }) =>
      workflowCommand('error', message, { title: 'Review incomplete' }),
    ),
    ...mostSevereFirst(report.findings).map((finding) => annotationFor(finding, report)),
  ];
  return report.outcome === 'passed' && !isPartial(report) && lines.length === 0
    ? ''
    : `${[...lines, headline(report)].join('\n')}\n`;
}
