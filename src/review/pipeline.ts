import type { Change } from '../change/change.ts';
import { changeWithin } from '../change/subtree.ts';
import type { Report } from '../engine/report.ts';
import { Baseline } from './compare/baseline.ts';
import { runChangeChecks } from './run/project-rules.ts';
import type { ExaminedFile, Examiner } from './run/file-rules.ts';
import { Examination } from './run/file-rules.ts';
import type { ReviewOptions, RunOptions } from './options.ts';
import { validateProposal } from './rules/head-config.ts';
import { assembleReport, byPath, outerPath } from './result/build-report.ts';
import type { Candidate } from './compare/what-is-new.ts';
import { candidatesIn, isWithheld, selectInScope } from './compare/what-is-new.ts';

interface PassOptions extends RunOptions {
  /** In the fix loop: the files fixed so far. The report holds their text even if they have no finding. */
  fixedPaths?: readonly string[];
}

/** The base is analysed only where the head has findings, and only for their rules. */
async function candidatesOf(
  batch: readonly ExaminedFile[],
  { config }: Examiner,
  baseline: Baseline | undefined,
): Promise<Candidate[]> {
  const needing = batch.filter(
    ({ analysis }) => analysis.hits.length + analysis.suppressions.length > 0,
  );
  await baseline?.read(needing.map(({ file }) => file));
  const byFile = needing.map(async (source) => {
    const candidates = candidatesIn(source, config.plan);
    const compared = candidates.filter(
      ({ rule, hit }) => rule.scope === 'new' && !hit.incomparable,
    );
    if (compared.length + source.analysis.suppressions.length > 0) {
      await baseline?.analyse(source.file, new Set(compared.map(({ hit }) => hit.specId)));
    }
    return candidates;
  });
  return (await Promise.all(byFile)).flat();
}

/** A file that was not looked at may still hold its findings, so nothing counts as moved out of it. */
function donorsOf({ change, examined }: Examination): Change['files'] {
  const wasExamined = (path: string): boolean =>
    examined.get(path)?.analysis.errors.every(({ kind }) => kind === 'invalid') ?? false;
  return change.files.filter(({ path, status }) => status === 'deleted' || wasExamined(path));
}

/** One review of one change, from its files to its report. */
export async function runPipeline(
  examiner: Examiner,
  options: ReviewOptions,
  whole: Change,
  pass: PassOptions,
): Promise<Report> {
  const { root = '' } = options;
  const { fixedPaths, onProgress } = pass;
  const change = changeWithin(whole, root);
  const examination = new Examination(examiner, change);
  const baseline = change.base && new Baseline(examiner, change.base, examination.examined);
  const include = (path: string): boolean => pass.include?.(outerPath(root, path)) ?? true;
  const phases: Record<string, number> = {};
  const timed = async <Value>(phase: string, work: () => Promise<Value>): Promise<Value> => {
    const start = performance.now();
    return work().finally(() => (phases[phase] = performance.now() - start));
  };

  const batches: Candidate[][] = [];
  const collect = async (batch: ExaminedFile[]): Promise<void> =>
    void batches.push(await candidatesOf(batch, examiner, baseline));
  await timed('analyse files', () =>
    examination.run(
      change.files.filter(({ path }) => include(path)),
      collect,
      onProgress,
    ),
  );
  const candidates = batches.flat().sort(byPath);
  const selected = baseline
    ? await timed('compare with the base', () =>
        selectInScope(candidates, baseline, donorsOf(examination)),
      )
    : { kept: candidates, notes: [] };
  const afterFixes = fixedPaths !== undefined;
  const ofChange = await timed('whole-change rules', () =>
    runChangeChecks(examination, baseline, options, { include, afterFixes }),
  );

  return assembleReport({
    root, examination, baseline, fixedPaths, phases,
    inScope: [...selected.kept.filter((each) => !isWithheld(each)), ...ofChange.candidates],
    failuresOfChange: ofChange.failures,
    notes: [...selected.notes, ...ofChange.notes],
    proposal: await validateProposal(examiner.config, examiner.analyser),
  });
}
