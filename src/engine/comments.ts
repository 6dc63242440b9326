import { partitionPoint, remembered } from '../runtime/collections.ts';
import type { CommentForm, CommentSyntax } from './comment-syntax.ts';
import { embeddedIn, markupOf } from './embedded.ts';
import type { Span } from './finding.ts';
import { scriptComments } from './script-comments.ts';
import type { SourceFile } from './source-file.ts';

interface Scanner {
  /** Matches a literal, or the opener of `forms[N]` as the group `formN`. */
  pattern: RegExp;
  forms: CommentForm[];
}

const scanners = new Map<CommentSyntax, Scanner>();

function escaped(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}

function scannerFor(syntax: CommentSyntax): Scanner {
  return remembered(scanners, syntax, () => {
    // Lua's `--[[` must be tried before its `--`.
    const forms = syntax.forms.toSorted((a, b) => b.open.length - a.open.length);
    const openers = forms.map(
      ({ open, pattern }, index) => `(?<form${index}>${pattern ?? escaped(open)})`,
    );
    return { forms, pattern: new RegExp([...openers, ...syntax.literals].join('|'), 'g') };
  });
}

function endOfComment(text: string, from: number, { open, close, nests }: CommentForm): number {
  const closer = close === undefined ? '(?=\\r?\\n)' : escaped(close);
  const delimiters = new RegExp(nests ? `${closer}|${escaped(open)}` : closer, 'g');
  delimiters.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const match = delimiters.exec(text);
    if (!match) return text.length;
    depth += match[0] === open ? 1 : -1;
  }
  return delimiters.lastIndex;
}

/** The comments and the literals of a text, in order. */
export function scanCode(text: string, syntax: CommentSyntax): (Span & { isComment: boolean })[] {
  const { pattern, forms } = scannerFor(syntax);
  const spans = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { groups = {} } = match;
    const form = forms.find((_, index) => groups[`form${index}`] !== undefined);
    if (form) pattern.lastIndex = endOfComment(text, pattern.lastIndex, form);
    spans.push({ start: match.index, end: pattern.lastIndex, isComment: form !== undefined });
  }
  return spans;
}

function scanComments(text: string, syntax: CommentSyntax): Span[] {
  return scanCode(text, syntax).flatMap(({ start, end, isComment }) =>
    isComment ? { start, end } : [],
  );
}

/** A file's comments in order, those of its embedded code included. Use it through `file.derive`. */
export function commentsOf(file: SourceFile): Span[] {
  const { text, language, embedding } = file;
  if (language.embeds) {
    const embedded = file.derive(embeddedIn).flatMap((each) => each.derive(commentsOf));
    return [...file.derive(markupOf).comments, ...embedded].sort((a, b) => a.start - b.start);
  }
  const comments =
    file.commentsFromParser?.() ??
    (language.script ? scriptComments(file) : scanComments(text, language.comments));
  // A comment on the line of a closing tag would run on into the blanks.
  const limit = embedding?.block.end;
  return limit
    ? comments.map(({ start, end }) => ({ start, end: Math.min(end, limit) }))
    : comments;
}

export function isInComment(file: SourceFile, offset: number): boolean {
  const comments = file.derive(commentsOf);
  const index = partitionPoint(comments, ({ end }) => end <= offset);
  return (comments[index]?.start ?? Infinity) <= offset;
}
