import { messageOf } from '../../change/user-error.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { catalogue } from '../../rules/catalogue/index.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Candidate } from '../compare/candidates.ts';
import type { ReviewContext } from '../context.ts';
import { weighByCertainty } from './certainty.ts';
import { withoutRepeats } from './say-once.ts';

/** Gives one rule's findings in one file to its `refine`, if it has one. */
async function refineByRule(context: ReviewContext, group: Candidate[]): Promise<Candidate[]> {
  const [first] = group;
  if (!first || !isBuiltIn(first.rule.spec)) return group;
  const { ruleId, path, source } = first;
  const rule = catalogue.find(({ id }) => id === ruleId);
  if (!rule || 'project' in rule || !rule.refine) return group;
  const { headProject } = await import('../run/project-rules.ts');
  // Those on changed lines come first, as only they can take a comment.
  const hits = group
    .toSorted((a, b) => Number(a.changedLine === undefined) - Number(b.changedLine === undefined))
    .map(({ hit }) => hit);
  const byStart = new Map(group.map((candidate) => [candidate.hit.start, candidate]));
  try {
    const refined = await rule.refine(hits, new SourceFile(source.input), headProject(context));
    return refined.map((hit) => ({ ...(byStart.get(hit.start) ?? first), hit }));
  } catch (error) {
    const message = `The rule "${ruleId}" failed on ${path}: ${messageOf(error)}`;
    context.failures.push({ ruleId, path, message });
    return [];
  }
}

/** Settles which of the findings in scope are shown, and how. Suppressed ones pass through. */
export async function refineFindings(
  context: ReviewContext,
  inScope: readonly Candidate[],
): Promise<Candidate[]> {
  const weighed = weighByCertainty(context, inScope);
  const shown = weighed.filter(({ suppressed }) => !suppressed);
  const groups = [...groupBy(shown, ({ source }) => source).values()].flatMap((ofFile) => [
    ...groupBy(withoutRepeats(ofFile), ({ ruleId }) => ruleId).values(),
  ]);
  const refined = await Promise.all(groups.map((group) => refineByRule(context, group)));
  return [...refined.flat(), ...weighed.filter(({ suppressed }) => suppressed)];
}
