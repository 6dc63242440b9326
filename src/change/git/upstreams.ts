import type { Upstream } from '../change.ts';
import type { BlobReader } from './blob-reader.ts';
import { findIncoming } from './incoming.ts';
import { findCommit, findDefaultBranch } from './merge-base.ts';
import { StoredSnapshot } from './stored-snapshot.ts';

interface Comparison {
  /** What the merge base was sought with. */
  target?: string;
  mergeBase?: string;
  /** The head is the index or the working tree. */
  isUncommitted: boolean;
}

/** The commits whose code is not the author's: the target branch's tip, a merge under way, and reviewed branches. */
export async function localUpstreams(
  blobs: BlobReader,
  { target, mergeBase, isUncommitted }: Comparison,
  reviewedBranches: readonly string[],
): Promise<Upstream[]> {
  const { root } = blobs;
  const findTip = async (): Promise<string | undefined> => {
    const branch = target === 'HEAD' && isUncommitted ? await findDefaultBranch(root) : target;
    return branch && findCommit(root, branch);
  };
  const [tip, incoming] = await Promise.all([
    findTip(),
    isUncommitted ? findIncoming(root) : undefined,
  ]);
  // What is cherry-picked or reverted is the author's choice, unless the target has it too.
  const bringsBranch = incoming?.operation === 'merge' || incoming?.operation === 'rebase';
  const commits = new Set([tip ?? [], bringsBranch ? incoming.commits : []].flat());
  const upstreams: Upstream[] = [...commits]
    .filter((commit) => commit !== mergeBase)
    .map((commit) => ({ snapshot: new StoredSnapshot(blobs, commit) }));
  for (const reviewedBranch of reviewedBranches) {
    const commit = await findCommit(root, `refs/remotes/origin/${reviewedBranch}`);
    if (commit) upstreams.push({ snapshot: new StoredSnapshot(blobs, commit), reviewedBranch });
  }
  return upstreams;
}
