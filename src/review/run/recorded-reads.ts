import { deserialize, serialize } from 'node:v8';
import type { Snapshot } from '../../change/snapshot.ts';
import { remembered } from '../../runtime/collections.ts';
import { digest } from '../../runtime/digest.ts';
import { ReadLog } from './read-log.ts';
import type { ResultCache } from './result-cache.ts';

/** A question's key in the cache, and the digest of its answer. */
type Read = [question: string, answer: string];

/** Caches work that reads snapshots. Many results depend on the same questions, so each is stored and asked once. */
export class ReadRecorder {
  readonly #log = new ReadLog();
  readonly #keys = new Map<string, string>();
  readonly #answers = new Map<string, Promise<string | undefined>>();

  constructor(readonly cache: ResultCache | undefined) {}

  /** Gives the snapshot that the work must read. */
  watch(snapshot: Snapshot): Snapshot {
    return this.cache ? this.#log.watch(snapshot) : snapshot;
  }

  async recall<Value>(key: string): Promise<Value | undefined> {
    const text = this.cache?.getText(digest(key));
    if (text === undefined) return undefined;
    const [reads, value] = deserialize(Buffer.from(text, 'base64')) as [Read[], Value];
    const checks = reads.map(async ([question, answer]) => (await this.#ask(question)) === answer);
    return (await Promise.all(checks)).every(Boolean) ? value : undefined;
  }

  /** The value depends on every read so far, as work may build on what earlier work derived. */
  keep(key: string, value: unknown): void {
    const reads = [...this.#log.answers].map(([text, answer]): Read => [this.#store(text), answer]);
    this.cache?.setText(digest(key), serialize([reads, value]).toString('base64'));
  }

  #store(question: string): string {
    return remembered(this.#keys, question, () => {
      const key = digest(question);
      this.cache?.setText(key, question);
      return key;
    });
  }

  #ask(key: string): Promise<string | undefined> {
    return remembered(this.#answers, key, async () => {
      const text = this.cache?.getText(key);
      return text === undefined ? undefined : this.#log.askAgain(text);
    });
  }
}
