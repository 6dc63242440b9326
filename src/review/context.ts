import type { Change, ChangedFile } from '../change/change.ts';
import { diffLines } from '../change/line-diff.ts';
import { LineMap } from '../change/line-map.ts';
import { changeWithin } from '../change/subtree.ts';
import type { Failure, SkipReason } from '../engine/report.ts';
import type { RuleSpec } from '../engine/rule-spec.ts';
import { remembered } from '../runtime/collections.ts';
import type { FileFilter } from './files/ignoring.ts';
import type { ReviewOptions, RunOptions } from './options.ts';
import type { ActiveRule } from './rules/path-rules.ts';
import type { ResolvedConfig } from './rules/resolved-config.ts';
import { Side } from './run/side.ts';
import type { WorkerClient } from './run/worker-client.ts';

/** What a reviewer loads once, for all the changes that it reviews. */
export interface ReviewSetup {
  options: ReviewOptions;
  config: ResolvedConfig;
  filter: FileFilter;
  workers: WorkerClient;
}

export interface PassOptions extends RunOptions {
  /** In the fix loop: the files fixed so far. The report holds their text even if they have no finding. */
  fixedPaths?: readonly string[];
}

const everyLineAdded = new LineMap([
  { baseStart: 1, baseCount: 0, headStart: 1, headCount: Infinity },
]);

/** One review of one change: its inputs, and what its steps have learnt. Paths are relative to the review's root. */
export class ReviewContext implements ReviewSetup {
  readonly options: ReviewOptions;
  readonly config: ResolvedConfig;
  readonly filter: FileFilter;
  readonly workers: WorkerClient;
  readonly change: Change;
  /** By their paths in the head. */
  readonly changedFiles: ReadonlyMap<string, ChangedFile>;
  readonly head: Side;
  readonly base: Side | undefined;

  /** The changed files that rules ran on. */
  readonly examined = new Set<string>();
  readonly skipped = new Map<string, SkipReason>();
  readonly failures: Failure[] = [];
  readonly notes = new Set<string>();
  /** Milliseconds, by the name of a step. */
  readonly phases: Record<string, number> = {};
  readonly #derived = new Map<unknown, unknown>();
  readonly #lineMaps = new Map<string, LineMap>();

  constructor(
    setup: ReviewSetup,
    change: Change,
    readonly pass: PassOptions,
  ) {
    this.options = setup.options;
    this.config = setup.config;
    this.filter = setup.filter;
    this.workers = setup.workers;
    this.change = changeWithin(change, setup.options.root ?? '');
    this.changedFiles = new Map(this.change.files.map((file) => [file.path, file]));
    const maxMegabytes = setup.config.settings.limits['file-mb'];
    this.head = new Side('head', this.change.head, maxMegabytes);
    this.base = this.change.base && new Side('base', this.change.base, maxMegabytes);
  }

  /** Calls `make` once for this review. */
  derive<Value>(make: (context: ReviewContext) => Value): Value {
    return remembered(this.#derived, make, () => make(this)) as Value;
  }

  repositoryPath(path: string): string {
    return this.options.root ? `${this.options.root}/${path}` : path;
  }

  /** An untouched file has the same path in the base, and an added one has none. */
  basePathOf(path: string): string | undefined {
    const changed = this.changedFiles.get(path);
    return changed ? changed.basePath : path;
  }

  isIncluded(path: string): boolean {
    return this.pass.include?.(this.repositoryPath(path)) ?? true;
  }

  /** False for a file that is ignored, generated or not asked for. */
  isReviewed(path: string): boolean {
    return (
      this.isIncluded(path) &&
      this.skipped.get(path) !== 'generated' &&
      !this.filter.reasonToSkip(path)
    );
  }

  /** The rules that are on for a path, can run here, and look at files. */
  rulesFor(path: string): ActiveRule[] {
    const { pathRules, runningIds } = this.config;
    return pathRules
      .forPath(path)
      .filter(({ spec }) => runningIds.has(spec.id) && spec.needs !== 'command');
  }

  /** How a rule stands for any path. Gives nothing if it is off there, or the path is not reviewed. */
  ruleAt(spec: RuleSpec, path: string): ActiveRule | undefined {
    if (!this.isReviewed(path)) return undefined;
    return this.config.pathRules.forPath(path).find((rule) => rule.spec === spec);
  }

  /** How the change edits a file. Both sides must have read it. */
  lineMapOf(path: string): LineMap {
    return remembered(this.#lineMaps, path, () => {
      const changed = this.changedFiles.get(path);
      if (!changed) return new LineMap([]);
      const { basePath, edits } = changed;
      if (basePath === undefined) return everyLineAdded;
      // To git, a file that breaks its lines with CR alone has one line.
      const isOneLine =
        edits?.length === 1 && edits[0]?.headStart === 1 && edits[0].headCount === 1;
      if (edits && !isOneLine) return new LineMap(edits);
      const before = this.base?.files.get(basePath)?.input.text ?? '';
      return new LineMap(diffLines(before, this.head.files.get(path)?.input.text ?? ''));
    });
  }

  async timed<Value>(phase: string, work: () => Promise<Value>): Promise<Value> {
    const start = performance.now();
    return work().finally(() => (this.phases[phase] = performance.now() - start));
  }
}
