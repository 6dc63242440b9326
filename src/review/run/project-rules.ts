import { messageOf } from '../../change/user-error.ts';
import { locate } from '../../engine/analysis.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Failure } from '../../engine/report.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { suppressionsOf } from '../../engine/suppressions.ts';
import type { Baseline } from '../compare/baseline.ts';
import type { ChangeCheckResult, ChangeContext, ChangeFinding } from '../change-checks/context.ts';
import { changeChecks } from '../change-checks/index.ts';
import type { Examination, ExaminedFile } from './file-rules.ts';
import { readFiles } from '../files/reading.ts';
import type { ReviewOptions } from '../options.ts';
import { configure } from '../rules/path-rules.ts';
import { isBeingRepaired } from '../rules/resolved-config.ts';
import type { Candidate } from '../compare/what-is-new.ts';
import { candidatesIn, changedLineOf } from '../compare/what-is-new.ts';

interface Run {
  include: (path: string) => boolean;
  afterFixes: boolean;
}

function contextOf(
  examination: Examination,
  baseline: Baseline | undefined,
  options: ReviewOptions,
  { include, afterFixes }: Run,
): ChangeContext {
  const { change, examined, examiner, skipped } = examination;
  const { config, filter, analyser } = examiner;
  const generated = new Set(
    skipped.filter(({ reason }) => reason === 'generated').map(({ path }) => path),
  );
  const isReviewed = (path: string): boolean =>
    include(path) && !generated.has(path) && !filter.reasonToSkip(path);
  let baseRead: Promise<void> | undefined;
  return {
    change: { ...change, files: change.files.filter(({ path }) => isReviewed(path)) },
    settings: config.settings,
    options,
    workspace: config.host.workspace,
    ruleAt: (spec, path) =>
      isReviewed(path) ? config.plan.forPath(path).find((rule) => rule.spec === spec) : undefined,
    specs: config.index.specs,
    afterFixes,
    async lineMap(path) {
      const file = examined.get(path)?.file;
      await (baseRead ??= baseline?.read([...examined.values()].map((source) => source.file)));
      return file && baseline?.lineMapOf(file);
    },
    analyse: (file, specs) =>
      analyser.analyse(
        file,
        specs.map((spec) => configure(spec)),
      ),
  };
}

/** A finding may lie in a file that the change did not touch, such as one that lost its last importer. */
async function sourcesOf(
  paths: string[],
  { change, examined, examiner }: Examination,
): Promise<Map<string, ExaminedFile>> {
  const readings = await readFiles(
    change.head,
    paths.filter((path) => !examined.has(path)),
    examiner.config.settings.limits['file-mb'],
  );
  const untouched = [...readings].map(([path, reading]): [string, ExaminedFile] => {
    const file = new SourceFile({
      path,
      text: 'text' in reading ? reading.text : '',
      size: 0,
      side: 'head',
    });
    const analysis = { hits: [], errors: [], lines: 0, suppressions: suppressionsOf(file) };
    return [
      path,
      { file: { path, mode: 'file', status: 'modified' }, text: file.text, rules: [], analysis },
    ];
  });
  return new Map([...examined, ...untouched]);
}

async function place(
  found: readonly ChangeFinding[],
  examination: Examination,
  baseline: Baseline | undefined,
  context: ChangeContext,
): Promise<Candidate[]> {
  const { config } = examination.examiner;
  const pathOf = ({ path, spec }: ChangeFinding): string => path ?? spec.origin.path ?? '';
  const sources = await sourcesOf([...new Set(found.map(pathOf))], examination);
  await baseline?.read(found.flatMap((each) => examination.examined.get(pathOf(each))?.file ?? []));

  return [...groupBy(found, pathOf)].flatMap(([path, inFile]) => {
    const source = sources.get(path);
    if (!source) return [];
    const file = new SourceFile({ path, text: source.text, size: 0, side: 'head' });
    return inFile.flatMap(({ spec, finding, path: given }) => {
      const rule =
        (given && context.ruleAt(spec, given)) ||
        config.running.find((each) => each.spec === spec);
      if (!rule) return [];
      const definition = file.lines.startOf(spec.origin.line ?? 1);
      const hit = locate(
        file,
        spec,
        given ? finding : { ...finding, about: 'change', start: definition, end: definition },
      );
      const excused = spec.needs === 'command' && isBeingRepaired(config, spec);
      const rules = [excused ? { ...rule, spec: { ...spec, advisory: true } } : rule];
      return candidatesIn({ ...source, rules }, config.plan, [hit]).map((candidate) => ({
        ...candidate,
        source,
        changedLine:
          baseline && examination.examined.has(path)
            ? changedLineOf(candidate, baseline)
            : undefined,
      }));
    });
  });
}

/** Runs the rules that look at the change as a whole, once its files have been examined. */
export async function runChangeChecks(
  examination: Examination,
  baseline: Baseline | undefined,
  options: ReviewOptions,
  run: Run,
): Promise<{ candidates: Candidate[]; failures: Failure[]; notes: string[] }> {
  const context = contextOf(examination, baseline, options, run);
  const runs = [
    ...groupBy(examination.examiner.config.running, ({ spec }) => spec.check.kind),
  ].map(async ([kind, rules]): Promise<ChangeCheckResult> => {
    try {
      return (await (await changeChecks[kind]?.())?.(rules, context)) ?? {};
    } catch (error) {
      return {
        failures: rules.map(({ spec }) => ({
          ruleId: spec.id,
          message: `The rule "${spec.id}" failed: ${messageOf(error)}`,
        })),
      };
    }
  });
  const results = await Promise.all(runs);
  const found = results.flatMap(({ findings = [] }) => findings);
  return {
    candidates: found.length > 0 ? await place(found, examination, baseline, context) : [],
    failures: results.flatMap(({ failures = [] }) => failures),
    notes: results.flatMap(({ notes = [] }) => notes),
  };
}
