import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ChangedTogetherCheck } from '../../rules/pull-request/checks.ts';
import { matchesGlobs } from '../../text/globs.ts';
import { plural } from '../../text/plural.ts';
import type { ReviewContext } from '../context.ts';
import type { Judgement } from './subject.ts';
import { filesCoveredBy } from './subject.ts';

export function judgeChangedTogether(
  context: ReviewContext,
  spec: RuleSpec<ChangedTogetherCheck>,
): Judgement {
  const { requires } = spec.check;
  const causes = filesCoveredBy(context, spec);
  // Deleting a migration does not go with editing the schema, but deleting a test goes with deleting its code.
  const onlyDeletes = causes.every(({ status }) => status === 'deleted');
  const isMet = context.change.files.some(
    ({ path, status }) => (status !== 'deleted' || onlyDeletes) && matchesGlobs(requires, path),
  );
  const [first, ...others] = causes.map(({ path }) => context.repositoryPath(path)).sort();
  if (isMet || first === undefined) return { faults: [], unchecked: [] };
  const more = others.length > 0 ? ` and ${plural(others.length, 'other file')}` : '';
  const wanted = requires.map((glob) => `\`${glob}\``).join(' or ');
  const message = `\`${first}\`${more} changed, but nothing that matches ${wanted} did.`;
  return { faults: [{ message, code: [first, ...others].join('\n') }], unchecked: [] };
}
