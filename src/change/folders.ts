import { isWithin } from './snapshot.ts';

/** The folders that hold a path, from the top down. The root is not among them. */
export function foldersAbove(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** The path as seen from a folder, or nothing if it lies elsewhere. */
export function pathFrom(folder: string, path: string): string | undefined {
  if (!isWithin(path, folder)) return undefined;
  return folder === '' ? path : path.slice(folder.length + 1);
}
