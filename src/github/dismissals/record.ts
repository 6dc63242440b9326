import { decodeText } from '../../change/text.ts';
import type { Finding } from '../../engine/finding.ts';
import { withoutLayout } from '../../engine/identity.ts';
import { pairFindings } from '../../engine/pairing.ts';
import { digest } from '../../runtime/digest.ts';
import { readMarker, writeMarker } from '../markers.ts';
import type { RemoteChange } from '../reading/remote-change.ts';
import type { FindingMarker } from '../threads/finding-marker.ts';
import { isFindingMarker } from '../threads/finding-marker.ts';
import type { Followed } from '../threads/matching.ts';

/** The finding as it was when it was dismissed. Our answer to the command holds it. */
export interface DismissalRecord extends FindingMarker {
  fingerprint: string;
  /** The first comment of the finding's thread, if it had one. */
  thread?: number;
  /** A digest of all its code. An identity leaves some out, so that a thread outlives small edits. */
  code: string;
  /** For a limit: how far over it was. */
  value?: number;
}

/** The digest that must stay the same for a dismissal to hold. */
export async function codeDigestOf(finding: Finding, { head }: RemoteChange): Promise<string> {
  const { path, start, end, about, measure, holdsSecret, message, detail = '' } = finding;
  if (measure || holdsSecret || about === 'file') return '';
  // A command's output stands in for its code, less the durations and line numbers in it.
  if (about === 'change') return digest(message + detail.replace(/[\d\s]+/g, ''));
  const content = (await head.read([path], Infinity)).get(path);
  const text = content && 'bytes' in content ? decodeText(content.bytes).text : '';
  return digest(withoutLayout(text.slice(start, end)));
}

export function writeRecord(record: DismissalRecord): string {
  return writeMarker('dismissal', record);
}

export function readRecord(text: string): DismissalRecord | undefined {
  const record = readMarker('dismissal', text) as DismissalRecord | undefined;
  return isFindingMarker(record) && typeof record.fingerprint === 'string' ? record : undefined;
}

/** Moved code counts only within its declaration, and on a line that was not there before. */
function isWhereItWent({ identity, destination, lineMap }: Followed, finding: Finding): boolean {
  const { line, about } = finding;
  if (about || (destination && destination.from <= line && line <= destination.to)) return true;
  const wasThereBefore = lineMap !== undefined && lineMap.firstChanged(line, line) === undefined;
  return identity.symbol === finding.identity.symbol && !wasThereBefore;
}

/** The one of `candidates` that was dismissed. In doubt there is none, and the dismissal lapses. */
export async function findingOfRecord(
  record: DismissalRecord,
  followed: Followed,
  candidates: readonly Finding[],
  change: RemoteChange,
): Promise<Finding | undefined> {
  const isSame = ({ fingerprint }: Finding): number => Number(fingerprint === record.fingerprint);
  const near = candidates
    .filter((finding) => finding.path === followed.path && isWhereItWent(followed, finding))
    // Among equals on one line, the pairing takes the first.
    .sort((a, b) => isSame(b) - isSame(a));
  const [finding] = pairFindings([followed], near).keys();
  if (!finding || (finding.measure?.value ?? 0) > (record.value ?? 0)) return undefined;
  return (await codeDigestOf(finding, change)) === record.code ? finding : undefined;
}
