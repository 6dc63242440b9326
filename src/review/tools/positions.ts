import { LineIndex } from '../../change/line-index.ts';
import type { Edit, Fix, Span } from '../../engine/finding.ts';
import type { ColumnUnit, Counting } from '../../rules/tool.ts';
import type { LineRegion, Region, Replacement } from './formats/diagnostic.ts';
import { endOfLine } from './formats/diagnostic.ts';

/** `isExact` is false if the tool's place is not in the text, and this is only the nearest one. */
interface Offset {
  at: number;
  isExact: boolean;
}

interface Line extends Span {
  /** After the line break. */
  next: number;
}

function widthOf(codePoint: number, unit: ColumnUnit): number {
  if (unit === 'characters') return 1;
  if (codePoint > 0xffff) return unit === 'bytes' ? 4 : 2;
  if (unit === 'utf-16' || codePoint < 0x80) return 1;
  return codePoint < 0x800 ? 2 : 3;
}

/** Turns a tool's lines, columns and offsets into offsets of a file's decoded text. */
export class Positions {
  readonly lines: LineIndex;
  readonly #hasBom: boolean;
  readonly #isUtf8: boolean;
  readonly #isAscii: boolean;
  #scriptLines: LineIndex | undefined;

  /** `size` is the file's, in bytes. */
  constructor(
    readonly text: string,
    size: number,
  ) {
    const bytes = Buffer.byteLength(text);
    this.lines = new LineIndex(text);
    this.#hasBom = size === bytes + 3;
    this.#isUtf8 = size === bytes || this.#hasBom;
    this.#isAscii = bytes === text.length;
  }

  /** The code that a finding is about. A point stands for the word there, and lines for what is on them. */
  spanOf(region: Region, counting: Counting): Span {
    const { start, end } = this.#resolve(region, counting);
    const length = end.at - start.at;
    if (length <= 0) {
      const word = /^(?:[\p{L}\p{N}_$]+|\S)/u.exec(this.text.slice(start.at, start.at + 200));
      return { start: start.at, end: start.at + (word?.[0].length ?? 0) };
    }
    const isAtLineStart = start.at === 0 || this.text[start.at - 1] === '\n';
    const indent = isAtLineStart ? /^[ \t]*(?=\S)/.exec(this.text.slice(start.at, end.at)) : null;
    return { start: start.at + (indent?.[0].length ?? 0), end: end.at };
  }

  /** Nothing unless every place is exact, as an edit that is nearly right breaks code. */
  fixOf(replacements: readonly Replacement[], counting: Counting): Fix | undefined {
    const edits: Edit[] = [];
    for (const { region, text } of replacements) {
      const { start, end } = this.#resolve(region, counting);
      if (!this.#isUtf8 || !start.isExact || !end.isExact || end.at < start.at) return undefined;
      const isWholeLines = 'line' in region && region.column === undefined;
      const takesBreak = isWholeLines && (text === '' || text.endsWith('\n'));
      const to = takesBreak ? this.lines.startOf(this.lines.lineOf(end.at) + 1) : end.at;
      edits.push({ start: start.at, end: to, text });
    }
    return edits.length > 0 ? edits : undefined;
  }

  #resolve(region: Region, counting: Counting): { start: Offset; end: Offset } {
    if ('line' in region) return this.#resolveLines(region, counting);
    const own = region.counting ?? counting;
    const start = this.#advance(0, this.text.length, region.offset, own);
    const afterBom = { ...own, countsBom: false };
    return { start, end: this.#advance(start.at, this.text.length, region.length, afterBom) };
  }

  #resolveLines(region: LineRegion, counting: Counting): { start: Offset; end: Offset } {
    const { line, column, endLine = line } = region;
    const start = this.#offsetOf(line, column ?? 1, counting);
    const isPoint = column !== undefined && region.endColumn === undefined && endLine === line;
    const end = isPoint ? start : this.#offsetOf(endLine, region.endColumn ?? endOfLine, counting);
    return { start, end };
  }

  #offsetOf(number: number, column: number, counting: Counting): Offset {
    const { start, end, next } = this.#line(number, counting);
    const exists = number === 1 || this.#line(number - 1, counting).end < this.text.length;
    if (column === endOfLine) return { at: end, isExact: exists };
    // A column may count the line break too.
    const offset = this.#advance(start, next, column - 1, counting);
    return offset.isExact && exists ? offset : { at: Math.min(offset.at, end), isExact: false };
  }

  #line(number: number, { scriptLines }: Counting): Line {
    const lines = scriptLines
      ? (this.#scriptLines ??= new LineIndex(this.text.replace(/\r(?!\n)|[\u2028\u2029]/g, '\n')))
      : this.lines;
    return {
      start: lines.startOf(number),
      end: lines.endOf(number),
      next: lines.startOf(number + 1),
    };
  }

  #advance(from: number, limit: number, count: number, { unit, countsBom }: Counting): Offset {
    const bom = from === 0 && countsBom && this.#hasBom && count > 0 ? widthOf(0xfeff, unit) : 0;
    let left = count - bom;
    let at = from;
    if (this.#isAscii) {
      at = Math.max(from, Math.min(limit, from + left));
      left -= at - from;
    }
    while (left > 0 && at < limit) {
      const codePoint = this.text.codePointAt(at) ?? 0;
      left -= widthOf(codePoint, unit);
      at += codePoint > 0xffff ? 2 : 1;
    }
    return { at, isExact: left === 0 };
  }
}
