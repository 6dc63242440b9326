import { diffLines } from '../../change/line-diff.ts';
import { LineIndex } from '../../change/line-index.ts';
import { LineMap } from '../../change/line-map.ts';
import type { Fix, RawFinding } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import { diagnose } from './diagnose.ts';
import type { Piece } from './pieces.ts';
import { editsOf, isOnChangedLines, piecesOf, rangeOf } from './pieces.ts';
import { Positions } from './positions.ts';
import { narrowed, rewrite, savedLike, textOf } from './rewrite.ts';
import type { ToolFinding } from './tool-findings.ts';
import { findingOf } from './tool-findings.ts';
import type { Job, ToolRun } from './work.ts';

/** The findings that the fixed text no longer has. */
function goneFrom(
  before: LineIndex,
  found: readonly RawFinding[],
  after: LineIndex,
  remaining: readonly RawFinding[],
): RawFinding[] {
  const lineMap = new LineMap(diffLines(before.text, after.text));
  const unclaimed = new Set(remaining);
  return found.filter((finding) => {
    const { from, to } = lineMap.follow(before.lineOf(finding.start));
    const same = [...unclaimed].find(({ rule, start }) => {
      const line = after.lineOf(start);
      return rule?.id === finding.rule?.id && from <= line && line <= to;
    });
    return !same || !unclaimed.delete(same);
  });
}

/** Whether one piece takes a word that another adds, as when two imports are merged. */
function movesCode(pieces: readonly Piece[], text: string): boolean {
  const wordsOf = (code: string): Set<string> => new Set(code.match(/[\p{L}\p{N}_$]+/gu));
  const lost = new Set<string>();
  const gained = new Set<string>();
  for (const piece of pieces) {
    const before = wordsOf(text.slice(piece.start, piece.end));
    const after = wordsOf(piece.text);
    for (const word of before) if (!after.has(word)) lost.add(word);
    for (const word of after) if (!before.has(word)) gained.add(word);
  }
  return [...lost].some((word) => gained.has(word));
}

function isAt(piece: Piece, { start, end }: RawFinding, lines: LineIndex): boolean {
  const [first, last] = rangeOf(piece);
  return first <= lines.lineOf(Math.max(start, end - 1)) && lines.lineOf(start) <= last;
}

/**
 * Shares a file's rewrite out among the findings that it fixes. Where it cannot be taken apart, each
 * gets all of it, and that is only suggested if it reaches beyond the change's lines.
 */
function shareOut(
  { context, spec }: ToolRun,
  path: string,
  pieces: readonly Piece[],
  fixed: readonly RawFinding[],
  lines: LineIndex,
): void {
  const isSeparable =
    pieces.every((piece) => fixed.some((finding) => isAt(piece, finding, lines))) &&
    !movesCode(pieces, lines.text);
  const isWithinChange =
    !context.base || pieces.every((piece) => isOnChangedLines(piece, context.lineMapOf(path)));
  const isSafe = !spec.check.preset?.unsafeFixes && (isSeparable || isWithinChange);
  for (const finding of fixed.filter(({ fix }) => !fix)) {
    const fix: Fix = editsOf(
      isSeparable ? pieces.filter((piece) => isAt(piece, finding, lines)) : pieces,
    );
    if (fix.length === 0) continue;
    if (isSafe) finding.fix = fix;
    else finding.suggestions = [{ description: `The fix of ${spec.title ?? spec.id}`, fix }];
  }
}

/** Gives fixes to the head's findings, for a tool that makes its fixes and does not print them. */
export async function addCommandFixes(
  run: ToolRun,
  command: string,
  jobs: readonly Job[],
  findings: readonly ToolFinding[],
): Promise<void> {
  const { context } = run;
  const { head: side, base } = context;
  const byPath = groupBy(findings, ({ path }) => path);
  // It exits with an error if anything is left that it cannot fix.
  const texts = await rewrite(run, {
    side,
    jobs: narrowed(jobs, byPath),
    command,
    isLenient: true,
  });
  const contents = await savedLike(side, texts);
  if (contents.size === 0) return;
  const left = await diagnose(run, { side, jobs: narrowed(jobs, contents), contents });
  const leftByPath = groupBy(left, ({ path }) => path);
  await base?.read([...contents.keys()].flatMap((path) => context.basePathOf(path) ?? []));
  for (const [path, bytes] of contents) {
    const found = byPath.get(path) ?? [];
    const rule = found[0]?.rule;
    if (!rule) continue;
    const before = new LineIndex(textOf(side, path));
    const after = new Positions(texts.get(path) ?? '', bytes.length);
    const remaining = (leftByPath.get(path) ?? []).map((each) => findingOf(each, rule, after));
    const own = found.map(({ finding }) => finding);
    const fixed = goneFrom(before, own, after.lines, remaining);
    shareOut(run, path, piecesOf(before.text, after.text), fixed, before);
  }
}
