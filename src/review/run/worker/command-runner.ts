import { join } from 'node:path';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import { isBuiltIn } from '../../../engine/rule-spec.ts';
import { cacheDirectory, readCacheFile, writeCacheFile } from '../../../runtime/cache-files.ts';
import { digest } from '../../../runtime/digest.ts';
import { ThreadPool } from './pool.ts';
import type { Outcome, Runner, Task, TaskType } from './protocol.ts';
import type { TextRules } from './text-rules.ts';

const textKinds = new Set(['grep', 'required-text', 'file-length', 'file-path', 'file-size']);

/** Past this many characters, a thread repays its start. */
const maxCharactersWithoutThread = 2_000_000;
const maxHintBytes = 1024 * 1024;

/** Finding comments can load the compiler, which a time-out must not interrupt. */
function isTextRule({ check }: RuleSpec): boolean {
  return textKinds.has(check.kind) && !('skipComments' in check && check.skipComments);
}

/**
 * The runner of a short-lived command, whose time is mostly start-up. A small review by text rules
 * gets no thread. Any other starts one before the settings are read, going by the last run here.
 */
export class CommandRunner implements Runner {
  readonly #pool = new ThreadPool();
  readonly #hintFile: string | undefined;
  /** What the rules need: `text`, `thread` or `compiler`. A wrong hint only costs time. */
  #needs: string | undefined;
  #textRules: Promise<TextRules> | undefined;
  #characters = 0;

  constructor(directory: string) {
    const cache = cacheDirectory();
    this.#hintFile = cache && join(cache, 'start-up', digest(directory));
    this.#needs = this.#hintFile && readCacheFile(this.#hintFile)?.toString();
  }

  warmUp(withCompiler: boolean): void {
    if (this.#needs !== 'text') this.#pool.warmUp(withCompiler || this.#needs === 'compiler');
  }

  expect(fileRules: readonly RuleSpec[]): void {
    const ofThread = fileRules.some(isBuiltIn) ? 'compiler' : 'thread';
    const needs = fileRules.every(isTextRule) ? 'text' : ofThread;
    if (this.#hintFile && needs !== this.#needs)
      writeCacheFile(this.#hintFile, Buffer.from(needs), maxHintBytes);
    this.#needs = needs;
  }

  async run<Type extends TaskType>(task: Task<Type>): Promise<Outcome<Type>> {
    const output = await this.#runHere(task as Task);
    return output ? ({ output } as Outcome<Type>) : this.#pool.run(task);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  #runHere(task: Task): ReturnType<TextRules['analyse']> | undefined {
    if (this.#needs !== 'text' || task.type !== 'analyse') return undefined;
    if (!task.input.keyedRules.rules.every(({ spec }) => isTextRule(spec))) return undefined;
    this.#characters += task.input.file.text.length;
    if (this.#characters > maxCharactersWithoutThread) return undefined;
    this.#textRules ??= import('./text-rules.ts').then(({ TextRules }) => new TextRules());
    return this.#textRules.then((textRules) => textRules.analyse(task));
  }
}
