import type { Analysis, RuleError } from '../../engine/analysis.ts';
import { mergeAnalyses, syntaxErrorRule } from '../../engine/analysis.ts';
import type { Edit } from '../../engine/finding.ts';
import type { VettedFix } from '../../engine/template.ts';
import { digest } from '../../runtime/digest.ts';
import { groupBy, remembered } from '../../runtime/collections.ts';
import type { RuleHost } from '../../engine/rule.ts';
import type { ConfiguredRule } from '../../engine/rule-spec.ts';
import type { SourceInput } from '../../engine/source-file.ts';
import type { FixApplier } from '../fix/file-in-fixing.ts';
import type { ResultCache } from './result-cache.ts';
import { contentKeyOf } from './result-cache.ts';
import type { KeyedRules, Runner } from './worker/protocol.ts';
import { runToEnd } from './worker/protocol.ts';

/** Each time-out costs the whole limit, so a rule that hangs on every file is not given them all. */
const maxTimeoutsPerRule = 2;
const maxRemembered = 50_000;

interface WorkerClientOptions {
  runner: Runner;
  host: RuleHost;
  ruleSeconds: number;
  timed: boolean;
  cache?: ResultCache;
}

/** Gets files analysed: from memory, from the cache or by a worker, and without a rule that had to be stopped. */
export class WorkerClient {
  readonly milliseconds: Record<string, number> = {};
  readonly #results = new Map<string, Analysis>();
  readonly #running = new Map<string, Promise<Analysis>>();
  readonly #setKeys = new Map<string, string>();
  readonly #timeouts = new Map<string, number>();

  constructor(readonly options: WorkerClientOptions) {}

  /** A known result for `superset`, which must include `rules`, serves too. */
  async analyse(
    file: SourceInput,
    rules: readonly ConfiguredRule[],
    superset = rules,
  ): Promise<Analysis> {
    const content = contentKeyOf(file);
    // Rule code can read anything, so only the results of other rules are sure to stay true.
    const isCode = ({ spec }: ConfiguredRule): boolean => spec.needs === 'code';
    const groups = rules.length === 0 ? new Map([[false, []]]) : groupBy(rules, isCode);
    const parts = [...groups].map(([code, group]) => {
      const keyOf = (set: readonly ConfiguredRule[]): string =>
        digest(`${this.keyOf(set)} ${code ? file.side : ''} ${content}`);
      const wider =
        superset === rules
          ? undefined
          : this.#recall(keyOf(superset.filter((rule) => isCode(rule) === code)));
      if (!wider) return this.#analyseGroup(file, group, keyOf(group), !code);
      const ids = new Set([syntaxErrorRule.id, ...group.map(({ spec }) => spec.id)]);
      return { ...wider, hits: wider.hits.filter(({ specId }) => ids.has(specId)) };
    });
    return (await Promise.all(parts)).reduce(mergeAnalyses);
  }

  /** Compiles rules without running them, and says which cannot be. */
  async compile(rules: readonly ConfiguredRule[]): Promise<RuleError[]> {
    if (rules.length === 0) return [];
    const { runner, host, ruleSeconds } = this.options;
    const outcome = await runToEnd(runner, {
      type: 'compile',
      input: { keyedRules: this.#setOf(rules) },
      host,
      ruleSeconds,
    });
    if ('output' in outcome) return outcome.output;
    const culprit = rules[outcome.stopped.ruleIndex ?? 0];
    const others = await this.compile(rules.filter((rule) => rule !== culprit));
    return [
      { specId: culprit?.spec.id, kind: 'unloadable', message: outcome.stopped.message },
      ...others,
    ];
  }

  /** Checks the meaning of edits that templates made. The results are in the same order. */
  async vetEdits({ path, text }: SourceInput, edits: readonly Edit[]): Promise<VettedFix[]> {
    const { runner, host, ruleSeconds, cache } = this.options;
    const input = { path, text, edits };
    const key = digest(`vet ${JSON.stringify(input)}`);
    const known = cache?.getText(key);
    if (known !== undefined) return JSON.parse(known) as VettedFix[];
    const outcome = await runToEnd(runner, { type: 'vet', input, host, ruleSeconds });
    if ('output' in outcome) {
      cache?.setText(key, JSON.stringify(outcome.output));
      return outcome.output;
    }
    const withheld = `it could not be checked (${outcome.stopped.message})`;
    return edits.map((edit) => ({ fix: [{ ...edit, template: undefined }], withheld }));
  }

  readonly applyFixes: FixApplier = async (path, text, fixes) => {
    const { runner, host, ruleSeconds } = this.options;
    const input = { path, text, fixes };
    const outcome = await runToEnd(runner, { type: 'fix', input, host, ruleSeconds });
    if ('output' in outcome) return outcome.output;
    const reason = `the result could not be checked (${outcome.stopped.message})`;
    return { text, applied: [], steps: [], dropped: fixes.map((_, index) => ({ index, reason })) };
  };

  /** Gives stopped rules another chance, for the next review. */
  forgetTimeouts(): void {
    this.#timeouts.clear();
  }

  /** Stands for some rules with their options, as they run in this folder. */
  keyOf(rules: readonly ConfiguredRule[]): string {
    const keys = rules.map(({ key }) => key).join();
    return remembered(this.#setKeys, keys, () => digest(`${keys} ${this.options.host.workspace}`));
  }

  #setOf(rules: readonly ConfiguredRule[]): KeyedRules {
    return { key: this.keyOf(rules), rules };
  }

  #recall(key: string): Analysis | undefined {
    return this.#results.get(key) ?? this.options.cache?.get(key);
  }

  async #analyseGroup(
    file: SourceInput,
    rules: readonly ConfiguredRule[],
    key: string,
    durable: boolean,
  ): Promise<Analysis> {
    const known = this.#recall(key);
    if (known) return known;
    const analysis = await remembered(this.#running, key, () =>
      this.#run(file, rules).finally(() => this.#running.delete(key)),
    );
    if (analysis.errors.every(({ kind }) => kind === 'invalid')) {
      if (this.#results.size >= maxRemembered) this.#results.clear();
      this.#results.set(key, analysis);
      if (durable) this.options.cache?.set(key, analysis);
    }
    return analysis;
  }

  async #run(file: SourceInput, wanted: readonly ConfiguredRule[]): Promise<Analysis> {
    const { runner, host, ruleSeconds, timed } = this.options;
    const errors: RuleError[] = [];
    const isGivenUp = ({ spec }: ConfiguredRule): boolean =>
      (this.#timeouts.get(spec.id) ?? 0) >= maxTimeoutsPerRule;
    for (let rules = wanted; ;) {
      errors.push(
        ...rules.filter(isGivenUp).map(({ spec }): RuleError => ({
          specId: spec.id,
          kind: 'timeout',
          message: 'it was given up after it ran out of time on other files',
        })),
      );
      rules = rules.filter((rule) => !isGivenUp(rule));
      const outcome = await runner.run({
        type: 'analyse',
        input: { file, keyedRules: this.#setOf(rules), timed },
        host,
        ruleSeconds,
      });
      if ('again' in outcome) continue;
      if ('output' in outcome) {
        const { milliseconds = {}, ...analysis } = outcome.output;
        for (const [id, time] of Object.entries(milliseconds))
          this.milliseconds[id] = (this.milliseconds[id] ?? 0) + time;
        return { ...analysis, errors: [...errors, ...analysis.errors] };
      }
      const { cause, message, ruleIndex = -1 } = outcome.stopped;
      const culprit = rules[ruleIndex];
      errors.push({
        specId: culprit?.spec.id,
        kind: cause === 'timeout' ? 'timeout' : 'threw',
        message,
      });
      if (!culprit) return { hits: [], suppressions: [], lines: 0, errors };
      if (cause === 'timeout')
        this.#timeouts.set(culprit.spec.id, (this.#timeouts.get(culprit.spec.id) ?? 0) + 1);
      rules = rules.filter((rule) => rule !== culprit);
    }
  }
}
