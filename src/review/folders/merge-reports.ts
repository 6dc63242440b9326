import type { Finding } from '../../engine/finding.ts';
import type { Failure, Report, RuleCoverage, Timing } from '../../engine/report.ts';
import type { RuleInfo } from '../../engine/rule-spec.ts';
import { verdictOf } from '../../engine/verdict.ts';
import { byPath, groupBy } from '../../runtime/collections.ts';

export interface FolderReport {
  /** From the review's root, which is ''. */
  folder: string;
  report: Report;
}

/** The first of those with the same key. */
function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...groupBy(items, keyOf).values()].flatMap((equals) => equals.slice(0, 1));
}

/** A folder's messages name files by their paths in it. */
function failuresOf({ folder, report }: FolderReport): Failure[] {
  if (folder === '') return report.failures;
  return report.failures.map((each) => ({ ...each, message: `In ${folder}/: ${each.message}` }));
}

/** A file that could not be read is named once, however many folders' rules wanted it. */
function mergeFailures(parts: readonly FolderReport[]): Failure[] {
  const merged: Failure[] = [];
  for (const part of parts) {
    const named = new Set(merged.filter(({ ruleId }) => !ruleId).map(({ path }) => path));
    const isNew = ({ ruleId, path }: Failure): boolean =>
      ruleId !== undefined || path === undefined || !named.has(path);
    merged.push(...failuresOf(part).filter(isNew));
  }
  return merged;
}

function mergeCoverage(reports: readonly Report[]): Map<string, RuleCoverage> {
  const merged = new Map<string, RuleCoverage>();
  for (const [id, { paths, complete }] of reports.flatMap(({ rulesRun }) => [...rulesRun])) {
    const known = merged.get(id) ?? { paths: new Set(), complete: true };
    merged.set(id, {
      paths: new Set([...known.paths, ...paths]),
      complete: known.complete && complete,
    });
  }
  return merged;
}

function mergeRules(reports: readonly Report[]): Pick<Report, 'rules' | 'rulesByFinding'> {
  const rules = new Map<string, RuleInfo>();
  // Of rules with one id, one that has a finding stands for them.
  for (const report of reports) {
    for (const { ruleId } of report.findings) {
      const rule = report.rules.get(ruleId);
      if (rule && !rules.has(ruleId)) rules.set(ruleId, rule);
    }
  }
  const rulesByFinding = new Map<string, RuleInfo>();
  for (const report of reports) {
    for (const [id, rule] of report.rules) if (!rules.has(id)) rules.set(id, rule);
    for (const { ruleId, fingerprint } of report.findings) {
      const rule = report.rules.get(ruleId);
      if (rule && rule !== rules.get(ruleId)) rulesByFinding.set(fingerprint, rule);
    }
  }
  return { rules, rulesByFinding };
}

function sumOf(tables: readonly Timing['rules'][]): Timing['rules'] {
  const sums: Timing['rules'] = {};
  for (const [name, time] of tables.flatMap((table) => Object.entries(table)))
    sums[name] = (sums[name] ?? 0) + time;
  return sums;
}

function inFileOrder(a: Finding, b: Finding): number {
  return byPath(a, b) || a.line - b.line || a.column - b.column;
}

/** One report and one verdict from the root's, which comes first, and those of the nested folders. */
export function mergeReports(parts: readonly FolderReport[], onSkipped: 'fail' | 'pass'): Report {
  const reports = parts.map(({ report }) => report);
  const examined = distinct(
    reports.flatMap((report) => report.examined),
    ({ path }) => path,
  ).sort(byPath);
  const wasExamined = new Set(examined.map(({ path }) => path));
  // That some folder has no rule for a file says least.
  const skipped = reports
    .flatMap((report) => report.skipped)
    .filter(({ path }) => !wasExamined.has(path))
    .sort(
      (a, b) => Number(a.reason === 'no rule applies') - Number(b.reason === 'no rule applies'),
    );
  const merged: Report = {
    ...(reports[0] as Report),
    ...mergeRules(reports),
    findings: distinct(
      reports.flatMap(({ findings }) => findings),
      ({ fingerprint, start }) => `${fingerprint} ${start}`,
    ).sort(inFileOrder),
    sources: new Map(reports.flatMap(({ sources }) => [...sources])),
    examined,
    skipped: distinct(skipped, ({ path }) => path).sort(byPath),
    notExamined: [...new Set(reports.flatMap(({ notExamined }) => notExamined))]
      .filter((path) => !wasExamined.has(path))
      .sort(),
    rulesNotRunCount: reports.reduce((sum, report) => sum + report.rulesNotRunCount, 0),
    rulesRun: mergeCoverage(reports),
    notRun: parts.flatMap(({ folder, report }) =>
      report.notRun.map((rule) =>
        folder === '' ? rule : { ...rule, reason: `in ${folder}/, ${rule.reason}` },
      ),
    ),
    failures: mergeFailures(parts),
    problems: reports.flatMap(({ problems }) => problems),
    notes: [...new Set(reports.flatMap(({ notes }) => notes))],
    packs: distinct(
      reports.flatMap(({ packs = [] }) => packs),
      (pack) => JSON.stringify(pack),
    ),
    suppressionsAdded: distinct(
      reports.flatMap(({ suppressionsAdded }) => suppressionsAdded),
      (added) => JSON.stringify(added),
    ),
    suppressedCount: reports.reduce((sum, report) => sum + report.suppressedCount, 0),
    timing: {
      phases: sumOf(reports.map(({ timing }) => timing.phases)),
      rules: sumOf(reports.map(({ timing }) => timing.rules)),
    },
  };
  return { ...merged, ...verdictOf(merged, onSkipped) };
}
