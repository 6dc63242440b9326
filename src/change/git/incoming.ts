import fs from 'node:fs';
import { join } from 'node:path';
import { plainGitDirectoryOf } from './git-directory.ts';
import { askGit, runGit } from './run.ts';

/** An operation that git has not finished, and the commits whose code it brings in. */
export interface Incoming {
  operation: 'merge' | 'rebase' | 'cherry-pick' | 'revert';
  commits: string[];
}

const commitId = /^[\da-f]{40,64}$/gm;
const squashedTip = /(?<=^commit )[\da-f]{40,64}\b/m;

/** Git runs the pre-merge-commit hook before it writes MERGE_HEAD, and names the commits only here. */
function mergedAccordingToEnvironment(): string[] {
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]+)$/.exec(name)?.[1] ?? []);
}

/** Nothing unless a merge, rebase, cherry-pick or revert is under way. */
export async function findIncoming(root: string): Promise<Incoming | undefined> {
  const directory =
    plainGitDirectoryOf(root) ??
    (await runGit(root, ['rev-parse', '--absolute-git-dir'])).replace(/\n$/, '');
  const idsIn = (name: string, pattern = commitId): string[] => {
    const file = join(directory, name);
    return fs.existsSync(file) ? [...(fs.readFileSync(file, 'utf8').match(pattern) ?? [])] : [];
  };
  const merged = [
    ...new Set([
      ...idsIn('MERGE_HEAD'),
      ...idsIn('SQUASH_MSG', squashedTip),
      ...mergedAccordingToEnvironment(),
    ]),
  ];
  // A rebase replays the author's own commits, so the other branch is the one underneath.
  const onto = [...idsIn('rebase-merge/onto'), ...idsIn('rebase-apply/onto')];
  if (onto.length > 0) return { operation: 'rebase', commits: [...onto, ...merged] };
  if (merged.length > 0) return { operation: 'merge', commits: merged };

  // These refs are files, unless the repository keeps its refs in a table.
  const places = ['CHERRY_PICK_HEAD', 'REVERT_HEAD', 'reftable'];
  if (!places.some((name) => fs.existsSync(join(directory, name)))) return undefined;
  const commitAt = (revision: string): Promise<string | undefined> =>
    askGit(root, ['rev-parse', '--quiet', '--verify', revision]);
  const [picked, restored] = await Promise.all([
    commitAt('CHERRY_PICK_HEAD'),
    commitAt('REVERT_HEAD^'),
  ]);
  if (picked) return { operation: 'cherry-pick', commits: [picked] };
  return restored ? { operation: 'revert', commits: [restored] } : undefined;
}
