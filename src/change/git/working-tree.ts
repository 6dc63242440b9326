import fs from 'node:fs';
import { join } from 'node:path';
import { DirectorySnapshot } from '../directory-snapshot.ts';
import type { Entry, FileContent, FileMode } from '../snapshot.ts';
import { isWithin, modeFromGit } from '../snapshot.ts';
import type { BlobReader } from './blob-reader.ts';
import { gitDirectoryOf } from './git-directory.ts';
import { records, runGit } from './run.ts';
import { StoredSnapshot } from './stored-snapshot.ts';

/** Reading such a file will say what is wrong. */
function unlessItFails(lookUp: () => fs.Stats | undefined): fs.Stats | undefined {
  try {
    return lookUp();
  } catch {
    return undefined;
  }
}

/**
 * A checkout on disk. Listing it whole gives what git tracks or would add. What a sparse checkout
 * leaves off the disk is read from the index.
 */
export class WorkingTree extends DirectorySnapshot {
  readonly isSparse: boolean;
  readonly #indexFile: string | undefined;

  constructor(
    readonly blobs: BlobReader,
    knownStats?: Map<string, fs.Stats | undefined>,
  ) {
    super(blobs.root, knownStats);
    const gitDirectory = gitDirectoryOf(blobs.root);
    this.#indexFile = gitDirectory && join(gitDirectory, 'index');
    this.isSparse =
      gitDirectory !== undefined && fs.existsSync(join(gitDirectory, 'info/sparse-checkout'));
  }

  #offDisk: Promise<{ paths: Set<string>; index: StoredSnapshot }> | undefined;

  override async stat(paths: readonly string[]): Promise<Map<string, Entry>> {
    return this.#withOffDisk(await super.stat(paths), paths, (index, missing) =>
      index.stat(missing),
    );
  }

  override async read(
    paths: readonly string[],
    maxBytes: number,
  ): Promise<Map<string, FileContent>> {
    return this.#withOffDisk(await super.read(paths, maxBytes), paths, (index, missing) =>
      index.read(missing, maxBytes),
    );
  }

  override async list(directory: string): Promise<Entry[]> {
    if (directory === '') return this.#listEverything();
    const onDisk = await super.list(directory);
    if (!this.isSparse) return onDisk;
    const { paths } = await this.#leftOffDisk();
    const within = [...paths].filter((path) => isWithin(path, directory));
    return [...(await this.stat([...onDisk.map(({ path }) => path), ...within])).values()];
  }

  override namesIn(directory: string): string[] | undefined {
    return this.isSparse ? undefined : super.namesIn(directory);
  }

  /**
   * Goes by what git does: a file's size, inode and times. A second write within one tick of the disk's
   * clock would not show in them, so only files last written before the index was are trusted.
   */
  async versions(paths: readonly string[]): Promise<Map<string, string>> {
    const versions = new Map<string, string>();
    const indexFile = this.#indexFile;
    const index = indexFile && unlessItFails(() => fs.statSync(indexFile));
    if (!index) return versions;
    for (const path of paths) {
      const stats = unlessItFails(() => this.statsOf(path));
      if (!stats?.isFile() || stats.dev !== index.dev) continue;
      const { ino, size, mtimeMs, ctimeMs } = stats;
      if (Math.max(mtimeMs, ctimeMs) < index.mtimeMs)
        versions.set(path, `${ino} ${size} ${mtimeMs} ${ctimeMs}`);
    }
    return versions;
  }

  /** For one short piece of work that writes nothing. */
  withStatsKept(): WorkingTree {
    return new WorkingTree(this.blobs, new Map());
  }

  async untracked(): Promise<Entry[]> {
    const output = await runGit(this.root, ['ls-files', '-z', '--exclude-standard', '--others']);
    return [...(await this.#entriesOf(records(output))).values()];
  }

  async #withOffDisk<Value>(
    found: Map<string, Value>,
    paths: readonly string[],
    ask: (index: StoredSnapshot, missing: string[]) => Promise<Map<string, Value>>,
  ): Promise<Map<string, Value>> {
    if (!this.isSparse) return found;
    const offDisk = await this.#leftOffDisk();
    const missing = paths.filter((path) => !found.has(path) && offDisk.paths.has(path));
    return missing.length === 0
      ? found
      : new Map([...found, ...(await ask(offDisk.index, missing))]);
  }

  #leftOffDisk(): Promise<{ paths: Set<string>; index: StoredSnapshot }> {
    return (this.#offDisk ??= runGit(this.root, ['ls-files', '-z', '-t']).then((output) => {
      const skipped = records(output).filter((record) => record.startsWith('S '));
      const paths = new Set(skipped.map((record) => record.slice(2)));
      return { paths, index: new StoredSnapshot(this.blobs) };
    }));
  }

  /** git looks at a large tree several times as fast as Node, so we look only at what it finds changed or unusual. */
  async #listEverything(): Promise<Entry[]> {
    const which = ['--cached', '--others', '--modified', '--deleted', '--exclude-standard'];
    const output = await runGit(this.root, ['ls-files', '-z', '-t', '--stage', ...which]);
    const modes = new Map<string, FileMode | undefined>();
    for (const record of records(output)) {
      const path = record.slice(record.startsWith('?') ? 2 : record.indexOf('\t') + 1);
      const isAsInIndex = record.startsWith('H 100') && !modes.has(path);
      modes.set(path, isAsInIndex ? modeFromGit(record.slice(2, 8)) : undefined);
    }
    const paths = [...modes.keys()];
    const others = await this.#entriesOf(paths.filter((path) => !modes.get(path)));
    return paths.flatMap((path) => {
      const mode = modes.get(path);
      return mode ? { path, mode } : (others.get(path) ?? []);
    });
  }

  async #entriesOf(paths: readonly string[]): Promise<Map<string, Entry>> {
    const entries = await this.stat(paths);
    // A name that is not UTF-8 cannot be opened by its decoded form. Listed, it fails the review by name.
    for (const path of paths.filter((name) => name.includes('\ufffd') && !entries.has(name))) {
      entries.set(path, { path, mode: 'file' });
    }
    return entries;
  }
}
