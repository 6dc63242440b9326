import { isUtf8 } from 'node:buffer';
import { diffLines } from '../../change/line-diff.ts';
import { splitLines } from '../../change/line-index.ts';
import type { FixedFile } from '../../engine/fix-plan.ts';
import type { LineRange } from '../reading/patch.ts';

/** A fix as a replacement of whole lines. */
export interface LineRewrite {
  range: LineRange;
  added: string[];
  /** The lines that change, each with its sign. `…` stands between those that are apart. */
  diff: string[];
  /** It is short, and nothing in it depends on how GitHub treats encodings, line endings or a lone empty line. */
  isPlain: boolean;
}

/** With the marker and the prose, a comment stays far below GitHub's 65,536 characters. */
const maxLength = 20_000;

/** A suggestion from an import down to a call would repeat all that lies between, and crowd out others. */
const maxUnchangedLines = 20;

function diffOf(removed: string, added: string): string[] {
  const before = splitLines(removed);
  const after = splitLines(added);
  const edits = diffLines(removed, added);
  // A fix of line endings alone.
  if (edits.length === 0)
    return [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)];
  return edits.flatMap(({ baseStart, baseCount, headStart, headCount }, index) => [
    ...(index > 0 ? [' …'] : []),
    ...before.slice(baseStart - 1, baseStart - 1 + baseCount).map((line) => `-${line}`),
    ...after.slice(headStart - 1, headStart - 1 + headCount).map((line) => `+${line}`),
  ]);
}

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
  const diff = diffOf(removed, added);
  const unchanged = splitLines(removed).length - diff.filter((each) => each.startsWith('-')).length;
  const isPlain =
    unchanged <= maxUnchangedLines &&
    isUtf8(file.before) &&
    !coversMark &&
    !/[\r\0]/.test(file.beforeText + added) &&
    removed.endsWith('\n') &&
    (added === '' || (added.endsWith('\n') && added.trim() !== ''));
  const range = { from: leading + 1, to: before.length - trailing };
  return { range, diff, added: splitLines(added), isPlain };
}
