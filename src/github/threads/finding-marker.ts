import type { Identity } from '../../engine/finding.ts';
import { readMarker, writeMarker } from '../markers.ts';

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
  /** The file as it was then, from which `line` can be followed to any later version. */
  blob: string;
  line: number;
  /** How we closed the thread when the finding went. */
  closed?: 'resolved' | 'marked';
}

export function writeFindingMarker(marker: FindingMarker): string {
  return writeMarker('finding', marker);
}

export function readFindingMarker(body: string): FindingMarker | undefined {
  const marker = readMarker('finding', body) as Partial<FindingMarker> | null | undefined;
  const { ruleId, root, path, blob, line, identity } = marker ?? {};
  const isWhole =
    [ruleId, root, path, identity?.symbol].every((field) => typeof field === 'string') &&
    /^[0-9a-f]{40,64}$/.test(String(blob)) &&
    Number.isInteger(line) &&
    Array.isArray(identity?.words);
  return isWhole ? (marker as FindingMarker) : undefined;
}
