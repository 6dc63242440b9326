import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Entry, FileContent } from '../snapshot.ts';
import { subtree } from '../subtree.ts';
import { BlobReader } from './blob-reader.ts';
import { runGit } from './run.ts';
import { StoredSnapshot } from './stored-snapshot.ts';

const askMilliseconds = 10_000;
const fetchMilliseconds = 300_000;
const maxFileBytes = 16 * 1024 * 1024;

/** A hook is told about its own repository through these, and git would write to that one. */
const outsideAnyRepository: NodeJS.ProcessEnv = {
  GIT_DIR: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_OBJECT_DIRECTORY: undefined,
  GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined,
  GIT_SHALLOW_FILE: undefined,
};

export interface FetchedFolder {
  commit: string;
  entries: Entry[];
  contents: Map<string, FileContent>;
}

/** Nothing if the remote has no such ref. A tag wins over a branch, as everywhere in git. */
export async function findRemoteRef(
  url: string,
  ref: string,
): Promise<{ name: string; commit: string } | undefined> {
  const names = [ref, `refs/tags/${ref}`, `refs/heads/${ref}`];
  const patterns = names.flatMap((name) => [name, `${name}^{}`]);
  const args = ['ls-remote', '--', url, ...patterns];
  const output = await runGit(tmpdir(), args, undefined, outsideAnyRepository, askMilliseconds);
  const commits = new Map<string, string>();
  for (const line of output.split('\n')) {
    const [commit = '', name = ''] = line.split('\t');
    commits.set(name, commit);
  }
  for (const name of names) {
    const commit = commits.get(`${name}^{}`) ?? commits.get(name);
    if (commit) return { name, commit };
  }
  return undefined;
}

/** Reads one folder of a remote's commit. Nothing is checked out, so no filter or hook runs. */
export async function fetchFolder(url: string, ref: string, path: string): Promise<FetchedFolder> {
  const directory = fs.mkdtempSync(join(tmpdir(), 'hunkwise-pack-'));
  const environment = { ...outsideAnyRepository, GIT_DIR: directory };
  const git = (...args: string[]): Promise<string> =>
    runGit(directory, args, undefined, environment, fetchMilliseconds);
  const blobs = new BlobReader(directory, environment);
  try {
    await git('init', '--quiet', '--bare', '--template=');
    await git('fetch', '--quiet', '--depth=1', '--no-tags', '--no-auto-gc', '--', url, ref);
    const commit = (await git('rev-parse', '--verify', 'FETCH_HEAD^{commit}')).trim();
    const folder = subtree(new StoredSnapshot(blobs, commit), path);
    const entries = await folder.list('');
    const paths = entries.map((entry) => entry.path);
    return { commit, entries, contents: await folder.read(paths, maxFileBytes) };
  } finally {
    blobs.close();
    await fs.promises.rm(directory, { recursive: true, force: true, maxRetries: 5 });
  }
}
