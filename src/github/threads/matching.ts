import type { ChangedFile } from '../../change/change.ts';
import { diffLines } from '../../change/line-diff.ts';
import { LineMap } from '../../change/line-map.ts';
import { MemorySnapshot } from '../../change/memory-snapshot.ts';
import { pairRenames } from '../../change/renames.ts';
import { decodeText } from '../../change/text.ts';
import type { Finding } from '../../engine/finding.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Earlier } from '../../engine/pairing.ts';
import { pairFindings } from '../../engine/pairing.ts';
import { failureOf } from '../errors.ts';
import type { RemoteChange } from '../reading/remote-change.ts';
import type { OwnThread } from './conversation.ts';

export interface MatchedThread extends Earlier {
  thread: OwnThread;
  /** The finding that it is about, if that is still there. */
  finding?: Finding;
}

/** We took its finding for fixed, and nobody has overruled that. */
export function isClosedByUs({ resolvedBy, marker }: OwnThread): boolean {
  return resolvedBy === 'us' || (!resolvedBy && marker.closed === 'marked');
}

/** The files as they were when each thread was opened, by blob id. */
async function earlierVersions(
  threads: readonly OwnThread[],
  { head }: RemoteChange,
): Promise<Map<string, Uint8Array>> {
  const versions = new Map<string, Uint8Array>();
  const reads = [...new Set(threads.map(({ marker }) => marker.blob))].map(async (id) => {
    try {
      versions.set(id, await head.objects.blobs.read(id));
    } catch (error) {
      // GitHub may drop what a force-push left behind. The finding's identity then has to do.
      if (failureOf(error).status !== 404) throw error;
    }
  });
  await Promise.all(reads);
  return versions;
}

/** Where the files that were renamed during the review are now, by the path that they had. */
async function renamesSince(
  threads: readonly OwnThread[],
  versions: ReadonlyMap<string, Uint8Array>,
  change: RemoteChange,
): Promise<Map<string, string>> {
  const present = change.files.filter(({ status }) => status !== 'deleted');
  const paths = new Set(present.map(({ path }) => path));
  const byBasePath = new Map(present.map(({ basePath, path }) => [basePath, path]));
  const renames = new Map<string, string>();
  const lost = new Map<string, Uint8Array>();
  for (const { path, basePath, blob } of threads.map(({ marker }) => marker)) {
    const now = basePath && byBasePath.get(basePath);
    const bytes = versions.get(blob);
    if (paths.has(path)) continue;
    if (now) renames.set(path, now);
    else if (bytes) lost.set(path, bytes);
  }
  const gone = [...lost.keys()].map((path): ChangedFile => ({
    path,
    mode: 'file',
    status: 'deleted',
  }));
  const added = present.filter(({ status }) => status === 'added');
  const paired = await pairRenames([...gone, ...added], new MemorySnapshot(lost), change.head);
  for (const { basePath, path } of paired) if (basePath) renames.set(basePath, path);
  return renames;
}

/** Follows each thread's finding to the head, with the tolerance that tells new findings from old. */
export async function matchThreads(
  threads: readonly OwnThread[],
  findings: readonly Finding[],
  change: RemoteChange,
): Promise<MatchedThread[]> {
  if (threads.length === 0) return [];
  const versions = await earlierVersions(threads, change);
  const renames = await renamesSince(threads, versions, change);
  const pathNow = ({ marker }: OwnThread): string => renames.get(marker.path) ?? marker.path;
  const withFindings = new Set(findings.map(({ path }) => path));
  const contents = await change.head.read(
    threads.map(pathNow).filter((path) => withFindings.has(path)),
    Infinity,
  );
  const lineMaps = new Map<string, LineMap | undefined>();
  const matched = threads.map((thread): MatchedThread => {
    const { ruleId, identity, blob, line } = thread.marker;
    const path = pathNow(thread);
    const lineMap = remembered(lineMaps, `${blob} ${path}`, () => {
      const before = versions.get(blob);
      const after = contents.get(path);
      if (!before || !after || !('bytes' in after)) return undefined;
      return new LineMap(diffLines(decodeText(before).text, decodeText(after.bytes).text));
    });
    return { thread, ruleId, identity, path, destination: lineMap?.follow(line) };
  });

  const live = pairFindings(
    matched.filter(({ thread }) => !isClosedByUs(thread)),
    findings,
  );
  for (const [finding, match] of live) match.finding = finding;
  // Only the rest can reopen a thread, and only one in their own file: elsewhere it would mislead.
  const closed = pairFindings(
    matched.filter(({ thread }) => isClosedByUs(thread)),
    findings.filter((finding) => !live.has(finding)),
  );
  for (const [finding, match] of closed) if (finding.path === match.path) match.finding = finding;
  return matched;
}
