import type { Span } from '../../engine/finding.ts';

/** The offset of each closing bracket, by that of its opening one. */
export type Brackets = ReadonlyMap<number, number>;

/** `code` must have its literals blanked. A bracket that is never closed is left out. */
export function matchBrackets(code: string): Brackets {
  const closings = new Map<number, number>();
  const open: Record<string, number[]> = { '(': [], '[': [], '{': [] };
  const marks = /[{}()[\]]/g;
  while (marks.test(code)) {
    const offset = marks.lastIndex - 1;
    const char = code.charAt(offset);
    const opening = open['([{'.charAt(')]}'.indexOf(char))]?.pop();
    if (opening !== undefined) closings.set(opening, offset);
    open[char]?.push(offset);
  }
  return closings;
}

/** Splits at the commas outside brackets, from `start` to the first of `stops` there, or a bracket that ends it. */
export function itemsFrom(code: string, brackets: Brackets, start: number, stops: RegExp): Span[] {
  const items: Span[] = [];
  const marks = new RegExp(String.raw`[{}()[\],]|${stops.source}`, 'g');
  marks.lastIndex = start;
  for (let from = start; ;) {
    const mark = marks.exec(code);
    const index = mark?.index ?? code.length;
    const closing = brackets.get(index);
    if (closing !== undefined) {
      marks.lastIndex = closing + 1;
      continue;
    }
    items.push({ start: from, end: index });
    if (mark?.[0] !== ',') return items;
    from = index + 1;
  }
}
