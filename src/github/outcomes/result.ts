import type { Report } from '../../engine/report.ts';
import type { SummaryParts } from '../../report/pull-request/summary-parts.ts';
import { titleOf } from '../../report/pull-request/summary-parts.ts';
import { reviewSummary } from '../../report/pull-request/summary.ts';
import type { Delivery } from '../delivery.ts';
import type { RunResult } from '../session.ts';

export function resultOf(report: Report, parts: SummaryParts, delivery: Delivery): RunResult {
  return {
    sha: parts.page.sha,
    outcome: report.outcome,
    report,
    title: titleOf(report, parts),
    summary: (maxBytes) => reviewSummary(report, parts, maxBytes),
    delivery,
  };
}
