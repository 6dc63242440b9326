import { createHash } from 'node:crypto';
import { isUncertain } from '../errors.ts';
import type { Remote } from '../session.ts';
import { Batcher, eachOf } from './batcher.ts';
import { queryObjects } from './objects-query.ts';

const blobsPerQuery = 100;
const bytesPerQuery = 4_000_000;
/** GraphQL cuts text short at about this size. */
const maxTextBytes = 500_000;
/** Up to this many blobs are worth a request each when their query fails. */
const smallQuery = 20;

function hasId(bytes: Uint8Array, id: string): boolean {
  const hash = createHash(id.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id;
}

/** GraphQL's text is UTF-8, and may be missing, re-encoded or cut short. Only the id can vouch for it. */
function bytesOf(text: string | null | undefined, id: string): Uint8Array | undefined {
  if (typeof text !== 'string') return undefined;
  const bytes = Buffer.from(text);
  if (hasId(bytes, id)) return bytes;
  const marked = Buffer.from(`\ufeff${text}`);
  return hasId(marked, id) ? marked : undefined;
}

/** A repository's file contents by blob id, each fetched once. */
export class Blobs {
  readonly #sizes = new Map<string, number>();
  readonly #texts = new Batcher<string, Uint8Array | undefined>((ids) =>
    this.#inQueries(ids).flatMap((group) => eachOf(group, this.#query(group))),
  );
  readonly #raw = new Batcher<string, Uint8Array>((ids) => ids.map((id) => this.#download(id)));

  constructor(readonly remote: Remote) {}

  async read(id: string, size = 0): Promise<Uint8Array> {
    this.#sizes.set(id, size);
    const fromText = size <= maxTextBytes ? await this.#texts.load(id) : undefined;
    return fromText ?? this.#raw.load(id);
  }

  #inQueries(ids: readonly string[]): string[][] {
    const groups: string[][] = [];
    let bytes = 0;
    for (const id of ids) {
      const last = groups.at(-1);
      const size = this.#sizes.get(id) ?? 0;
      const fits = last && last.length < blobsPerQuery && bytes + size <= bytesPerQuery;
      if (fits) last.push(id);
      else groups.push([id]);
      bytes = fits ? bytes + size : size;
    }
    return groups;
  }

  async #query(ids: string[]): Promise<(Uint8Array | undefined)[]> {
    try {
      const fields = '... on Blob { text }';
      const nodes = await queryObjects<{ text?: string | null }>(this.remote, ids, fields);
      return ids.map((id, index) => bytesOf(nodes[index]?.text, id));
    } catch (error) {
      if (!isUncertain(error) || ids.length > smallQuery) throw error;
      return ids.map(() => undefined);
    }
  }

  async #download(id: string): Promise<Uint8Array> {
    const { client, repository } = this.remote;
    const { data } = await client.rest.git.getBlob({ ...repository, file_sha: id });
    const bytes = Buffer.from(data.content ?? '', 'base64');
    if (!hasId(bytes, id)) throw new Error(`GitHub sent other bytes than those of the blob ${id}`);
    return bytes;
  }
}
