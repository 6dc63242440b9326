import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Where a checkout keeps its own state. A linked worktree or a submodule names it in a `.git` file. */
export function gitDirectoryOf(checkout: string): string | undefined {
  const marker = join(checkout, '.git');
  const stats = fs.statSync(marker, { throwIfNoEntry: false });
  if (!stats?.isFile()) return stats && marker;
  const named = /^gitdir: (.*)/.exec(fs.readFileSync(marker, 'utf8'))?.[1];
  return named && resolve(checkout, named.trimEnd());
}

function isSamePlace(a: string, b: string): boolean {
  return fs.existsSync(a) && fs.realpathSync.native(a) === fs.realpathSync.native(b);
}

/**
 * The checkout that holds a directory, found without git, as each process costs a tenth of a small
 * review. Git also cannot tell: it sets GIT_DIR for a linked worktree's hooks, and after that takes
 * whatever directory a hook changes to for the top. Gives nothing where only git knows.
 */
export function enclosingCheckout(from: string): string | undefined {
  const { GIT_DIR, GIT_WORK_TREE = '.', GIT_CEILING_DIRECTORIES } = process.env;
  if (GIT_WORK_TREE !== '.' || (GIT_CEILING_DIRECTORIES && !GIT_DIR)) return undefined;
  for (let directory = fs.realpathSync.native(from); ; directory = dirname(directory)) {
    const own = gitDirectoryOf(directory);
    if (own !== undefined) {
      if (!fs.existsSync(join(own, 'HEAD'))) return undefined;
      return !GIT_DIR || isSamePlace(resolve(directory, GIT_DIR), own) ? directory : undefined;
    }
    if (dirname(directory) === directory) return undefined;
  }
}

/** The git directory of the checkout whose top is `root`. Gives nothing where only git knows. */
export function plainGitDirectoryOf(root: string): string | undefined {
  return enclosingCheckout(root) === root ? gitDirectoryOf(root) : undefined;
}
