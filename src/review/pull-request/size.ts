import type { ChangedFile } from '../../change/change.ts';
import { diffLines } from '../../change/line-diff.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import type { ReviewContext } from '../context.ts';
import { hasBinaryName, readTexts } from '../files/reading.ts';

/** The lines that the change adds to and removes from these files. */
export async function changedLinesIn(
  { change, head }: ReviewContext,
  files: readonly ChangedFile[],
): Promise<number> {
  const counted = files.filter(({ path, mode }) => isRegularFile(mode) && !hasBinaryName(path));
  const undiffed = counted.filter(({ edits }) => !edits);
  const headPaths = undiffed.filter(({ status }) => status !== 'deleted').map(({ path }) => path);
  const basePaths = undiffed.flatMap(({ basePath }) => basePath ?? []);
  const [after, before] = await Promise.all([
    readTexts(change.head, headPaths, head.maxMegabytes),
    change.base && readTexts(change.base, basePaths, head.maxMegabytes),
  ]);
  return counted
    .flatMap(
      ({ path, basePath = '', edits }) =>
        edits ?? diffLines(before?.get(basePath) ?? '', after.get(path) ?? ''),
    )
    .reduce((sum, { baseCount, headCount }) => sum + baseCount + headCount, 0);
}
