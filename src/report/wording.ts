import type { Finding } from '../engine/finding.ts';
import { groupBy } from '../runtime/collections.ts';
import { plural } from '../text/plural.ts';
import type { AddedSuppression, Report } from '../engine/report.ts';
import { describeProblem, ruleOf } from '../engine/report.ts';
import type { Severity } from '../engine/severity.ts';
import { compareSeverity } from '../engine/severity.ts';

export const outcomeNames = { passed: 'Passed', failed: 'Failed', incomplete: 'Incomplete' };

/** Such as "2 errors, 1 warning". */
export function describeCounts({ error, warning, info }: Report['counts']): string {
  const parts = [
    error > 0 && plural(error, 'error'),
    warning > 0 && plural(warning, 'warning'),
    info > 0 && plural(info, 'info', 'info'),
  ];
  return parts.filter(Boolean).join(', ') || 'no findings';
}

/** Whether the review left out a file or a rule that a reader would expect it to cover. */
export function isPartial({ outcome, notExamined, rulesNotRunCount }: Report): boolean {
  return outcome === 'incomplete' || notExamined.length + rulesNotRunCount > 0;
}

/** Such as "Failed: 2 errors (3 changed files examined, 1 not examined, 2 rules not run)." */
export function headline(report: Report): string {
  const { outcome, counts, examined, compared, notExamined, rulesNotRunCount } = report;
  const extent = [
    `${plural(examined.length, compared ? 'changed file' : 'file')} examined`,
    notExamined.length > 0 && plural(notExamined.length, 'not examined', 'not examined'),
    rulesNotRunCount > 0 && `${plural(rulesNotRunCount, 'rule')} not run`,
  ];
  return `${outcomeNames[outcome]}: ${describeCounts(counts)} (${extent.filter(Boolean).join(', ')}).`;
}

const maxNamedFiles = 5;

/** Names the files that the verdict line counts as not examined. A failure already names its own. */
export function describeNotExamined({ notExamined, skipped }: Report): string[] {
  const counted = new Set(notExamined);
  const files = skipped.filter(({ path }) => counted.has(path));
  if (files.length === 0) return [];
  const named = files
    .slice(0, maxNamedFiles)
    .map(({ path, reason }) => `${path} (${reason === 'ignored' ? 'ignored by default' : reason})`);
  const more = files.length > maxNamedFiles ? `, and ${files.length - maxNamedFiles} more` : '';
  return [`Not examined: ${named.join(', ')}${more}.`];
}

/** A good grade would contradict a review that has not passed. There, only a team with a minimum needs the score. */
export function describeScore({ score, grade, outcome, minScore }: Report): string {
  if (outcome === 'passed') return `Score ${score} (${grade}).`;
  if (minScore === 0 || score < minScore) return '';
  return `The score${outcome === 'incomplete' ? ' for what was checked' : ''} is ${score}.`;
}

export function describeFixable({ fixable }: Report): string {
  return `${plural(fixable, 'finding is', 'findings are')} fixable with --fix.`;
}

export function placeOf({ path, line, column }: Finding, shownPath = path): string {
  return `${shownPath}:${line}:${column}`;
}

/** The text, unless one of `said` already holds it. */
function unlessSaid(text: string | undefined, said: (string | undefined)[]): string | undefined {
  const gist = text?.trim().replace(/\.$/, '');
  return gist && !said.some((each) => each?.includes(gist)) ? text : undefined;
}

export function reasonOf(finding: Finding, report: Report): string | undefined {
  return unlessSaid(ruleOf(finding, report)?.reason, [finding.message]);
}

export function hintOf(finding: Finding, report: Report): string | undefined {
  return unlessSaid(finding.hint ?? ruleOf(finding, report)?.hint, [finding.message]);
}

/** What its suggestions do, less what the message or the hint has said. */
export function suggestionTexts(finding: Finding, report: Report): string[] {
  const said = [finding.message, hintOf(finding, report)];
  return (
    finding.suggestions?.flatMap(({ description }) => unlessSaid(description, said) ?? []) ?? []
  );
}

/** With what sets it apart from a plain finding of a deterministic rule. */
export function messageWithOrigin({ message, byModel }: Finding): string {
  return byModel ? `${message} (judged by a model)` : message;
}

/** The message, how to fix it and any preformatted text, for formats with one field for all three. */
export function fullMessage(finding: Finding, report: Report): string {
  return [messageWithOrigin(finding), hintOf(finding, report), finding.detail]
    .filter(Boolean)
    .join('\n');
}

export function describeSuppression({ directive, ruleIds, reason }: AddedSuppression): string {
  return `${directive} ${ruleIds.join(', ') || '(every rule)'}: ${reason ?? 'no reason given'}`;
}

export interface Notice {
  /** An error is a reason that the review is incomplete. */
  level: Severity;
  message: string;
  ruleId?: string;
  path?: string;
}

/** All that a reader must know besides the findings, most severe first. */
export function noticesOf(report: Report): Notice[] {
  const isIncomplete = report.outcome === 'incomplete';
  const notices: Notice[] = [
    ...report.failures.map((failure): Notice => ({ ...failure, level: 'error' })),
    ...report.notRun.map(({ ruleId, state, reason, blocking }): Notice => {
      if (state === 'not-configured')
        return { level: 'info', ruleId, message: `${ruleId} did not run: ${reason}` };
      const level = blocking && isIncomplete ? 'error' : 'warning';
      return { level, ruleId, message: `${ruleId} was skipped here: ${reason}` };
    }),
    ...report.problems.map((problem): Notice => ({
      level: 'warning',
      path: problem.path,
      message: describeProblem(problem),
    })),
    ...[...report.notes, ...describeNotExamined(report)].map((message): Notice => ({
      level: 'info',
      message,
    })),
  ];
  return notices.sort((a, b) => compareSeverity(a.level, b.level));
}

/** Formats with a place only for findings list each gap under this id, so that they never look clean. */
export const incompleteRuleId = 'hunkwise/incomplete';

/** Why the review is incomplete, if it is. */
export function gapsOf(report: Report): Notice[] {
  return noticesOf(report).filter(({ level }) => level === 'error');
}

export function mostSevereFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => compareSeverity(a.severity, b.severity));
}

export interface RuleTally {
  ruleId: string;
  /** Of its most severe finding. */
  severity: Severity;
  findings: Finding[];
}

/** The rule with most findings first. */
export function tallyByRule(findings: readonly Finding[]): RuleTally[] {
  return [...groupBy(mostSevereFirst(findings), ({ ruleId }) => ruleId)]
    .map(([ruleId, own]) => ({ ruleId, severity: own[0]?.severity ?? 'info', findings: own }))
    .sort((a, b) => b.findings.length - a.findings.length);
}
