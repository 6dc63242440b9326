import type { Change, ChangedFile } from '../change/change.ts';
import { diffLines } from '../change/line-diff.ts';
import { LineMap } from '../change/line-map.ts';
import type { Snapshot } from '../change/snapshot.ts';
import { changeWithin, subtree } from '../change/subtree.ts';
import type { Finding } from '../engine/finding.ts';
import type { Failure, RuleNotRun, SkipReason } from '../engine/report.ts';
import type { RuleSpec } from '../engine/rule-spec.ts';
import { isAboutPullRequest } from '../rules/pull-request/checks.ts';
import { remembered } from '../runtime/collections.ts';
import { FileFilter } from './files/ignoring.ts';
import { FolderFilter } from './folders/folder-filter.ts';
import type { ReviewOptions, RunOptions } from './options.ts';
import type { ActiveRule } from './rules/path-rules.ts';
import type { ResolvedConfig } from './rules/resolved-config.ts';
import { Side } from './run/side.ts';
import type { WorkerClient } from './run/worker-client.ts';

/** What a reviewer loads once, for all the changes that it reviews. */
export interface ReviewSetup {
  options: ReviewOptions;
  config: ResolvedConfig;
  workers: WorkerClient;
}

export interface PassOptions extends RunOptions {
  /** In the fix loop: the files fixed so far. The report holds their text even if they have no finding. */
  fixedPaths?: readonly string[];
  /** In the fix loop: the findings fixed so far. */
  fixed?: readonly Finding[];
}

const everyLineAdded = new LineMap([
  { baseStart: 1, baseCount: 0, headStart: 1, headCount: Infinity },
]);

/** Locally the trusted files are the working tree, which is the base only where the change leaves it alone. */
function filterBase(
  { rules, root = '' }: ReviewOptions,
  { base, files }: Change,
): Pick<Snapshot, 'read'> {
  const trusted = subtree(rules.trusted, root);
  if (rules.headChange || !base) return trusted;
  const touched = new Set(files.flatMap(({ path, basePath = path }) => [path, basePath]));
  return {
    async read(paths, maxBytes) {
      const parts = await Promise.all([
        base.read(
          paths.filter((path) => touched.has(path)),
          maxBytes,
        ),
        trusted.read(
          paths.filter((path) => !touched.has(path)),
          maxBytes,
        ),
      ]);
      return new Map(parts.flatMap((contents) => [...contents]));
    },
  };
}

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

  /** The contexts of this review: the root's, then one for each nested folder that has rules. */
  readonly folders: ReviewContext[];

  /** The changed files that rules ran on. */
  readonly examined = new Set<string>();
  readonly skipped = new Map<string, SkipReason>();
  readonly failures: Failure[] = [];
  /** Besides the configuration's: those that this change does not let run. */
  readonly notRun: RuleNotRun[] = [];
  readonly notes = new Set<string>();
  /** Milliseconds, by the name of a step. */
  readonly phases: Record<string, number> = {};
  readonly #derived = new Map<unknown, unknown>();
  readonly #lineMaps = new Map<string, LineMap>();

  constructor(
    setup: ReviewSetup,
    /** With paths in the repository. */
    readonly wholeChange: Change,
    readonly pass: PassOptions,
    /** A review that has analysed this head against another base. */
    sameHead?: ReviewContext,
    /** For a nested folder: the root's. */
    top?: ReviewContext,
  ) {
    this.options = setup.options;
    this.config = setup.config;
    this.workers = setup.workers;
    this.change = changeWithin(wholeChange, setup.options.root ?? '');
    this.changedFiles = new Map(this.change.files.map((file) => [file.path, file]));
    this.folders = top?.folders ?? sameHead?.folders ?? [this];
    this.filter = top
      ? new FolderFilter(top.filter, setup.config.folder)
      : (sameHead?.filter ?? new FileFilter(setup.config, filterBase(setup.options, this.change)));
    const maxMegabytes = setup.config.settings.limits['file-mb'];
    this.head = sameHead?.head ?? new Side('head', this.change.head, maxMegabytes);
    this.base = this.change.base && new Side('base', this.change.base, maxMegabytes);
  }

  addFolder(setup: ReviewSetup): void {
    const pass = { ...this.pass, onProgress: undefined };
    this.folders.push(new ReviewContext(setup, this.wholeChange, pass, undefined, this));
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

  /** False for a file that is not asked for, or is ignored or generated and read by no rule. */
  isReviewed(path: string): boolean {
    return (
      this.isIncluded(path) &&
      this.skipped.get(path) !== 'generated' &&
      (!this.filter.exclusionOf(path) || this.#rulesAt(path).length > 0)
    );
  }

  /** The rules that are on for a path, can run here, and look at files. */
  rulesFor(path: string): ActiveRule[] {
    const { runningIds } = this.config;
    return this.#rulesAt(path).filter(
      ({ spec }) =>
        runningIds.has(spec.id) &&
        !['command', 'report'].includes(spec.check.kind) &&
        !isAboutPullRequest(spec.check),
    );
  }

  /** How a rule stands for any path. Gives nothing if it is off there, or the path is not reviewed. */
  ruleAt(spec: RuleSpec, path: string): ActiveRule | undefined {
    if (!this.isReviewed(path)) return undefined;
    return this.#rulesAt(path).find((rule) => rule.spec === spec);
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

  #rulesAt(path: string): ActiveRule[] {
    const rules = this.config.pathRules.forPath(path);
    return this.filter.exclusionOf(path)
      ? rules.filter(({ spec }) => this.filter.isReadBy(spec, path))
      : rules;
  }
}
