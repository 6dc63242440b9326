import type { Snapshot } from '../../change/snapshot.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { CompanionCheck } from '../../rules/path/companions.ts';
import { companionsOf, looksLikeCompanion } from '../../rules/path/companions.ts';
import { withFact } from '../../rules/team-message.ts';
import type { ChangeCheck, ChangeContext, ChangeFinding } from './context.ts';
import { aboutFile, coveredPaths, inScope, presentFiles } from './coverage.ts';

async function check(
  spec: RuleSpec<CompanionCheck>,
  context: ChangeContext,
): Promise<ChangeFinding[]> {
  const { base, head, files } = context.change;
  const { templates, message } = spec.check;
  const companions = (path: string): string[] => companionsOf(path, templates, spec.files);
  const lacking = async (snapshot: Snapshot, paths: string[]): Promise<string[]> => {
    const wanted = paths.map(companions);
    const existing = await snapshot.stat(wanted.flat());
    return paths.filter(
      (_, index) => wanted[index]?.length && !wanted[index].some((each) => existing.has(each)),
    );
  };

  // Taking a companion away strands a file that the change may not touch.
  const removed = new Set(
    files
      .flatMap(({ status, path, basePath = path }) =>
        status === 'deleted' || status === 'renamed' ? [basePath] : [],
      )
      .filter((path) => looksLikeCompanion(path, templates)),
  );
  const stranded = (removed.size > 0 ? await head.list('') : []).filter(
    ({ path, mode }) =>
      isRegularFile(mode) &&
      context.ruleAt(spec, path) &&
      companions(path).some((each) => removed.has(each)),
  );
  const suspects = new Set([...presentFiles(context), ...stranded].map(({ path }) => path));
  const offenders = await lacking(head, await coveredPaths(context, spec, [...suspects]));
  const reported = await inScope(context, spec, offenders, (paths) => lacking(base ?? head, paths));
  return reported.map((path) => {
    const expected = companions(path).slice(0, templates.length).join(' or ');
    return aboutFile(spec, path, withFact(message, `There is no ${expected}.`));
  });
}

export const checkCompanions: ChangeCheck = async (rules, context) => {
  const found = rules.map(({ spec }) => check(spec as RuleSpec<CompanionCheck>, context));
  return { findings: (await Promise.all(found)).flat() };
};
