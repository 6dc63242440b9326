import { syntaxErrorRule } from '../../engine/analysis.ts';
import type { Finding } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { AddedSuppression, Failure, Problem, Report } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import type { RuleInfo } from '../../engine/rule-spec.ts';
import { addedSuppressions } from '../../engine/suppressions.ts';
import { verdictOf } from '../../engine/verdict.ts';
import type { Baseline } from '../compare/baseline.ts';
import type { Examination, ExaminedFile } from '../run/file-rules.ts';
import { findingsIn, maskOf } from './findings.ts';
import { invalidConfigRule, problemAsFinding } from '../rules/head-config.ts';
import { explainErrors } from '../rules/rule-errors.ts';
import { isBeingRepaired } from '../rules/resolved-config.ts';
import type { Candidate } from '../compare/what-is-new.ts';

/** What the pipeline's steps came to. Paths are relative to `root`, except `fixedPaths`. */
export interface Results {
  root: string;
  examination: Examination;
  baseline?: Baseline;
  inScope: Candidate[];
  failuresOfChange: Failure[];
  notes: string[];
  proposal: { errors: Problem[]; warnings: Problem[] };
  fixedPaths?: readonly string[];
  phases: Record<string, number>;
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return Number(a.path > b.path) - Number(a.path < b.path);
}

export function outerPath(root: string, path: string): string {
  return root === '' ? path : `${root}/${path}`;
}

function suppressionsAddedTo(
  source: ExaminedFile,
  { baseline, root }: Results,
): AddedSuppression[] {
  const { file, analysis } = source;
  if (!baseline || analysis.suppressions.length === 0) return [];
  const isChanged = (line: number): boolean =>
    baseline.lineMapOf(file).firstChanged(line, line) !== undefined;
  const mask = maskOf(source);
  return addedSuppressions(
    baseline.suppressionsOf(file.path),
    analysis.suppressions,
    isChanged,
  ).map(({ line, directive, ruleIds, reason }) => ({
    path: outerPath(root, file.path), line, directive,
    ruleIds: ruleIds.map((id) => mask.hide(id)),
    reason: reason && mask.hide(reason),
  }));
}

function rulesNamed(
  shown: readonly Candidate[],
  { examination, proposal, root }: Results,
): Map<string, RuleInfo> {
  const rules = new Map<string, RuleInfo>();
  const add = ({
    id,
    origin,
    title,
    reason,
    hint,
    section,
    category,
    url,
    fixable,
    meta,
  }: RuleInfo): void => {
    if (rules.has(id)) return;
    const path = origin.path && outerPath(root, origin.path);
    rules.set(id, {
      id,
      origin: { ...origin, path },
      title,
      reason,
      hint,
      section,
      category,
      url,
      fixable,
      meta,
    });
  };
  for (const { spec } of examination.examiner.config.running) add(spec);
  for (const { hit, rule } of shown)
    add(hit.rule ? { ...hit.rule, origin: rule.spec.origin } : rule.spec);
  if (proposal.errors.length > 0) add(invalidConfigRule);
  return rules;
}

function troublesOf(
  sources: readonly ExaminedFile[],
  results: Results,
  hide: (text: string) => string,
): Pick<Report, 'problems' | 'failures'> {
  const { examination, baseline, proposal, root } = results;
  const { config } = examination.examiner;
  const errors = sources.flatMap(({ file, analysis }) =>
    analysis.errors.map((error) => ({ ...error, path: file.path })),
  );
  const explained = explainErrors(errors, config);
  const problems = [...config.problems, ...explained.problems, ...proposal.warnings];
  const failures = [
    ...config.failures,
    ...examination.failures,
    ...(baseline?.failures ?? []),
    ...explained.failures,
  ];
  for (const failure of results.failuresOfChange) {
    const spec = config.index.find(failure.ruleId ?? '');
    if (!spec || !isBeingRepaired(config, spec)) failures.push(failure);
    else
      problems.push({
        path: spec.origin.path ?? '',
        line: spec.origin.line,
        message: failure.message,
      });
  }
  const distinct = [
    ...new Map(problems.map((problem) => [describeProblem(problem), problem])).values(),
  ];
  return {
    problems: distinct.map((problem) => ({
      ...problem,
      path: outerPath(root, problem.path),
      message: hide(problem.message),
    })),
    failures: failures.map(({ ruleId, path, message }) => ({
      ruleId,
      path: path && outerPath(root, path),
      message: hide(message),
    })),
  };
}

/** An old syntax error is no finding, but the reader must still know that the file was not read whole. */
function notesOnOldSyntaxErrors(
  sources: readonly ExaminedFile[],
  shown: readonly Candidate[],
  root: string,
): string[] {
  const warned = new Set(
    shown.filter(({ ruleId }) => ruleId === syntaxErrorRule.id).map(({ source }) => source),
  );
  return sources
    .filter(
      (source) =>
        !warned.has(source) &&
        source.analysis.hits.some(({ specId }) => specId === syntaxErrorRule.id),
    )
    .map(
      ({ file }) =>
        `${outerPath(root, file.path)} has a syntax error, and was checked as far as it parses.`,
    );
}

/** For text that can quote any file, such as a command's output or a rule's error. */
function hiderOfAllSecrets(sources: readonly ExaminedFile[]): (text: string) => string {
  const masks = sources
    .filter(({ analysis }) => analysis.hits.some(({ secret }) => secret))
    .map(maskOf);
  return (text) => masks.reduce((hidden, mask) => mask.hide(hidden), text);
}

export function assembleReport(results: Results): Report {
  const { root, examination, inScope } = results;
  const { config, analyser } = examination.examiner;
  const { settings } = config;
  const sources = [...examination.examined.values()].sort((a, b) => byPath(a.file, b.file));
  const shown = inScope.filter(({ suppressed }) => !suppressed);
  const hide = hiderOfAllSecrets(sources);

  const chosen = groupBy(shown, ({ source }) => source);
  const fixed = new Set(results.fixedPaths);
  const fixedClean = sources.filter(
    (source) => fixed.has(outerPath(root, source.file.path)) && !chosen.has(source),
  );
  const files = [...chosen.keys(), ...fixedClean].map((source) => {
    const path = outerPath(root, source.file.path);
    return { path, ...findingsIn(source, chosen.get(source) ?? [], path) };
  });
  const withoutSecrets = (finding: Finding): Finding =>
    finding.about === 'change'
      ? {
          ...finding,
          message: hide(finding.message),
          detail: finding.detail && hide(finding.detail),
        }
      : finding;
  const invalid = results.proposal.errors.map((problem) =>
    problemAsFinding({ ...problem, path: outerPath(root, problem.path) }),
  );

  const evidence = {
    findings: [...files.flatMap(({ findings }) => findings.map(withoutSecrets)), ...invalid].sort(
      byPath,
    ),
    rules: rulesNamed(shown, results),
    examined: sources.map(({ file, analysis }) => ({
      path: outerPath(root, file.path),
      lines: analysis.lines,
    })),
    notRun: config.notRun,
    failOn: settings['fail-on'],
    minScore: settings['min-score'],
    ...troublesOf(sources, results, hide),
  };
  return {
    ...evidence,
    ...verdictOf(evidence, settings['on-skipped']),
    sources: new Map(files.map(({ path, text }) => [path, text])),
    compared: results.baseline !== undefined,
    profile: settings.profile,
    skipped: examination.skipped
      .map(({ path, reason }) => ({ path: outerPath(root, path), reason }))
      .sort(byPath),
    notes: [...config.notes, ...results.notes, ...notesOnOldSyntaxErrors(sources, shown, root)],
    suppressionsAdded: sources.flatMap((source) => suppressionsAddedTo(source, results)),
    suppressedCount: inScope.length - shown.length,
    timing: { phases: results.phases, rules: analyser.milliseconds },
  };
}
