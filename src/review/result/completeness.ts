import type { Failure, Problem, Report, RuleCoverage } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import { byPath } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import { isBeingRepaired } from '../rules/repairs.ts';
import { invalidRuleFiles } from '../rules/resolved-config.ts';
import type { ErrorInFile } from '../rules/rule-errors.ts';
import { explainErrors } from '../rules/rule-errors.ts';

function errorsInHead({ head }: ReviewContext): (ErrorInFile & { path: string })[] {
  return [...head.files]
    .flatMap(([path, { analysis }]) => analysis?.errors.map((error) => ({ ...error, path })) ?? [])
    .sort(byPath);
}

function rulesStoppedBy(
  { specId, linter, path = '' }: ErrorInFile,
  { head }: ReviewContext,
): string[] {
  if (specId !== undefined && !linter) return [specId];
  const specs = [...(head.rulesRun.get(path)?.values() ?? [])].map(({ spec }) => spec);
  const kind = specs.find(({ id }) => id === specId)?.check.kind;
  return specs.filter(({ check }) => !linter || check.kind === kind).map(({ id }) => id);
}

/** Which rules gave an answer for which files. */
export function rulesRun(context: ReviewContext): Map<string, RuleCoverage> {
  const coverage = new Map<string, RuleCoverage>();
  for (const id of context.config.runningIds)
    coverage.set(id, { paths: new Set(), complete: true });
  for (const [path, rules] of context.head.rulesRun) {
    const repositoryPath = context.repositoryPath(path);
    for (const id of rules.keys()) coverage.get(id)?.paths.add(repositoryPath);
  }
  const withdraw = (id: string, path?: string): void => {
    const rule = coverage.get(id);
    if (rule) rule.complete = false;
    if (path !== undefined) rule?.paths.delete(context.repositoryPath(path));
  };
  for (const error of errorsInHead(context)) {
    for (const id of rulesStoppedBy(error, context)) withdraw(id, error.path);
  }
  for (const { ruleId, path } of context.failures) if (ruleId) withdraw(ruleId, path);
  return coverage;
}

/** A rule file that is not valid counts as one rule. */
export function countRulesNotRun(
  { config, notRun }: ReviewContext,
  coverage: Map<string, RuleCoverage>,
): number {
  const unfinished = [...coverage.values()].filter(({ complete }) => !complete);
  const unloaded = config.failures.length + invalidRuleFiles(config.problems).length;
  return config.notRun.length + notRun.length + unfinished.length + unloaded;
}

/** The failure of a rule that the pull request repairs is only a warning. `hide` masks secrets. */
export function problemsAndFailures(
  context: ReviewContext,
  headConfigWarnings: readonly Problem[],
  hide: (text: string) => string,
): Pick<Report, 'problems' | 'failures'> {
  const { config } = context;
  const explained = explainErrors(errorsInHead(context), config);
  const problems = [...config.problems, ...explained.problems, ...headConfigWarnings];
  const failures: Failure[] = [...config.failures];
  for (const failure of context.failures) {
    const spec = config.ids.find(failure.ruleId ?? '');
    if (spec && isBeingRepaired(config, spec)) {
      const { path = '', line } = spec.origin;
      problems.push({ path, line, message: failure.message });
    } else {
      failures.push(failure);
    }
  }
  const distinct = new Map(problems.map((problem) => [describeProblem(problem), problem]));
  return {
    problems: [...distinct.values()].map(({ path, line, column, message }) => ({
      path: context.repositoryPath(path),
      line,
      column,
      message: hide(message),
    })),
    failures: [...failures, ...explained.failures].map(({ ruleId, path, message }) => ({
      ruleId,
      path: path && context.repositoryPath(path),
      message: hide(message),
    })),
  };
}
