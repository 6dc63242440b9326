import type { Entry, FileContent, Snapshot } from '../../change/snapshot.ts';
import { isRegularFile, notRegularFile } from '../../change/snapshot.ts';
import { groupBy } from '../../runtime/collections.ts';
import { hasBinaryName } from '../../review/files/reading.ts';
import { describeError, isUncertain, RateLimitError } from '../errors.ts';
import type { Remote } from '../session.ts';
import { Blobs } from './blobs.ts';
import type { Tree } from './trees.ts';
import { splitPath, Trees } from './trees.ts';

export interface RemoteEntry extends Entry {
  id: string;
  size?: number;
}

/** A repository's git objects. Snapshots from one of these share all that any of them has fetched. */
export class RemoteObjects {
  readonly trees: Trees;
  readonly blobs: Blobs;

  constructor(readonly remote: Remote) {
    this.trees = new Trees(remote);
    this.blobs = new Blobs(remote);
  }

  at(commit: string): RemoteSnapshot {
    return new RemoteSnapshot(this, commit);
  }
}

export class RemoteSnapshot implements Snapshot {
  constructor(
    readonly objects: RemoteObjects,
    readonly commit: string,
  ) {}

  async stat(paths: readonly string[]): Promise<Map<string, RemoteEntry>> {
    const directories = [...groupBy(paths, (path) => splitPath(path)[0]).keys()];
    const trees = new Map(
      await Promise.all(
        directories.map(
          async (path) => [path, await this.objects.trees.at(this.commit, path)] as const,
        ),
      ),
    );
    const entries = new Map<string, RemoteEntry>();
    for (const path of paths) {
      const [directory, name] = splitPath(path);
      const entry = trees.get(directory)?.get(name);
      if (entry && entry.mode !== 'directory')
        entries.set(path, { ...entry, mode: entry.mode, path });
    }
    return entries;
  }

  async list(directory: string): Promise<RemoteEntry[]> {
    const tree = await this.objects.trees.at(this.commit, directory);
    return tree ? this.#filesBelow(tree, directory && `${directory}/`) : [];
  }

  async read(paths: readonly string[], maxBytes: number): Promise<Map<string, FileContent>> {
    const reads = [...(await this.stat(paths)).values()].map(
      async (entry) => [entry.path, await this.#content(entry, maxBytes)] as const,
    );
    return new Map(await Promise.all(reads));
  }

  async #filesBelow(tree: Tree, prefix: string): Promise<RemoteEntry[]> {
    const files: RemoteEntry[] = [];
    const deeper: Promise<RemoteEntry[]>[] = [];
    for (const [name, { mode, id, size }] of tree) {
      const path = prefix + name;
      if (mode !== 'directory') files.push({ path, mode, id, size });
      else
        deeper.push(this.objects.trees.withId(id).then((sub) => this.#filesBelow(sub, `${path}/`)));
    }
    return files.concat((await Promise.all(deeper)).flat());
  }

  async #content({ path, mode, id, size = 0 }: RemoteEntry, limit: number): Promise<FileContent> {
    if (!isRegularFile(mode)) return notRegularFile(mode);
    // A binary costs a request of its own, and rules only ask for its size.
    if (size > limit || hasBinaryName(path)) return { size, binary: hasBinaryName(path) };
    try {
      return { bytes: await this.objects.blobs.read(id, size) };
    } catch (error) {
      if (error instanceof RateLimitError) throw error;
      if (this.objects.remote.willRetry && isUncertain(error)) throw error;
      return { error: describeError(error) };
    }
  }
}
