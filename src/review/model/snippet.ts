import type { LineIndex } from '../../change/line-index.ts';
import type { Location } from '../../engine/finding.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import { symbolAt } from '../../engine/symbols.ts';

/** Lines, both included. */
export interface LineRange {
  from: number;
  to: number;
}

const maxLines = 80;
const linesBeforeInLongBlock = 10;

/** A line that carries on the statement above it, at the same indentation. */
const continuation =
  /^\s*(?:[)\]}{]|(?:else|elif|elsif|except|catch|finally|rescue|ensure|end|fi|done)\b)/;

/** Infinity for a blank line, which belongs to whatever is around it. */
function indentOf(lines: LineIndex, line: number): number {
  const column = lines.textOf(line).search(/\S/);
  return column === -1 ? Infinity : column;
}

/** The statement that a line is a part of, with its blocks. The search stops once that is too long to send. */
function statementAt(lines: LineIndex, line: number): LineRange {
  const indent = indentOf(lines, line);
  const isInside = (other: number): boolean =>
    indentOf(lines, other) > indent ||
    (indentOf(lines, other) === indent && continuation.test(lines.textOf(other)));
  let from = line;
  let to = line;
  while (from > 1 && line - from <= maxLines && isInside(from)) from--;
  while (to < lines.count && to - line <= maxLines && isInside(to + 1)) to++;
  while (to > line && indentOf(lines, to) === Infinity) to--;
  return { from, to };
}

function parentOf(lines: LineIndex, line: number): number | undefined {
  const indent = indentOf(lines, line);
  for (let above = line - 1; above >= Math.max(1, line - maxLines); above--) {
    if (indentOf(lines, above) < indent) return above;
  }
  return undefined;
}

/**
 * The function around a match, or as many of the blocks around it as fit. It goes by indentation, so
 * it serves every language.
 */
export function snippetAround(
  file: SourceFile,
  { line, endLine }: Pick<Location, 'line' | 'endLine'>,
): LineRange {
  const { lines } = file;
  const fits = ({ from, to }: LineRange): boolean => to - from < maxLines;
  let range = statementAt(lines, line);
  for (let parent = parentOf(lines, range.from); parent; parent = parentOf(lines, range.from)) {
    const wider = statementAt(lines, parent);
    if (symbolAt(file, parent) !== symbolAt(file, range.from) || !fits(wider)) break;
    range = { from: wider.from, to: Math.max(wider.to, range.to) };
  }
  range.to = Math.max(range.to, Math.min(endLine, lines.count));
  if (fits(range)) return range;
  const from = Math.max(range.from, line - linesBeforeInLongBlock);
  return { from, to: Math.min(range.to, from + maxLines - 1) };
}
