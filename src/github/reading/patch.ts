import { parsePatch } from 'diff';
import type { LineEdit } from '../../change/line-map.ts';

/** Head lines, 1-based, both included. */
export interface LineRange {
  from: number;
  to: number;
}

export interface HostPatch {
  edits: LineEdit[];
  /** The lines that GitHub shows, and so takes comments on. */
  hunks: LineRange[];
}

/** Nothing if the text is no patch, as when it was cut short. */
export function readPatch(text: string): HostPatch | undefined {
  const patch: HostPatch = { edits: [], hunks: [] };
  let parsed;
  try {
    parsed = parsePatch(`--- a\n+++ b\n${text}\n`);
  } catch {
    return undefined;
  }
  for (const { oldStart, newStart, newLines, lines } of parsed.flatMap(({ hunks }) => hunks)) {
    if (newLines > 0) patch.hunks.push({ from: newStart, to: newStart + newLines - 1 });
    let baseStart = oldStart;
    let headStart = newStart;
    let edit: LineEdit | undefined;
    for (const [sign = ' '] of lines) {
      if (sign === '\\') continue;
      if (sign === ' ') edit = undefined;
      else if (!edit)
        patch.edits.push((edit = { baseStart, baseCount: 0, headStart, headCount: 0 }));
      if (edit) edit[sign === '-' ? 'baseCount' : 'headCount']++;
      if (sign !== '+') baseStart++;
      if (sign !== '-') headStart++;
    }
  }
  return patch.edits.length > 0 ? patch : undefined;
}
