import type { RawFinding } from '../../engine/finding.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import type { Exclusions } from '../../rules/exclusions.ts';
import type { FilePathCheck } from '../../rules/path/file-path.ts';
import type { ReviewContext } from '../context.ts';
import { configure } from '../rules/path-rules.ts';

/** The patterns are a team's, so a worker tries them, under the time limit. */
async function matchesAny(
  { workers }: ReviewContext,
  { id, origin, severity }: RuleSpec,
  patterns: string[] | undefined,
  subject: { path: string; text: string },
): Promise<boolean> {
  if (!patterns?.length) return false;
  // This probe fires on any file whose name is not excluded, and the text is given as that name.
  const check: FilePathCheck = {
    kind: 'file-path',
    message: '',
    pattern: '^',
    excludePaths: patterns,
  };
  const { hits, errors } = await workers.analyse(
    { path: subject.text, text: '', size: 0, side: 'head' },
    [configure({ id, origin, severity, check })],
  );
  if (errors[0])
    throw new Error(`its exclusions could not be tried on ${subject.path}: ${errors[0].message}`);
  return hits.length === 0;
}

/** Applies a rule's `excludePaths`. */
export async function withoutExcluded(
  context: ReviewContext,
  spec: RuleSpec,
  paths: readonly string[],
): Promise<string[]> {
  const { excludePaths } = spec.check as Exclusions;
  if (!excludePaths?.length) return [...paths];
  const excluded = await Promise.all(
    paths.map((path) => matchesAny(context, spec, excludePaths, { path, text: path })),
  );
  return paths.filter((_, index) => !excluded[index]);
}

/** Applies a rule's `excludeLines`. */
export async function isOnExcludedLine(
  context: ReviewContext,
  spec: RuleSpec,
  { path, lines }: SourceFile,
  { about, start }: RawFinding,
): Promise<boolean> {
  const { excludeLines } = spec.check as Exclusions;
  if (about || !excludeLines?.length) return false;
  return matchesAny(context, spec, excludeLines, { path, text: lines.textOf(lines.lineOf(start)) });
}
