import fs from 'node:fs';
import { join } from 'node:path';
import type { Entry, FileContent, Snapshot } from '../../change/snapshot.ts';
import { remembered } from '../../runtime/collections.ts';

function namesIn(entries: readonly Entry[]): string {
  return entries.map(({ path }) => path).join('\0');
}

/**
 * Notes what is asked of a directory, and can tell when an answer would differ. So a change to any
 * file that the rules came from is seen, wherever it is and whether or not the editor watches it.
 */
export class WatchedSnapshot implements Snapshot {
  readonly #stamps = new Map<string, string>();
  readonly #listings = new Map<string, string>();

  constructor(
    readonly directory: string,
    readonly files: Snapshot,
  ) {}

  stat(paths: readonly string[]): Promise<Map<string, Entry>> {
    this.#note(paths);
    return this.files.stat(paths);
  }

  read(paths: readonly string[], maxBytes: number): Promise<Map<string, FileContent>> {
    this.#note(paths);
    return this.files.read(paths, maxBytes);
  }

  async list(directory: string): Promise<Entry[]> {
    const entries = await this.files.list(directory);
    remembered(this.#listings, directory, () => namesIn(entries));
    return entries;
  }

  async hasChanged(): Promise<boolean> {
    for (const [path, stamp] of this.#stamps) if (this.#stampOf(path) !== stamp) return true;
    for (const [directory, names] of this.#listings)
      if (namesIn(await this.files.list(directory)) !== names) return true;
    return false;
  }

  #note(paths: readonly string[]): void {
    for (const path of paths) remembered(this.#stamps, path, () => this.#stampOf(path));
  }

  #stampOf(path: string): string {
    try {
      const stats = fs.lstatSync(join(this.directory, path), { throwIfNoEntry: false });
      return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : '';
    } catch {
      return '';
    }
  }
}
