import { hasSyntaxError } from '../../engine/analysis.ts';
import { digest } from '../../runtime/digest.ts';
import type { Finding, Hit } from '../../engine/finding.ts';
import { ruleIdOf } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Candidate } from '../compare/candidates.ts';
import { identify } from '../compare/candidates.ts';
import type { SideFile } from '../run/side.ts';
import { maskOf } from './masking.ts';

/** Equal hits are numbered among all of the file's, so that the scope does not change a fingerprint. */
function fingerprints(path: string, hits: Iterable<Hit>): (hit: Hit) => string {
  const stemOf = (hit: Hit): string =>
    [ruleIdOf(hit), path, hit.subject.symbol, hit.subject.codeHash].join('\0');
  const numbers = new Map(
    [...groupBy(hits, stemOf).values()].flatMap((equals) =>
      equals.map((hit, index) => [hit.subject, index] as const),
    ),
  );
  return (hit) => digest(`${stemOf(hit)}\0${numbers.get(hit.subject)}`);
}

function findingOf(
  { hit, source, rule, ruleId, changedLine, worsenedFrom, rewrites }: Candidate,
  path: string,
  fingerprint: string,
  mayFix: boolean,
): Finding {
  const isWorsened = worsenedFrom !== undefined;
  const advisory = isWorsened || rule.spec.advisory;
  return {
    ruleId,
    severity: isWorsened
      ? 'info'
      : advisory && rule.severity === 'error'
        ? 'warning'
        : rule.severity,
    message: isWorsened
      ? `${hit.message} It was already over the limit, and went from ${worsenedFrom} to ${hit.measure?.value}.`
      : hit.message,
    path,
    start: hit.start,
    end: hit.end,
    line: hit.line,
    column: hit.column,
    endLine: hit.endLine,
    endColumn: hit.endColumn,
    fingerprint,
    // Only a comment's marker and a backtest read it.
    get identity() {
      return identify({ source, hit });
    },
    changedLine,
    hint: hit.hint,
    detail: hit.detail,
    messageId: hit.messageId,
    nodeType: hit.nodeType,
    about: hit.about,
    measure: hit.measure,
    byModel: hit.byModel,
    tool: hit.tool,
    worsenedFrom,
    advisory,
    fix: mayFix && !advisory ? (rewrites ?? hit).fix : undefined,
    suggestions: mayFix ? (rewrites ?? hit).suggestions : undefined,
    withheld: rewrites?.withheld,
    suppressions: rule.suppressions === 'allow' ? undefined : rule.suppressions,
  };
}

/** Turns one file's chosen candidates into findings, with secrets masked. `path` is the one to report. */
export function findingsIn(
  source: SideFile,
  chosen: readonly Candidate[],
  path: string,
): { findings: Finding[]; text: string } {
  const mask = maskOf(source);
  const fingerprintOf = fingerprints(path, source.analysis?.hits ?? []);
  const parses = !hasSyntaxError(source.analysis);
  const findings = chosen.map((candidate) =>
    mask.apply(findingOf(candidate, path, fingerprintOf(candidate.hit), parses)),
  );
  return {
    findings: findings.sort((a, b) => a.line - b.line || a.column - b.column),
    text: mask.text,
  };
}
