import type { Edit, Fix, Span } from './finding.ts';

export function spanOf(fix: Fix): Span {
  return fix.reduce<Span>(
    (span, edit) => ({
      start: Math.min(span.start, edit.start),
      end: Math.max(span.end, edit.end),
    }),
    { start: Infinity, end: 0 },
  );
}

function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let at = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** A fix as the single replacement that ESLint's format and editors expect. */
export function asOneEdit(text: string, fix: Fix): Edit {
  const { start, end } = spanOf(fix);
  const shifted = fix.map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start,
  }));
  return { start, end, text: applyEdits(text.slice(start, end), shifted) };
}

/**
 * A rule's fix made fit to apply: in order and, unless verbatim, with the line ending of the place that it goes to.
 * Gives nothing for one that changes nothing, lies outside the text or overlaps itself.
 */
export function tidyFix(text: string, fix: Fix, isVerbatim = false): Fix | undefined {
  const edits = inOrder(fix);
  const isSound = ({ start, end }: Edit, index: number): boolean =>
    Number.isInteger(start) &&
    Number.isInteger(end) &&
    start >= (edits[index - 1]?.end ?? 0) &&
    start <= end &&
    end <= text.length;
  if (!edits.every(isSound)) return undefined;
  const changing = edits
    .map((edit) => withText(edit, isVerbatim ? edit.text : withLocalLineEndings(text, edit)))
    .filter((edit) => text.slice(edit.start, edit.end) !== edit.text);
  return changing.length > 0 ? changing : undefined;
}

/** `text` is the edit's own, or the same with CRLF. */
function withText({ start, end, text: written, template }: Edit, text: string): Edit {
  if (!template) return { start, end, text };
  const pieces = template.pieces.map((piece) =>
    text === written ? piece : { ...piece, text: piece.text.replace(/\r?\n/g, '\r\n') },
  );
  return { start, end, text, template: { ...template, pieces } };
}

function withLocalLineEndings(text: string, edit: Edit): string {
  // An edit of nothing but a line ending, or one that splits a CRLF, means just what it says.
  const isAboutEndings =
    /^\r?\n$/.test(text.slice(edit.start, edit.end)) && /^\r?\n$/.test(edit.text);
  if (!edit.text.includes('\n') || isAboutEndings || text[edit.start - 1] === '\r')
    return edit.text;
  const next = text.indexOf('\n', edit.start);
  const nearest = next === -1 ? text.lastIndexOf('\n') : next;
  return text[nearest - 1] === '\r' ? edit.text.replace(/\r?\n/g, '\r\n') : edit.text;
}

/** Says what is wrong with a fixed text, or nothing if it is sound. */
export type FixVerifier = (text: string) => string | undefined;

/** Fixes are named by their index. One in neither list overlapped another, and waits for the next pass. */
export interface FixPass {
  text: string;
  applied: number[];
  /** The edits that made `text`. Each step works on the result of the one before. */
  steps: Fix[];
  dropped: { index: number; reason: string }[];
}

/** The indices of fixes that can be applied together, in the order of the text. */
export function withoutOverlaps(fixes: readonly Fix[]): number[] {
  const chosen: number[] = [];
  let previous: Span = { start: -1, end: -1 };
  const spans = fixes.map((fix, index) => ({ ...spanOf(fix), index }));
  for (const span of spans.sort((a, b) => a.start - b.start || a.end - b.end)) {
    // Neighbours may touch, but not where an insertion would make their order a guess.
    const inserts = span.start === span.end || previous.start === previous.end;
    if (span.start < previous.end || (span.start === previous.end && inserts)) continue;
    chosen.push(span.index);
    previous = span;
  }
  return chosen;
}

/** Applies as many fixes as do not overlap. One that `verify` rejects is dropped, and the others stay. */
export function applyFixes(text: string, fixes: readonly Fix[], verify: FixVerifier): FixPass {
  const chosen = withoutOverlaps(fixes);
  const pass: FixPass = { text, applied: [], steps: [], dropped: [] };
  const attempt = (indices: number[]): void => {
    const applied = [...pass.applied, ...indices];
    const edits = applied.flatMap((index) => fixes[index] ?? []);
    const fixed = applyEdits(text, edits);
    const reason = verify(fixed);
    if (reason === undefined) {
      Object.assign(pass, { text: fixed, applied, steps: [edits] });
    } else if (indices.length === 1) {
      pass.dropped.push(...indices.map((index) => ({ index, reason })));
    } else {
      attempt(indices.slice(0, indices.length >> 1));
      attempt(indices.slice(indices.length >> 1));
    }
  };
  if (chosen.length > 0) attempt(chosen);
  return pass;
}
