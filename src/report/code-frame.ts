import type { Finding } from '../engine/finding.ts';
import type { Report } from '../engine/report.ts';
import { printable } from './plain-text.ts';
import { linesOf } from './source-lines.ts';

const maxWidth = 140;
/** How much of a long line is shown ahead of the finding. */
const lead = 40;
const maxMarkedLines = 3;

/** A line fit to show, split around the part that the finding covers. */
export interface FrameLine {
  number: number;
  isMarked: boolean;
  before: string;
  marked: string;
  after: string;
}

function shown(text: string): string {
  return printable(text).replaceAll('\t', '  ');
}

/** Moves an offset off the second half of a surrogate pair. */
function atCharacter(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}

/** A finding's lines and their neighbours, from the masked source. Empty if it has no real place. */
export function frameOf(finding: Finding, report: Report, contextLines: number): FrameLine[] {
  const index = linesOf(report, finding.path);
  const { text } = index;
  if (text === '' || finding.about) return [];
  const spanEnd = index.lineOf(Math.max(finding.start, finding.end - 1));
  const lastMarked = spanEnd - finding.line < maxMarkedLines ? spanEnd : finding.line;
  const last = Math.max(lastMarked, Math.min(index.count, lastMarked + contextLines));
  const lines: FrameLine[] = [];
  for (let number = Math.max(1, finding.line - contextLines); number <= last; number++) {
    const start = index.startOf(number);
    const end = index.endOf(number);
    const isFarRight =
      number === finding.line && end - start > maxWidth && finding.column > maxWidth - lead;
    const from = atCharacter(text, isFarRight ? finding.start - lead : start);
    const to = atCharacter(text, Math.min(end, from + maxWidth));
    const isMarked = number >= finding.line && number <= lastMarked;
    const firstWord = from + text.slice(from, to).search(/\S|$/);
    const markFrom = Math.min(
      to,
      number === finding.line ? finding.start : isMarked ? firstWord : to,
    );
    const markTo = Math.max(markFrom, Math.min(to, finding.end));
    lines.push({
      number,
      isMarked,
      before: (from > start ? '…' : '') + shown(text.slice(from, markFrom)),
      marked: shown(text.slice(markFrom, markTo)),
      after: shown(text.slice(markTo, to)) + (to < end ? '…' : ''),
    });
  }
  return lines;
}

/** The cells that text takes in a terminal, near enough to put a caret under it. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(wide, '  ')].length;
}

type Paint = (text: string) => string;

export function drawFrame(
  lines: readonly FrameLine[],
  { gutter, mark }: { gutter: Paint; mark: Paint } = { gutter: String, mark: String },
): string[] {
  const digits = String(lines.at(-1)?.number).length;
  return lines.flatMap(({ number, isMarked, before, marked, after }) => {
    const label = gutter(`${String(number).padStart(digits)} |`);
    const code = `${isMarked ? mark('>') : ' '} ${label} ${before}${marked}${after}`.trimEnd();
    if (!isMarked) return code;
    const carets = ' '.repeat(widthOf(before)) + mark('^'.repeat(Math.max(1, widthOf(marked))));
    return [code, `  ${gutter(`${' '.repeat(digits)} |`)} ${carets}`];
  });
}
