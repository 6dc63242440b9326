import type { Change } from '../change/change.ts';
import type { Analysis } from '../engine/analysis.ts';
import type { Finding } from '../engine/finding.ts';
import type { FixedFile, FixPlan } from '../engine/fix-plan.ts';
import type { PullRequestFacts } from '../engine/pull-request.ts';
import type { Failure, Problem, Report } from '../engine/report.ts';
import type { RuleSpec } from '../engine/rule-spec.ts';
import { isBuiltIn, isUnsupported } from '../engine/rule-spec.ts';
import type { SourceInput } from '../engine/source-file.ts';
import { readsPullRequest, withPullRequest } from '../rules/code/pull-request.ts';
import type { ReviewSetup } from './context.ts';
import { FileInFixing } from './fix/file-in-fixing.ts';
import type { FixSelection } from './fix/planner.ts';
import { planFixes } from './fix/planner.ts';
import type { Setups } from './folders/setups.ts';
import { FolderSetups } from './folders/setups.ts';
import type { ReviewOptions, RunOptions } from './options.ts';
import { runPipeline } from './pipeline.ts';
import { ResultCache } from './run/result-cache.ts';
import { explainErrors } from './rules/rule-errors.ts';
import { configure } from './rules/path-rules.ts';
import type { ResolvedConfig } from './rules/resolved-config.ts';
import { configOfOne } from './rules/resolved-config.ts';
import { ThreadPool } from './run/worker/pool.ts';
import type { Runner } from './run/worker/protocol.ts';
import { familyOf } from './run/rule-family.ts';

/** A set of rules, loaded once, that reviews and fixes any number of changes. Only reviews of the same files may overlap. */
export class Reviewer {
  readonly #setup: ReviewSetup;
  /** Without them, no nested folder's rules apply. */
  readonly #folders: FolderSetups | undefined;
  #lastSetups: Setups;

  private constructor(setup: ReviewSetup, folders?: FolderSetups) {
    this.#setup = setup;
    this.#folders = folders;
    this.#lastSetups = [setup];
  }

  /** Throws a `UserError` if the settings are not valid. Close the reviewer when done. */
  static async open(options: ReviewOptions): Promise<Reviewer> {
    const { workspace } = options;
    const runner: Runner = options.runner ?? new ThreadPool();
    try {
      const cache =
        options.cache && workspace !== undefined ? ResultCache.open(workspace) : undefined;
      if (!cache?.hasResults) runner.warmUp?.(false);
      const folders = await FolderSetups.open(options, runner, cache);
      const [setup] = await folders.forPaths([]);
      const specs = setup.config.running.map(({ spec }) => spec);
      runner.expect?.(specs.filter((spec) => familyOf(spec) === 'file'));
      // With results in the cache the compiler may never be needed.
      if (!cache?.hasResults && specs.some(isBuiltIn)) runner.warmUp?.(true);
      return new Reviewer(setup, folders);
    } catch (error) {
      if (!options.runner) await runner.close();
      throw error;
    }
  }

  get options(): ReviewOptions {
    return this.#setup.options;
  }

  /** The root's, with no nested folder. */
  get config(): ResolvedConfig {
    return this.#setup.config;
  }

  /** The root and the nested folders whose rules the last review went by. */
  get lastSetups(): Setups {
    return this.#lastSetups;
  }

  /** Whether the pull request's title, body or labels can change its verdict. */
  get readsPullRequest(): boolean {
    return this.#lastSetups
      .flatMap(({ config }) => config.running)
      .some(({ spec }) => familyOf(spec) === 'pull-request' || readsPullRequest(spec));
  }

  /** Whether the last review depended on nothing but the snapshots that it was given. */
  get isSelfContained(): boolean {
    return this.#lastSetups.every(({ config }) => config.isSelfContained);
  }

  async review(change: Change, run: RunOptions = {}): Promise<Report> {
    const setups = (await this.#folders?.forChange(change, run)) ?? [this.#setup];
    this.#lastSetups = setups;
    for (const { workers } of setups) workers.forgetTimeouts();
    return runPipeline(setups, change, run);
  }

  /**
   * A reviewer of the root's rules, then one of each nested folder's: of those above some paths of the
   * repository, or of all. They borrow this one's workers, and are not closed.
   */
  async byFolder(paths?: readonly string[]): Promise<Reviewer[]> {
    const setups = await (paths ? this.#folders?.forPaths(paths) : this.#folders?.forEveryFolder());
    return setups?.map((setup) => new Reviewer(setup)) ?? [this];
  }

  /** `report` is this reviewer's review of the change, under the same `run` options. */
  fix(
    change: Change,
    report: Report,
    selection: FixSelection = {},
    run: RunOptions = {},
  ): Promise<FixPlan> {
    return planFixes(change, report, selection, {
      review: async (after, fixedPaths, fixed) => {
        const setups = (await this.#folders?.forChange(after, run)) ?? [this.#setup];
        return runPipeline(setups, after, { include: run.include, fixedPaths, fixed });
      },
      applyFixes: this.#setup.workers.applyFixes,
    });
  }

  /** The file after one finding's fix, checked as `fix` checks it, or nothing if `fix` would drop it. */
  async preview(change: Change, finding: Finding): Promise<FixedFile | undefined> {
    const content = (await change.head.read([finding.path], Infinity)).get(finding.path);
    if (!content || !('bytes' in content)) return undefined;
    const file = new FileInFixing(finding.path, content.bytes);
    await file.runPass([finding], this.#setup.workers.applyFixes);
    return file.result;
  }

  /** Runs file rules on a text, whatever the settings and the rules' own globs say. */
  analyse(file: SourceInput, spec: RuleSpec, options?: unknown[]): Promise<Analysis> {
    return this.#setup.workers.analyse(file, [configure(spec, options)]);
  }

  /** A reviewer of one rule, whatever the settings and ignore lists say. It borrows this one's workers. */
  alone(spec: RuleSpec, pullRequest?: PullRequestFacts): Reviewer {
    const { config, workers } = this.#setup;
    const options = { ...this.options, root: '', pullRequest, runner: workers.options.runner };
    return new Reviewer({
      options,
      config: configOfOne(withPullRequest(spec, pullRequest), config),
      workers,
    });
  }

  /** Compiles each of the team's rules, on or off, and says which cannot run. */
  async compileRules(): Promise<{ problems: Problem[]; failures: Failure[] }> {
    const { ids, pathRules, runningIds } = this.config;
    const specs = ids.specs.filter(
      (spec) =>
        familyOf(spec) === 'file' &&
        (runningIds.has(spec.id) || (!spec.needs && !isUnsupported(spec))),
    );
    const rules = specs.map((spec) => pathRules.general(spec) ?? configure(spec));
    return explainErrors(await this.#setup.workers.compile(rules), this.config);
  }

  async close(): Promise<void> {
    const { cache, runner } = this.#setup.workers.options;
    const closing = this.options.runner ? undefined : runner.close();
    cache?.save();
    await closing;
  }
}

/** Opens a reviewer for the length of `use`. */
export async function withReviewer<Result>(
  options: ReviewOptions,
  use: (reviewer: Reviewer) => Promise<Result>,
): Promise<Result> {
  const reviewer = await Reviewer.open(options);
  try {
    return await use(reviewer);
  } finally {
    await reviewer.close();
  }
}
