import { structuredPatch } from 'diff';
import type { FixedFile } from '../engine/fix-plan.ts';

const contextLines = 3;
/** The diff costs the square of this. Past it, the patch replaces the whole file. */
const maxEditLength = 5000;

/** One character for each byte, so that any encoding passes through the diff unchanged. */
function asLatin1(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

/** A name as git writes it: in quotes, with octal escapes, if it has anything unusual. */
function gitName(prefix: string, path: string): string {
  const raw = asLatin1(Buffer.from(prefix + path));
  const escaped = raw.replace(
    /[^ !#-[\]-~]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped === raw ? raw : `"${escaped}"`;
}

function replaceWhole(before: string, after: string): string[] {
  const side = (sign: string, text: string): string[] =>
    (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map(
      (line) =>
        sign + (line.endsWith('\n') ? line.slice(0, -1) : `${line}\n\\ No newline at end of file`),
    );
  const removed = side('-', before);
  const added = side('+', after);
  return [
    `@@ -${Math.min(1, removed.length)},${removed.length} +${Math.min(1, added.length)},${added.length} @@`,
    ...removed,
    ...added,
  ];
}

function patchOf({ path, before, after }: FixedFile): string {
  const from = gitName('a/', path);
  const to = gitName('b/', path);
  const tab = path.includes(' ') ? '\t' : '';
  const patch = structuredPatch('', '', asLatin1(before), asLatin1(after), '', '', {
    context: contextLines,
    maxEditLength,
  });
  const range = (start: number, count: number): string =>
    `${count === 0 ? start - 1 : start},${count}`;
  const hunks = patch?.hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  return [
    `diff --git ${from} ${to}`,
    `--- ${from}${tab}`,
    `+++ ${to}${tab}`,
    ...(hunks ?? replaceWhole(asLatin1(before), asLatin1(after))),
    '',
  ].join('\n');
}

/** A patch that `git apply` accepts, in the files' own bytes. Secrets are not masked in it. */
export function formatPatch(files: readonly FixedFile[]): Buffer {
  return Buffer.from(files.map(patchOf).join(''), 'latin1');
}
