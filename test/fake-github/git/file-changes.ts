import type { ObjectStore } from './object-store.ts';
import { entryAt, modes, writeTree, type TreeEdits } from './trees.ts';

type Content = string | Uint8Array;

interface SpecialFile {
  mode?: string;
  content?: Content;
  oid?: string;
  from?: string;
}

/** Path to content; null deletes the file. */
export type FileChanges = Record<string, Content | SpecialFile | null>;

export const executable = (content: Content): SpecialFile => ({ mode: modes.executable, content });
export const symlink = (target: string): SpecialFile => ({ mode: modes.symlink, content: target });
export const submodule = (oid = '5'.repeat(40)): SpecialFile => ({ mode: modes.submodule, oid });
export const renamed = (from: string, content?: Content): SpecialFile => ({ from, content });

export async function applyChanges(
  store: ObjectStore,
  tree: string | undefined,
  changes: FileChanges,
) {
  const edits: TreeEdits = new Map();
  for (const [path, change] of Object.entries(changes)) {
    if (change === null) {
      edits.set(path, null);
      continue;
    }
    const file: SpecialFile =
      typeof change === 'string' || ArrayBuffer.isView(change) ? { content: change } : change;
    const old = tree ? await entryAt(store, tree, file.from ?? path) : undefined;
    if (file.from && !old) throw new Error(`Cannot rename ${file.from}: there is no such file.`);
    if (file.from && !edits.has(file.from)) edits.set(file.from, null);
    const keepsMode = file.from || old?.mode === modes.executable;
    edits.set(path, {
      mode: file.mode ?? (keepsMode ? old!.mode : modes.file),
      oid: file.content === undefined ? (file.oid ?? old!.oid) : store.write('blob', file.content),
    });
  }
  return writeTree(store, tree, edits);
}
