import type { Entry, FileContent, Snapshot } from '../snapshot.ts';
import { isRegularFile, isWithin, modeFromGit, notRegularFile } from '../snapshot.ts';
import type { BlobReader } from './blob-reader.ts';
import { records, runGit } from './run.ts';

/** Past this, listing everything is cheaper, and keeps within the command line limit of Windows. */
const maxPathArgumentsLength = 8000;

/** A commit, or the index when there is no `commit`. */
export class StoredSnapshot implements Snapshot {
  /** Undefined for a path known to be absent. */
  readonly #known = new Map<string, Entry | undefined>();
  #everything: Promise<Entry[]> | undefined;
  #batch: { paths: Set<string>; entries: Promise<Entry[]> } | undefined;

  constructor(
    readonly blobs: BlobReader,
    readonly commit?: string,
  ) {}

  /** Takes an entry that a diff has already shown, which saves asking git again. */
  remember(entry: Entry): void {
    this.#known.set(entry.path, entry);
  }

  async stat(paths: readonly string[]): Promise<Map<string, Entry>> {
    const unknown = paths.filter(
      (path) => !this.#known.has(path) && !/^\/|^\.\.(\/|$)|^$/.test(path),
    );
    if (unknown.length > 0) {
      await this.#entriesCovering(unknown);
      for (const path of unknown) this.#known.set(path, this.#known.get(path));
    }
    return new Map(
      paths.flatMap((path) => this.#known.get(path) ?? []).map((entry) => [entry.path, entry]),
    );
  }

  async list(directory: string): Promise<Entry[]> {
    if (directory === '') return (this.#everything ??= this.#query([]));
    const entries = await this.#entriesCovering([directory]);
    return entries.filter(({ path }) => isWithin(path, directory));
  }

  async read(paths: readonly string[], maxBytes: number): Promise<Map<string, FileContent>> {
    const reads = [...(await this.stat(paths)).values()].map(async ({ path, mode, id }) => {
      const content =
        id && isRegularFile(mode) ? await this.blobs.read(id, maxBytes) : notRegularFile(mode);
      return [path, content] as const;
    });
    return new Map(await Promise.all(reads));
  }

  async versions(paths: readonly string[]): Promise<Map<string, string>> {
    const entries = [...(await this.stat(paths)).values()];
    return new Map(entries.map(({ path, mode, id }) => [path, `${mode} ${id}`]));
  }

  /** At least the entries at or below some paths. Questions asked together share one git process. */
  #entriesCovering(paths: readonly string[]): Promise<Entry[]> {
    if (this.#everything) return this.#everything;
    if (!this.#batch) {
      const wanted = new Set<string>();
      const entries = Promise.resolve().then(() => {
        this.#batch = undefined;
        const all = [...wanted];
        const listAll = this.#everything || all.join(' ').length > maxPathArgumentsLength;
        return listAll ? this.list('') : this.#query(all);
      });
      this.#batch = { paths: wanted, entries };
    }
    for (const path of paths) this.#batch.paths.add(path);
    return this.#batch.entries;
  }

  async #query(paths: readonly string[]): Promise<Entry[]> {
    const command = this.commit
      ? ['ls-tree', '-r', '-z', this.commit]
      : ['ls-files', '--stage', '-z'];
    const { root, environment } = this.blobs;
    const output = await runGit(root, [...command, '--', ...paths], undefined, environment);
    const entries = records(output).map((record) => {
      const tab = record.indexOf('\t');
      const [mode = '', second, third] = record.slice(0, tab).split(' ');
      return {
        path: record.slice(tab + 1),
        mode: modeFromGit(mode),
        id: this.commit ? third : second,
      };
    });
    for (const entry of entries) this.remember(entry);
    return entries;
  }
}
