import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { Failure } from '../../engine/report.ts';
import type { FailOn } from '../../engine/severity.ts';
import { reaches } from '../../engine/severity.ts';
import type { ActiveRule } from '../rules/path-rules.ts';

/** Something that a model check should have judged, and did not. */
export interface Gap {
  /** As it stands for that file. */
  rule: ActiveRule;
  path: string;
  line?: number;
  /** A clause with the cause, then the way out. */
  fault: string;
}

export function isBlocking({ spec, severity }: ActiveRule, failOn: FailOn): boolean {
  return !spec.advisory && reaches(severity, failOn);
}

function describe(gaps: readonly Gap[]): string {
  const ids = [...new Set(gaps.map(({ rule }) => `"${rule.spec.id}"`))];
  const [place, ...others] = new Set(
    gaps.map(({ path, line }) => (line ? `${path}:${line}` : path)),
  );
  const more = others.length > 0 ? ` and ${plural(others.length, 'other place')}` : '';
  const subject = `The model ${ids.length === 1 ? 'check' : 'checks'} ${ids.join(', ')}`;
  return `${subject} could not judge ${place}${more}: ${gaps[0]?.fault}.`;
}

/** A gap in a blocking check fails the review. Any other is only told. */
export function explainGaps(
  gaps: readonly Gap[],
  failOn: FailOn,
): { failures: Failure[]; notes: string[] } {
  const kinds = groupBy(gaps, ({ rule }) => isBlocking(rule, failOn));
  const blocking = groupBy(kinds.get(true) ?? [], ({ rule, fault }) => `${rule.spec.id}\n${fault}`);
  return {
    failures: [...blocking.values()].map((alike) => ({
      ruleId: alike[0]?.rule.spec.id,
      path: alike[0]?.path,
      message: describe(alike),
    })),
    notes: [...groupBy(kinds.get(false) ?? [], ({ fault }) => fault).values()].map(describe),
  };
}
