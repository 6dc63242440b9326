import { UserError } from '../user-error.ts';
import { refOnDisk } from './refs.ts';
import { askGit, runGit } from './run.ts';

const defaultBranchRefs = [
  ...['origin', 'upstream'].flatMap((remote) =>
    ['HEAD', 'main', 'master'].map((name) => `refs/remotes/${remote}/${name}`),
  ),
  ...['main', 'master', 'trunk', 'develop'].map((name) => `refs/heads/${name}`),
];

export const deepenAdvice =
  'run `git fetch --unshallow`, or set `fetch-depth: 0` on actions/checkout';

export async function findCommit(root: string, ref: string): Promise<string | undefined> {
  const known = refOnDisk(root, ref);
  if (known) return known.commit;
  return askGit(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

async function isShallow(root: string): Promise<boolean> {
  return (await askGit(root, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

export async function requireCommit(root: string, ref: string): Promise<string> {
  const commit = await findCommit(root, ref);
  if (commit) return commit;
  const [, remote, name] = /^(origin|upstream)\/([\w./-]+)$/.exec(ref) ?? [];
  const shallow = await isShallow(root);
  // A clone of one branch fetches no other unless it is named.
  const fetch =
    name &&
    `Fetch it: \`git fetch ${shallow ? '--unshallow ' : ''}${remote} ${name}:refs/remotes/${ref}\`.`;
  const advice =
    fetch ?? (shallow ? `This clone is shallow: ${deepenAdvice}.` : 'Check the name, or fetch it.');
  throw new UserError(`"${ref}" is not a commit in this repository. ${advice}`);
}

async function findDefaultBranchWithGit(root: string): Promise<string | undefined> {
  const found = (
    await askGit(root, ['for-each-ref', '--format=%(refname)', ...defaultBranchRefs])
  )?.split('\n');
  return defaultBranchRefs.find((ref) => found?.includes(ref));
}

export async function findDefaultBranch(root: string): Promise<string | undefined> {
  for (const ref of defaultBranchRefs) {
    const known = refOnDisk(root, ref);
    if (!known) return findDefaultBranchWithGit(root);
    if (known.commit !== undefined) return ref;
  }
  return undefined;
}

/** With no default branch, HEAD can be the base only if there is no other history to have left. */
async function soleBranch(root: string, head: string): Promise<string> {
  const branches = await runGit(root, [
    'for-each-ref',
    '--format=%(refname:lstrip=-1)',
    'refs/heads',
    'refs/remotes',
  ]);
  const names = new Set(branches.split('\n').filter(Boolean));
  if (names.size === 1 && !(await isShallow(root))) return head;
  throw new UserError(
    'There is no default branch to compare with: none of origin/HEAD, main or master is here. ' +
      'Name the base with --base REF (--base HEAD reviews uncommitted work), or use --all.',
  );
}

/** Gives nothing in a repository that has no commit yet. */
export async function findMergeBase(
  root: string,
  base: string | undefined,
  head: string,
): Promise<string | undefined> {
  const tip = base && refOnDisk(root, base)?.commit;
  if (tip && tip === refOnDisk(root, head)?.commit) return tip;
  const mergeBase = base && (await askGit(root, ['merge-base', '--end-of-options', base, head]));
  if (mergeBase) return mergeBase;
  if (base !== undefined && base !== 'HEAD') await requireCommit(root, base);
  const headCommit = await findCommit(root, head);
  if (!headCommit) return undefined;
  if (base === undefined) return soleBranch(root, headCommit);
  const advice = (await isShallow(root))
    ? `This clone is shallow: ${deepenAdvice}.`
    : 'Name another --base, or use --all.';
  throw new UserError(`${base} and ${head} have no commit in common. ${advice}`);
}
