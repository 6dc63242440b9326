import type { Report } from '../../engine/report.ts';
import { plural } from '../../text/plural.ts';
import { codeBlock, link, prose } from '../markdown-text.ts';
import { shortened } from '../plain-text.ts';
import { describeCounts, gapsOf, mostSevereFirst } from '../wording.ts';
import { howToDismissById } from './dismissals.ts';
import type { CommitPage } from './places.ts';
import type { SummaryParts } from './summary-parts.ts';
import { findingItem, titleOf } from './summary-parts.ts';

const maxListed = 10;

function summaryLink(url: string | undefined): string {
  return url ? ` ${link('See the summary', url)}.` : '';
}

function list(items: readonly string[]): string {
  const more = items.length > maxListed ? [`- and ${items.length - maxListed} more`] : [];
  return [...items.slice(0, maxListed), ...more].join('\n');
}

/** The comment on the conversation page that says why a review fails, and later that it passes. */
export function verdictComment(report: Report, parts: SummaryParts, summaryUrl?: string): string {
  const gaps = gapsOf(report).map(({ message }) => `- ${prose(shortened(message, 500))}`);
  const unsaid = mostSevereFirst(report.findings.filter((each) => !parts.commented?.has(each)));
  const opening = [
    `**Hunkwise** at ${parts.page.sha.slice(0, 7)}. ${titleOf(report, parts)}`,
    ...report.reasons.map(prose),
  ];
  return [
    opening.join(' ') + summaryLink(summaryUrl),
    gaps.length > 0 && `What could not be checked:\n\n${list(gaps)}`,
    unsaid.length > 0 &&
      `${plural(unsaid.length, 'finding has', 'findings have')} no comment:\n\n${list(unsaid.map((finding) => findingItem(finding, parts)))}`,
    unsaid.length > 0 && `<sub>${howToDismissById}</sub>`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The body of any other review. It names its commit, as it stays when the findings are fixed. */
export function reviewBody(report: Report, parts: SummaryParts, summaryUrl?: string): string {
  const uncommented = report.findings.length - (parts.commented?.size ?? 0);
  const rest =
    uncommented > 0 ? ` ${plural(uncommented, 'finding has', 'findings have')} no comment.` : '';
  return `Hunkwise found ${describeCounts(report.counts)} at ${parts.page.sha.slice(0, 7)}.${rest}${summaryLink(summaryUrl)}`;
}

/** The verdict comment for a review that could not start. */
export function failureComment(
  { sha }: Pick<CommitPage, 'sha'>,
  cause: string,
  summaryUrl?: string,
): string {
  const opening = `**Hunkwise** could not review ${sha.slice(0, 7)}.${summaryLink(summaryUrl)}`;
  return `${opening}\n\n${codeBlock(shortened(cause, 5000))}`;
}
