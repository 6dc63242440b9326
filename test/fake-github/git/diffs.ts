import type { ObjectStore } from './object-store.ts';

export interface FileDiff {
  path: string;
  previousPath?: string;
  status: string;
  oid: string;
  additions: number;
  deletions: number;
  /** From the first `@@`; empty for binaries, pure renames and changes of mode. */
  patch: string;
}

export interface DiffLine {
  hunk: number;
  /** Lines below the first `@@`: the API's old way to name a line. */
  position: number;
  LEFT?: number;
  RIGHT?: number;
}

const statuses: Record<string, string> = {
  A: 'added',
  D: 'removed',
  M: 'modified',
  R: 'renamed',
  T: 'changed',
};

/** Without `from`, compares a root commit with nothing. */
export function diffCommits(store: ObjectStore, from: string | undefined, to: string) {
  return store.remember(`diff ${from} ${to}`, async () => {
    const options = ['-r', '-z', '-M', '-l0', '--raw', '--patch', '--no-commit-id'];
    const output = await store.git('diff-tree', ...options, from ?? '--root', to);
    let at = 0;
    const field = () => output.slice(at, (at = output.indexOf('\0', at) + 1) - 1);
    const records = [];
    while (output[at] === ':') {
      const [, , oldOid, newOid, [letter]] = field().split(' ');
      const previousPath = letter === 'R' ? field() : undefined;
      records.push({ letter, previousPath, path: field(), oid: letter === 'D' ? oldOid : newOid });
    }
    const text = output.slice(at + 1);
    const sections = text.replace(/\n$/, '').split('\ndiff --git ');
    let next = 0;
    const nextPatch = () => /\n(@@ [^]*)/.exec(sections[next++])?.[1] ?? '';
    const files = records.map(({ letter, ...record }): FileDiff => {
      // Git prints a change of type as a deletion and an addition.
      const patch = letter === 'T' ? `${nextPatch()}\n${nextPatch()}`.trim() : nextPatch();
      const additions = patch.split('\n+').length - 1;
      const deletions = patch.split('\n-').length - 1;
      return { ...record, status: statuses[letter], additions, deletions, patch };
    });
    return { files, text };
  });
}

const hunkHeader = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;

export function diffLines(patch: string): DiffLine[] {
  const lines: DiffLine[] = [];
  let [hunk, left, right] = [0, 0, 0];
  for (const [position, text] of patch.split('\n').entries()) {
    const header = hunkHeader.exec(text);
    if (header) [hunk, left, right] = [hunk + 1, Number(header[1]), Number(header[3])];
    else if (text[0] === '+') lines.push({ hunk, position, RIGHT: right++ });
    else if (text[0] === '-') lines.push({ hunk, position, LEFT: left++ });
    else if (text[0] === ' ') lines.push({ hunk, position, LEFT: left++, RIGHT: right++ });
  }
  return lines;
}

/** Where a line of one blob is in another; undefined if it was edited or removed. */
export async function followLine(store: ObjectStore, from: string, to: string, line: number) {
  if (from === to) return line;
  const patch = await store.remember(`blobs ${from} ${to}`, () =>
    store.git('diff', '--text', '--unified=0', from, to),
  );
  let shift = 0;
  for (const text of patch.split('\n')) {
    const header = hunkHeader.exec(text);
    if (!header) continue;
    const [start, removed, added] = [header[1], header[2] ?? 1, header[4] ?? 1].map(Number);
    if (line < (removed ? start : start + 1)) break;
    if (line < start + removed) return undefined;
    shift += added - removed;
  }
  return line + shift;
}
