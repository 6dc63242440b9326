import { join } from 'node:path';
import type { Analysis } from '../../engine/analysis.ts';
import type { SourceInput } from '../../engine/source-file.ts';
import { buildInfo } from '../../runtime/bundle.ts';
import { cacheDirectoryFor, readCacheFile, writeCacheFile } from '../../runtime/cache-files.ts';
import { digest } from '../../runtime/digest.ts';

const maxFileLength = 32 * 1024 * 1024;
const maxDirectoryBytes = 256 * 1024 * 1024;

const contentKeys = new WeakMap<SourceInput, string>();

/** Stands for a file's path and content in the keys of results. */
export function contentKeyOf(file: SourceInput): string {
  const key = contentKeys.get(file) ?? `${digest(file.text)} ${file.size} ${file.path}`;
  contentKeys.set(file, key);
  return key;
}

/** Results on disk: one file for each workspace and build, with a key and a result on each line. */
export class ResultCache {
  /** From the least recently used. Results stay as text until they are asked for. */
  readonly #entries = new Map<string, string>();
  /** Whether there was anything in it when it was opened. */
  readonly hasResults: boolean;
  #hasNew = false;

  private constructor(readonly file: string) {
    for (const line of readCacheFile(file)?.toString().split('\n') ?? []) {
      const space = line.indexOf(' ');
      this.#entries.set(line.slice(0, space), line.slice(space + 1));
    }
    this.hasResults = this.#entries.size > 0;
  }

  static open(workspace: string): ResultCache | undefined {
    const directory = cacheDirectoryFor(workspace);
    if (directory === undefined) return undefined;
    return new ResultCache(
      join(directory, 'results', digest(`${buildInfo().id} ${process.version} ${workspace}`)),
    );
  }

  getText(key: string): string | undefined {
    const stored = this.#entries.get(key);
    if (stored !== undefined && this.#entries.delete(key)) this.#entries.set(key, stored);
    return stored;
  }

  /** The text must have no line break. */
  setText(key: string, text: string): void {
    if (this.getText(key) === text) return;
    this.#entries.set(key, text);
    this.#hasNew = true;
  }

  get(key: string): Analysis | undefined {
    const stored = this.getText(key);
    return stored === undefined ? undefined : (JSON.parse(stored) as Analysis);
  }

  set(key: string, analysis: Analysis): void {
    this.setText(key, JSON.stringify(analysis));
  }

  save(): void {
    if (!this.#hasNew) return;
    let length = 0;
    const lines = [...this.#entries].map((entry) => entry.join(' '));
    const kept = lines.reverse().filter((line) => (length += line.length) <= maxFileLength);
    writeCacheFile(this.file, Buffer.from(kept.reverse().join('\n')), maxDirectoryBytes);
    this.#hasNew = false;
  }
}
