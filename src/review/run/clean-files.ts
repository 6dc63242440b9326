import { languageOf } from '../../engine/languages.ts';
import { digest } from '../../runtime/digest.ts';
import type { ReviewContext } from '../context.ts';
import { looksGenerated } from '../files/generated.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { ResultCache } from './result-cache.ts';
import { familyOf } from './rule-family.ts';

/** Spares a review of every file the reading of those that had nothing to report, and have not been written since. */
export class CleanFiles {
  /** By path, for the files that have a version. */
  readonly #keys = new Map<string, string>();

  private constructor(
    readonly context: ReviewContext,
    readonly cache: ResultCache,
  ) {}

  /** There are none where a comparison, a command or a model may need the files' text. */
  static of(context: ReviewContext): CleanFiles | undefined {
    const { cache } = context.workers.options;
    const applies =
      cache && !context.base && context.folders.every(({ config }) => config.isSelfContained);
    return applies ? new CleanFiles(context, cache) : undefined;
  }

  /** Counts the clean ones as examined, and gives the rules of each. Call it before the others are read. */
  async recall(paths: readonly string[]): Promise<Map<string, readonly ActiveRule[]>> {
    const { context, cache } = this;
    const { head, workers } = context;
    const clean = new Map<string, readonly ActiveRule[]>();
    for (const [path, version] of (await head.snapshot.versions?.(paths)) ?? []) {
      const rules = context.rulesFor(path);
      const key = digest(`clean ${workers.keyOf(rules)} ${head.maxMegabytes} ${version} ${path}`);
      this.#keys.set(path, key);
      const lines = cache.getText(key);
      if (lines === undefined) continue;
      context.examined.add(path);
      head.unread.set(path, { lines: Number(lines) });
      head.addRules(
        path,
        rules.filter(({ spec }) => familyOf(spec) === 'file'),
      );
      clean.set(path, rules);
    }
    return clean;
  }

  /** Call it once a file's own rules have run. */
  keepIfClean(path: string): void {
    const key = this.#keys.get(path);
    const file = this.context.head.files.get(path);
    if (key === undefined || !file?.analysis || !('text' in file.reading)) return;
    const { hits, suppressions, errors, lines } = file.analysis;
    if (hits.length + suppressions.length + errors.length > 0) return;
    // Which rules read these depends on more than their paths.
    if (languageOf(path).embeds || looksGenerated(path, file.input.text)) return;
    this.cache.setText(key, String(lines));
  }
}
