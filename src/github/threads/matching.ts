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
import type { FindingMarker } from './finding-marker.ts';

/** Where a marker's finding would be in the head. */
export interface Followed extends Earlier {
  /** From the file as it was then, if that can still be read. */
  lineMap?: LineMap;
}

export interface MatchedThread extends Earlier {
  thread: OwnThread;
  /** The finding that it is about, if that is still there. */
  finding?: Finding;
}

/** We took its finding for fixed or dismissed, and nobody has overruled that. */
export function isClosedByUs({ resolvedBy, marker }: OwnThread): boolean {
  return resolvedBy === 'us' || (!resolvedBy && marker.closed === 'marked');
}

/** The files as they were when each marker was written, by blob id. */
async function earlierVersions(
  markers: readonly FindingMarker[],
  { head }: RemoteChange,
): Promise<Map<string, Uint8Array>> {
  const versions = new Map<string, Uint8Array>();
  const ids = new Set(markers.map(({ blob }) => blob).filter(Boolean));
  const reads = [...ids].map(async (id) => {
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
  markers: readonly FindingMarker[],
  versions: ReadonlyMap<string, Uint8Array>,
  change: RemoteChange,
): Promise<Map<string, string>> {
  const present = change.files.filter(({ status }) => status !== 'deleted');
  const paths = new Set(present.map(({ path }) => path));
  const byBasePath = new Map(present.map(({ basePath, path }) => [basePath, path]));
  const renames = new Map<string, string>();
  const lost = new Map<string, Uint8Array>();
  for (const { path, basePath, blob } of markers) {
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

/** In the order of `markers`. Lines are followed only in the files that have findings. */
export async function followMarkers(
  markers: readonly FindingMarker[],
  findings: readonly Finding[],
  change: RemoteChange,
): Promise<Followed[]> {
  if (markers.length === 0) return [];
  const versions = await earlierVersions(markers, change);
  const renames = await renamesSince(markers, versions, change);
  const pathNow = ({ path }: FindingMarker): string => renames.get(path) ?? path;
  const withFindings = new Set(findings.map(({ path }) => path));
  const contents = await change.head.read(
    markers.map(pathNow).filter((path) => withFindings.has(path)),
    Infinity,
  );
  const lineMaps = new Map<string, LineMap | undefined>();
  return markers.map((marker) => {
    const { ruleId, identity, blob, line } = marker;
    const path = pathNow(marker);
    const lineMap = remembered(lineMaps, `${blob} ${path}`, () => {
      const before = versions.get(blob);
      const after = contents.get(path);
      if (!before || !after || !('bytes' in after)) return undefined;
      return new LineMap(diffLines(decodeText(before).text, decodeText(after.bytes).text));
    });
    return { ruleId, identity, path, lineMap, destination: lineMap?.follow(line) };
  });
}

/** Follows each thread's finding to the head, with the tolerance that tells new findings from old. */
export async function matchThreads(
  threads: readonly OwnThread[],
  findings: readonly Finding[],
  change: RemoteChange,
): Promise<MatchedThread[]> {
  const markers = threads.map(({ marker }) => marker);
  const places = await followMarkers(markers, findings, change);
  const matched = threads.flatMap((thread, index): MatchedThread | [] => {
    const place = places[index];
    return place ? { ...place, thread } : [];
  });

  const isTakenForFixed = ({ thread }: MatchedThread): boolean =>
    isClosedByUs(thread) && !thread.marker.dismissed;
  const live = pairFindings(
    matched.filter((match) => !isTakenForFixed(match)),
    findings,
  );
  for (const [finding, match] of live) match.finding = finding;
  // Only the rest can reopen a thread, and only one in their own file: elsewhere it would mislead.
  const closed = pairFindings(
    matched.filter(isTakenForFixed),
    findings.filter((finding) => !live.has(finding)),
  );
  for (const [finding, match] of closed) if (finding.path === match.path) match.finding = finding;
  return matched;
}
