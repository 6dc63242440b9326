import fs from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Change, ChangedFile } from '../change.ts';
import { wholeSnapshot } from '../change.ts';
import { MemorySnapshot } from '../memory-snapshot.ts';
import { pairRenames } from '../renames.ts';
import { modeFromGit } from '../snapshot.ts';
import { BlobReader } from './blob-reader.ts';
import { commitPatches } from './commit-patches.ts';
import { readBranch } from './branch.ts';
import { enclosingCheckout } from './git-directory.ts';
import { findDefaultBranch, findMergeBase, requireCommit } from './merge-base.ts';
import { GitError, records, runGit } from './run.ts';
import { StoredSnapshot } from './stored-snapshot.ts';
import { localUpstreams } from './upstreams.ts';
import { WorkingTree } from './working-tree.ts';

export interface Revisions {
  /** Compared through its merge base with the head. By default the default branch; with `staged`, HEAD. */
  base?: string;
  /** By default the working tree. */
  head?: string;
  staged?: boolean;
  /** Every file of the head, with no comparison. */
  all?: boolean;
}

/** Spelled out so that the user's diff settings cannot alter the list. */
const diffFlags = [
  ...['--raw', '-z', '--no-abbrev', '--find-renames', '-l0'],
  ...['--no-ext-diff', '--no-relative', '--no-color', '--ignore-submodules=dirty'],
];

/**
 * `git commit PATH` shows its hooks a temporary index. The one that it leaves afterwards waits in the
 * real index's lock file, and without the same update it would hold the update's reversal.
 */
function indexAfterPartialCommit(root: string): string | undefined {
  const shown = process.env.GIT_INDEX_FILE ?? '';
  if (!/^next-index-\d+\.lock$/.test(basename(shown))) return undefined;
  const pending = resolve(root, dirname(shown), 'index.lock');
  return fs.existsSync(pending) ? pending : undefined;
}

/** A local repository as a source of changes. Close it, or its git process keeps Node running. */
export class GitRepository {
  readonly workingTree: WorkingTree;
  readonly #blobs: BlobReader;

  private constructor(readonly root: string) {
    this.#blobs = new BlobReader(root);
    this.workingTree = new WorkingTree(this.#blobs);
  }

  /** The repository that holds a directory, if one does. */
  static async find(directory: string): Promise<GitRepository | undefined> {
    const plainRoot = enclosingCheckout(directory);
    if (plainRoot !== undefined) return new GitRepository(plainRoot);
    try {
      const root = await runGit(directory, ['rev-parse', '--show-toplevel']);
      return new GitRepository(resolve(root.replace(/\n$/, '')));
    } catch (error) {
      if (error instanceof GitError && error.message.includes('not a git repository'))
        return undefined;
      throw error;
    }
  }

  async change({ base, head, staged = false, all = false }: Revisions): Promise<Change> {
    const headCommit = head === undefined ? undefined : await requireCommit(this.root, head);
    const stored = headCommit || staged ? new StoredSnapshot(this.#blobs, headCommit) : undefined;
    if (all) return wholeSnapshot(stored ?? this.workingTree);
    const compare = async (): Promise<Change> => {
      const target = base ?? (staged ? 'HEAD' : await findDefaultBranch(this.root));
      const mergeBase = await findMergeBase(this.root, target, head ?? 'HEAD');
      const isBranch = target !== 'HEAD' && mergeBase !== undefined;
      const comparison = { target, mergeBase, isUncommitted: head === undefined };
      return {
        ...(await this.#compare(mergeBase, stored)),
        baseName: target?.replace(/^refs\/(?:heads|remotes)\//, '') ?? 'HEAD',
        commitPatches:
          mergeBase === undefined || target === 'HEAD'
            ? undefined
            : () => commitPatches(this.root, mergeBase, headCommit ?? 'HEAD'),
        readBranch: isBranch ? () => readBranch(this.root, mergeBase, head ?? 'HEAD') : undefined,
        upstreams: (reviewedBranches) => localUpstreams(this.#blobs, comparison, reviewedBranches),
      };
    };
    if (stored) return compare();

    const [change, untracked] = await Promise.all([compare(), this.workingTree.untracked()]);
    const files = new Map(change.files.map((file) => [file.path, file]));
    for (const { path, mode } of untracked) {
      // After `git rm --cached`, a file is both deleted and untracked.
      const basePath = files.get(path)?.basePath;
      files.set(path, {
        path,
        mode,
        basePath,
        status: basePath === undefined ? 'added' : 'modified',
      });
    }
    if (!change.base || untracked.length === 0) return change;
    return { ...change, files: await pairRenames([...files.values()], change.base, change.head) };
  }

  /** One commit against another, both by id, with no merge base sought. A root commit has no `base`. */
  between(base: string | undefined, head: string): Promise<Change> {
    return this.#compare(base, new StoredSnapshot(this.#blobs, head));
  }

  /** The index or the working tree against a commit, with no merge base sought. */
  since(commit: string, staged: boolean): Promise<Change> {
    return this.#compare(commit, staged ? new StoredSnapshot(this.#blobs) : undefined);
  }

  /** Replaces the content of files in the index, and keeps their modes. */
  async stage(contents: ReadonlyMap<string, Uint8Array>): Promise<void> {
    const entries = await new StoredSnapshot(this.#blobs).stat([...contents.keys()]);
    let updates = '';
    for (const [path, bytes] of contents) {
      const id = await runGit(this.root, ['hash-object', '-w', '--no-filters', '--stdin'], bytes);
      updates += `${entries.get(path)?.mode === 'executable' ? '100755' : '100644'} ${id.trim()}\t${path}\0`;
    }
    if (updates === '') return;
    const update = ['update-index', '-z', '--index-info'];
    await runGit(this.root, update, updates);
    const pending = indexAfterPartialCommit(this.root);
    if (pending) await runGit(this.root, update, updates, { GIT_INDEX_FILE: pending });
  }

  close(): void {
    this.#blobs.close();
  }

  async #compare(
    baseCommit: string | undefined,
    stored: StoredSnapshot | undefined,
  ): Promise<Change> {
    const head = stored ?? this.workingTree;
    if (baseCommit === undefined)
      return { ...(await wholeSnapshot(head)), base: new MemorySnapshot() };
    const base = new StoredSnapshot(this.#blobs, baseCommit);
    const sides =
      stored && !stored.commit
        ? ['--cached', baseCommit]
        : [baseCommit, stored?.commit ?? []].flat();
    const fields = records(
      await runGit(this.root, ['diff', ...diffFlags, ...sides, '--']),
    ).reverse();

    const files: ChangedFile[] = [];
    while (fields.length > 0) {
      const [baseMode = '', headMode = '', baseId, headId, letters = ''] = (fields.pop() ?? '')
        .slice(1)
        .split(' ');
      const basePath = fields.pop() ?? '';
      const path = letters.startsWith('R') ? (fields.pop() ?? '') : basePath;
      const mode = modeFromGit(letters === 'D' ? baseMode : headMode);
      if (letters === 'U')
        throw new GitError(`${path} has a merge conflict. Resolve it and stage the file first.`);
      if (letters !== 'A')
        base.remember({ path: basePath, mode: modeFromGit(baseMode), id: baseId });
      if (letters !== 'D') stored?.remember({ path, mode, id: headId });
      if (letters === 'A') files.push({ path, mode, status: 'added' });
      else if (letters === 'D') files.push({ path, basePath, mode, status: 'deleted' });
      else files.push({ path, basePath, mode, status: path === basePath ? 'modified' : 'renamed' });
    }
    return { base, head, files };
  }
}
