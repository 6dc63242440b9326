import { askGit } from '../../change/git/run.ts';
import { diffLines } from '../../change/line-diff.ts';
import { carryEdits } from '../../change/three-way.ts';
import type { FixedFile } from '../../engine/fix-plan.ts';

/** While its tasks run, lint-staged has the user's whole state in the newest stash. */
async function findBackup(root: string): Promise<string | undefined> {
  const newest = await askGit(root, ['stash', 'list', '-1', '--format=%H %gs']);
  return newest?.includes(' lint-staged automatic backup') ? newest.split(' ')[0] : undefined;
}

function disturbs({ beforeText, afterText }: FixedFile, withUnstaged: string): boolean {
  if (carryEdits(beforeText, afterText, withUnstaged) === undefined) return true;
  const lastUnstagedLine = diffLines(beforeText, withUnstaged).at(-1)?.baseStart ?? 0;
  return diffLines(beforeText, afterText).some(
    ({ baseStart, baseCount, headCount }) =>
      baseCount !== headCount && baseStart <= lastUnstagedLine,
  );
}

/**
 * lint-staged takes unstaged changes out of a file, and puts them back by line number alone. If a
 * fix has added or removed a line above one, it lands in the wrong place with no warning.
 */
export async function filesUnsafeUnderLintStaged(
  root: string,
  files: readonly FixedFile[],
): Promise<Set<string>> {
  const unsafe = new Set<string>();
  const backup = files.length > 0 ? await findBackup(root) : undefined;
  if (backup === undefined) return unsafe;
  const textAt = async (revision: string, path: string): Promise<string | undefined> =>
    (await askGit(root, ['cat-file', 'blob', `${revision}:${path}`]))?.replace(/^\ufeff/, '');
  for (const file of files) {
    const [staged, whole, stagedNow] = await Promise.all(
      [`${backup}^2`, backup, ''].map((revision) => textAt(revision, file.path)),
    );
    // A backup that an earlier run left behind has another staged version.
    const hasHiddenChanges = whole !== undefined && whole !== staged && staged === stagedNow;
    if (hasHiddenChanges && disturbs(file, `${whole}\n`)) unsafe.add(file.path);
  }
  return unsafe;
}
