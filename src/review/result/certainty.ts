import { hasSyntaxError, syntaxErrorRule } from '../../engine/analysis.ts';
import { languageOf } from '../../engine/languages.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import { isFixture } from '../../rules/catalogue/file-roles.ts';
import type { Candidate } from '../compare/candidates.ts';
import type { ReviewContext } from '../context.ts';
import type { SideFile } from '../run/side.ts';

const maxLineLength = 1000;

function baseVersionOf(context: ReviewContext, path: string): SideFile | undefined {
  return context.base?.files.get(context.basePathOf(path) ?? '');
}

function parsedBefore(context: ReviewContext, path: string): boolean {
  const before = baseVersionOf(context, path);
  return (
    before?.analysis !== undefined &&
    !hasSyntaxError(before.analysis) &&
    before.input.text.trim() !== '' &&
    languageOf(before.input.path) === languageOf(path)
  );
}

function mayBlock(context: ReviewContext, { hit, rule, ruleId, path }: Candidate): boolean {
  if (ruleId === syntaxErrorRule.id) return parsedBefore(context, path);
  // No later commit could clear a finding about an earlier one.
  if (hit.about === 'change') return false;
  return !(hit.likely && rule.isDefault);
}

/** A bundle that a change adds is reviewed, so that code cannot hide in it, but nobody tidies it. */
function isOnMinifiedLine({ hit, source }: Candidate): boolean {
  const lineStart = hit.start - hit.column + 1;
  const lineEnd = source.input.text.indexOf('\n', hit.start);
  return (
    !hit.about && (lineEnd < 0 ? source.input.text.length : lineEnd) - lineStart > maxLineLength
  );
}

function isUnfounded(context: ReviewContext, candidate: Candidate): boolean {
  const { rule, ruleId, path, changedLine, hit } = candidate;
  if (!rule.isDefault) return false;
  if (ruleId === syntaxErrorRule.id) return isFixture(path);
  if (rule.severity !== 'error' && isOnMinifiedLine(candidate)) return true;
  // Rules could not read the base's version whole, so they may have missed the same finding there.
  const isUntouched = changedLine === undefined && !hit.about && rule.scope === 'new';
  return isUntouched && hasSyntaxError(baseVersionOf(context, path)?.analysis);
}

/** Turns the built-in rules' errors that are not certain enough to block into warnings, which `lenient` leaves out. */
export function weighByCertainty(
  context: ReviewContext,
  candidates: readonly Candidate[],
): Candidate[] {
  return candidates.flatMap((candidate): Candidate[] => {
    const { rule } = candidate;
    if (!isBuiltIn(rule.spec)) return [candidate];
    if (isUnfounded(context, candidate)) return [];
    if (rule.severity !== 'error' || mayBlock(context, candidate)) return [candidate];
    return rule.errorsOnly ? [] : [{ ...candidate, rule: { ...rule, severity: 'warning' } }];
  });
}
