import type { Snapshot } from './snapshot.ts';

/** A folder of another repository, at a ref. */
export interface PackLocation {
  owner: string;
  repo: string;
  /** '' for the whole repository. */
  path: string;
  ref: string;
}

export interface OpenedPack {
  commit: string;
  /** The pack's folder. */
  snapshot: Snapshot;
  /** A clause that says why this may not be the commit that the ref has now. */
  whyStale?: string;
}

/** Throws a `UserError` with the cause and the way out, to follow "The pack could not be read:". */
export type OpenPack = (location: PackLocation) => Promise<OpenedPack>;

export function isCommitId(ref: string): boolean {
  return /^(?:[\da-f]{40}|[\da-f]{64})$/i.test(ref);
}
