import type { Finding } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Problem, Report, RuleNotRun } from '../../engine/report.ts';
import { blocks, verdictOf } from '../../engine/verdict.ts';
import type { Commit } from './history.ts';

const samplesPerRule = 3;

export interface Replayed {
  commit: Commit;
  report: Report;
}

export interface PastFinding extends Pick<
  Finding,
  'ruleId' | 'severity' | 'path' | 'line' | 'message' | 'fingerprint'
> {
  commit: string;
  blocks: boolean;
  /** A later commit fixed, deleted or suppressed it. */
  removed: boolean;
}

export interface PastCommit {
  commit: string;
  subject: string;
  blocked: boolean;
  findings: PastFinding[];
  /** What could not be checked. */
  failures: string[];
}

export interface RuleRecord {
  id: string;
  /** How many commits it had a finding on, and how many of those it would have blocked. */
  commits: number;
  blocked: number;
  findings: number;
  removed: number;
  samples: PastFinding[];
}

/** This is the JSON that `backtest` prints. */
export interface Backtest {
  commits: number;
  commented: number;
  blocked: number;
  incomplete: number;
  /** The noisiest first. */
  rules: RuleRecord[];
  /** Newest first. */
  history: PastCommit[];
  notRun: Pick<RuleNotRun, 'ruleId' | 'reason'>[];
  problems: Problem[];
}

function pastCommit({ commit, report }: Replayed, removed: ReadonlySet<Finding>): PastCommit {
  return {
    commit: commit.id,
    subject: commit.subject,
    // What was not replayed or could not be checked is listed apart.
    blocked: verdictOf({ ...report, failures: [] }, 'pass').outcome === 'failed',
    findings: report.findings.map((finding) => {
      const { ruleId, severity, path, line, message, fingerprint } = finding;
      return {
        commit: commit.id,
        ruleId,
        severity,
        path,
        line,
        message,
        fingerprint,
        blocks: blocks(finding, report.failOn),
        removed: removed.has(finding),
      };
    }),
    failures: report.failures.map(({ message }) => message),
  };
}

function recordOf(id: string, findings: readonly PastFinding[]): RuleRecord {
  const byCommit = [...groupBy(findings, ({ commit }) => commit).values()];
  // One from each commit says more than several from one.
  const varied = new Set([...byCommit.flatMap((inCommit) => inCommit.slice(0, 1)), ...findings]);
  return {
    id,
    commits: byCommit.length,
    blocked: byCommit.filter((inCommit) => inCommit.some((finding) => finding.blocks)).length,
    findings: findings.length,
    removed: findings.filter(({ removed }) => removed).length,
    samples: [...varied].slice(0, samplesPerRule),
  };
}

/** `ruleIds` get a record even if they found nothing. */
export function tally(
  replayed: readonly Replayed[],
  ruleIds: readonly string[],
  removed: ReadonlySet<Finding>,
): Omit<Backtest, 'notRun' | 'problems'> {
  const history = replayed.map((each) => pastCommit(each, removed)).reverse();
  const byRule = groupBy(
    history.flatMap(({ findings }) => findings),
    ({ ruleId }) => ruleId,
  );
  return {
    commits: history.length,
    commented: history.filter(({ findings }) => findings.length > 0).length,
    blocked: history.filter(({ blocked }) => blocked).length,
    incomplete: history.filter(({ failures }) => failures.length > 0).length,
    rules: [...new Set([...ruleIds, ...byRule.keys()])]
      .sort()
      .map((id) => recordOf(id, byRule.get(id) ?? []))
      .sort((a, b) => b.commits - a.commits || b.findings - a.findings),
    history,
  };
}
