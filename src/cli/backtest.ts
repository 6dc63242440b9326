import { readHistory } from '../authoring/backtest/history.ts';
import { replay } from '../authoring/backtest/replay.ts';
import type { Backtest } from '../authoring/backtest/tally.ts';
import { deepenAdvice } from '../change/git/merge-base.ts';
import { UserError } from '../change/user-error.ts';
import { groupBy } from '../runtime/collections.ts';
import { plural } from '../text/plural.ts';
import { describeProblem, exitCodes } from '../engine/report.ts';
import { describeBacktest, shortId } from './backtest-text.ts';
import { say, writeResult } from './output.ts';
import { Progress } from './progress.ts';
import { withProject } from '../review/local-project.ts';
import type { ReviewFlags } from './review-flags.ts';
import { optionsFromFlags } from './review-flags.ts';

export interface BacktestFlags extends ReviewFlags {
  last: number;
}

function sayGaps({ problems, notRun, history }: Backtest): void {
  for (const problem of problems) say(`warning: ${describeProblem(problem)}`);
  for (const { ruleId, reason } of notRun) say(`not run: ${ruleId}: ${reason}`);
  const failures = history.flatMap(({ commit, failures }) =>
    failures.map((message) => ({ commit, message })),
  );
  for (const [message, [first, ...others]] of groupBy(failures, ({ message }) => message)) {
    const more = others.length > 0 ? ` and ${plural(others.length, 'other commit')}` : '';
    if (first) say(`error: ${shortId(first.commit)}${more}: ${message}`);
  }
}

export function backtest(flags: BacktestFlags): Promise<number> {
  return withProject(async ({ repository, directory, options }) => {
    if (!repository)
      throw new UserError(
        `${directory} is not in a git repository, or git is not installed, so there is no history to replay.`,
      );
    const { commits, isCutShort } = await readHistory(repository.root, flags.last);
    if (commits.length === 0)
      throw new UserError(
        `This clone is shallow, and has no commit with its parent: ${deepenAdvice}.`,
      );
    if (isCutShort) say(`note: This clone is shallow, so its history ends early: ${deepenAdvice}.`);

    say(`Replaying ${plural(commits.length, 'commit')}.`);
    const progress = new Progress('commits');
    const chosen = { ...options, ...optionsFromFlags(flags) };
    const result = await replay(repository, commits, chosen, progress.update).finally(() =>
      progress.clear(),
    );
    writeResult(
      flags.format === 'json' ? `${JSON.stringify(result, null, 2)}\n` : describeBacktest(result),
      flags.output,
    );
    sayGaps(result);
    return result.incomplete > 0 ? exitCodes.incomplete : exitCodes.passed;
  });
}
