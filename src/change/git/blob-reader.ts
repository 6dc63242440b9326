import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { FileContent } from '../snapshot.ts';
import { oversized, sniffedBytes } from '../text.ts';
import { couldNotStart, startGit } from './run.ts';

interface Request {
  maxBytes: number;
  resolve: (content: FileContent) => void;
}

interface Body {
  size: number;
  /** Bytes still to come, with the newline that ends the record. */
  remaining: number;
  chunks: Buffer[];
}

/** Reads blobs through one `git cat-file` process, and holds no more of a large one than its start. */
export class BlobReader {
  #child: ChildProcessWithoutNullStreams | undefined;
  readonly #waiting: Request[] = [];
  #header = '';
  #body: Body | undefined;

  constructor(
    readonly root: string,
    readonly environment?: NodeJS.ProcessEnv,
  ) {}

  read(id: string, maxBytes: number): Promise<FileContent> {
    return new Promise((resolve) => {
      this.#waiting.push({ maxBytes, resolve });
      (this.#child ??= this.#start()).stdin.write(`${id}\n`);
    });
  }

  close(): void {
    this.#child?.stdin.end();
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = startGit(this.root, ['cat-file', '--batch'], this.environment);
    let complaint = '';
    const abandon = (error: string): void => {
      if (this.#child !== child) return;
      [this.#child, this.#header, this.#body] = [undefined, '', undefined];
      for (const { resolve } of this.#waiting.splice(0)) resolve({ error });
    };
    child.stdout.on('data', (chunk: Buffer) => {
      for (let rest = chunk; rest.length > 0;) {
        rest = this.#body ? this.#takeBody(rest, this.#body) : this.#takeHeader(rest);
      }
    });
    child.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    child.on('error', (error) => abandon(couldNotStart(error).message));
    child.on('close', () => abandon(`git cat-file ended early: ${complaint.trim()}`));
    return child;
  }

  #takeHeader(chunk: Buffer): Buffer {
    const end = chunk.indexOf('\n');
    this.#header += chunk.toString('latin1', 0, end === -1 ? chunk.length : end);
    if (end === -1) return chunk.subarray(chunk.length);
    const [id, , size] = this.#header.split(' ');
    this.#header = '';
    if (size === undefined)
      this.#waiting.shift()?.resolve({ error: `git has no object ${id}; fetch it` });
    else this.#body = { size: Number(size), remaining: Number(size) + 1, chunks: [] };
    return chunk.subarray(end + 1);
  }

  #takeBody(chunk: Buffer, body: Body): Buffer {
    const tooLarge = body.size > (this.#waiting[0]?.maxBytes ?? 0);
    const piece = chunk.subarray(0, body.remaining);
    if (!tooLarge || body.size - body.remaining < sniffedBytes) body.chunks.push(piece);
    body.remaining -= piece.length;
    if (body.remaining === 0) {
      const bytes = Buffer.concat(body.chunks).subarray(0, body.size);
      this.#body = undefined;
      this.#waiting.shift()?.resolve(tooLarge ? oversized(body.size, bytes) : { bytes });
    }
    return chunk.subarray(piece.length);
  }
}
