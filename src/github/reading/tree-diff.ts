import type { ChangedFile } from '../../change/change.ts';
import { pairRenames } from '../../change/renames.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { RemoteEntry, RemoteSnapshot } from './remote-snapshot.ts';
import type { Tree, TreeEntry, Trees } from './trees.ts';

/** One path's two sides. At least one is there. */
export interface Difference {
  path: string;
  before?: RemoteEntry;
  after?: RemoteEntry;
}

async function differences(
  trees: Trees,
  sides: (Tree | undefined)[],
  prefix: string,
): Promise<Difference[]> {
  const names = new Set(sides.flatMap((tree) => [...(tree?.keys() ?? [])]));
  const found = [...names].map(async (name): Promise<Difference[]> => {
    const path = prefix + name;
    const [old, now] = sides.map((tree) => tree?.get(name));
    if (old?.id === now?.id && old?.mode === now?.mode) return [];
    const asFile = (entry?: TreeEntry): RemoteEntry | undefined =>
      entry && entry.mode !== 'directory' ? { ...entry, mode: entry.mode, path } : undefined;
    const asTree = (entry?: TreeEntry): Promise<Tree> | undefined =>
      entry?.mode === 'directory' ? trees.withId(entry.id) : undefined;
    const before = asFile(old);
    const after = asFile(now);
    const below = await differences(trees, await Promise.all([old, now].map(asTree)), `${path}/`);
    return before || after ? [{ path, before, after }, ...below] : below;
  });
  return (await Promise.all(found)).flat();
}

/** Every path that differs, however many. Directories with the same id are never opened. */
export async function diffTrees(base: RemoteSnapshot, head: RemoteSnapshot): Promise<Difference[]> {
  const { trees } = head.objects;
  return differences(
    trees,
    await Promise.all([base, head].map(({ commit }) => trees.root(commit))),
    '',
  );
}

/** Finds the renames: by blob id, which costs no request, and then by content. */
export function asChangedFiles(
  found: readonly Difference[],
  base: RemoteSnapshot,
  head: RemoteSnapshot,
): Promise<ChangedFile[]> {
  const deleted = groupBy(
    found.flatMap(({ before, after }) => (before && !after ? [before] : [])).reverse(),
    ({ id }) => id,
  );
  const present = found.flatMap(({ path, before, after }): ChangedFile[] => {
    if (!after) return [];
    const { mode, id } = after;
    if (before) return [{ path, mode, status: 'modified', basePath: path }];
    const origin = deleted.get(id)?.pop();
    if (origin) return [{ path, mode, status: 'renamed', basePath: origin.path, edits: [] }];
    return [{ path, mode, status: 'added' }];
  });
  const gone = [...deleted.values()]
    .flat()
    .map(({ path, mode }): ChangedFile => ({ path, mode, status: 'deleted', basePath: path }));
  return pairRenames([...present, ...gone], base, head);
}
