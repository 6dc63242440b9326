import { diffArrays } from 'diff';
import { withoutSpans } from '../../engine/embedded.ts';
import type { Edit, PatternMatch, Span, Template } from '../../engine/finding.ts';
import type { Language } from '../../engine/language-table.ts';
import type { Parsed } from './landmarks.ts';
import type { Outline, OutlineNode } from './outline.ts';
import { commentsIn, contains, nodesAt, overlaps, trimmed } from './outline.ts';
import { siteOf } from './site.ts';

/** A file before a fix. */
export interface Original extends Parsed, Outline {
  text: string;
  comments: readonly Span[];
  language: Language;
}

/** Separators and quotes are left out: a pattern passes over those, and they carry no meaning. */
const token = /[\p{L}\p{N}_$]+|[^\s,;'"]/gu;
const branchWord = /^(?:else|elif|elsif|elseif|catch|except|rescue|finally|ensure)\b/;
const modifier =
  /^(?:async|export|default|static|declare|abstract|readonly|override|private|protected|public|pub|final|\*|@.*)$/s;

function tokensIn(code: string): string[] {
  return code.match(token) ?? [];
}

function timesIn(code: string, part: string): number {
  const spaced = (text: string): string => ` ${tokensIn(text).join('  ')} `;
  return spaced(code).split(spaced(part)).length - 1;
}

/** ast-grep matches code that has more in it than the pattern: this is the rest. */
function beyondPattern({ code, language }: Original, { start, end, filled }: PatternMatch): Span[] {
  const actual = [...code.slice(start, end).matchAll(token)];
  const words = actual.map(([word]) => word);
  const expected = tokensIn(withoutSpans(filled, commentsIn(filled, language)));
  const runs: Span[] = [];
  let at = 0;
  for (const { added, removed, count } of diffArrays(expected, words)) {
    if (removed) continue;
    const first = actual[at];
    const last = actual[at + count - 1];
    at += count;
    if (added && first && last)
      runs.push({ start: start + first.index, end: start + last.index + last[0].length });
  }
  return runs.filter((run) => /[^\s()]/.test(code.slice(run.start, run.end)));
}

/** The parts of a declaration or a statement that a rule's author can overlook, as it is whole without them. */
function optionalParts(node: OutlineNode, code: string, isDeletion: boolean): Span[] {
  const children = node.children();
  const declarators = children.filter(({ kind }) => /declarator$|^VariableDeclaration$/.test(kind));
  return children.flatMap((child, index): Span[] => {
    const start = trimmed(code, {
      start: children[index - 1]?.end ?? node.start,
      end: child.end,
    }).start;
    const withLead = code.slice(start, child.end);
    if (index > 0 && branchWord.test(withLead)) return [{ start, end: child.end }];
    if (declarators.indexOf(child) > 0) return [child];
    if (child === declarators[0] || child.kind === 'VariableDeclarationList')
      return optionalParts(child, code, isDeletion);
    const isType = withLead.startsWith(':') && /Declaration|Parameter|Function/.test(node.kind);
    const isOptional = isType || modifier.test(code.slice(child.start, child.end));
    return isOptional && !isDeletion
      ? [{ start: isType ? start : child.start, end: child.end }]
      : [];
  });
}

/** Optional parts that the rule never speaks of. */
function overlookedParts({ root, code }: Original, edit: Edit, template: Template): Span[] {
  const [first, ...others] = siteOf(root, code, edit).replaced;
  if (!first || trimmed(code, edit).start !== first.start) return [];
  // A greedy `.*` runs on into the next statement of its line.
  const onSameLine = others.filter(
    ({ role, start }) => role === 'statement' && !code.slice(first.end, start).includes('\n'),
  );
  const parts = optionalParts(first, code, edit.text.trim() === '');
  const isSpokenOf = ({ start, end }: Span): boolean =>
    template.ruleText.includes(/[\w$]+|\*/.exec(code.slice(start, end))?.[0] ?? '');
  return [...parts, ...onSameLine].filter(
    (part) =>
      !isSpokenOf(part) && !template.pieces.some(({ from }) => from && overlaps(from, part)),
  );
}

/** Comments among the code that is rewritten. Those in code that is deleted go with it. */
function lostComments({ text, code, comments }: Original, edit: Edit, template: Template): Span[] {
  const isAboutComments =
    template.patterns.length === 0 && /\/\\?[/*]|#|comment/.test(template.ruleText);
  if (edit.text.trim() === '' || isAboutComments) return [];
  const squeezed = (part: string): string => part.replace(/\s+/g, '');
  const kept = squeezed(edit.text);
  const { start } = trimmed(code, edit);
  return comments.filter(
    (comment) =>
      contains({ start, end: edit.end }, comment) &&
      !kept.includes(squeezed(text.slice(comment.start, comment.end))),
  );
}

/** What a fix would drop though its rule never asked for that. */
export function lossesOf(original: Original, edit: Edit, template: Template): Span[] {
  const { code } = original;
  const beyond = template.patterns.flatMap((pattern) => beyondPattern(original, pattern));
  // A pattern that ends in `$$$BODY` takes in an `else` as well, in some grammars.
  const passedOver = beyond.length > 0 ? beyond : overlookedParts(original, edit, template);
  const isLost = ({ start, end }: Span): boolean => {
    const part = code.slice(start, end);
    return timesIn(edit.text, part) < timesIn(code.slice(edit.start, edit.end), part);
  };
  return [...passedOver.filter(isLost), ...lostComments(original, edit, template)];
}

function hasEffect(node: OutlineNode): boolean {
  const isDeferred = /function|lambda|closure/i.test(node.kind) && !node.hasEffect;
  return !isDeferred && (node.hasEffect || node.children().some(hasEffect));
}

/** A capture that the template repeats, though it does something each time that it runs. */
export function repeatedEffect(
  { root, code }: Parsed,
  edit: Edit,
  { pieces }: Template,
): Span | undefined {
  const captures = pieces.flatMap(({ from, isTransformed }) =>
    from && !isTransformed ? [from] : [],
  );
  return captures.find((capture) => {
    const uses = captures.filter(({ start }) => start === capture.start).length;
    if (uses === 1) return false;
    const before = timesIn(
      code.slice(edit.start, edit.end),
      code.slice(capture.start, capture.end),
    );
    return uses > before && nodesAt(root, code, capture).some(hasEffect);
  });
}
