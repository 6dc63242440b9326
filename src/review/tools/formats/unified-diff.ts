import { parsePatch } from 'diff';
import { messageOf } from '../../../change/user-error.ts';
import { linesWithEndings } from '../pieces.ts';
import { UnreadableOutput } from './diagnostic.ts';

interface Hunk {
  /** 0-based. */
  at: number;
  /** With their line endings. */
  before: string[];
  after: string[];
}

export interface FilePatch {
  /** The names that its file may have, likeliest first. */
  paths: string[];
  hunks: Hunk[];
}

export const hunkHeader = /^@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/m;

function sideOf(lines: readonly string[], mark: '-' | '+'): string[] {
  return lines.flatMap((line, index) => {
    if (line !== '' && line[0] !== ' ' && line[0] !== mark) return [];
    return [line.slice(1) + (lines[index + 1]?.startsWith('\\') ? '' : '\n')];
  });
}

/** gofmt calls the old file `x.go.orig`, and git puts `a/` and `b/` before the two. */
function namesOf(oldName = '', newName = ''): string[] {
  const hasPrefixes = /^[a-z]\//.test(oldName) && /^[a-z]\//.test(newName) && oldName !== newName;
  return hasPrefixes ? [newName.slice(2), oldName.slice(2)] : [newName, oldName];
}

export function readUnifiedDiff(text: string): FilePatch[] {
  try {
    const patches = parsePatch(text).filter(({ hunks }) => hunks.length > 0);
    return patches.map(({ oldFileName, newFileName, hunks }) => {
      if (!oldFileName && !newFileName) throw new Error('a hunk has no file name');
      return {
        paths: namesOf(oldFileName, newFileName),
        hunks: hunks.map(({ oldStart, lines }) => ({
          at: oldStart - 1,
          before: sideOf(lines, '-'),
          after: sideOf(lines, '+'),
        })),
      };
    });
  } catch (error) {
    throw new UnreadableOutput(`it is not a unified diff (${messageOf(error)})`);
  }
}

/** Nothing if the patch was made from some other text. A byte-order mark is no part of the text. */
export function applyPatch(text: string, { hunks }: FilePatch): string | undefined {
  const lines = linesWithEndings(text);
  let result = '';
  let copied = 0;
  for (const { at, before, after } of hunks) {
    const joined = (side: string[]): string =>
      at === 0 ? side.join('').replace(/^\ufeff/, '') : side.join('');
    const end = at + before.length;
    if (at < copied || end > lines.length || lines.slice(at, end).join('') !== joined(before))
      return undefined;
    result += lines.slice(copied, at).join('') + joined(after);
    copied = end;
  }
  return result + lines.slice(copied).join('');
}
