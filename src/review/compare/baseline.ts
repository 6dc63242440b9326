import type { LineDestination } from '../../change/line-map.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import { syntaxErrorRule } from '../../engine/analysis.ts';
import { inBatches } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import { filesPerBatch } from '../files/reading.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import { familyOf } from '../run/rule-family.ts';
import { runRules } from '../run/run-rules.ts';
import type { Side, SideFile } from '../run/side.ts';
import type { Candidate } from './candidates.ts';
import { candidatesIn } from './candidates.ts';

/** Its `path` is the one that its file has in the head. */
export type BaseFinding = Omit<Candidate, 'line'> & { destination: LineDestination };

/** The merge base's findings. It reads and analyses only what the head's findings call for. Paths are the head's. */
export class Baseline {
  readonly #files = new Map<string, SideFile>();

  constructor(
    readonly context: ReviewContext,
    readonly side: Side,
  ) {}

  /** Gives nothing for a file that was added, or has not been read. */
  fileOf(path: string): SideFile | undefined {
    return this.#files.get(path);
  }

  async read(paths: readonly string[]): Promise<void> {
    const { context, side } = this;
    const unread = paths.flatMap((path) => {
      const basePath = context.basePathOf(path);
      return basePath === undefined || this.#files.has(path) ? [] : [{ path, basePath }];
    });
    if (unread.length === 0) return;
    const basePaths = unread.map(({ basePath }) => basePath);
    const [entries] = await Promise.all([side.snapshot.stat(basePaths), side.read(basePaths)]);
    for (const { path, basePath } of unread) {
      const file = side.files.get(basePath);
      if (!file || !isRegularFile(entries.get(basePath)?.mode ?? 'file')) continue;
      this.#files.set(path, file);
      const { reading } = file;
      if ('unreadable' in reading && reading.size === undefined) {
        const message = `The base's version of ${basePath} could not be read: ${reading.unreadable}.`;
        context.failures.push({ path, message });
      }
    }
  }

  /** Runs rules, given by id for each path, on the base's versions of some files. */
  async run(wanted: ReadonlyMap<string, ReadonlySet<string>>): Promise<void> {
    const { context, side } = this;
    const targets = new Map<string, ActiveRule[]>();
    for (const batch of inBatches([...wanted.keys()], filesPerBatch)) await this.read(batch);
    for (const [path, specIds] of wanted) {
      const basePath = this.#files.get(path)?.input.path;
      if (basePath === undefined) continue;
      // Only a rule that parses can say whether the base had the syntax error too.
      const isWanted = ({ spec }: ActiveRule): boolean =>
        specIds.has(spec.id) || (specIds.has(syntaxErrorRule.id) && familyOf(spec) === 'file');
      const isDone = ({ spec }: ActiveRule): boolean =>
        side.rulesRun.get(basePath)?.has(spec.id) ?? false;
      const rules = context.rulesFor(basePath).filter((rule) => isWanted(rule) && !isDone(rule));
      targets.set(basePath, rules);
    }
    await runRules(context, side, targets);
  }

  /** False if the base could not be analysed for this rule, so that nothing is known to be old. */
  hasAnswer(path: string, specId: string): boolean {
    const file = this.#files.get(path);
    if (!file?.analysis) return true;
    const hasRun = this.side.rulesRun.get(file.input.path)?.has(specId);
    if ('unreadable' in file.reading && !hasRun) return false;
    return !file.analysis.errors.some((error) => (error.specId ?? specId) === specId);
  }

  /** The files whose base versions a rule has run on, with the same options. */
  pathsCheckedBy({ spec, key }: ActiveRule): string[] {
    const ran = ({ input }: SideFile): boolean =>
      this.side.rulesRun.get(input.path)?.get(spec.id)?.key === key;
    return [...this.#files].filter(([, file]) => ran(file)).map(([path]) => path);
  }

  findings(): BaseFinding[] {
    const { context, side } = this;
    return [...this.#files].flatMap(([path, file]) =>
      candidatesIn(side, file, context.config.pathRules).map(({ line, ...candidate }) => ({
        ...candidate,
        path,
        destination: context.lineMapOf(path).follow(line),
      })),
    );
  }
}
