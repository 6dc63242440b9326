import { diffArrays } from 'diff';
import { splitLines } from './line-index.ts';
import type { LineEdit } from './line-map.ts';

/** The diff costs the square of this. Past it, the rest of the file counts as rewritten. */
const maxEditLength = 2000;

/** Pairs of 0-based indices of lines that both sides share, in order. */
function sharedLines(
  base: string[],
  head: string[],
  from: number,
  baseEnd: number,
  headEnd: number,
): number[][] {
  // A line that only one side has can match nothing; leaving those out makes rewrites cheap.
  const candidates = (lines: string[], end: number, other: string[]): number[] => {
    const present = new Set(other);
    return lines
      .slice(from, end)
      .flatMap((line, index) => (present.has(line) ? [from + index] : []));
  };
  const baseLines = candidates(base, baseEnd, head.slice(from, headEnd));
  const headLines = candidates(head, headEnd, base.slice(from, baseEnd));
  if (baseLines.length === 0) return [];
  const parts = diffArrays(
    baseLines.map((index) => base[index]),
    headLines.map((index) => head[index]),
    { maxEditLength },
  );
  const pairs: number[][] = [];
  let [baseAt, headAt] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    if (!added && !removed) {
      for (let step = 0; step < count; step++) {
        pairs.push([baseLines[baseAt + step] ?? 0, headLines[headAt + step] ?? 0]);
      }
    }
    if (!added) baseAt += count;
    if (!removed) headAt += count;
  }
  return pairs;
}

/** Line endings are not compared, so a checkout with `core.autocrlf` changes nothing. */
export function diffLines(baseText: string, headText: string): LineEdit[] {
  const [base, head] = [splitLines(baseText), splitLines(headText)];
  let [from, baseEnd, headEnd] = [0, base.length, head.length];
  while (from < baseEnd && from < headEnd && base[from] === head[from]) from++;
  while (baseEnd > from && headEnd > from && base[baseEnd - 1] === head[headEnd - 1]) {
    baseEnd--;
    headEnd--;
  }
  const edits: LineEdit[] = [];
  let [baseAt, headAt] = [from, from];
  for (const [baseLine = 0, headLine = 0] of [
    ...sharedLines(base, head, from, baseEnd, headEnd),
    [baseEnd, headEnd],
  ]) {
    const [baseCount, headCount] = [baseLine - baseAt, headLine - headAt];
    if (baseCount + headCount > 0) {
      edits.push({ baseStart: baseAt + 1, baseCount, headStart: headAt + 1, headCount });
    }
    [baseAt, headAt] = [baseLine + 1, headLine + 1];
  }
  return edits;
}
