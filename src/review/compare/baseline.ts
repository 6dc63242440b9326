import type { ChangedFile } from '../../change/change.ts';
import { diffLines } from '../../change/line-diff.ts';
import { splitLines } from '../../change/line-index.ts';
import { LineMap } from '../../change/line-map.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import { syntaxErrorRule } from '../../engine/analysis.ts';
import type { Hit } from '../../engine/finding.ts';
import { ruleIdOf } from '../../engine/finding.ts';
import { inBatches, remembered } from '../../runtime/collections.ts';
import type { Earlier } from '../../engine/pairing.ts';
import type { Failure } from '../../engine/report.ts';
import type { Suppression } from '../../engine/suppressions.ts';
import { isSuppressed } from '../../engine/suppressions.ts';
import type { ExaminedFile, Examiner } from '../run/file-rules.ts';
import { filesPerBatch, rulesFor, workerRules } from '../run/file-rules.ts';
import type { Reading } from '../files/reading.ts';
import { readFiles } from '../files/reading.ts';

export interface BaseFinding extends Earlier {
  hit: Hit;
  basePath: string;
  suppressed: boolean;
}

interface BaseFile {
  reading: Reading;
  lineMap?: LineMap;
  /** The rules that have been run on it. */
  analysed: Set<string>;
  /** Those among them that gave no answer. */
  unanswered: Set<string>;
  suppressions: Suppression[];
}

const everyLineAdded = new LineMap([
  { baseStart: 1, baseCount: 0, headStart: 1, headCount: Infinity },
]);

/** The merge base's side of a change. It reads and analyses only what the head's findings call for. */
export class Baseline {
  readonly findings: BaseFinding[] = [];
  readonly failures: Failure[] = [];
  readonly #files = new Map<string, BaseFile>();

  constructor(
    readonly examiner: Examiner,
    readonly base: Snapshot,
    readonly examined: ReadonlyMap<string, ExaminedFile>,
  ) {}

  async read(files: readonly ChangedFile[]): Promise<void> {
    const unread = files.flatMap(({ path, basePath }) =>
      basePath === undefined || this.#files.has(path) ? [] : [{ path, basePath }],
    );
    if (unread.length === 0) return;
    const paths = unread.map(({ basePath }) => basePath);
    const [entries, readings] = await Promise.all([
      this.base.stat(paths),
      readFiles(this.base, paths, this.examiner.config.settings.limits['file-mb']),
    ]);
    for (const { path, basePath } of unread) {
      const wasLink = !isRegularFile(entries.get(basePath)?.mode ?? 'file');
      const reading = (!wasLink && readings.get(basePath)) || { text: '', size: 0 };
      if ('unreadable' in reading && reading.size === undefined) {
        this.failures.push({
          path,
          message: `The base's version of ${basePath} could not be read: ${reading.unreadable}.`,
        });
      }
      this.#files.set(path, {
        reading,
        analysed: new Set(),
        unanswered: new Set(),
        suppressions: [],
      });
    }
  }

  /** The file must have been read. */
  lineMapOf({ path, edits }: ChangedFile): LineMap {
    const file = this.#files.get(path);
    if (!file) return everyLineAdded;
    const before = 'text' in file.reading ? file.reading.text : '';
    const after = this.examined.get(path)?.text ?? '';
    // To git, a file that breaks its lines with CR alone has one line.
    const hostAgrees =
      edits && !(edits.length === 1 && edits[0]?.headStart === 1 && edits[0].headCount === 1);
    return (file.lineMap ??= new LineMap(hostAgrees ? edits : diffLines(before, after)));
  }

  suppressionsOf(path: string): Suppression[] {
    return this.#files.get(path)?.suppressions ?? [];
  }

  /** False if the base could not be analysed for this rule, so that nothing is known to be old. */
  hasAnswer(path: string, specId: string): boolean {
    return !this.#files.get(path)?.unanswered.has(specId);
  }

  /** Runs some rules on the base's version of a file that has been read. */
  async analyse(changed: ChangedFile, specIds: ReadonlySet<string>): Promise<void> {
    const { path, basePath } = changed;
    const file = this.#files.get(path);
    if (!file || basePath === undefined || this.examiner.filter.reasonToSkip(basePath)) return;
    const { reading, analysed, unanswered } = file;
    const wanted = new Set([...specIds].filter((id) => !analysed.has(id)));
    const applying = workerRules(rulesFor(this.examiner, basePath), reading);
    // Only a rule that parses can say whether the base had the syntax error too.
    const rules = wanted.has(syntaxErrorRule.id)
      ? applying
      : applying.filter(({ spec }) => wanted.has(spec.id));
    const text = 'text' in reading ? reading.text : '';
    const analysis = await this.examiner.analyser.analyse(
      { path: basePath, text, size: reading.size ?? 0, side: 'base' },
      rules,
      applying,
    );

    file.suppressions = analysis.suppressions;
    for (const id of wanted) {
      analysed.add(id);
      const wasRun = 'unreadable' in reading ? rules.some(({ spec }) => spec.id === id) : true;
      if (!wasRun || analysis.errors.some(({ specId = id }) => specId === id)) unanswered.add(id);
    }
    for (const hit of analysis.hits.filter(({ specId }) => wanted.has(specId))) {
      const rule = rules.find(({ spec }) => spec.id === hit.specId);
      const active =
        rule && hit.rule
          ? this.examiner.config.plan.forRevealed(rule, hit.rule.id, hit.rule.severity, basePath)
          : rule;
      if (rule && !active) continue;
      const suppressed = isSuppressed(
        hit,
        rule?.spec ?? syntaxErrorRule,
        active?.suppressions ?? 'allow',
        analysis.suppressions,
      );
      const destination = this.lineMapOf(changed).follow(hit.line);
      this.findings.push({
        ruleId: ruleIdOf(hit),
        identity: hit.identity,
        path,
        destination,
        hit,
        basePath,
        suppressed,
      });
    }
  }

  /**
   * Looks for where findings may have moved from: `clues` gives a word of each, by the rule's id.
   * A file is analysed only if it lost a line with such a word.
   */
  async searchForMoves(
    files: readonly ChangedFile[],
    clues: ReadonlyMap<string, ReadonlySet<string>>,
  ): Promise<void> {
    const mayHaveLost = ({ basePath, edits, mode }: ChangedFile): boolean =>
      basePath !== undefined &&
      isRegularFile(mode) &&
      (edits?.some(({ baseCount }) => baseCount > 0) ?? true) &&
      !this.examiner.filter.reasonToSkip(basePath) &&
      rulesFor(this.examiner, basePath).some(({ spec }) => clues.has(spec.id));
    for (const batch of inBatches(files.filter(mayHaveLost), filesPerBatch)) {
      await this.read(batch);
      const searches = batch.map(async (file) => {
        const lost = this.#lostWords(file.path);
        const ids = [...clues]
          .filter(([, words]) => words.has('') || lost.some((word) => words.has(word)))
          .map(([id]) => id);
        if (ids.length > 0) await this.analyse(file, new Set(ids));
      });
      await Promise.all(searches);
    }
  }

  #lostWords(path: string): string[] {
    const reading = this.#files.get(path)?.reading;
    if (!reading || !('text' in reading)) return [];
    const remaining = new Map<string, { count: number }>();
    for (const line of splitLines(this.examined.get(path)?.text ?? ''))
      remembered(remaining, line, () => ({ count: 0 })).count++;
    const lost = splitLines(reading.text).filter(
      (line) => remembered(remaining, line, () => ({ count: 0 })).count-- <= 0,
    );
    return [...new Set(lost.join('\n').match(/\w+/g))];
  }
}

/** A word that the finding's line had wherever it was before, or '' if it has none. */
export function clueTo({ start }: Hit, text: string): string {
  const wordStart =
    start - (/\w*$/.exec(text.slice(Math.max(0, start - 100), start))?.[0].length ?? 0);
  const words =
    text
      .slice(wordStart, start + 200)
      .split('\n', 1)[0]
      ?.match(/\w+/g) ?? [];
  return words.find((word) => !/^(?:export|default|async)$/.test(word)) ?? '';
}
