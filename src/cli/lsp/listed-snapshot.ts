import fs from 'node:fs';
import { join } from 'node:path';
import { foldersAbove } from '../../change/folders.ts';
import type { Entry, FileContent, Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';

/** For what no folder's time shows: an edited .gitignore, or the first file in a folder. */
const listLifeMilliseconds = 5000;

interface Listing {
  entries: Entry[];
  folders: string[];
  stamp: string;
  until: number;
}

/** Keeps the list of all files between keystrokes, until a folder gains or loses one, and files that are unchanged. */
export class ListedSnapshot implements Snapshot {
  #listing: Listing | undefined;
  /** By version and path. It is emptied with each new listing. */
  readonly #contents = new Map<string, { bytes: Uint8Array; text: string }>();

  constructor(
    readonly directory: string,
    readonly files: Snapshot,
  ) {}

  stat(paths: readonly string[]): Promise<Map<string, Entry>> {
    return this.files.stat(paths);
  }

  async read(paths: readonly string[], maxBytes: number): Promise<Map<string, FileContent>> {
    const versions = await this.files.versions?.(paths);
    const keyOf = (path: string): string => `${versions?.get(path)} ${path}`;
    const known = new Map<string, FileContent>();
    for (const path of paths) {
      const content = this.#contents.get(keyOf(path));
      if (content && content.bytes.length <= maxBytes) known.set(path, content);
    }
    const unknown = paths.filter((path) => !known.has(path));
    const read = await this.files.read(unknown, maxBytes);
    for (const [path, content] of read) {
      if (!versions?.has(path) || !('bytes' in content)) continue;
      const decoded = { bytes: content.bytes, text: decodeText(content.bytes).text };
      this.#contents.set(keyOf(path), decoded);
      read.set(path, decoded);
    }
    return new Map([...known, ...read]);
  }

  async list(directory: string): Promise<Entry[]> {
    if (directory !== '') return this.files.list(directory);
    const last = this.#listing;
    if (last && performance.now() < last.until && this.#stampOf(last.folders) === last.stamp)
      return last.entries;
    this.#contents.clear();
    const entries = await this.files.list('');
    const folders = [...new Set(['', ...entries.flatMap(({ path }) => foldersAbove(path))])];
    const until = performance.now() + listLifeMilliseconds;
    this.#listing = { entries, folders, stamp: this.#stampOf(folders), until };
    return entries;
  }

  forget(): void {
    this.#listing = undefined;
  }

  #stampOf(folders: readonly string[]): string {
    const timeOf = (folder: string): number | undefined => {
      try {
        return fs.statSync(join(this.directory, folder)).ctimeMs;
      } catch {
        return undefined;
      }
    };
    return folders.map(timeOf).join();
  }
}
