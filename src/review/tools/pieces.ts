import { diffLines } from '../../change/line-diff.ts';
import type { LineMap } from '../../change/line-map.ts';
import type { Edit } from '../../engine/finding.ts';

/** One part of a rewrite: whole lines, and what takes their place. */
export interface Piece extends Edit {
  /** The first line that it replaces. If it replaces none, the one that it goes before. */
  line: number;
  lineCount: number;
}

export function linesWithEndings(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Each line less what a formatter changes, so that it is matched with its formatted self. */
function outline(lines: readonly string[]): string {
  const outlineOf = (line: string): string =>
    line.replace(/[\s;,'"`()]+/g, '').toLowerCase() || (line.trim() && '()');
  return lines.map((line) => `${outlineOf(line)}\n`).join('');
}

/** A rewrite in the smallest parts that line up. Applied together, they give `after` exactly. */
export function piecesOf(before: string, after: string): Piece[] {
  const oldLines = linesWithEndings(before);
  const newLines = linesWithEndings(after);
  const pieces: Piece[] = [];
  let oldAt = 0;
  let newAt = 0;
  let start = 0;
  const take = (lineCount: number, newCount: number): void => {
    const removed = oldLines.slice(oldAt, oldAt + lineCount).join('');
    const text = newLines.slice(newAt, newAt + newCount).join('');
    const end = start + removed.length;
    if (removed !== text) pieces.push({ start, end, text, line: oldAt + 1, lineCount });
    oldAt += lineCount;
    newAt += newCount;
    start = end;
  };
  for (const { baseStart, baseCount, headCount } of diffLines(
    outline(oldLines),
    outline(newLines),
  )) {
    while (oldAt < baseStart - 1) take(1, 1);
    take(baseCount, headCount);
  }
  while (oldAt < oldLines.length) take(1, 1);
  return pieces;
}

/** The first and last line that a piece is about. An insertion is about its two neighbours. */
export function rangeOf({ line, lineCount }: Piece): [number, number] {
  return lineCount === 0 ? [line - 1, line] : [line, line + lineCount - 1];
}

export function isOnChangedLines(piece: Piece, change: LineMap): boolean {
  return change.firstChanged(...rangeOf(piece)) !== undefined;
}

/** Several pieces as edits that do not touch, as the order of two at one place would be a guess. */
export function editsOf(pieces: readonly Piece[]): Edit[] {
  const edits: Edit[] = [];
  for (const { start, end, text } of pieces) {
    const last = edits.at(-1);
    if (last?.end === start) Object.assign(last, { end, text: last.text + text });
    else edits.push({ start, end, text });
  }
  return edits;
}
