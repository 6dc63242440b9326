import { groupBy } from '../../runtime/collections.ts';
import type { Remote } from '../session.ts';
import { firstTwinAmong } from './twins.ts';

export interface EarlierStatus {
  state: string;
  description: string | null;
  target_url: string | null;
}

/** A status has no other field that could say which pull request it is for. */
export function linkFor(detailsUrl: string | undefined, pull?: number): string | undefined {
  return detailsUrl && pull ? `${detailsUrl}?pr=${pull}` : detailsUrl;
}

function pullOf({ target_url }: EarlierStatus): number | undefined {
  return Number(/\?pr=(\d+)$/.exec(target_url ?? '')?.[1]) || undefined;
}

/** Newest first. */
export async function earlierStatuses(
  { client, repository }: Remote,
  ref: string,
  context: string,
): Promise<EarlierStatus[]> {
  const request = { ...repository, ref, per_page: 100 };
  const statuses = await client.paginate(client.rest.repos.listCommitStatusesForRef, request);
  return statuses.filter((status) => status.context === context);
}

/** Another open pull request with this head, and so this status, whose last review failed. */
export function failingTwin(
  remote: Remote,
  { sha, pull }: { sha: string; pull?: number },
  statuses: readonly EarlierStatus[],
): Promise<number | undefined> {
  const failing = [...groupBy(statuses, pullOf)].flatMap(([other, [last]]) =>
    other && other !== pull && last?.state === 'failure' ? [other] : [],
  );
  return firstTwinAmong(remote, sha, failing);
}
