import type { Report } from '../../engine/report.ts';
import type { Severity } from '../../engine/severity.ts';
import { eslintResults, rulesMeta } from '../eslint-results.ts';
import type { FormatContext } from '../formatter.ts';
import { headline } from '../wording.ts';

export function formatJson(report: Report, context: FormatContext): string {
  return `${JSON.stringify(eslintResults(report, context))}\n`;
}

export function formatJsonWithMetadata(report: Report, context: FormatContext): string {
  const { counts, score, grade, outcome, reasons, profile, failOn, minScore, compared } = report;
  const { failures, notRun, problems, notes, skipped, suppressionsAdded, suppressedCount } = report;
  const fixable = (level: Severity): number =>
    report.findings.filter(({ fix, severity }) => fix && severity === level).length;
  const whole = {
    results: eslintResults(report, context),
    metadata: {
      cwd: context.cwd,
      rulesMeta: rulesMeta(report),
      outcome,
      verdict: headline(report),
      reasons,
      profile,
      failOn,
      minScore,
      compared,
      failures,
      notRun,
      problems,
      notes,
      skipped,
      notExamined: report.notExamined,
      rulesNotRunCount: report.rulesNotRunCount,
      suppressionsAdded,
      suppressedCount,
    },
    summary: {
      errorCount: counts.error,
      warningCount: counts.warning,
      infoCount: counts.info,
      fixableErrorCount: fixable('error'),
      fixableWarningCount: fixable('warning'),
      score,
      grade,
    },
  };
  return `${JSON.stringify(whole)}\n`;
}
