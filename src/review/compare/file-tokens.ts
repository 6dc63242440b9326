import { partitionPoint } from '../../runtime/collections.ts';
import { SourceFile } from '../../engine/source-file.ts';
import type { CodeToken } from '../../engine/tokens.ts';
import { codeTokens } from '../../engine/tokens.ts';
import type { Hit } from '../../engine/finding.ts';
import type { SideFile } from '../run/side.ts';

const sources = new WeakMap<SideFile, SourceFile>();

export function sourceOf(file: SideFile): SourceFile {
  const source = sources.get(file) ?? new SourceFile(file.input);
  sources.set(file, source);
  return source;
}

export function tokensOf(file: SideFile): CodeToken[] {
  return sourceOf(file).derive(codeTokens);
}

/** The index of the first token at or after an offset. */
export function tokenIndexAt(file: SideFile, offset: number): number {
  const tokens = tokensOf(file);
  return partitionPoint(tokens, ({ start }) => start < offset);
}

/** The tokens of a finding, with `margin` more on each side. */
export function tokensAround(file: SideFile, { start, end }: Hit, margin: number): string[] {
  const from = Math.max(0, tokenIndexAt(file, start) - margin);
  return tokensOf(file)
    .slice(from, tokenIndexAt(file, end) + margin)
    .map(({ text }) => text);
}

/** The tokens of all the lines that a finding is about, such as a whole function's. */
export function tokensOfLines(file: SideFile, { lineRange: [first, last] }: Hit): string[] {
  const { lines } = sourceOf(file);
  return tokensOf(file)
    .slice(tokenIndexAt(file, lines.startOf(first)), tokenIndexAt(file, lines.endOf(last)))
    .map(({ text }) => text);
}

function joinedTokens(source: SourceFile): string {
  return `\0${source
    .derive(codeTokens)
    .map(({ text }) => text)
    .join('\0')}\0`;
}

export function occurrencesIn(file: SideFile | undefined, tokens: readonly string[]): number {
  return file
    ? sourceOf(file)
        .derive(joinedTokens)
        .split(`\0${tokens.join('\0')}\0`).length - 1
    : 0;
}

/** How often each run of `length` tokens occurs. Equal runs show that two pieces of code share an origin. */
export function shinglesOf(tokens: readonly string[], length: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (let index = 0; index + length <= tokens.length; index++) {
    const shingle = tokens.slice(index, index + length).join(' ');
    counts.set(shingle, (counts.get(shingle) ?? 0) + 1);
  }
  return counts;
}

/** From 0 to 1: how much of `wanted` is among those that `available` counts. */
export function shareOf(
  wanted: Map<string, number>,
  available: (shingle: string) => number,
): number {
  let total = 0;
  let found = 0;
  for (const [shingle, count] of wanted) {
    total += count;
    found += Math.min(count, Math.max(0, available(shingle)));
  }
  return total === 0 ? 0 : found / total;
}
