import type { Finding } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Report } from '../../engine/report.ts';
import type { FormatContext } from '../formatter.ts';
import { listSection, overview, ruleLink } from '../markdown-sections.ts';
import { codeBlock, escapeMarkdown, inlineCode, prose, table } from '../markdown-text.ts';
import { describeSuppression, hintOf, messageWithOrigin } from '../wording.ts';

function fileSection(path: string, findings: readonly Finding[], report: Report): string[] {
  const rows = findings.map((finding) => [
    `${finding.line}:${finding.column}`,
    finding.severity,
    ruleLink(finding.ruleId, report),
    prose(messageWithOrigin(finding)),
    [finding.fix && 'Automatic.', prose(hintOf(finding, report) ?? '')].filter(Boolean).join(' '),
  ]);
  return [
    `## ${inlineCode(path)}`,
    table(['Line', 'Level', 'Rule', 'Message', 'Fix'], rows),
    ...findings.flatMap(({ detail }) => (detail ? codeBlock(detail) : [])),
  ];
}

export function formatMarkdown(report: Report, { verbose }: FormatContext): string {
  const blocks = [
    '# Hunkwise report',
    ...overview(report),
    ...[...groupBy(report.findings, ({ path }) => path)].flatMap(([path, findings]) =>
      fileSection(path, findings, report),
    ),
    ...listSection(
      'Suppressions added',
      report.suppressionsAdded.map(
        (each) =>
          `${inlineCode(`${each.path}:${each.line}`)} ${escapeMarkdown(describeSuppression(each))}`,
      ),
    ),
    ...listSection(
      'Not examined',
      (verbose ? report.skipped : []).map(({ path, reason }) => `${inlineCode(path)}: ${reason}`),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
