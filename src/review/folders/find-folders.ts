import { posix } from 'node:path';
import { foldersAbove, pathFrom } from '../../change/folders.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { isRuleLocation, ruleMarkers } from '../../config/configuration.ts';

const markerNames = new Set(ruleMarkers.map((marker) => marker.split('/')[0]));

/** By folder, for those that have settings or rules: the file or folder that shows it. */
export async function findRuleFolders(
  snapshot: Snapshot,
  candidates: readonly string[],
): Promise<Map<string, string>> {
  const folders = candidates.filter(
    (folder) => snapshot.namesIn?.(folder)?.some((name) => markerNames.has(name)) ?? true,
  );
  const found = new Map<string, string>();
  const placeOf = (folder: string, marker: string): string =>
    folder === '' ? marker : `${folder}/${marker}`;
  const files = ruleMarkers.filter((marker) => !marker.includes('/'));
  // First, as a remote snapshot then knows these folders, and answers the rest with no request.
  const entries = await snapshot.stat(
    folders.flatMap((folder) => files.map((marker) => placeOf(folder, marker))),
  );
  const has = async (folder: string, marker: string): Promise<boolean> => {
    const path = placeOf(folder, marker);
    if (files.includes(marker)) return entries.has(path);
    if (marker.endsWith('/')) return (await snapshot.list(path.slice(0, -1))).length > 0;
    return (await snapshot.stat([path])).size > 0;
  };
  const searches = folders.map(async (folder) => {
    const answers = await Promise.all(ruleMarkers.map((marker) => has(folder, marker)));
    const marker = ruleMarkers[answers.indexOf(true)];
    if (marker !== undefined) found.set(folder, placeOf(folder, marker));
  });
  await Promise.all(searches);
  return found;
}

/** The folders below the root of which this path is a settings or rule file, by its name. */
export function foldersConfiguredBy(path: string): string[] {
  return foldersAbove(path).filter((folder) => isRuleLocation(pathFrom(folder, path) ?? ''));
}

/** The settings and rules in the folders that hold `root`, which a review of it alone leaves out. */
export async function rulesAbove(repository: Snapshot, root: string): Promise<string[]> {
  if (root === '') return [];
  const found = await findRuleFolders(repository, ['', ...foldersAbove(posix.normalize(root))]);
  return [...found.values()].sort();
}
