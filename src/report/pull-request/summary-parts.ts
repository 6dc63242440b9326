import type { Finding } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import { plural } from '../../text/plural.ts';
import { inlineCode, prose } from '../markdown-text.ts';
import { shortened } from '../plain-text.ts';
import { headline, messageWithOrigin } from '../wording.ts';
import type { Dismissal } from './dismissals.ts';
import { shortIdOf } from './dismissals.ts';
import type { CommitPage } from './places.ts';
import { lineLink, severityLabels } from './places.ts';

/** What a summary tells besides the report. */
export interface SummaryParts {
  page: CommitPage;
  /** The findings that have a thread. Missing where there is no pull request to comment on. */
  commented?: ReadonlySet<Finding>;
  offersCommand?: boolean;
  dismissals?: readonly Dismissal[];
  /** There is a pull request, on which a finding can be dismissed by its id. */
  showsIds?: boolean;
}

export function titleOf(report: Report, { dismissals = [] }: SummaryParts): string {
  const dismissed =
    dismissals.length > 0 ? ` ${plural(dismissals.length, 'finding')} dismissed.` : '';
  return headline(report) + dismissed;
}

export function findingItem(finding: Finding, { page, showsIds }: SummaryParts): string {
  const { severity, path, line, ruleId } = finding;
  const place = `**${severityLabels[severity]}** ${lineLink(page, path, line)}`;
  const message = prose(shortened(messageWithOrigin(finding), 1000));
  const id = showsIds ? ` (id \`${shortIdOf(finding)}\`)` : '';
  return `- ${place} ${message} ${inlineCode(shortened(ruleId, 200))}${id}`;
}
