import type { Change, ChangedFile } from '../../change/change.ts';
import { UserError } from '../../change/user-error.ts';
import { failureOf } from '../errors.ts';
import type { Remote } from '../session.ts';
import type { HostPatch } from './patch.ts';
import { readPatch } from './patch.ts';
import type { RemoteObjects, RemoteSnapshot } from './remote-snapshot.ts';
import { asChangedFiles, diffTrees } from './tree-diff.ts';
import { reviewedUpstreams } from './upstreams.ts';

export interface RemoteChange extends Change {
  base: RemoteSnapshot;
  head: RemoteSnapshot;
  /** By path. GitHub gives none for a binary, a pure rename or a large diff. */
  patches: Map<string, HostPatch>;
}

interface ListedFile {
  filename: string;
  previous_filename?: string;
  status: string;
  sha: string | null;
  patch?: string;
}

export interface ChangeEnds {
  base: string;
  head: string;
  pull?: { number: number; changedFiles: number; isOpen?: boolean };
}

/** Neither list says that it was cut short. */
const maxComparedFiles = 300;
const maxListedFiles = 3000;
const filesPerPage = 100;
const maxEarlyFiles = 50;
export const maxEarlyBytes = 100_000;

export class UnrelatedCommits extends UserError {}

async function compare(
  { client, repository }: Remote,
  { base, head }: ChangeEnds,
): Promise<{ mergeBase: string; listed: ListedFile[]; commitCount: number }> {
  const request = { ...repository, basehead: `${base}...${head}`, per_page: 1 };
  try {
    const { data } = await client.rest.repos.compareCommitsWithBasehead(request).catch((error) => {
      // A diff can be too large for GitHub to make. The second page has the merge base without one.
      if (failureOf(error).status !== 422 && failureOf(error).status < 500) throw error;
      return client.rest.repos.compareCommitsWithBasehead({ ...request, page: 2 });
    });
    return {
      mergeBase: data.merge_base_commit.sha,
      listed: data.files ?? [],
      commitCount: data.total_commits,
    };
  } catch (error) {
    if (failureOf(error).status !== 404) throw error;
    throw new UnrelatedCommits(
      `GitHub finds no common ancestor of ${base.slice(0, 7)} and ${head.slice(0, 7)}. Rebase the branch on its base.`,
    );
  }
}

/** Every commit's patch, in one request. */
async function readCommitPatches(
  { client, repository }: Remote,
  basehead: string,
): Promise<string> {
  const request = { ...repository, basehead, headers: { accept: 'application/vnd.github.patch' } };
  const data: unknown = (await client.rest.repos.compareCommitsWithBasehead(request)).data;
  return typeof data === 'string' ? data : Buffer.from(data as ArrayBuffer).toString();
}

/** Only a source of patches and renames, so a page that GitHub cannot make is done without. */
async function listPullFiles(
  { client, repository }: Remote,
  { number, changedFiles }: NonNullable<ChangeEnds['pull']>,
): Promise<ListedFile[]> {
  const length = Math.ceil(Math.min(changedFiles, maxListedFiles) / filesPerPage);
  const pages = Array.from({ length }, async (_, index) => {
    const request = { ...repository, pull_number: number, per_page: filesPerPage, page: index + 1 };
    try {
      return (await client.rest.pulls.listFiles(request)).data;
    } catch (error) {
      if (failureOf(error).status < 404) throw error;
      return [];
    }
  });
  return (await Promise.all(pages)).flat();
}

async function fromListing(
  listed: readonly ListedFile[],
  head: RemoteSnapshot,
): Promise<ChangedFile[]> {
  const entries = await head.stat(listed.map(({ filename }) => filename));
  return listed.map(({ filename: path, previous_filename: basePath = path, status }) => {
    const mode = entries.get(path)?.mode ?? 'file';
    if (status === 'added' || status === 'copied') return { path, mode, status: 'added' };
    if (status === 'removed') return { path, mode, basePath, status: 'deleted' };
    return { path, mode, basePath, status: basePath === path ? 'modified' : 'renamed' };
  });
}

/**
 * The trees say what changed. A pull request's file list names no commit, so a push may have come
 * between its pages: an entry is believed only where it agrees with the trees.
 */
async function fromTrees(
  listing: readonly ListedFile[],
  base: RemoteSnapshot,
  head: RemoteSnapshot,
): Promise<{ files: ChangedFile[]; listed: ListedFile[] }> {
  const unlisted = new Map((await diffTrees(base, head)).map((found) => [found.path, found]));
  const listed = listing.filter(({ filename, previous_filename: from, status, sha }) => {
    const { before, after } = unlisted.get(filename) ?? {};
    const origin = from === undefined ? undefined : unlisted.get(from);
    const isSamePath = from === undefined && (status === 'added') === !before;
    const isRename = status === 'renamed' && !before && origin && !origin.after;
    if (after?.id !== sha || !(isSamePath || isRename)) return false;
    if (origin) unlisted.delete(origin.path);
    return unlisted.delete(filename);
  });
  const parts = await Promise.all([
    fromListing(listed, head),
    asChangedFiles([...unlisted.values()], base, head),
  ]);
  return { files: parts.flat(), listed };
}

/** Both sides of a small change come in one query, while the rules load. A fault shows when they are read. */
function fetchAhead(
  listed: readonly ListedFile[],
  base: RemoteSnapshot,
  head: RemoteSnapshot,
): void {
  const texts = listed.length <= maxEarlyFiles ? listed.filter(({ patch }) => patch) : [];
  const before = texts.filter(({ status }) => status !== 'added');
  void Promise.allSettled([
    head.read(
      texts.map(({ filename }) => filename),
      maxEarlyBytes,
    ),
    base.read(
      before.map((file) => file.previous_filename ?? file.filename),
      maxEarlyBytes,
    ),
  ]);
}

/** What `head` adds to its merge base with `base`. Both are commit ids, so no push can change it. */
export async function readChange(objects: RemoteObjects, ends: ChangeEnds): Promise<RemoteChange> {
  const { remote } = objects;
  const { pull } = ends;
  const [compared, ofPull] = await Promise.all([
    compare(remote, ends),
    pull && pull.changedFiles >= maxComparedFiles ? listPullFiles(remote, pull) : [],
    objects.trees.listing(ends.head),
  ]);
  const base = objects.at(compared.mergeBase);
  const head = objects.at(ends.head);
  fetchAhead(compared.listed, base, head);
  const count = compared.listed.length;
  const isWhole = count >= (pull?.changedFiles || 1) && count < maxComparedFiles;
  const { files, listed } = isWhole
    ? { files: await fromListing(compared.listed, head), listed: compared.listed }
    : await fromTrees([...compared.listed, ...ofPull], base, head);

  const patches = new Map<string, HostPatch>();
  for (const { filename, status, patch: text } of listed) {
    // A copy's patch is against its source, and a change of type has two that overlap.
    const patch = text && status !== 'copied' && status !== 'changed' && readPatch(text);
    if (patch) patches.set(filename, patch);
  }
  const withEdits = files.map((file) => ({ edits: patches.get(file.path)?.edits, ...file }));
  // A merged pull request's own code is on the target branch by now.
  const isTargetAhead = ends.base !== base.commit && pull?.isOpen !== false;
  const target = isTargetAhead ? [{ snapshot: objects.at(ends.base) }] : [];
  return {
    base,
    head,
    files: withEdits,
    patches,
    commitPatches:
      compared.commitCount > 1
        ? () => readCommitPatches(remote, `${compared.mergeBase}...${ends.head}`)
        : undefined,
    upstreams: async (branches, note) => [
      ...target,
      ...(await reviewedUpstreams(objects, branches, note)),
    ],
  };
}
