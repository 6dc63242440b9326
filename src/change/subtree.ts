import type { Change, ChangedFile } from './change.ts';
import type { Entry, Snapshot } from './snapshot.ts';
import { isWithin } from './snapshot.ts';

/** One directory of a snapshot, as if it were the root. */
export function subtree(snapshot: Snapshot, root: string): Snapshot {
  if (root === '') return snapshot;
  const outer = (path: string): string => (path === '' ? root : `${root}/${path}`);
  const inner = (path: string): string => path.slice(root.length + 1);
  const innerEntry = (entry: Entry): Entry => ({ ...entry, path: inner(entry.path) });
  return {
    async stat(paths) {
      const entries = await snapshot.stat(paths.map(outer));
      return new Map([...entries].map(([path, entry]) => [inner(path), innerEntry(entry)]));
    },
    async list(directory) {
      return (await snapshot.list(outer(directory))).map(innerEntry);
    },
    namesIn: (directory) => snapshot.namesIn?.(outer(directory)),
    async versions(paths) {
      const versions = (await snapshot.versions?.(paths.map(outer))) ?? [];
      return new Map([...versions].map(([path, version]) => [inner(path), version]));
    },
    async read(paths, maxBytes) {
      const contents = await snapshot.read(paths.map(outer), maxBytes);
      return new Map([...contents].map(([path, content]) => [inner(path), content]));
    },
  };
}

/** The part of a change inside one directory. A file that moves in is added, one that leaves deleted. */
export function changeWithin(change: Change, root: string): Change {
  if (root === '') return change;
  const inner = (path?: string): string | undefined =>
    path !== undefined && isWithin(path, root) ? path.slice(root.length + 1) : undefined;
  const files = change.files.flatMap((file): ChangedFile[] => {
    const [path, basePath] = [inner(file.path), inner(file.basePath)];
    if (path !== undefined && basePath !== undefined) return [{ ...file, path, basePath }];
    if (path !== undefined) return [{ path, mode: file.mode, status: 'added' }];
    return basePath === undefined
      ? []
      : [{ path: basePath, basePath, mode: file.mode, status: 'deleted' }];
  });
  return {
    base: change.base && subtree(change.base, root),
    head: subtree(change.head, root),
    files,
  };
}
