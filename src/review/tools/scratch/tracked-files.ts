import fs from 'node:fs';
import { join } from 'node:path';
import type { Change } from '../../../change/change.ts';
import { DirectorySnapshot } from '../../../change/directory-snapshot.ts';
import { records, runGit } from '../../../change/git/run.ts';
import { WorkingTree } from '../../../change/git/working-tree.ts';
import type { Entry, Snapshot } from '../../../change/snapshot.ts';
import { isRegularFile } from '../../../change/snapshot.ts';
import type { Layout, Source } from './tree.ts';

/** Packages come from the checkout. The other names could lead out of the tree. */
const neverPlaced = /(?:^|[/\\])(?:node_modules|\.git|\.\.)(?:[/\\]|$)/i;

export function isOnDisk(snapshot: Snapshot, workspace: string): boolean {
  const isSparse = snapshot instanceof WorkingTree && snapshot.isSparse;
  return snapshot instanceof DirectorySnapshot && snapshot.root === workspace && !isSparse;
}

/** Nothing outside git. */
export async function listWithGit(workspace: string, ...flags: string[]): Promise<string[]> {
  return records(await runGit(workspace, ['ls-files', '-z', ...flags]).catch(() => ''));
}

/** The git ids of the checkout's files that are unedited. */
async function idsOnDisk(workspace: string): Promise<Map<string, string>> {
  const [staged, modified] = await Promise.all([
    listWithGit(workspace, '--stage', '-v'),
    listWithGit(workspace, '--modified'),
  ]);
  const ids = new Map<string, string>();
  for (const record of staged) {
    // Any other letter is a file that git does not look at, as in a sparse checkout.
    const [, id, path] = /^H \d+ (\w+) 0\t([^]*)/.exec(record) ?? [];
    if (id && path) ids.set(path, id);
  }
  for (const path of modified) ids.delete(path);
  return ids;
}

/** A snapshot gives neither a link's target nor, from GitHub, a binary's bytes, so the checkout's stand in. */
function fromDisk(location: string): Source | undefined {
  const stats = fs.lstatSync(location, { throwIfNoEntry: false });
  if (stats?.isSymbolicLink()) return { linkTo: fs.readlinkSync(location) };
  return stats?.isFile() ? { copyOf: location } : undefined;
}

async function sourcesOf(
  snapshot: Snapshot,
  entries: readonly Entry[],
  workspace: string,
  isSameOnDisk: (entry: Entry) => boolean,
): Promise<Map<string, Source>> {
  const placed = entries.filter(({ path }) => !neverPlaced.test(path));
  const toRead = placed.filter((entry) => isRegularFile(entry.mode) && !isSameOnDisk(entry));
  const contents = await snapshot.read(
    toRead.map(({ path }) => path),
    Infinity,
  );
  const sources = new Map<string, Source>();
  for (const entry of placed) {
    const { path, mode } = entry;
    const content = contents.get(path);
    if (content && 'error' in content)
      throw new Error(`${path} could not be read: ${content.error}`);
    const location = join(workspace, path);
    let source: Source | undefined;
    if (content && 'bytes' in content)
      source = { bytes: content.bytes, isExecutable: mode === 'executable' };
    else if (isRegularFile(mode) && isSameOnDisk(entry)) source = { copyOf: location };
    else source = fromDisk(location);
    if (source) sources.set(path, source);
  }
  return sources;
}

/** The head's files. The checkout may be of another commit, such as a test merge: only what it shares is copied. */
export async function headFiles({ head, files }: Change, workspace: string): Promise<Layout> {
  if (isOnDisk(head, workspace)) return sourcesOf(head, await head.list(''), workspace, () => true);
  const [entries, ids] = await Promise.all([head.list(''), idsOnDisk(workspace)]);
  // Git may convert line endings on disk, and a fix's offsets must be those of the text under review.
  const changed = new Set(files.map(({ path }) => path));
  const isSame = ({ path, id }: Entry): boolean =>
    id !== undefined && ids.get(path) === id && !changed.has(path);
  return sourcesOf(head, entries, workspace, isSame);
}

/** The head's files with the change undone. It reads only the changed ones, so it needs no history. */
export async function baseFiles(change: Change, head: Layout, workspace: string): Promise<Layout> {
  const { base, files } = change;
  if (!base) return new Map();
  const layout = new Map(head);
  for (const { path } of files) layout.delete(path);
  const entries = await base.stat(files.flatMap(({ basePath }) => basePath ?? []));
  const restored = await sourcesOf(base, [...entries.values()], workspace, () => false);
  return new Map([...layout, ...restored]);
}
