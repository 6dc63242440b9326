import { deserialize, serialize } from 'node:v8';
import type { FileContent, Snapshot } from '../../change/snapshot.ts';
import { remembered } from '../../runtime/collections.ts';
import { digest } from '../../runtime/digest.ts';
import type { ResultCache } from './result-cache.ts';

type Question = ['stat', string[]] | ['list', string] | ['read', string[], number];

/** A question's key in the cache, and the digest of its answer. */
type Read = [question: string, answer: string];

function digestOf(answer: unknown): string {
  const brief = (content: FileContent): unknown =>
    'bytes' in content ? digest(content.bytes) : content;
  return digest(
    JSON.stringify(
      answer instanceof Map ? [...answer].map(([path, value]) => [path, brief(value)]) : answer,
    ),
  );
}

function ask(snapshot: Snapshot, question: Question): Promise<unknown> {
  if (question[0] === 'stat') return snapshot.stat(question[1]);
  return question[0] === 'list'
    ? snapshot.list(question[1])
    : snapshot.read(question[1], question[2]);
}

/** Caches work that reads snapshots. A result stands while they give the same answers as they did for it. */
export class ReadRecorder {
  readonly #sources: Snapshot[] = [];
  readonly #reads = new Map<string, string>();
  /** Many results depend on the same questions, so each is asked again only once. */
  readonly #answers = new Map<string, Promise<string | undefined>>();

  constructor(readonly cache: ResultCache | undefined) {}

  /** Gives the snapshot that the work must read. */
  watch(snapshot: Snapshot): Snapshot {
    const { cache } = this;
    if (!cache) return snapshot;
    const source = this.#sources.push(snapshot) - 1;
    const record = async <Answer>(question: Question, answer: Promise<Answer>): Promise<Answer> => {
      const text = JSON.stringify([source, question]);
      const key = digest(text);
      this.#reads.set(key, digestOf(await answer));
      cache.setText(key, text);
      return answer;
    };
    return {
      stat: (paths) => record(['stat', [...paths]], snapshot.stat(paths)),
      list: (directory) => record(['list', directory], snapshot.list(directory)),
      read: (paths, maxBytes) =>
        record(['read', [...paths], maxBytes], snapshot.read(paths, maxBytes)),
    };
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
    this.cache?.setText(digest(key), serialize([[...this.#reads], value]).toString('base64'));
  }

  #ask(key: string): Promise<string | undefined> {
    return remembered(this.#answers, key, async () => {
      const text = this.cache?.getText(key);
      if (text === undefined) return undefined;
      const [source, question] = JSON.parse(text) as [number, Question];
      const snapshot = this.#sources[source];
      return snapshot && digestOf(await ask(snapshot, question));
    });
  }
}
