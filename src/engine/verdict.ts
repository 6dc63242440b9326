import type { Finding } from './finding.ts';
import { plural } from '../text/plural.ts';
import type { Grade, Report, Verdict } from './report.ts';
import { isBuiltIn } from './rule-spec.ts';
import type { FailOn, Severity } from './severity.ts';
import { reaches } from './severity.ts';

const points: Record<Severity, number> = { error: 2, warning: 1, info: 0.5 };
const maxTeamPoints = 10;
const grades: readonly (readonly [number, Grade])[] = [
  [90, 'A'],
  [80, 'B'],
  [70, 'C'],
  [60, 'D'],
];

type Evidence = Pick<
  Report,
  'findings' | 'rules' | 'examined' | 'failures' | 'notRun' | 'failOn' | 'minScore'
>;

export function blocks(finding: Finding, failOn: FailOn): boolean {
  return !finding.advisory && reaches(finding.severity, failOn);
}

function scoreOf({ findings, rules, examined }: Evidence): number {
  let builtIn = 0;
  let team = 0;
  for (const { ruleId, severity } of findings.filter(({ advisory }) => !advisory)) {
    const rule = rules.get(ruleId);
    if (rule && isBuiltIn(rule)) builtIn += points[severity];
    else team += points[severity];
  }
  const thousands = Math.max(1, examined.reduce((sum, { lines }) => sum + lines, 0) / 1000);
  return Math.max(
    0,
    Math.round((100 - builtIn / thousands - Math.min(maxTeamPoints, team)) * 10) / 10,
  );
}

export function verdictOf(evidence: Evidence, onSkipped: 'fail' | 'pass'): Verdict {
  const { findings, failures, notRun, failOn, minScore } = evidence;
  const score = scoreOf(evidence);
  const withheld = notRun.filter(
    ({ state, blocking }) => state === 'skipped-here' && blocking && onSkipped === 'fail',
  );
  const blocking = findings.filter((finding) => blocks(finding, failOn)).length;

  const gaps: string[] = [];
  if (failures.length > 0) gaps.push(`${plural(failures.length, 'check')} could not be completed.`);
  if (withheld.length > 0) {
    gaps.push(
      `${plural(withheld.length, 'blocking rule')} could not run here; set "on-skipped: pass" to allow that.`,
    );
  }
  const faults: string[] = [];
  if (blocking > 0)
    faults.push(`${plural(blocking, 'finding')} at or above the level "${failOn}".`);
  if (score < minScore) faults.push(`The score of ${score} is below the minimum of ${minScore}.`);

  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of findings) counts[severity]++;
  return {
    outcome: gaps.length > 0 ? 'incomplete' : faults.length > 0 ? 'failed' : 'passed',
    reasons: [...gaps, ...faults],
    counts,
    fixable: findings.filter(({ fix }) => fix).length,
    score,
    grade: grades.find(([from]) => score >= from)?.[1] ?? 'F',
  };
}
