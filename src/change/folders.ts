import { isWithin } from './snapshot.ts';

/** The folders that hold a path, from the top down. The root is not among them. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf('/'); end !== -1; end = path.indexOf('/', end + 1))
    folders.push(path.slice(0, end));
  return folders;
}

/** The path as seen from a folder, or nothing if it lies elsewhere. */
export function pathFrom(folder: string, path: string): string | undefined {
  if (!isWithin(path, folder)) return undefined;
  return folder === '' ? path : path.slice(folder.length + 1);
}
