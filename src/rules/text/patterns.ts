import { splitLines } from '../../change/line-index.ts';
import { messageOf } from '../../change/user-error.ts';
import { isInComment } from '../../engine/comments.ts';
import type { Span } from '../../engine/finding.ts';
import { InvalidRuleError } from '../../engine/rule.ts';
import type { SourceFile } from '../../engine/source-file.ts';

export interface Match extends Span {
  groups: RegExpExecArray;
  /** Where in the file one of `groups.indices` is. */
  spanOf: (indices: [number, number]) => Span;
}

export interface SearchOptions {
  ignoreCase?: boolean;
  /** A match may span lines, and `.` matches a line break. */
  multiline?: boolean;
  skipComments?: boolean;
}

/** The matches in a file, or in a part of it. */
export type Search = (file: SourceFile, within?: Span) => Match[];

/** JavaScript's syntax. A leading `(?i)` ignores case, and `\p{…}` or `\u{…}` turns on Unicode mode. */
export function compilePattern(pattern: string, flags = ''): RegExp {
  const [prefix = '', inline = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const unicode = /(?<!\\)(?:\\\\)*\\[pPu]\{/.test(pattern) ? 'u' : '';
  try {
    return new RegExp(
      pattern.slice(prefix.length),
      [...new Set(flags + inline + unicode)].join(''),
    );
  } catch (error) {
    throw new InvalidRuleError(messageOf(error));
  }
}

function linesOf({ text }: SourceFile): string[] {
  return splitLines(text);
}

/** A pattern that can match nothing would otherwise fire at every column. */
function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const all = [...text.matchAll(pattern)];
  const filled = all.filter((groups) => groups[0] !== '');
  return filled.length > 0 ? filled : all.slice(0, 1);
}

function matchEachLine(file: SourceFile, pattern: RegExp): Match[] {
  const matches: Match[] = [];
  const lines = file.derive(linesOf);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (line.search(pattern) === -1) continue;
    for (const groups of matchesIn(line, pattern)) {
      const offset = file.lines.startOf(index + 1);
      const spanOf: Match['spanOf'] = ([from, to]) => ({ start: offset + from, end: offset + to });
      matches.push({ ...spanOf([groups.index, groups.index + groups[0].length]), groups, spanOf });
    }
  }
  return matches;
}

/** The pattern sees LF alone, so that one written with `\n` finds the same in a CRLF file. */
function matchAcrossLines(file: SourceFile, pattern: RegExp, { start, end }: Span): Match[] {
  const text = file.text.slice(start, end);
  const dropped = [...text.matchAll(/\r\n/g)].map(({ index }, count) => index - count);
  let passed = 0;
  const original = (offset: number): number => {
    while ((dropped[passed] ?? Infinity) < offset) passed++;
    while ((dropped[passed - 1] ?? -1) >= offset) passed--;
    return start + offset + passed;
  };
  const spanOf: Match['spanOf'] = ([from, to]) => ({ start: original(from), end: original(to) });
  const matches: Match[] = [];
  for (const groups of text.replaceAll('\r\n', '\n').matchAll(pattern)) {
    const match = { ...spanOf([groups.index, groups.index + groups[0].length]), groups, spanOf };
    const isRepeatedNothing =
      groups[0] === '' &&
      matches.length > 0 &&
      file.lines.lineOf(matches.at(-1)?.end ?? 0) === file.lines.lineOf(match.start);
    if (!isRepeatedNothing) matches.push(match);
  }
  return matches;
}

/** Outside brackets, where `[^\n]` asks for none. */
function namesLineBreak(source: string): boolean {
  const tokens = source.match(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|\n/g) ?? [];
  return tokens.some((token) => token === '\\n' || token === '\n');
}

/** A whole file is searched line by line unless a match may span lines; a part of one, always as one text. */
export function compileSearch(source: string, options: SearchOptions): Search {
  const { ignoreCase, multiline, skipComments } = options;
  const pattern = compilePattern(source, `dgm${ignoreCase ? 'i' : ''}${multiline ? 's' : ''}`);
  const spansLines = multiline || namesLineBreak(source);
  return (file, within) => {
    const matches =
      spansLines || within
        ? matchAcrossLines(file, pattern, within ?? { start: 0, end: file.text.length })
        : matchEachLine(file, pattern);
    if (!skipComments) return matches;
    // A pattern such as `.*x` starts in the indentation before a comment.
    return matches.filter(
      ({ start, groups }) => !isInComment(file, start + Math.max(0, groups[0].search(/\S/))),
    );
  };
}
