import { setImmediate } from 'node:timers/promises';
import type { Change } from '../change/change.ts';
import type { Report } from '../engine/report.ts';
import { inBatches } from '../runtime/collections.ts';
import type { Candidate } from './compare/candidates.ts';
import { findWhatIsNew } from './compare/what-is-new.ts';
import type { PassOptions } from './context.ts';
import { ReviewContext } from './context.ts';
import { filesPerBatch } from './files/reading.ts';
import { readTargets, selectPaths } from './files/selection.ts';
import { vetFixes } from './fix/vetting.ts';
import type { FolderFindings } from './folders/across-folders.ts';
import { shareSecrets, withoutRepeatsAcross } from './folders/across-folders.ts';
import type { FolderReport } from './folders/merge-reports.ts';
import { mergeReports } from './folders/merge-reports.ts';
import type { Setups } from './folders/setups.ts';
import { buildReport } from './result/build-report.ts';
import { findSecretsEarly, findSecretsToMask } from './result/masking.ts';
import { refineFindings } from './result/refine.ts';
import { validateHeadConfig } from './rules/head-config.ts';
import { hintAtLinters } from './rules/linter-hint.ts';
import type { ActiveRule } from './rules/path-rules.ts';
import { CleanFiles } from './run/clean-files.ts';
import { findSecretsInEarlierCommits, requestEarlierCommits } from './run/earlier-commits.ts';
import { runFileRules } from './run/file-rules.ts';
import type { Targets } from './run/rule-runner.ts';
import { runWholeChangeRules } from './run/run-rules.ts';

/** Two batches are under way at once: one is read while the other is analysed. */
async function analyseChangedFiles(
  context: ReviewContext,
  onAllRead: (targets: Targets) => void,
): Promise<void> {
  const paths = await selectPaths(context);
  const batches = inBatches(paths, filesPerBatch);
  const allTargets = new Map<string, readonly ActiveRule[]>();
  let done = 0;
  let unread = batches.length;
  if (unread === 0) onAllRead(allTargets);
  const cleanFiles = CleanFiles.of(context);
  const work = async (): Promise<void> => {
    for (let batch = batches.shift(); batch; batch = batches.shift()) {
      const clean = await cleanFiles?.recall(batch);
      for (const [path, rules] of clean ?? []) allTargets.set(path, rules);
      const targets = await readTargets(
        context,
        batch.filter((path) => !clean?.has(path)),
      );
      const runs = batch.map(async (path) => {
        const rules = targets.get(path);
        if (rules) {
          allTargets.set(path, rules);
          await runFileRules(context, context.head, new Map([[path, rules]]));
          cleanFiles?.keepIfClean(path);
          await findSecretsEarly(context, path);
        }
        context.pass.onProgress?.(++done, paths.length);
      });
      if (--unread === 0) onAllRead(allTargets);
      await Promise.all(runs);
    }
  };
  // Reading from a disk blocks, so the workers are given the first batch before the second is read.
  await Promise.all([work(), setImmediate().then(work)]);
}

async function findInScope(context: ReviewContext): Promise<Candidate[]> {
  const targets = await new Promise<Targets>((resolve, reject) => {
    context.head.fileRulesDone = context.timed('analyse files', () =>
      analyseChangedFiles(context, resolve),
    );
    context.head.fileRulesDone.catch(reject);
  });
  requestEarlierCommits(context);
  await context.timed('whole-change rules', () =>
    runWholeChangeRules(context, context.head, targets),
  );
  await findSecretsInEarlierCommits(context);
  const refined = await refineFindings(context, await findWhatIsNew(context));
  return findSecretsToMask(context, refined);
}

async function reportOn({ context, inScope }: FolderFindings): Promise<Report> {
  const vetted = await context.timed('check fixes', () => vetFixes(context.workers, inScope));
  return buildReport(context, vetted, await validateHeadConfig(context));
}

/** One review of one change, from its files to its report. Each folder's rules run in a context of their own. */
export async function runPipeline(
  [top, ...nested]: Setups,
  change: Change,
  pass: PassOptions,
): Promise<Report> {
  const root = new ReviewContext(top, change, pass);
  if (!top.config.hasSettings && !pass.fixedPaths && !top.options.isEditor)
    await hintAtLinters(root);
  if (nested.length === 0) return reportOn({ context: root, inScope: await findInScope(root) });
  for (const setup of nested) root.addFolder(setup);
  const found: FolderFindings[] = [];
  // One at a time, as their commands share the checkout.
  for (const context of root.folders) found.push({ context, inScope: await findInScope(context) });
  shareSecrets(root.folders);
  const reports: FolderReport[] = [];
  for (const part of withoutRepeatsAcross(found))
    reports.push({ folder: part.context.config.folder, report: await reportOn(part) });
  return mergeReports(reports, top.config.settings['on-skipped']);
}
