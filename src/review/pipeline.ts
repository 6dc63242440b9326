import type { Report } from '../engine/report.ts';
import { inBatches } from '../runtime/collections.ts';
import { findWhatIsNew } from './compare/what-is-new.ts';
import type { ReviewContext } from './context.ts';
import { filesPerBatch } from './files/reading.ts';
import { readTargets, selectPaths } from './files/selection.ts';
import { vetFixes } from './fix/vetting.ts';
import { buildReport } from './result/build-report.ts';
import { findSecretsToMask } from './result/masking.ts';
import { refineFindings } from './result/refine.ts';
import { validateHeadConfig } from './rules/head-config.ts';
import type { ActiveRule } from './rules/path-rules.ts';
import { findSecretsInEarlierCommits } from './run/earlier-commits.ts';
import { runFileRules } from './run/file-rules.ts';
import type { Targets } from './run/rule-runner.ts';
import { runWholeChangeRules } from './run/run-rules.ts';

/** Two batches are under way at once: one is read while the other is analysed. */
async function analyseChangedFiles(context: ReviewContext): Promise<Targets> {
  const paths = await selectPaths(context);
  const batches = inBatches(paths, filesPerBatch);
  const allTargets = new Map<string, readonly ActiveRule[]>();
  let done = 0;
  const work = async (): Promise<void> => {
    for (let batch = batches.shift(); batch; batch = batches.shift()) {
      const targets = await readTargets(context, batch);
      const runs = batch.map(async (path) => {
        const rules = targets.get(path);
        if (rules) {
          allTargets.set(path, rules);
          await runFileRules(context, context.head, new Map([[path, rules]]));
        }
        context.pass.onProgress?.(++done, paths.length);
      });
      await Promise.all(runs);
    }
  };
  await Promise.all([work(), work()]);
  return allTargets;
}

/** One review of one change, from its files to its report. */
export async function runPipeline(context: ReviewContext): Promise<Report> {
  const targets = await context.timed('analyse files', () => analyseChangedFiles(context));
  await context.timed('whole-change rules', () =>
    runWholeChangeRules(context, context.head, targets),
  );
  await findSecretsInEarlierCommits(context);
  const refined = await refineFindings(context, await findWhatIsNew(context));
  const inScope = await findSecretsToMask(context, refined);
  const vetted = await context.timed('check fixes', () => vetFixes(context.workers, inScope));
  return buildReport(context, vetted, await validateHeadConfig(context));
}
