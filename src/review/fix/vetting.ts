import type { Edit, Fix, Hit, Suggestion } from '../../engine/finding.ts';
import type { VettedFix } from '../../engine/template.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Candidate } from '../compare/candidates.ts';
import type { WorkerClient } from '../run/worker-client.ts';

function templateEditsOf({ fix = [], suggestions = [] }: Hit): Edit[] {
  return [...fix, ...suggestions.flatMap((each) => each.fix)].filter(({ template }) => template);
}

function rewritesOf(hit: Hit, vetted: ReadonlyMap<Edit, VettedFix>): Candidate['rewrites'] {
  const after = (fix: Fix): VettedFix => (fix[0] && vetted.get(fix[0])) ?? { fix };
  const suggestions = hit.suggestions?.map((suggestion): Suggestion => {
    const { fix, withheld } = after(suggestion.fix);
    const { description } = suggestion;
    return {
      ...suggestion,
      fix,
      description: withheld ? `${description} (${withheld})` : description,
    };
  });
  if (!hit.fix) return { suggestions };
  const { fix, withheld } = after(hit.fix);
  if (!withheld) return { fix, suggestions };
  const description = `The rule's fix, which is not applied automatically because ${withheld}.`;
  return { withheld, suggestions: [{ description, fix }, ...(suggestions ?? [])] };
}

/**
 * Checks the meaning of each fix that a template made, before anyone is offered it. Only findings
 * that will be reported are worth the parsing.
 */
export async function vetFixes(
  workers: WorkerClient,
  candidates: readonly Candidate[],
): Promise<Candidate[]> {
  const templated = new Set(
    candidates.filter(({ suppressed, hit }) => !suppressed && templateEditsOf(hit).length > 0),
  );
  const vetted = new Map<Edit, VettedFix>();
  const files = [...groupBy(templated, ({ source }) => source)].map(async ([{ input }, inFile]) => {
    const edits = inFile.flatMap(({ hit }) => templateEditsOf(hit));
    const results = await workers.vetEdits(input, edits);
    for (const [index, edit] of edits.entries())
      if (results[index]) vetted.set(edit, results[index]);
  });
  await Promise.all(files);
  return candidates.map((each) =>
    templated.has(each) ? { ...each, rewrites: rewritesOf(each.hit, vetted) } : each,
  );
}
