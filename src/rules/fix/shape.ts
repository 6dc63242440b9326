import { withoutSpans } from '../../engine/embedded.ts';
import type { Edit, Span, Template } from '../../engine/finding.ts';
import { applyEdits } from '../../engine/fix.ts';
import { indentAt } from '../ast-grep/template.ts';
import type { Landmark, Parsed } from './landmarks.ts';
import { landmarksOf, replacedOperand, spanAfter, stands } from './landmarks.ts';
import type { Outline, Outliner } from './outline.ts';
import { commentsIn, trimmed } from './outline.ts';
import type { Site } from './site.ts';
import { farStatements, siteOf } from './site.ts';

/** Punctuation to put round a span of the fixed text. */
interface Repair extends Span {
  open: string;
  close: string;
}

/** Enough for every subset of the repairs of a template with four captures. */
const maxTrials = 256;

function repairsFor(site: Site, code: string, edit: Edit, landmarks: Landmark[]): Repair[] {
  const { around, replaced } = site;
  const isDeletion = edit.text.trim() === '';
  const fixed = applyEdits(code, [edit]);
  const grouped = (span: Span): Repair => ({ ...trimmed(fixed, span), open: '(', close: ')' });
  const isName = ({ start, end }: Span): boolean =>
    /^[A-Za-z_$][\w$]*$/.test(fixed.slice(start, end));
  const captures = landmarks.filter((each) => each.isCapture && !isName(each));
  const isWholeStatement = replaced[0]?.role === 'statement';
  const operand = isWholeStatement
    ? site.operand
    : (replacedOperand(site, code, edit) ?? around.findLast(({ role }) => role === 'operand'));
  const repairs = captures.map(grouped);
  if (operand && !isDeletion) repairs.push(grouped(spanAfter(operand, edit)));

  const chain = isWholeStatement ? [...around, ...replaced] : around;
  const depth = chain.findLastIndex(({ role }) => role === 'statement');
  const statement = chain[depth];
  if (!statement) return repairs;
  const span = spanAfter(statement, edit);
  const isInList = chain[depth - 1]?.role === 'list';
  const ending = { ...trimmed(fixed, span), open: '', close: ';' };
  if (trimmed(code, statement).end <= edit.end && (isInList || !isDeletion)) repairs.push(ending);
  if (isInList && !isDeletion) repairs.push({ ...span, open: ';', close: '' });
  if (!isInList && isWholeStatement)
    repairs.push({ ...span, open: isDeletion ? '{' : '{ ', close: isDeletion ? '}' : ' }' });
  return repairs;
}

function* subsetsOf<Item>(items: readonly Item[], size: number): Iterable<Item[]> {
  if (size === 0) yield [];
  else
    for (const [index, item] of items.entries())
      for (const rest of subsetsOf(items.slice(index + 1), size - 1)) yield [item, ...rest];
}

/** Repairs come from the innermost, so at one place the last opens first. */
function insertionsOf(repairs: readonly Repair[]): Edit[] {
  const opening = repairs.map(({ start, open }) => ({ start, end: start, text: open }));
  const closing = repairs.map(({ end, close }) => ({ start: end, end, text: close }));
  return [...opening.reverse(), ...closing]
    .filter(({ text }) => text !== '')
    .sort((a, b) => a.start - b.start);
}

/** Where an offset is after edits that do not hold it. An insertion at the offset itself comes after. */
function moved(offset: number, edits: readonly Edit[]): number {
  return edits
    .filter(({ start }) => start < offset)
    .reduce(
      (at, { start, end, text }) => at + text.length - (Math.min(end, offset) - start),
      offset,
    );
}

function tryOut(
  outliner: Outliner,
  text: string,
  edits: readonly Edit[],
  landmarks: readonly Landmark[],
  oldFaults: number,
): 'sound' | 'reshaped' | 'broken' {
  const trial = applyEdits(text, edits);
  return outliner.parse(trial, ({ root, faults }) => {
    if (faults > oldFaults) return 'broken';
    // With the added punctuation blanked, a node in new parentheses has the span that it had.
    const unpunctuated = applyEdits(
      text,
      edits.map((edit) => ({ ...edit, text: ' '.repeat(edit.text.length) })),
    );
    const code = withoutSpans(unpunctuated, commentsIn(trial, outliner.language));
    const isSound = landmarks.every((each) => {
      const span = { start: moved(each.start, edits), end: moved(each.end, edits) };
      return stands({ ...each, ...span }, { root, code });
    });
    return isSound ? 'sound' : 'reshaped';
  });
}

/** Statements on several lines get lines of their own inside new braces. */
function asBlock(body: string, indent: string): string {
  const inner = /^\{ ([^`]*\n[^`]*) \}$/.exec(body)?.[1];
  if (inner === undefined) return body;
  const step = indent.includes('\t') ? '\t' : '  ';
  const ending = body.includes('\r\n') ? '\r\n' : '\n';
  const lines = inner.trimEnd().replace(/\n(?![\r\n])/g, `\n${step}`);
  return `{${ending}${indent}${step}${lines}${ending}${indent}}`;
}

function repaired(text: string, edit: Edit, repairs: readonly Repair[]): Edit {
  const insertions = insertionsOf(repairs);
  const growth = edit.text.length - (edit.end - edit.start);
  const start = Math.min(edit.start, ...insertions.map((each) => each.start));
  const end = Math.max(edit.end, ...insertions.map((each) => each.start - growth));
  const plain = text.slice(start, edit.start) + edit.text + text.slice(edit.end, end);
  const shifted = insertions.map((each) => ({
    ...each,
    start: each.start - start,
    end: each.end - start,
  }));
  const body = applyEdits(plain, shifted);
  const hasBraces = repairs.some(({ open }) => open === '{ ');
  return { start, end, text: hasBraces ? asBlock(body, indentAt(text, start)) : body };
}

/** A deleted statement takes its semicolon with it, and where one is needed it leaves an empty block. */
function asCleanDeletion({ around, replaced }: Site, code: string, edit: Edit): Edit {
  const [statement] = replaced;
  if (edit.text.trim() !== '' || statement?.role !== 'statement') return edit;
  const end = code[edit.end] === ';' && statement.end === edit.end + 1 ? statement.end : edit.end;
  const isBody = /^(?:If|For|While|Do|With|Labeled)|^(?:if|else|for|while|do)_/.test(
    around.at(-1)?.kind ?? '',
  );
  const isExact = edit.start === statement.start && replaced.length === 1 && edit.text === '';
  return { ...edit, end, text: isBody && isExact && end <= statement.end ? '{}' : edit.text };
}

/**
 * The edit with the least punctuation that keeps the tree around it, and each capture, as it was.
 * If none does, says whether the edit as it stands parses at all.
 */
export function keepShape(
  outliner: Outliner,
  text: string,
  parsed: Parsed & Outline,
  written: Edit,
  template: Template,
): Edit | 'reshaped' | 'broken' | 'unreadable' {
  const site = siteOf(parsed.root, parsed.code, written);
  if (site.around.at(-1)?.kind === 'ERROR') return 'unreadable';
  const edit = asCleanDeletion(site, parsed.code, written);
  const landmarks = landmarksOf(parsed, site, edit, template);
  const fixed = applyEdits(text, [edit]);
  // Faults are only counted, so none may be cut away.
  const far = (parsed.faults > 0 ? [] : farStatements(site, edit)).map((span) => ({
    ...spanAfter(span, edit),
    text: '',
  }));
  const attempt = (repairs: Repair[]): ReturnType<typeof tryOut> =>
    tryOut(outliner, fixed, [...insertionsOf(repairs), ...far], landmarks, parsed.faults);

  const asItStands = attempt([]);
  if (asItStands === 'sound') return repaired(text, edit, []);
  const repairs = repairsFor(site, parsed.code, edit, landmarks);
  let trials = 0;
  for (let size = 1; size <= repairs.length; size++) {
    for (const chosen of subsetsOf(repairs, size)) {
      if (++trials > maxTrials) return asItStands;
      if (attempt(chosen) === 'sound') return repaired(text, edit, chosen);
    }
  }
  return asItStands;
}
