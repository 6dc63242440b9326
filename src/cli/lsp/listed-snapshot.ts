import fs from 'node:fs';
import { join } from 'node:path';
import { foldersAbove } from '../../change/folders.ts';
import type { Entry, FileContent, Snapshot } from '../../change/snapshot.ts';

/** For what no folder's time shows: an edited .gitignore, or the first file in a folder. */
const listLifeMilliseconds = 5000;

interface Listing {
  entries: Entry[];
  folders: string[];
  stamp: string;
  until: number;
}

/** Keeps the list of all files between keystrokes, until a folder gains or loses one. */
export class ListedSnapshot implements Snapshot {
  #listing: Listing | undefined;

  constructor(
    readonly directory: string,
    readonly files: Snapshot,
  ) {}

  stat(paths: readonly string[]): Promise<Map<string, Entry>> {
    return this.files.stat(paths);
  }

  read(paths: readonly string[], maxBytes: number): Promise<Map<string, FileContent>> {
    return this.files.read(paths, maxBytes);
  }

  async list(directory: string): Promise<Entry[]> {
    if (directory !== '') return this.files.list(directory);
    const last = this.#listing;
    if (last && performance.now() < last.until && this.#stampOf(last.folders) === last.stamp)
      return last.entries;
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
