import { groupBy } from '../../runtime/collections.ts';
import type { Candidate } from '../compare/candidates.ts';
import type { ReviewContext } from '../context.ts';
import { secretsOf } from '../result/masking.ts';
import { withoutRepeats } from '../result/say-once.ts';

/** What one folder's rules found. */
export interface FolderFindings {
  context: ReviewContext;
  inScope: Candidate[];
}

/** A secret that one folder's rule knows must be masked in what another's quotes. */
export function shareSecrets(contexts: readonly ReviewContext[]): void {
  const files = contexts.flatMap((context) =>
    [...context.head.files].map(([path, file]) => ({ path: context.repositoryPath(path), file })),
  );
  for (const copies of groupBy(files, ({ path }) => path).values()) {
    const secrets = copies.flatMap(({ file }) => secretsOf(file));
    if (secrets.length > 0) for (const { file } of copies) file.secrets = secrets;
  }
}

/** A folder's own rule speaks for a built-in one, as the root's does. */
export function withoutRepeatsAcross(parts: readonly FolderFindings[]): FolderFindings[] {
  const shown = parts.flatMap(({ context, inScope }) =>
    inScope
      .filter(({ suppressed }) => !suppressed)
      .map((candidate) => ({ path: context.repositoryPath(candidate.path), candidate })),
  );
  const kept = new Set(
    [...groupBy(shown, ({ path }) => path).values()].flatMap((ofFile) =>
      withoutRepeats(ofFile.map(({ candidate }) => candidate)),
    ),
  );
  return parts.map(({ context, inScope }) => ({
    context,
    inScope: inScope.filter((candidate) => candidate.suppressed || kept.has(candidate)),
  }));
}
