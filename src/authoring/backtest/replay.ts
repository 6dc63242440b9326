import type { Change } from '../../change/change.ts';
import type { GitRepository } from '../../change/git/repository.ts';
import { GitError } from '../../change/git/run.ts';
import { MemorySnapshot } from '../../change/memory-snapshot.ts';
import { UserError } from '../../change/user-error.ts';
import type { Problem, Report, RuleNotRun } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import type { ReviewOptions } from '../../review/options.ts';
import { withReviewer } from '../../review/reviewer.ts';
import type { ResolvedConfig } from '../../review/rules/resolved-config.ts';
import type { Commit } from './history.ts';
import { Removals } from './removals.ts';
import type { Backtest, Replayed } from './tally.ts';
import { tally } from './tally.ts';

const whyNotReplayed = {
  command: 'a command needs a checkout of each commit, so it is not replayed',
  model: 'a model check would cost calls for each commit, so it is not replayed',
};

function rulesNotRun({ notRun, ids }: ResolvedConfig): Pick<RuleNotRun, 'ruleId' | 'reason'>[] {
  return notRun.map(({ ruleId, reason }) => ({
    ruleId,
    reason: ids.find(ruleId)?.needs === 'model' ? whyNotReplayed.model : reason,
  }));
}

function requireRules(configs: readonly ResolvedConfig[]): void {
  if (configs.some(({ running }) => running.length > 0)) return;
  const causes = [
    ...configs.flatMap(rulesNotRun).map(({ ruleId, reason }) => `${ruleId}: ${reason}`),
    ...configs.flatMap(({ problems }) => problems).map(describeProblem),
    ...configs.flatMap(({ failures }) => failures).map(({ message }) => message),
  ];
  throw new UserError(
    ['There is no rule to replay. Turn one on, or name one with --rule.', ...causes].join('\n'),
  );
}

/** Has git compare the next commit while this one is reviewed. */
async function* changesOf(
  repository: GitRepository,
  commits: readonly Commit[],
): AsyncIterable<[Commit, Change | GitError]> {
  let current: [Commit, Change | GitError] | undefined;
  for (const commit of commits) {
    const comparing = repository.between(commit.parent, commit.id).catch((error: unknown) => {
      if (error instanceof GitError) return error;
      throw error;
    });
    // It is awaited below; until then its failure must not count as unhandled.
    comparing.catch(() => undefined);
    if (current) yield current;
    current = [commit, await comparing];
  }
  if (current) yield current;
}

/** Such as a pull request rule's title, which a commit does not have. */
function partsNotRun(
  { runningIds }: ResolvedConfig,
  replayed: readonly Replayed[],
): Backtest['notRun'] {
  const parts = replayed
    .flatMap(({ report }) => report.notRun)
    .filter(({ ruleId }) => runningIds.has(ruleId));
  return [...new Map(parts.map(({ ruleId, reason }) => [ruleId, { ruleId, reason }])).values()];
}

/** The text of every file version would be a lot to keep. Until it is copied, a finding holds on to its file. */
function withoutTexts(report: Report): Report {
  const findings = report.findings.map((finding) => ({ ...finding }));
  return { ...report, findings, sources: new Map() };
}

/** Reviews each commit, oldest first, as a pull request against its first parent. */
export function replay(
  repository: GitRepository,
  commits: readonly Commit[],
  options: ReviewOptions,
  onProgress?: (done: number, total: number) => void,
): Promise<Backtest> {
  const allow = { ...options.allow, commands: whyNotReplayed.command };
  return withReviewer({ ...options, allow, model: undefined }, async (reviewer) => {
    const configs = (await reviewer.byFolder()).map(({ config }) => config);
    requireRules(configs);
    const removals = new Removals(reviewer);
    const replayed: Replayed[] = [];
    const problems = new Map<string, Problem>();
    for await (const [commit, change] of changesOf(repository, commits)) {
      if (change instanceof GitError) {
        const empty = await reviewer.review({ head: new MemorySnapshot(), files: [] });
        const message = `The commit could not be read, as ${change.message}. Fetch what the clone lacks.`;
        replayed.push({ commit, report: { ...empty, failures: [{ message }] } });
        continue;
      }
      await removals.follow(change);
      const report = withoutTexts(
        await reviewer.review({ ...change, readBranch: async () => ({}) }),
      );
      removals.add(report.findings);
      for (const problem of report.problems) problems.set(describeProblem(problem), problem);
      replayed.push({ commit, report });
      onProgress?.(replayed.length, commits.length);
      if (replayed.length === commits.length) await removals.finish(change.head);
    }
    const ruleIds = configs
      .flatMap(({ running }) => running)
      .filter(({ spec }) => !spec.dynamicIds)
      .map(({ spec }) => spec.id);
    return {
      ...tally(replayed, ruleIds, removals.removed),
      notRun: configs.flatMap((config) => [
        ...rulesNotRun(config),
        ...partsNotRun(config, replayed),
      ]),
      problems: [...problems.values()],
    };
  });
}
