import type { Finding, Identity } from '../../engine/finding.ts';
import { readMarker, writeMarker } from '../markers.ts';
import type { RemoteChange } from '../reading/remote-change.ts';

/** What a comment of ours remembers of its finding. It holds no source text but a symbol's name. */
export interface FindingMarker {
  ruleId: string;
  identity: Identity;
  /** As it was then. It ties the comment to its review's list. */
  fingerprint?: string;
  /** The review's root directory: a review of another one leaves the thread alone. */
  root: string;
  path: string;
  /** Where the file was in the merge base, if it was there. */
  basePath?: string;
  /** The file as it was then, from which `line` can be followed. Empty if the head lacked it. */
  blob: string;
  line: number;
  /** How we closed the thread when the finding went. */
  closed?: 'resolved' | 'marked';
  /** We closed it because the finding was dismissed, and not because it went. */
  dismissed?: boolean;
  /** Who had edited the comment before we last did. */
  editedBy?: string;
}

export async function markerOf(
  { ruleId, identity, fingerprint, path, line }: Finding,
  { files, head }: RemoteChange,
  root = '',
): Promise<FindingMarker & { fingerprint: string }> {
  const basePath = files.find((file) => file.path === path)?.basePath;
  const blob = (await head.stat([path])).get(path)?.id ?? '';
  return { ruleId, identity, fingerprint, path, line, root, basePath, blob };
}

export function writeFindingMarker(marker: FindingMarker): string {
  return writeMarker('finding', marker);
}

export function isFindingMarker(data: unknown): data is FindingMarker {
  const { ruleId, root, path, blob, line, identity } = Object(data) as Partial<FindingMarker>;
  return (
    [ruleId, root, path, identity?.symbol].every((field) => typeof field === 'string') &&
    /^(?:[0-9a-f]{40,64})?$/.test(String(blob)) &&
    Number.isInteger(line) &&
    Array.isArray(identity?.words)
  );
}

export function readFindingMarker(body: string): FindingMarker | undefined {
  const marker = readMarker('finding', body);
  return isFindingMarker(marker) ? marker : undefined;
}
