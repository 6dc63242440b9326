import { hasSyntaxError, syntaxErrorRule } from '../../engine/analysis.ts';
import type { Finding } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import type { RuleInfo } from '../../engine/rule-spec.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import { verdictOf } from '../../engine/verdict.ts';
import { pageName } from '../../rules/catalogue/page.ts';
import { byPath, groupBy } from '../../runtime/collections.ts';
import type { Candidate } from '../compare/candidates.ts';
import type { ReviewContext } from '../context.ts';
import { notExamined } from '../files/selection.ts';
import type { HeadConfigProblems } from '../rules/head-config.ts';
import { invalidConfigRule, problemAsFinding } from '../rules/head-config.ts';
import type { SideFile } from '../run/side.ts';
import { countRulesNotRun, problemsAndFailures, rulesRun } from './completeness.ts';
import { findingsIn } from './findings.ts';
import { auditSuppressions } from './suppression-audit.ts';
import { maskOf, secretsOf } from './masking.ts';

/** Only what people are told, as a spec also holds a rule's code and examples. */
function infoOf(context: ReviewContext, rule: RuleInfo): RuleInfo {
  const { id, title, reason, hint, section, category, fixable, meta } = rule;
  const { docsUrl } = context.options;
  const hasPage = docsUrl && isBuiltIn(rule) && context.config.ids.find(id);
  const url = hasPage ? `${docsUrl.replace(/\/$/, '')}/built-in/${pageName(rule)}` : rule.url;
  const { path, pack } = rule.origin;
  const origin = pack
    ? { ...rule.origin, pack: { ...pack, path: context.repositoryPath(pack.path) } }
    : { ...rule.origin, path: path && context.repositoryPath(path) };
  return { id, origin, title, reason, hint, section, category, url, fixable, meta };
}

function rulesById(context: ReviewContext, named: readonly RuleInfo[]): Map<string, RuleInfo> {
  const rules = new Map<string, RuleInfo>();
  for (const rule of [...context.config.running.map(({ spec }) => spec), ...named]) {
    if (!rules.has(rule.id)) rules.set(rule.id, infoOf(context, rule));
  }
  return rules;
}

/** An old syntax error is no finding, but the reader must still know that the file was not read whole. */
function notesOnOldSyntaxErrors(
  context: ReviewContext,
  examined: readonly SideFile[],
  shown: readonly Candidate[],
): string[] {
  const warned = new Set(
    shown.filter(({ ruleId }) => ruleId === syntaxErrorRule.id).map(({ source }) => source),
  );
  return examined
    .filter((file) => !warned.has(file) && hasSyntaxError(file.analysis))
    .map(({ input }) => context.repositoryPath(input.path))
    .map((path) => `${path} has a syntax error, and was checked as far as it parses.`);
}

/** For text that can quote any file, such as a command's output or a rule's error. */
function hiderOfAllSecrets(files: readonly SideFile[]): (text: string) => string {
  const masks = files.filter((file) => secretsOf(file).length > 0).map(maskOf);
  return (text) => masks.reduce((hidden, mask) => mask.hide(hidden), text);
}

/** The last step for every finding: suppressed ones are left out, and secrets are masked. */
export function buildReport(
  context: ReviewContext,
  inScope: readonly Candidate[],
  headConfig: HeadConfigProblems,
): Report {
  const { config, head } = context;
  const { settings } = config;
  const examinedPaths = [...context.examined].sort();
  const examined = examinedPaths.flatMap((path) => head.files.get(path) ?? []);
  const shown = inScope.filter(({ suppressed }) => !suppressed);
  const hide = hiderOfAllSecrets(examined);

  const chosen = groupBy(shown, ({ source }) => source);
  const fixedPaths = new Set(context.pass.fixedPaths);
  const fixed = examined.filter(({ input }) => fixedPaths.has(context.repositoryPath(input.path)));
  const files = [...new Set([...chosen.keys(), ...fixed])].map((file) => {
    const path = context.repositoryPath(file.input.path);
    return { path, ...findingsIn(file, chosen.get(file) ?? [], path) };
  });
  const withoutSecrets = (finding: Finding): Finding =>
    finding.about === 'change'
      ? {
          ...finding,
          message: hide(finding.message),
          detail: finding.detail && hide(finding.detail),
        }
      : finding;
  const invalid = headConfig.errors.map((problem) =>
    problemAsFinding({ ...problem, path: context.repositoryPath(problem.path) }),
  );
  const named = shown.map(({ hit, rule }) =>
    hit.rule ? { ...hit.rule, origin: rule.spec.origin } : rule.spec,
  );

  const coverage = rulesRun(context);
  const suppressions = auditSuppressions(context, examined);
  const evidence = {
    findings: [...files.flatMap(({ findings }) => findings.map(withoutSecrets)), ...invalid].sort(
      byPath,
    ),
    rules: rulesById(context, invalid.length > 0 ? [...named, invalidConfigRule] : named),
    examined: examinedPaths.map((path) => ({
      path: context.repositoryPath(path),
      lines: (head.unread.get(path) ?? head.files.get(path)?.analysis)?.lines ?? 0,
    })),
    notRun: [...config.notRun, ...context.notRun],
    failOn: settings['fail-on'],
    minScore: settings['min-score'],
    ...problemsAndFailures(context, headConfig.warnings, hide),
  };
  return {
    ...evidence,
    ...verdictOf(evidence, settings['on-skipped']),
    sources: new Map(files.map(({ path, text }) => [path, text])),
    packs: config.packs
      .filter(({ fault }) => !fault)
      .map(({ name, commit, version }) => ({ name, commit, version })),
    compared: context.base !== undefined,
    profile: settings.profile,
    skipped: [...context.skipped]
      .map(([path, reason]) => ({ path: context.repositoryPath(path), reason }))
      .sort(byPath),
    notExamined: notExamined(context).map((path) => context.repositoryPath(path)),
    rulesRun: coverage,
    rulesNotRunCount: countRulesNotRun(context, coverage),
    notes: [
      ...config.notes,
      ...context.notes,
      ...suppressions.notes,
      ...notesOnOldSyntaxErrors(context, examined, shown),
    ],
    suppressionsAdded: suppressions.added,
    suppressedCount: inScope.length - shown.length,
    timing: { phases: context.phases, rules: context.workers.milliseconds },
  };
}
