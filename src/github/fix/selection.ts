import { didYouMean } from '../../text/did-you-mean.ts';
import { matchesGlobs } from '../../text/globs.ts';
import type { FixSelection } from '../../review/fix/planner.ts';
import type { FinishedReview } from '../remote-review.ts';
import type { OwnThread } from '../threads/conversation.ts';
import { matchThreads } from '../threads/matching.ts';

/** A selection, or a sentence that says why there is none. */
export type Selecting = FixSelection | string;

/** A word is a rule if one has that id, and otherwise a path or a glob. Given both, both must match. */
export function selectTargets(
  targets: readonly string[],
  { reviewer, report, change }: FinishedReview,
): Selecting {
  const names = (word: string, path: string): boolean =>
    word === path || matchesGlobs([word], path);
  const rules = new Set<string>();
  const paths = new Array<string>();
  for (const word of targets) {
    const ruleId = report.rules.has(word) ? word : reviewer.config.ids.find(word)?.id;
    if (ruleId !== undefined) rules.add(ruleId);
    else if (change.files.some(({ path }) => names(word, path))) paths.push(word);
    else
      return `"${word}" is neither a rule nor a path that this pull request changes.${didYouMean(word, [...report.rules.keys()])}`;
  }
  return {
    accept: ({ ruleId, path }) =>
      (rules.size === 0 || rules.has(ruleId)) &&
      (paths.length === 0 || paths.some((word) => names(word, path))),
  };
}

/** All threads are matched, so that the one which asked does not take its twin's finding. */
export async function selectThread(
  firstComment: number,
  threads: readonly OwnThread[],
  { report, change, dismissals }: FinishedReview,
): Promise<Selecting> {
  const dismissed = dismissals.map(({ finding }) => finding);
  const matched = await matchThreads(threads, [...report.findings, ...dismissed], change);
  const finding = matched.find(({ thread }) => thread.comment.number === firstComment)?.finding;
  if (!finding) return 'This finding is no longer there.';
  if (dismissed.includes(finding)) return 'This finding is dismissed. Reply `/unignore` first.';
  return { findings: [finding] };
}
