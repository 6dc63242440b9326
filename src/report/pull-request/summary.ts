import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { Report } from '../../engine/report.ts';
import { ruleOf } from '../../engine/report.ts';
import { describePack } from '../../engine/rule-spec.ts';
import { ruleLink } from '../markdown-sections.ts';
import { codeBlock, inlineCode, prose, table } from '../markdown-text.ts';
import { shortened } from '../plain-text.ts';
import type { RuleTally } from '../wording.ts';
import {
  noticesOf,
  describeScore,
  describeSuppression,
  mostSevereFirst,
  tallyByRule,
} from '../wording.ts';
import { dismissalList, howToDismissById } from './dismissals.ts';
import { lineLink } from './places.ts';
import type { Section } from './sections.ts';
import { fitSections } from './sections.ts';
import type { SummaryParts } from './summary-parts.ts';
import { findingItem, titleOf } from './summary-parts.ts';

const maxDetails = 10;

const text = (written: string): string => prose(shortened(written, 1000));

function byRule(report: Report, commented: SummaryParts['commented']): Section {
  const sectionOf = ({ ruleId }: RuleTally): string => report.rules.get(ruleId)?.section ?? '';
  const sections = groupBy(tallyByRule(report.findings), sectionOf);
  const hasSections = [...sections.keys()].some(Boolean);
  const packsOf = (findings: Report['findings']): string[] => {
    const packs = findings.flatMap((finding) => ruleOf(finding, report)?.origin.pack ?? []);
    return [...new Set(packs.map((pack) => inlineCode(describePack(pack))))];
  };
  const hasPacks = packsOf(report.findings).length > 0;
  const rows = [...sections].flatMap(([section, tallies]) =>
    tallies.map(({ ruleId, severity, findings }) => [
      ...(hasSections ? [text(section)] : []),
      ...[ruleLink(ruleId, report), severity, findings.length],
      ...(commented ? [findings.filter((finding) => commented.has(finding)).length] : []),
      ...(hasPacks ? [packsOf(findings).join(', ')] : []),
    ]),
  );
  const headings = [
    ...(hasSections ? ['Section'] : []),
    ...['Rule', 'Severity', 'Findings'],
    ...(commented ? ['Commented'] : []),
    ...(hasPacks ? ['Pack'] : []),
  ];
  const lines = table(headings, rows).split('\n');
  return { head: `### By rule\n\n${lines.splice(0, 2).join('\n')}`, lines, noun: 'rule' };
}

function findingList({ findings }: Report, parts: SummaryParts): Section {
  const { commented, showsIds } = parts;
  const listed = mostSevereFirst(findings.filter((finding) => !commented?.has(finding)));
  let details = 0;
  const lines = listed.map((finding) => {
    const { detail } = finding;
    const shown = detail && details++ < maxDetails ? codeBlock(shortened(detail, 3000)) : '';
    const item = findingItem(finding, parts);
    return shown ? `${item}\n${shown.replace(/^/gm, '  ')}` : item;
  });
  const title = commented ? 'Findings without a comment' : 'Findings';
  const foot = showsIds ? `\n${howToDismissById}` : undefined;
  return { head: `### ${title} (${listed.length})\n`, lines, foot, noun: 'finding' };
}

function coverage(report: Report): string {
  const { examined, skipped, rules, profile, suppressedCount, packs = [] } = report;
  const lines = examined.reduce((sum, file) => sum + file.lines, 0);
  const left = [...groupBy(skipped, ({ reason }) => reason)].map(
    ([reason, files]) =>
      `${files.length} ${reason === 'no rule applies' ? 'with no rule' : reason}`,
  );
  return [
    `Examined ${plural(examined.length, 'file')} (${plural(lines, 'line')}) with ${plural(rules.size, 'rule')}, profile ${inlineCode(profile)}.`,
    packs.length > 0 && `Packs: ${packs.map((pack) => inlineCode(describePack(pack))).join(', ')}.`,
    left.length > 0 && `Not examined: ${left.join(', ')}.`,
    suppressedCount > 0 && `${plural(suppressedCount, 'finding')} suppressed by a comment.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function folded(title: string, lines: string[]): Section {
  const head = `<details><summary>${title} (${lines.length})</summary>\n`;
  return { head, lines, noun: 'file', foot: '\n</details>', isMinor: true };
}

/** The check run's and the job's summary. Lists are cut to fit, and then say how much is left out. */
export function reviewSummary(report: Report, parts: SummaryParts, maxBytes: number): string {
  const notices = noticesOf(report);
  const noticeList = (head: string, areGaps: boolean): Section => ({
    head,
    noun: 'note',
    lines: notices
      .filter(({ level }) => (level === 'error') === areGaps)
      .map(({ message }) => `- ${text(message)}`),
  });
  const how = parts.offersCommand ? 'comment `/fix`, or run' : 'run';
  const opening = [
    `## ${titleOf(report, parts)}`,
    [...report.reasons.map(text), describeScore(report)].join(' ').trim(),
    report.fixable > 0 &&
      `${plural(report.fixable, 'finding')} can be fixed automatically: ${how} \`hunkwise check --fix\`.`,
    coverage(report),
  ];
  return fitSections(
    opening.filter(Boolean).join('\n\n'),
    [
      noticeList('### What could not be checked\n', true),
      byRule(report, parts.commented),
      findingList(report, parts),
      dismissalList(parts.dismissals ?? [], parts.page),
      {
        head: '### Suppressions added\n',
        noun: 'suppression',
        lines: report.suppressionsAdded.map(
          (added) =>
            `- ${lineLink(parts.page, added.path, added.line)} ${text(describeSuppression(added))}`,
        ),
      },
      noticeList('### Notes\n', false),
      folded(
        'Files not examined',
        report.skipped.map(({ path, reason }) => `- ${inlineCode(path)}: ${reason}`),
      ),
      folded(
        'Files examined',
        report.examined.map(({ path }) => `- ${inlineCode(path)}`),
      ),
    ],
    maxBytes,
  );
}

export function failureSummary(cause: string): string {
  return `## The review could not be done\n\n${codeBlock(shortened(cause, 10_000))}\n`;
}
