import type { Change } from '../../change/change.ts';
import { withInstalledPackages } from '../../change/installed-packages.ts';
import { changeWithin } from '../../change/subtree.ts';
import { UserError } from '../../change/user-error.ts';
import { isRuleLocation } from '../../config/configuration.ts';
import { plural } from '../../text/plural.ts';
import type { Report } from '../../engine/report.ts';
import { describeCounts } from '../../report/wording.ts';
import { foldersConfiguredBy } from '../../review/folders/find-folders.ts';
import type { ReviewOptions } from '../../review/options.ts';
import { withReviewer } from '../../review/reviewer.ts';

/** The review under the rules as they were, if the change edits them. */
async function reviewByOldRules(
  change: Change,
  options: ReviewOptions,
): Promise<Report | undefined> {
  const editsRules = changeWithin(change, options.root ?? '')
    .files.flatMap(({ path, basePath = path }) => [path, basePath])
    .some((path) => isRuleLocation(path) || foldersConfiguredBy(path).length > 0);
  if (!change.base || !editsRules) return undefined;
  // Listed once, it answers for every folder with no further git process.
  await change.base.list('');
  const { workspace } = options;
  const trusted = workspace ? withInstalledPackages(change.base, workspace) : change.base;
  try {
    return await withReviewer({ ...options, rules: { trusted } }, (reviewer) =>
      reviewer.review(change),
    );
  } catch (error) {
    // The old settings may be broken, or lack the profile that was asked for.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** How a change that passes has silenced findings, a sentence each. The user may have asked for that, or not. */
export async function loopholesIn(
  change: Change,
  { suppressionsAdded, suppressedCount }: Report,
  options: ReviewOptions,
): Promise<string[]> {
  const sentences: string[] = [];
  const [first] = suppressionsAdded;
  if (first && suppressedCount > 0)
    sentences.push(
      `It adds ${plural(suppressionsAdded.length, 'suppression')}, starting at ${first.path}:${first.line}.`,
    );
  const before = await reviewByOldRules(change, options);
  if (before?.outcome === 'failed')
    sentences.push(
      `It edits the settings or rules, and fails under the earlier ones: ${describeCounts(before.counts)}.`,
    );
  return sentences;
}
