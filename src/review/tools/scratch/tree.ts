import fs from 'node:fs';
import os from 'node:os';
import { join, posix } from 'node:path';
import { atExit } from '../at-exit.ts';

/** Where one entry of a scratch tree comes from. */
export type Source =
  | { copyOf: string }
  | { linkTo: string }
  /** Another path of the same tree. */
  | { linkWithin: string }
  | { bytes: Uint8Array; isExecutable: boolean };

/** By path in the repository. */
export type Layout = ReadonlyMap<string, Source>;

function directoriesOf(layout: Layout): Set<string> {
  const directories = new Set<string>();
  for (const path of layout.keys()) {
    for (let at = posix.dirname(path); at !== '.' && !directories.has(at); at = posix.dirname(at))
      directories.add(at);
  }
  return directories;
}

function remove(location: string): void {
  fs.rmSync(location, { recursive: true, force: true, maxRetries: 3 });
}

/** A temporary directory for tools to run in. The calls block, as for many small files that is several times as fast. */
export class ScratchTree {
  readonly #home = fs.realpathSync.native(fs.mkdtempSync(join(os.tmpdir(), 'hunkwise-tree-')));
  /** A level down, so that a tool's `..` is ours too. */
  readonly root = join(this.#home, 'tree');
  readonly #stopWatching = atExit(() => remove(this.#home));
  /** Undefined for a file that a tool may have rewritten. */
  readonly #placed = new Map<string, Source | undefined>();
  #directories = new Set<string>();

  /** Makes the tree hold just these entries. One whose source is the very same object is left alone. */
  show(layout: Layout): void {
    const directories = directoriesOf(layout);
    for (const [path, source] of this.#placed) {
      if (source && source === layout.get(path) && !directories.has(path)) continue;
      remove(join(this.root, path));
      this.#placed.delete(path);
    }
    for (const path of this.#directories) if (!directories.has(path)) remove(join(this.root, path));
    // Directories come before links, so that nothing is ever written through a link.
    for (const path of ['', ...directories])
      if (!this.#directories.has(path)) fs.mkdirSync(join(this.root, path), { recursive: true });
    this.#directories = directories;
    for (const [path, source] of layout) {
      if (this.#placed.has(path) || directories.has(path)) continue;
      this.#place(join(this.root, path), source);
      this.#placed.set(path, source);
    }
  }

  /** A tool may have rewritten these files, and no others. */
  forget(paths: readonly string[]): void {
    for (const path of paths) this.#placed.set(path, undefined);
  }

  /** A tool may have written anything. */
  clear(): void {
    remove(this.root);
    this.#placed.clear();
    this.#directories.clear();
  }

  close(): void {
    this.#stopWatching();
    remove(this.#home);
  }

  #place(location: string, source: Source): void {
    const { COPYFILE_EXCL, COPYFILE_FICLONE } = fs.constants;
    if ('copyOf' in source) {
      fs.copyFileSync(source.copyOf, location, COPYFILE_EXCL | COPYFILE_FICLONE);
    } else if ('bytes' in source) {
      const mode = source.isExecutable ? 0o755 : 0o644;
      fs.writeFileSync(location, source.bytes, { flag: 'wx', mode });
    } else {
      const target = 'linkTo' in source ? source.linkTo : join(this.root, source.linkWithin);
      fs.symlinkSync(target, location, 'junction');
    }
  }
}
