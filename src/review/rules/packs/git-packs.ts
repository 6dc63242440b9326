import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { FetchedFolder } from '../../../change/git/pack-remote.ts';
import { fetchFolder, findRemoteRef } from '../../../change/git/pack-remote.ts';
import { GitError } from '../../../change/git/run.ts';
import type { OpenedPack, PackLocation } from '../../../change/pack.ts';
import { isCommitId } from '../../../change/pack.ts';
import type { FileContent, Snapshot } from '../../../change/snapshot.ts';
import { isRegularFile, isWithin } from '../../../change/snapshot.ts';
import { oversized } from '../../../change/text.ts';
import { UserError } from '../../../change/user-error.ts';
import { cacheDirectory, readCacheFile, writeCacheFile } from '../../../runtime/cache-files.ts';
import { digest } from '../../../runtime/digest.ts';

const maxCacheBytes = 512 * 1024 * 1024;

function opened({ commit, entries, contents }: FetchedFolder): OpenedPack {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const within = (content: FileContent, maxBytes: number): FileContent =>
    'bytes' in content && content.bytes.length > maxBytes
      ? oversized(content.bytes.length, content.bytes)
      : content;
  const snapshot: Snapshot = {
    stat: async (paths) =>
      new Map(paths.flatMap((path) => byPath.get(path) ?? []).map((entry) => [entry.path, entry])),
    list: async (directory) => entries.filter(({ path }) => isWithin(path, directory)),
    async read(paths, maxBytes) {
      const found = new Map<string, FileContent>();
      for (const path of paths) {
        const content = contents.get(path);
        if (content) found.set(path, within(content, maxBytes));
      }
      return found;
    },
  };
  return { commit, snapshot };
}

function readCopy(file: string | undefined): FetchedFolder | undefined {
  const stored = file === undefined ? undefined : readCacheFile(file);
  return stored && (deserialize(stored) as FetchedFolder);
}

function isWhole({ entries, contents }: FetchedFolder): boolean {
  return entries.every(
    ({ path, mode }) => !isRegularFile(mode) || !('error' in (contents.get(path) ?? {})),
  );
}

function withoutCredentials(text: string): string {
  return text.replace(/(?<=:\/\/)[^/\s]*@/g, '');
}

/** Reads a pack with the user's own git and credentials, and keeps a copy for when there is no network. */
export async function openPackWithGit(location: PackLocation): Promise<OpenedPack> {
  const { owner, repo, path, ref } = location;
  const server = (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
  const url = `${server}/${owner}/${repo}`;
  const cache = cacheDirectory();
  const file = cache && join(cache, 'packs-v1', digest(JSON.stringify([url, path, ref])));
  const copy = readCopy(file);
  if (copy && isCommitId(ref)) return opened(copy);
  try {
    const found = isCommitId(ref) ? { name: ref, commit: ref } : await findRemoteRef(url, ref);
    if (!found)
      throw new UserError(
        `${owner}/${repo} has no branch or tag "${ref}". Name one that it has, or a full commit id.`,
      );
    if (copy?.commit === found.commit) return opened(copy);
    const fetched = await fetchFolder(url, found.name, path);
    if (file && isWhole(fetched)) writeCacheFile(file, serialize(fetched), maxCacheBytes);
    return opened(fetched);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    const [cause = ''] = withoutCredentials(error.message).split('\n');
    if (copy) return { ...opened(copy), whyStale: cause };
    throw new UserError(
      `${cause.replace(/\.$/, '')}. It needs the network once, a ref that exists, and git credentials that can read ${withoutCredentials(url)}. For another host, set GITHUB_SERVER_URL.`,
    );
  }
}
