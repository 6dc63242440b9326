import { DirectorySnapshot } from './directory-snapshot.ts';
import type { Snapshot } from './snapshot.ts';

export function isInstalledPath(path: string): boolean {
  return path.split('/').includes('node_modules');
}

/** A revision's files, with a checkout's installed packages where it has none of its own. */
export function withInstalledPackages(snapshot: Snapshot, workspace: string): Snapshot {
  const disk = new DirectorySnapshot(workspace);
  return {
    async stat(paths) {
      return new Map([
        ...(await disk.stat(paths.filter(isInstalledPath))),
        ...(await snapshot.stat(paths)),
      ]);
    },
    async list(directory) {
      const own = await snapshot.list(directory);
      return own.length === 0 && isInstalledPath(directory) ? disk.list(directory) : own;
    },
    async read(paths, maxBytes) {
      const own = await snapshot.read(paths, maxBytes);
      const installed = paths.filter((path) => isInstalledPath(path) && !own.has(path));
      return installed.length === 0
        ? own
        : new Map([...own, ...(await disk.read(installed, maxBytes))]);
    },
  };
}
