import type { Snapshot } from '../../change/snapshot.ts';
import type { Analysis } from '../../engine/analysis.ts';
import { mergeAnalyses } from '../../engine/analysis.ts';
import type { Span } from '../../engine/finding.ts';
import type { SourceInput } from '../../engine/source-file.ts';
import type { Reading } from '../files/reading.ts';
import { readFiles } from '../files/reading.ts';
import type { ActiveRule } from '../rules/path-rules.ts';

/** One side's version of a file, with all that rules have found in it so far. */
export interface SideFile {
  /** The text is empty if the file is not readable as text. */
  input: SourceInput;
  reading: Reading;
  analysis?: Analysis;
  /** Found only to be masked, whichever rules are on. */
  secrets?: Span[];
}

/** The head or the base of a change. Paths are the ones that files have on this side. */
export class Side {
  /** The files that have been read. */
  readonly files = new Map<string, SideFile>();
  /** The files that the cache knows to be clean, so that they were examined without being read. */
  readonly unread = new Map<string, { lines: number }>();
  /** By path and then by id: the rules that have been run on a file. */
  readonly rulesRun = new Map<string, Map<string, ActiveRule>>();
  /** Project rules start while the workers are busy, and add their findings only after this. */
  fileRulesDone: Promise<void> = Promise.resolve();

  constructor(
    readonly name: 'head' | 'base',
    readonly snapshot: Snapshot,
    readonly maxMegabytes: number,
  ) {}

  async read(paths: readonly string[]): Promise<SideFile[]> {
    const unread = paths.filter((path) => !this.files.has(path));
    for (const [path, reading] of await readFiles(this.snapshot, unread, this.maxMegabytes)) {
      const text = 'text' in reading ? reading.text : '';
      const input = { path, text, size: reading.size ?? 0, side: this.name };
      // Another call may have read it meanwhile.
      if (!this.files.has(path)) this.files.set(path, { input, reading });
    }
    return paths.flatMap((path) => this.files.get(path) ?? []);
  }

  addRules(path: string, rules: readonly ActiveRule[]): void {
    const known = this.rulesRun.get(path) ?? new Map<string, ActiveRule>();
    for (const rule of rules) known.set(rule.spec.id, rule);
    this.rulesRun.set(path, known);
  }

  addAnalysis(file: SideFile, analysis: Analysis): void {
    file.analysis = file.analysis ? mergeAnalyses(file.analysis, analysis) : analysis;
  }
}
