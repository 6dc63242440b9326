import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Finding } from '../../engine/finding.ts';
import type { Failure } from '../../engine/report.ts';
import type { RuleInfo } from '../../engine/rule-spec.ts';
import { readMarker, writeMarker } from '../markers.ts';
import type { Pull } from '../reading/pull.ts';
import type { FinishedReview } from '../remote-review.ts';
import { withChangedReport } from '../remote-review.ts';
import type { Session } from '../session.ts';

/**
 * What a run found with rules that may be unable to run under a comment event, such as commands.
 * Our check run keeps it, where no person can edit it, so that `/ignore` can settle the status
 * and `/fix` can commit a tool's fixes.
 */
export interface StoredReview {
  /** Which review of the commit it is. */
  subject: string;
  /** The ids of the rules that ran to their end. */
  ran: string[];
  findings: Finding[];
  rules: RuleInfo[];
  failures: Failure[];
  /** There was too much to store, so the lists are empty. */
  isCut?: boolean;
  /** Some fixes were too large to store. */
  lacksFixes?: boolean;
}

/** Half of a check run's `text`. A model's verdicts get the rest. */
const maxMarkerLength = 32_000;

const tooLarge: Failure = {
  message:
    'The last full review of this commit found too much to store. Push, or re-run its job, to update the status.',
};

function subjectOf({ number, baseBranch }: Pull, { options }: Session): string {
  return JSON.stringify([number, baseBranch, options.root ?? '']);
}

function markerOf(stored: StoredReview): string {
  return writeMarker('results', deflateRawSync(JSON.stringify(stored)).toString('base64'));
}

/** The largest fixes are left out first. */
function markerWithFixesThatFit(stored: StoredReview): string {
  const sizeOf = ({ fix = [] }: Finding): number => JSON.stringify(fix).length;
  const fixable = stored.findings.filter(({ fix }) => fix).sort((a, b) => sizeOf(a) - sizeOf(b));
  for (let count = fixable.length; ; count = Math.floor(count * 0.75)) {
    const kept = new Set(fixable.slice(0, count));
    const findings = stored.findings.map((each) =>
      kept.has(each) ? each : { ...each, fix: undefined },
    );
    const marker = markerOf({
      ...stored,
      findings,
      lacksFixes: stored.lacksFixes || count < fixable.length,
    });
    if (marker.length <= maxMarkerLength || count === 0) return marker;
  }
}

function readStored(text: string | null): StoredReview | undefined {
  const packed = readMarker('results', text?.split('\n').at(-1));
  if (typeof packed !== 'string') return undefined;
  return JSON.parse(inflateRawSync(Buffer.from(packed, 'base64')).toString()) as StoredReview;
}

/** The marker to store, or nothing if any run can work all of it out again. */
export function storedReviewText(
  session: Session,
  pull: Pull,
  { report, reviewer, dismissals }: FinishedReview,
  carried?: StoredReview,
): string | undefined {
  const mayNotRun = (id: string): boolean => {
    const specs = reviewer.lastSetups.flatMap(({ config }) => config.ids.find(id) ?? []);
    return (
      specs.length === 0 ||
      specs.some((spec) => spec.needs !== undefined || spec.dynamicIds === true) ||
      session.trust === 'head'
    );
  };
  const complete = [...report.rulesRun].filter(([id, run]) => run.complete && mayNotRun(id));
  const ran = [...new Set([...complete.map(([id]) => id), ...(carried?.ran ?? [])])];
  const findings = [...report.findings, ...dismissals.map(({ finding }) => finding)]
    .filter(({ ruleId }) => mayNotRun(ruleId))
    .map((finding) => ({
      ...finding,
      fix: finding.tool && !finding.holdsSecret ? finding.fix : undefined,
      suggestions: undefined,
    }));
  const failures = report.failures.filter(({ ruleId }) => ruleId && mayNotRun(ruleId));
  const skipped = report.notRun.filter(({ state }) => state === 'skipped-here');
  if (ran.length + findings.length + failures.length + skipped.length === 0 && !carried)
    return undefined;
  const rules = [...new Set(findings.map(({ ruleId }) => ruleId))]
    .flatMap((id) => report.rules.get(id) ?? [])
    .map((rule) => ({ ...rule, meta: undefined }));
  const subject = subjectOf(pull, session);
  const whole = markerWithFixesThatFit({
    subject,
    ran,
    findings,
    rules,
    failures,
    lacksFixes: carried?.lacksFixes,
  });
  if (whole.length <= maxMarkerLength && !carried?.isCut) return whole;
  return markerOf({ subject, ran: [], findings: [], rules: [], failures: [], isCut: true });
}

/** The newest that is stored for the pull request's head. */
export async function findStoredReview(
  session: Session,
  pull: Pull,
): Promise<StoredReview | undefined> {
  const runs = session.outcomes?.postsChecks ? await session.outcomes.ownRuns(pull.head) : [];
  const subject = subjectOf(pull, session);
  return runs
    .map(({ output }) => readStored(output.text))
    .find((each) => each?.subject === subject);
}

/** Adds what an earlier run found in the same commit, with the rules that did not run this time. */
export function withStoredReview(reviewed: FinishedReview, stored: StoredReview): FinishedReview {
  const { report } = reviewed;
  const found = new Set(report.findings.map(({ fingerprint }) => fingerprint));
  // Of two folders' rules with one id, one may have run and the other not.
  const skipped = report.notRun.filter(({ state }) => state === 'skipped-here');
  const didNotRun = ({ tool, ruleId = '' }: { tool?: string; ruleId?: string }): boolean =>
    !report.rulesRun.has(tool ?? ruleId) ||
    skipped.some((rule) => rule.ruleId === (tool ?? ruleId));
  const findings = stored.findings.filter(
    (finding) => didNotRun(finding) && !found.has(finding.fingerprint),
  );
  const carried = report.notRun.filter(({ ruleId }) => stored.ran.includes(ruleId));
  const names = carried.map(({ ruleId }) => ruleId).join(', ');
  const note = `The results of ${names} are those of the earlier run on this commit.`;
  return withChangedReport(reviewed, {
    findings: [...report.findings, ...findings],
    rules: new Map([...stored.rules.map((rule) => [rule.id, rule] as const), ...report.rules]),
    notRun: report.notRun.filter((rule) => !carried.includes(rule)),
    failures: [
      ...report.failures,
      ...(stored.isCut ? [tooLarge] : stored.failures.filter(didNotRun)),
    ],
    notes: carried.length > 0 ? [...report.notes, note] : report.notes,
  });
}
