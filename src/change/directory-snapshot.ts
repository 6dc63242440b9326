import fs from 'node:fs';
import type { Entry, FileContent, FileMode, Snapshot } from './snapshot.ts';
import { isRegularFile, notRegularFile } from './snapshot.ts';
import { oversized, sniffedBytes } from './text.ts';
import { messageOf } from './user-error.ts';

const neverListed = new Set(['.git', 'node_modules']);

function isAbsent(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' || code === 'ENOTDIR';
}

function modeOf(stats: fs.Stats): FileMode | undefined {
  if (stats.isSymbolicLink()) return 'symlink';
  if (!stats.isFile()) return undefined;
  return stats.mode & 0o100 ? 'executable' : 'file';
}

function firstBytes(file: string): Uint8Array {
  const descriptor = fs.openSync(file, 'r');
  try {
    const buffer = Buffer.alloc(sniffedBytes);
    return buffer.subarray(0, fs.readSync(descriptor, buffer));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Files on disk. The calls block, as for many small files that is several times as fast. */
export class DirectorySnapshot implements Snapshot {
  constructor(
    readonly root: string,
    /** If given, each file's size, times and mode are looked up once, and kept here. */
    readonly knownStats?: Map<string, fs.Stats | undefined>,
  ) {}

  async stat(paths: readonly string[]): Promise<Map<string, Entry>> {
    const entries = new Map<string, Entry>();
    for (const path of paths) {
      const mode = this.#modeAt(path);
      if (mode) entries.set(path, { path, mode });
    }
    return entries;
  }

  async list(directory: string): Promise<Entry[]> {
    return [...(await this.stat(this.#pathsBelow(directory))).values()];
  }

  async read(paths: readonly string[], maxBytes: number): Promise<Map<string, FileContent>> {
    const contents = new Map<string, FileContent>();
    for (const path of paths) {
      try {
        const content = this.#readFile(this.#locationOf(path), maxBytes);
        if (content) contents.set(path, content);
      } catch (error) {
        if (!isAbsent(error)) contents.set(path, { error: messageOf(error) });
      }
    }
    return contents;
  }

  namesIn(directory: string): string[] | undefined {
    try {
      return fs.readdirSync(this.#locationOf(directory));
    } catch (error) {
      return isAbsent(error) ? [] : undefined;
    }
  }

  /** Joining the usual way takes half as long as the call to the disk. */
  #locationOf(path: string): string {
    return `${this.root}/${path}`;
  }

  protected statsOf(path: string): fs.Stats | undefined {
    if (this.knownStats?.has(path)) return this.knownStats.get(path);
    const stats = fs.lstatSync(this.#locationOf(path), { throwIfNoEntry: false });
    this.knownStats?.set(path, stats);
    return stats;
  }

  #modeAt(path: string): FileMode | undefined {
    try {
      const stats = this.statsOf(path);
      return stats && modeOf(stats);
    } catch (error) {
      // A file that cannot be looked at still exists, and reading it will say what is wrong.
      return isAbsent(error) ? undefined : 'file';
    }
  }

  #readFile(file: string, maxBytes: number): FileContent | undefined {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    const mode = stats && modeOf(stats);
    if (!stats || !mode) return undefined;
    if (!isRegularFile(mode)) return notRegularFile(mode);
    return stats.size > maxBytes
      ? oversized(stats.size, firstBytes(file))
      : { bytes: fs.readFileSync(file) };
  }

  #pathsBelow(directory: string): string[] {
    const location = this.#locationOf(directory);
    if (!fs.existsSync(location) || !fs.statSync(location).isDirectory()) return [];
    return fs
      .readdirSync(location, { withFileTypes: true })
      .filter(({ name }) => !neverListed.has(name))
      .flatMap((child) => {
        const path = directory === '' ? child.name : `${directory}/${child.name}`;
        return child.isDirectory() ? this.#pathsBelow(path) : [path];
      });
  }
}
