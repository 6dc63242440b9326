import type { Report } from '../engine/report.ts';
import { escapeMarkdown, inlineCode, link, prose, table } from './markdown-text.ts';
import { noticesOf, describeScore, headline, tallyByRule } from './wording.ts';

export function ruleLink(ruleId: string, { rules }: Report): string {
  return link(inlineCode(ruleId), rules.get(ruleId)?.url);
}

/** `items` are Markdown. With none, there is no section. */
export function listSection(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`## ${title}`, items.map((item) => `- ${item}`).join('\n')] : [];
}

/** The blocks that open a document: the verdict, what kept it from being whole, and counts by rule. */
export function overview(report: Report): string[] {
  const notices = noticesOf(report);
  const listed = (title: string, gaps: boolean): string[] =>
    listSection(
      title,
      notices
        .filter(({ level }) => (level === 'error') === gaps)
        .map((each) => prose(each.message)),
    );
  const rows = tallyByRule(report.findings).map(({ ruleId, severity, findings }) => [
    ruleLink(ruleId, report),
    severity,
    findings.length,
    findings.filter(({ fix }) => fix).length,
  ]);
  return [
    [`**${headline(report)}**`, describeScore(report), ...report.reasons.map(escapeMarkdown)]
      .filter(Boolean)
      .join(' '),
    ...(rows.length > 0 ? [table(['Rule', 'Level', 'Findings', 'Fixable'], rows)] : []),
    ...listed('Not checked', true),
    ...listed('Notes', false),
  ];
}
