import { isUtf8 } from 'node:buffer';
import { splitLines } from '../../change/line-index.ts';
import type { FixedFile } from '../../engine/fix-plan.ts';
import type { LineRange } from '../reading/patch.ts';

/** A fix as a replacement of whole lines. */
export interface LineRewrite {
  range: LineRange;
  removed: string[];
  added: string[];
  /** Nothing in it depends on how GitHub treats encodings, line endings or a lone empty line. */
  isPlain: boolean;
}

/** With the marker and the prose, a comment stays far below GitHub's 65,536 characters. */
const maxLength = 20_000;

const withEndings = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/**
 * The fewest lines that hold both the fix and the comment's `line`. `masked` is the file with its
 * secrets hidden: lines that hold one are never repeated in a comment.
 */
export function asLineRewrite(
  file: FixedFile,
  line: number,
  masked: string,
): LineRewrite | undefined {
  const before = withEndings(file.beforeText);
  const after = withEndings(file.afterText);
  const shorter = Math.min(before.length, after.length);
  let leading = 0;
  let trailing = 0;
  while (leading < Math.min(shorter, line - 1) && before[leading] === after[leading]) leading++;
  const mostTrailing = Math.min(shorter - leading, before.length - line);
  while (trailing < mostTrailing && before.at(-1 - trailing) === after.at(-1 - trailing))
    trailing++;

  const middle = (lines: string[], length = lines.length): string =>
    lines.slice(leading, length - trailing).join('');
  const removed = middle(before);
  const added = middle(after);
  if (removed !== middle(withEndings(masked)) || removed.length + added.length > maxLength)
    return undefined;
  const coversMark = leading === 0 && file.before[0] === 0xef;
  const isPlain =
    isUtf8(file.before) &&
    !coversMark &&
    !/[\r\0]/.test(file.beforeText + added) &&
    removed.endsWith('\n') &&
    (added === '' || (added.endsWith('\n') && added.trim() !== ''));
  const range = { from: leading + 1, to: before.length - trailing };
  return { range, removed: splitLines(removed), added: splitLines(added), isPlain };
}
