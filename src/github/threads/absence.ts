import { isWithin } from '../../change/snapshot.ts';
import { syntaxErrorRule } from '../../engine/analysis.ts';
import type { Report } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import type { ReviewSetup } from '../../review/context.ts';
import { invalidConfigRule } from '../../review/rules/head-config.ts';
import type { Reviewer } from '../../review/reviewer.ts';

/** Why a review lacks a finding: it was looked for, the team no longer wants it looked for, or neither is sure. */
export type Absence = 'fixed' | 'unchecked' | 'unknown';

type AbsenceTest = (ruleId: string, path: string) => Absence;

function testOfFolder(report: Report, { config, options: { root } }: ReviewSetup): AbsenceTest {
  const { ids, pathRules, headConfig } = config;
  const { failures, problems, notRun, rulesRun } = report;
  const skipped = new Map(report.skipped.map(({ path, reason }) => [path, reason]));
  const unparsed = new Set(
    report.findings.filter(({ ruleId }) => ruleId === syntaxErrorRule.id).map(({ path }) => path),
  );
  // A failure with no rule may stand for several files, and names only the first.
  const hasUnnamedFailure = failures.some(({ ruleId }) => ruleId === undefined);
  // What holds a rule or turns it on may be a broken file, code that was not loaded, or the head's own.
  const knowsAllRules =
    !headConfig &&
    failures.length + problems.length === 0 &&
    notRun.every(
      ({ ruleId, state }) => state !== 'skipped-here' || ids.find(ruleId)?.needs === 'command',
    );
  const onIds = new Set(pathRules.everywhere().map(({ spec }) => spec.id));
  const wasHindered = ({ id }: RuleSpec): boolean => onIds.has(id) && !rulesRun.get(id)?.complete;
  // A file that has left the change is as the base has it, so it has nothing new for a rule that covers it.
  const covers = ({ id, needs }: RuleSpec, path: string): boolean =>
    needs === 'command' ||
    pathRules.forPath(root ? path.slice(root.length + 1) : path).some(({ spec }) => spec.id === id);
  const hasLookedAt = (spec: RuleSpec, path: string): boolean => {
    const run = rulesRun.get(spec.id);
    return run !== undefined && (run.paths.has(path) || covers(spec, path));
  };

  return (ruleId, path) => {
    if (hasUnnamedFailure) return 'unknown';
    const reason = skipped.get(path);
    if (ruleId === invalidConfigRule.id || reason === 'deleted') return 'fixed';
    if (reason === 'ignored' || reason === 'generated') return 'unchecked';
    if (reason && reason !== 'no rule applies') return 'unknown';
    if (ruleId === syntaxErrorRule.id && !reason) return 'fixed';
    const spec = ids.find(ruleId);
    // An unknown id may be one of a rule with dynamic ids, such as the repository's ESLint.
    const sources = spec ? [spec] : ids.mayReport(ruleId);
    if (sources.some(wasHindered)) return 'unknown';
    if (sources.some((each) => hasLookedAt(each, path)))
      return unparsed.has(path) ? 'unknown' : 'fixed';
    if (!knowsAllRules) return 'unknown';
    // Once a folder has left the change, its rules are not even loaded.
    const hasLeft = !reason && !report.examined.some((file) => file.path === path);
    return !spec && hasLeft ? 'fixed' : 'unchecked';
  };
}

/** The nearest folder that has a rule with the id answers for it. */
export function absenceTest(report: Report, { lastSetups }: Reviewer): AbsenceTest {
  const tests = new Map(lastSetups.map((setup) => [setup, testOfFolder(report, setup)]));
  return (ruleId, path) => {
    const [top] = lastSetups;
    const above = lastSetups.filter(({ options: { root = '' } }) => isWithin(path, root));
    const defining = above.findLast((setup) => {
      const spec = setup.config.ids.find(ruleId);
      return spec !== undefined && (setup === top || !isBuiltIn(spec));
    });
    const owner =
      defining ?? above.findLast(({ config }) => config.ids.mayReport(ruleId).length > 0);
    return tests.get(owner ?? top)?.(ruleId, path) ?? 'unknown';
  };
}
