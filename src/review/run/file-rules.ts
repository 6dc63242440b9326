import type { Change, ChangedFile } from '../../change/change.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import type { Analysis } from '../../engine/analysis.ts';
import { inBatches } from '../../runtime/collections.ts';
import type { Failure, Report, SkipReason } from '../../engine/report.ts';
import type { Analyser } from './workers.ts';
import { isChangeCheck } from '../change-checks/index.ts';
import type { Reading } from '../files/reading.ts';
import { readFiles } from '../files/reading.ts';
import type { FileFilter } from '../files/ignoring.ts';
import { hasBinaryName, looksGenerated } from '../files/ignoring.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { ResolvedConfig } from '../rules/resolved-config.ts';

/** Two batches are under way at once: one is read while the other is analysed. */
export const filesPerBatch = 200;

export interface ExaminedFile {
  file: ChangedFile;
  /** Empty for a binary. */
  text: string;
  rules: ActiveRule[];
  analysis: Analysis;
}

export interface Examiner {
  config: ResolvedConfig;
  filter: FileFilter;
  analyser: Analyser;
}

/** The rules that are on for a path, can run here, and look at files. */
export function rulesFor({ config }: Examiner, path: string): ActiveRule[] {
  return config.plan
    .forPath(path)
    .filter(({ spec }) => config.runningIds.has(spec.id) && spec.needs !== 'command');
}

export function workerRules(rules: readonly ActiveRule[], reading: Reading): ActiveRule[] {
  return rules.filter(({ spec }) => !isChangeCheck(spec) && ('text' in reading || spec.pathOnly));
}

/** Runs the rules over the head's version of each changed file. */
export class Examination {
  readonly examined = new Map<string, ExaminedFile>();
  readonly skipped: Report['skipped'] = [];
  readonly failures: Failure[] = [];

  constructor(
    readonly examiner: Examiner,
    readonly change: Change,
  ) {}

  /** `afterBatch` is awaited with each batch's results, while the next batch is under way. */
  async run(
    files: readonly ChangedFile[],
    afterBatch: (batch: ExaminedFile[]) => Promise<void>,
    onProgress?: (done: number, total: number) => void,
  ): Promise<void> {
    const wanted = files.filter((file) => !this.#skip(file, this.#reasonToSkip(file)));
    const batches = inBatches(wanted, filesPerBatch);
    let done = 0;
    const work = async (): Promise<void> => {
      for (let batch = batches.shift(); batch; batch = batches.shift()) {
        const readings = await this.#read(batch);
        const results = batch.map(async (file) => {
          const reading = readings.get(file.path);
          const result = reading && (await this.#examine(file, reading));
          onProgress?.(++done, wanted.length);
          return result ? [result] : [];
        });
        await afterBatch((await Promise.all(results)).flat());
      }
    };
    await Promise.all([work(), work()]);
  }

  #skip({ path }: ChangedFile, reason: SkipReason | undefined): boolean {
    if (reason) this.skipped.push({ path, reason });
    return reason !== undefined;
  }

  #reasonToSkip({ path, status, mode }: ChangedFile): SkipReason | undefined {
    if (status === 'deleted') return 'deleted';
    if (!isRegularFile(mode)) return mode as SkipReason;
    const listed = this.examiner.filter.reasonToSkip(path);
    if (listed) return listed;
    const rules = rulesFor(this.examiner, path);
    if (hasBinaryName(path) && !rules.some(({ spec }) => spec.pathOnly)) return 'binary';
    return rules.length === 0 ? 'no rule applies' : undefined;
  }

  /** Leaves out generated files. The base's version must look generated too, so that a change cannot exempt a file. */
  async #read(batch: readonly ChangedFile[]): Promise<Map<string, Reading>> {
    const { base, head } = this.change;
    const limit = this.examiner.config.settings.limits['file-mb'];
    const isGenerated = (among: Map<string, Reading>, path = ''): boolean => {
      const reading = among.get(path);
      return reading !== undefined && 'text' in reading && looksGenerated(path, reading.text);
    };
    const readings = await readFiles(
      head,
      batch.map(({ path }) => path),
      limit,
    );
    const marked = batch.filter(
      ({ path }) => isGenerated(readings, path) && !this.examiner.filter.isRestored(path),
    );
    const before =
      base &&
      (await readFiles(
        base,
        marked.flatMap(({ basePath }) => basePath ?? []),
        limit,
      ));
    for (const file of marked.filter(({ basePath }) => !before || isGenerated(before, basePath))) {
      this.#skip(file, 'generated');
      readings.delete(file.path);
    }
    return readings;
  }

  async #examine(file: ChangedFile, reading: Reading): Promise<ExaminedFile | undefined> {
    const { path } = file;
    const applying = rulesFor(this.examiner, path);
    const rules = 'text' in reading ? applying : applying.filter(({ spec }) => spec.pathOnly);
    if ('unreadable' in reading && (rules.length < applying.length || reading.size === undefined)) {
      this.failures.push({ path, message: `${path} was not reviewed: ${reading.unreadable}.` });
    } else if (rules.length === 0) {
      this.#skip(file, 'binary');
    }
    if (rules.length === 0 || reading.size === undefined) return undefined;
    const text = 'text' in reading ? reading.text : '';
    const analysis = await this.examiner.analyser.analyse(
      { path, text, size: reading.size, side: 'head' },
      workerRules(rules, reading),
    );
    const examined = { file, text, rules, analysis };
    this.examined.set(path, examined);
    return examined;
  }
}
