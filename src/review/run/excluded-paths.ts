import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { Exclusions } from '../../rules/exclusions.ts';
import type { FilePathCheck } from '../../rules/path/file-path.ts';
import type { ReviewContext } from '../context.ts';
import { configure } from '../rules/path-rules.ts';

/** A rule's `excludePaths` are a team's patterns, so a worker tries them, under the time limit. */
export async function withoutExcluded(
  { workers }: ReviewContext,
  spec: RuleSpec,
  paths: readonly string[],
): Promise<string[]> {
  const { excludePaths } = spec.check as Exclusions;
  if (!excludePaths?.length) return [...paths];
  const check: FilePathCheck = { kind: 'file-path', message: '', pattern: '^', excludePaths };
  const probe = configure({ id: spec.id, origin: spec.origin, severity: spec.severity, check });
  const kept = paths.map(async (path) => {
    const { hits, errors } = await workers.analyse({ path, text: '', size: 0, side: 'head' }, [
      probe,
    ]);
    if (errors[0])
      throw new Error(`its exclusions could not be tried on ${path}: ${errors[0].message}`);
    return hits.length > 0 ? [path] : [];
  });
  return (await Promise.all(kept)).flat();
}
