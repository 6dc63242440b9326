import { ts } from 'ts-morph';
import type { Edit, Span } from '../../engine/finding.ts';
import { contains, overlaps } from './outline.ts';
import type { Reference } from './references.ts';

/** An edit, and the names in its place before and after it. */
export interface Placed {
  edit: Edit;
  /** In the edited text. */
  now: Span;
  before: Reference[];
  after: Reference[];
}

export function nameSpanOf(declaration: ts.Declaration): Span {
  const name = ts.getNameOfDeclaration(declaration) ?? declaration;
  return { start: name.getStart(), end: name.end };
}

/** A deletion touches the name that it shortens. */
export function touches(span: Span, name: Span): boolean {
  return span.start === span.end ? contains(name, span) : overlaps(span, name);
}

/** How many items at the start of a list pass a test that none of the later ones passes. */
function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function near(references: Reference[], span: Span): Reference[] {
  return references.slice(
    countWhile(references, ({ start, name }) => start + name.length < span.start),
    countWhile(references, ({ start }) => start <= span.end),
  );
}

export function place(edits: readonly Edit[], before: Reference[], after: Reference[]): Placed[] {
  let growth = 0;
  return edits.map((edit) => {
    const now = { start: edit.start + growth, end: edit.start + growth + edit.text.length };
    growth += edit.text.length - (edit.end - edit.start);
    return { edit, now, before: near(before, edit), after: near(after, now) };
  });
}

/** Names outside the edits that lose their declaration or get another, each with the edits that may be to blame. */
export function rebound(
  placed: Placed[],
  before: Reference[],
  after: Reference[],
): Map<Placed, string> {
  const moved = (offset: number): number => {
    const last = placed[countWhile(placed, ({ edit }) => edit.end <= offset) - 1];
    return last ? offset + last.now.end - last.edit.end : offset;
  };
  const isEdited = (span: Span): boolean => placed.some(({ edit }) => touches(edit, span));
  const edited = new Set(placed.flatMap((each) => each.before));
  const byStart = new Map(after.map((each) => [each.start, each.declaration]));
  const blamed = new Map<Placed, string>();
  for (const reference of before) {
    const { name, declaration } = reference;
    if (!declaration || edited.has(reference) || !byStart.has(moved(reference.start))) continue;
    const declared = nameSpanOf(declaration);
    const current = byStart.get(moved(reference.start));
    if (current && (nameSpanOf(current).start === moved(declared.start) || isEdited(declared)))
      continue;
    const statement = ts.findAncestor(declaration, ts.isStatement) ?? declaration;
    const suspects = [
      placed.filter(({ now }) => current && touches(now, nameSpanOf(current))),
      placed.filter(({ edit }) => touches(edit, declared)),
      placed.filter(({ edit }) =>
        touches(edit, { start: statement.getStart(), end: declared.end }),
      ),
      placed,
    ].find((each) => each.length > 0);
    for (const each of suspects ?? [])
      blamed.set(
        each,
        `\`${name}\` is used elsewhere, and would ${current ? 'mean something else' : 'not be defined'} there`,
      );
  }
  return blamed;
}
