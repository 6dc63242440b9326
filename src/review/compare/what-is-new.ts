import { syntaxErrorRule } from '../../engine/analysis.ts';
import type { Hit } from '../../engine/finding.ts';
import { ruleIdOf } from '../../engine/finding.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Current } from '../../engine/pairing.ts';
import { pairFindings } from '../../engine/pairing.ts';
import { isSuppressed } from '../../engine/suppressions.ts';
import type { ChangedFile } from '../../change/change.ts';
import type { Baseline } from './baseline.ts';
import { clueTo } from './baseline.ts';
import type { ExaminedFile } from '../run/file-rules.ts';
import type { ActiveRule, PathRules } from '../rules/path-rules.ts';

/** A hit in the head, with the settings that apply to it. */
export interface Candidate extends Current {
  hit: Hit;
  rule: ActiveRule;
  source: ExaminedFile;
  suppressed: boolean;
  changedLine?: number;
  worsenedFrom?: number;
}

export function candidatesIn(
  source: ExaminedFile,
  plan: PathRules,
  hits = source.analysis.hits,
): Candidate[] {
  const { path } = source.file;
  const rules = new Map(source.rules.map((rule) => [rule.spec.id, rule]));
  const syntaxRule: ActiveRule = {
    ...plan.defaults,
    key: '',
    spec: syntaxErrorRule,
    options: [],
    severity: 'warning',
    targeted: false,
    onlyCertain: false,
  };
  const revealed = new Map<string, ActiveRule | undefined>();
  return hits.flatMap((hit) => {
    const ran = rules.get(hit.specId) ?? syntaxRule;
const inner = hit.rule;
    const rule = inner
      ? remembered(revealed, `${ran.key} ${inner.id} ${inner.severity}`, () =>
          plan.forRevealed(ran, inner.id, inner.severity, path),
        )
      : ran;
    if (!rule) return [];
    const suppressed = isSuppressed(hit, ran.spec, rule.suppressions, source.analysis.suppressions);
    return [
      {
        ruleId: ruleIdOf(hit),
        identity: hit.identity,
        path,
        line: hit.line,
        hit,
        rule,
        source,
        suppressed,
      },
    ];
  });
}

/** Asked after the comparison with the base, where a doubtful finding must still claim its old self. */
export function isWithheld({ hit, rule }: Pick<Candidate, 'hit' | 'rule'>): boolean {
  return rule.onlyCertain && hit.doubtful === true;
}

export function changedLineOf({ hit, source }: Candidate, baseline: Baseline): number | undefined {
  const lineMap = baseline.lineMapOf(source.file);
  if (hit.about === 'change') return undefined;
  return hit.about
    ? (lineMap.firstChanged(hit.line, Infinity) ?? lineMap.firstChanged(1, Infinity))
    : lineMap.firstChanged(...hit.lineRange);
}

/** Keeps the candidates that their rules' scopes ask for. `donors` are the files that code may have moved from. */
export async function selectInScope(
  candidates: readonly Candidate[],
  baseline: Baseline,
  donors: readonly ChangedFile[],
): Promise<{ kept: Candidate[]; notes: string[] }> {
  const isComparable = ({ hit, path }: Candidate): boolean =>
    !hit.incomparable && baseline.hasAnswer(path, hit.specId);
  const compared = candidates.filter(
    (candidate) => candidate.rule.scope === 'new' && isComparable(candidate),
  );
  let pairs = pairFindings(baseline.findings, compared);

  const clues = new Map<string, Set<string>>();
  for (const { hit, source } of compared.filter(
    (candidate) => !pairs.has(candidate) && !candidate.hit.about,
  )) {
    remembered(clues, hit.specId, () => new Set<string>()).add(clueTo(hit, source.text));
  }
  const known = baseline.findings.length;
  if (clues.size > 0) await baseline.searchForMoves(donors, clues);
  if (baseline.findings.length > known) pairs = pairFindings(baseline.findings, compared);

  const byLinesAlone = new Set<string>();
  const kept = candidates.flatMap((candidate): Candidate[] => {
    const old = pairs.get(candidate);
    // Taking away the comment that silenced a finding brings it in, and so does a move from where it was in doubt.
    const leftDoubt =
      old && old.basePath !== candidate.path && isWithheld({ hit: old.hit, rule: candidate.rule });
    const isOld = old && !leftDoubt && (candidate.suppressed || !old.suppressed);
    const was = old?.hit.measure?.value ?? 0;
const is = candidate.hit.measure?.value ?? 0;
    if (isOld && is <= was) return [];
    const placed = {
      ...candidate,
      changedLine: changedLineOf(candidate, baseline),
      worsenedFrom: isOld ? was : undefined,
    };
    const { scope } = candidate.rule;
    if (scope === 'files' || (scope === 'new' && isComparable(candidate))) return [placed];
    if (scope === 'new') byLinesAlone.add(candidate.ruleId);
    return placed.changedLine !== undefined || candidate.hit.about ? [placed] : [];
  });
  const names = [...byLinesAlone].sort().join(', ');
  return {
    kept,
    notes: names
      ? [
          `The base could not be analysed faithfully for ${names}, so findings on changed lines count as new.`,
        ]
      : [],
  };
}
