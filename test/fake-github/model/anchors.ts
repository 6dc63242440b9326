import { diffLines, followLine } from '../git/diffs.ts';
import type { PullRequest } from './pull-request.ts';
import { Violation } from './refusals.ts';

type Side = 'LEFT' | 'RIGHT';

/** Where a comment is asked to go, in REST's words. */
export interface Placement {
  path: string;
  line?: number;
  side?: Side;
  start_line?: number;
  start_side?: Side;
  position?: number;
  subject_type?: string;
}

/** Where a comment went. `line` is null for a comment on a whole file. */
export interface Anchor {
  commit: string;
  mergeBase: string;
  path: string;
  previousPath?: string;
  line: number | null;
  side: Side;
  startLine: number | null;
  startSide: Side | null;
  position: number | null;
  diffHunk: string;
}

export async function placeAnchor(
  pull: PullRequest,
  commit: string,
  asked: Placement,
): Promise<Anchor> {
  const { from, files } = await pull.diff(commit);
  const { path } = asked;
  const refuse = (problem: string) => new Violation(`${problem} (${path}:${asked.line ?? ''})`);
  const file = files.find((each) => each.path === path);
  if (!file) throw refuse('Path could not be resolved');
  const side = asked.side ?? 'RIGHT';
  const onFile: Anchor = {
    commit,
    mergeBase: from,
    path,
    previousPath: file.previousPath,
    line: null,
    side,
    startLine: null,
    startSide: null,
    position: null,
    diffHunk: '',
  };
  if (asked.subject_type === 'file') return onFile;
  if (Buffer.byteLength(file.patch) > pull.repository.site.limits.commentablePatchBytes) {
    throw refuse('Diff entry is too large');
  }

  const lines = diffLines(file.patch);
  const end = lines.find((each) =>
    asked.line === undefined ? each.position === asked.position : each[side] === asked.line,
  );
  if (!end) throw refuse('Line could not be resolved');
  const header = lines.find((each) => each.hunk === end.hunk)!.position - 1;
  const anchor: Anchor = {
    ...onFile,
    line: end[side] ?? end.LEFT!,
    side: end[side] ? side : 'LEFT',
    position: end.position,
    diffHunk: file.patch
      .split('\n')
      .slice(header, end.position + 1)
      .join('\n'),
  };
  if (asked.start_line === undefined) return anchor;

  const startSide = asked.start_side ?? side;
  const start = lines.find((each) => each[startSide] === asked.start_line);
  if (start?.hunk !== end.hunk)
    throw refuse('start_line must be part of the same hunk as the line');
  if (start.position >= end.position) throw refuse('start_line must precede the end line');
  return { ...anchor, startLine: asked.start_line, startSide };
}

/** A thread is outdated once its lines are edited, or leave the diff, or its file is renamed. */
export async function followAnchor(pull: PullRequest, anchor: Anchor) {
  const { repository } = pull;
  const outdated = { line: null, startLine: null, position: null, isOutdated: true };
  const file = (await pull.diff()).files.find((each) => each.path === anchor.path);
  if (!file) return outdated;
  if (anchor.line === null) return { ...outdated, isOutdated: false };

  const lines = diffLines(file.patch);
  const follow = async (side: Side, line: number) => {
    const [before, after] =
      side === 'RIGHT'
        ? [`${anchor.commit}:${anchor.path}`, `${pull.headSha}:${file.path}`]
        : [
            `${anchor.mergeBase}:${anchor.previousPath ?? anchor.path}`,
            `${pull.mergeBaseSha}:${file.previousPath ?? file.path}`,
          ];
    let moved: number | undefined = line;
    if (before !== after) {
      const [from, to] = await Promise.all([repository.object(before), repository.object(after)]);
      moved = from && to && (await followLine(repository.store, from.oid, to.oid, line));
    }
    return moved ? lines.find((each) => each[side] === moved) : undefined;
  };

  const end = await follow(anchor.side, anchor.line);
  if (!end) return outdated;
  const current = {
    line: end[anchor.side]!,
    startLine: null,
    position: end.position,
    isOutdated: false,
  };
  if (anchor.startLine === null || anchor.startSide === null) return current;
  const startLine = (await follow(anchor.startSide, anchor.startLine))?.[anchor.startSide];
  if (!startLine) return outdated;
  if (anchor.startSide === anchor.side) {
    if (current.line - startLine !== anchor.line - anchor.startLine) return outdated;
    for (let line = anchor.startLine + 1; line < anchor.line; line++) {
      if (!(await follow(anchor.side, line))) return outdated;
    }
  }
  return { ...current, startLine };
}
