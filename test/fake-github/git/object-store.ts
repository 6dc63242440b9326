import { execFile, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { deflateSync } from 'node:zlib';
import pLimit from 'p-limit';
import { gitEnvironment, temporaryDirectory } from '../../support/repository.ts';

export interface GitObject {
  oid: string;
  type: string;
  bytes: Buffer;
}

export const isOid = (text: string) => /^[0-9a-f]{40}$/.test(text);

// Starting a process blocks the event loop, and hundreds at once would stall every answer.
const inTurn = pLimit(4);

/** A bare git repository, which a repository shares with its forks as on GitHub. */
export class ObjectStore {
  readonly directory = temporaryDirectory();
  private readonly env = { ...process.env, ...gitEnvironment, GIT_DIR: this.directory };
  private readonly remembered = new Map<string, Promise<unknown>>();
  private readonly waiting: PromiseSettlers[] = [];
  private reader?: ChildProcessWithoutNullStreams;

  constructor() {
    for (const name of ['objects', 'refs']) fs.mkdirSync(path.join(this.directory, name));
    fs.writeFileSync(path.join(this.directory, 'HEAD'), 'ref: refs/heads/main\n');
  }

  async git(...args: string[]): Promise<string> {
    const options = { env: this.env, cwd: this.directory, maxBuffer: 1 << 30 };
    return (await inTurn(() => promisify(execFile)('git', args, options))).stdout;
  }

  /** For answers that depend only on object ids, and so never go stale. */
  remember<T>(key: string, compute: () => Promise<T>): Promise<T> {
    if (!this.remembered.has(key)) this.remembered.set(key, compute());
    return this.remembered.get(key) as Promise<T>;
  }

  /** Writes a loose object by hand: a process for each would take minutes for 3,000 files. */
  write(type: string, content: string | Uint8Array): string {
    const bytes = Buffer.from(content);
    const whole = Buffer.concat([Buffer.from(`${type} ${bytes.length}\0`), bytes]);
    const oid = createHash('sha1').update(whole).digest('hex');
    const file = path.join(this.directory, 'objects', oid.slice(0, 2), oid.slice(2));
    if (!fs.existsSync(file)) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, deflateSync(whole, { level: 1 }));
    }
    return oid;
  }

  async read(oid: string): Promise<GitObject | undefined> {
    if (!/^[0-9a-f]{7,40}$/.test(oid)) return undefined;
    const reader = (this.reader ??= this.startReader());
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      reader.stdin.write(`${oid}\n`);
    });
  }

  async close() {
    const reader = this.reader;
    if (reader) await new Promise((resolve) => reader.once('close', resolve).stdin.end());
  }

  private startReader() {
    const reader = spawn('git', ['cat-file', '--batch'], { env: this.env });
    let chunks: Buffer[] = [];
    let length = 0;
    let needed = 0;
    reader.stdout.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      length += chunk.length;
      if (length < needed) return;
      let rest = Buffer.concat(chunks);
      needed = 0;
      for (let end; (end = rest.indexOf(10)) !== -1;) {
        const [oid, type, size] = rest.toString('latin1', 0, end).split(' ');
        const next = size === undefined ? end + 1 : end + Number(size) + 2;
        if (rest.length < next) {
          needed = next;
          break;
        }
        const bytes = rest.subarray(end + 1, next - 1);
        this.waiting.shift()!.resolve(size === undefined ? undefined : { oid, type, bytes });
        rest = rest.subarray(next);
      }
      chunks = [rest];
      length = rest.length;
    });
    // A write after git has gone is reported once, below.
    reader.stdin.on('error', () => {});
    reader.on('close', () => {
      this.reader = undefined;
      for (const { reject } of this.waiting.splice(0)) reject(new Error('git cat-file ended'));
    });
    return reader;
  }
}

interface PromiseSettlers {
  resolve(object: GitObject | undefined): void;
  reject(error: Error): void;
}
