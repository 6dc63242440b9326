import { text } from 'node:stream/consumers';
import { findCommit } from '../change/git/merge-base.ts';
import { UserError } from '../change/user-error.ts';

/** The commits at the tips of what is being pushed, from the lines that git gives a pre-push hook. */
export async function pushedCommits(root: string): Promise<string[]> {
  // The pre-commit framework reads those lines itself.
  const { PRE_COMMIT_TO_REF } = process.env;
  if (PRE_COMMIT_TO_REF) return [PRE_COMMIT_TO_REF];
  const misuse = '--pushed reads what git gives a pre-push hook. Elsewhere, use --head REF.';
  if (process.stdin.isTTY) throw new UserError(misuse);
  const lines = (await text(process.stdin)).split('\n').filter((line) => line.trim() !== '');
  const ids = lines.map((line) => /^.+ ([\da-f]{40,64}) \S+ [\da-f]{40,64}\s*$/.exec(line)?.[1]);
  if (ids.includes(undefined)) throw new UserError(misuse);
  // A deleted branch, or a tag of something else, has no commit.
  const commits = await Promise.all(ids.map((id = '') => findCommit(root, id)));
  return [...new Set(commits.flatMap((commit) => commit ?? []))];
}
