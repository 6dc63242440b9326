import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { Reports } from '../options.ts';

export const reportsRuleId = 'reports';

/** Where a run cannot have the reports, as under a comment. */
export function missingReports(
  whyNot = 'a run for a comment has no reports of the pull request',
): Reports {
  return { files: [], whyNot };
}

/** The rule that stands for every finding in other steps' files. */
export function reportsRule({ whyNot }: Reports): RuleSpec {
  return {
    id: reportsRuleId,
    origin: { dialect: 'report' },
    title: "Findings in other steps' reports",
    severity: 'error',
    dynamicIds: true,
    cannotRun: whyNot === undefined ? undefined : { cause: 'skipped-here', reason: whyNot },
    check: { kind: 'report' },
  };
}
