import { syntaxErrorRule } from '../../engine/analysis.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import { compareSeverity } from '../../engine/severity.ts';
import { conflictMarker } from '../../rules/catalogue/quality/conflict-marker.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Candidate } from '../compare/candidates.ts';

/** The compiler's codes for what built-in rules report. A linter's ids are in each rule's `eslintIds`. */
const compilerCodes: Record<string, string[]> = {
  'quality/unused-import': ['TS6133', 'TS6192', 'TS6196'],
  'quality/unused-variable': ['TS6133', 'TS6198', 'TS6199'],
  'quality/undefined-name': ['TS2304', 'TS2552', 'TS18004'],
  'quality/duplicate-key': ['TS1117', 'TS2300', 'TS2393', 'TS17001'],
  'quality/duplicate-declaration': ['TS2300', 'TS2393', 'TS2451'],
  'quality/unresolved-import': ['TS2305', 'TS2307', 'TS2724'],
  'quality/conflict-marker': ['TS1185'],
};

/** `no-undef` for `eslint/no-undef` and for `oxlint/eslint(no-undef)`. */
function bareName(ruleId: string): string {
  return /([\w-]+)\)?$/.exec(ruleId)?.[1] ?? ruleId;
}

function isSameCheck(own: Candidate, builtIn: Candidate): boolean {
  const ids = [...(builtIn.rule.spec.eslintIds ?? []), ...(compilerCodes[builtIn.ruleId] ?? [])];
  return ids.some((id) => bareName(id) === bareName(own.ruleId));
}

function isSamePlace({ hit: own }: Candidate, { hit }: Candidate): boolean {
  return own.start === hit.start || (own.end === hit.end && !hit.measure);
}

function saysTheSame(own: Candidate, builtIn: Candidate): boolean {
  return (
    (isSamePlace(own, builtIn) || isSameCheck(own, builtIn)) &&
    own.hit.measure?.value === builtIn.hit.measure?.value &&
    (own.worsenedFrom === undefined || builtIn.worsenedFrom !== undefined)
  );
}

/**
 * Of one file's findings, leaves out those that repeat another. A team's rule or linter speaks for a
 * built-in rule, unless it is less severe.
 */
export function withoutRepeats(candidates: readonly Candidate[]): Candidate[] {
  const placed = candidates.filter(({ rule, hit }) => !rule.spec.advisory && !hit.about);
  const teamsByLine = groupBy(
    placed.filter(({ rule }) => !isBuiltIn(rule.spec)),
    ({ line }) => line,
  );
  const repeats = new Set<Candidate>();
  for (const builtIn of placed.filter(({ rule }) => isBuiltIn(rule.spec))) {
    const alike = teamsByLine.get(builtIn.line)?.filter((own) => saysTheSame(own, builtIn)) ?? [];
    if (alike.some(({ rule }) => compareSeverity(rule.severity, builtIn.rule.severity) <= 0))
      repeats.add(builtIn);
    else for (const own of alike) if (isSameCheck(own, builtIn)) repeats.add(own);
  }
  // A conflict is the cause of its file's syntax error.
  const hasConflict = candidates.some(({ ruleId }) => ruleId === conflictMarker.id);
  return candidates.filter(
    (each) => !repeats.has(each) && !(hasConflict && each.ruleId === syntaxErrorRule.id),
  );
}
