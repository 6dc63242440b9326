import { withInstalledPackages } from '../change/installed-packages.ts';
import type { Snapshot } from '../change/snapshot.ts';
import { subtree } from '../change/subtree.ts';
import { UserError } from '../change/user-error.ts';
import type { Report } from '../engine/report.ts';
import { verdictOf } from '../engine/verdict.ts';
import type { Dismissal } from '../report/pull-request/dismissals.ts';
import type { ReviewOptions } from '../review/options.ts';
import type { Reviewer } from '../review/reviewer.ts';
import { withReviewer } from '../review/reviewer.ts';
import type { StoredVerdicts } from './outcomes/verdicts.ts';
import { packsThroughApi } from './reading/packs.ts';
import type { RepositoryFacts } from './reading/pull.ts';
import type { ChangeEnds, RemoteChange } from './reading/remote-change.ts';
import { maxEarlyBytes, readChange } from './reading/remote-change.ts';
import type { RemoteObjects, RemoteSnapshot } from './reading/remote-snapshot.ts';
import type { Session } from './session.ts';

/** A finished review, with the reviewer still open for previews and fixes. */
export interface FinishedReview {
  reviewer: Reviewer;
  change: RemoteChange;
  report: Report;
  /** Their findings are not in the report. */
  dismissals: Dismissal[];
}

/** The review with parts of its report replaced, and the verdict that follows from them. */
export function withChangedReport(
  reviewed: FinishedReview,
  parts: Partial<Report>,
): FinishedReview {
  const report = { ...reviewed.report, ...parts };
  const verdict = verdictOf(report, reviewed.reviewer.config.settings['on-skipped']);
  return { ...reviewed, report: { ...report, ...verdict } };
}

export interface Subject extends ChangeEnds {
  objects: RemoteObjects;
  repository: RepositoryFacts;
  pullRequest?: ReviewOptions['pullRequest'];
  verdicts?: StoredVerdicts;
}

const maxEarlyRuleFiles = 99;

/** Settings, rules and attributes are read one after another, so they are fetched ahead in one query. */
async function fetchRulesAhead(snapshot: Snapshot): Promise<void> {
  const [own, attributes] = await Promise.all([
    snapshot.list('.hunkwise'),
    snapshot.stat(['.gitattributes']),
  ]);
  const paths = own.slice(0, maxEarlyRuleFiles).map(({ path }) => path);
  await snapshot.read([...paths, ...attributes.keys()], maxEarlyBytes);
}

async function requireDirectory(root: string, snapshots: RemoteSnapshot[]): Promise<void> {
  const found = snapshots.map(({ objects, commit }) => objects.trees.at(commit, root));
  if (!(await Promise.all(found)).some(Boolean))
    throw new UserError(`The repository has no directory "${root}". Correct "working-directory".`);
}

/** Reads a change from GitHub and reviews it, under the rules that the session trusts. */
export async function withRemoteReview<Result>(
  { options, trust, fallback, outcomes }: Session,
  subject: Subject,
  use: (reviewed: FinishedReview) => Promise<Result>,
): Promise<Result> {
  const { objects, repository, pullRequest, verdicts } = subject;
  const { root = '' } = options;
  const trusted = objects.at(trust === 'head' ? subject.head : subject.base);
  const [change] = await Promise.all([
    readChange(objects, subject),
    // If it fails, so will the reading that it was meant to speed up.
    fetchRulesAhead(subtree(trusted, root)).catch(() => undefined),
  ]);
  if (root) await requireDirectory(root, [trusted, change.head]);
  const needsOtherCode =
    trust === 'default-branch-code' && repository.defaultTip !== trusted.commit;
  const rules = {
    trusted: options.workspace ? withInstalledPackages(trusted, options.workspace) : trusted,
    headChange: trusted.commit === subject.head ? undefined : change,
    code: needsOtherCode ? objects.at(repository.defaultTip) : undefined,
    fallback,
  };
  const model =
    options.model && outcomes?.postsChecks ? { ...options.model, verdicts } : options.model;
  const { openPack = packsThroughApi(objects.remote, 'token') } = options;
  return withReviewer({ ...options, openPack, rules, pullRequest, model }, async (reviewer) =>
    use({ reviewer, change, report: await reviewer.review(change), dismissals: [] }),
  );
}
