import { commentsOf } from '../../engine/comments.ts';
import type { Span } from '../../engine/finding.ts';
import type { Language } from '../../engine/language-table.ts';
import { SourceFile } from '../../engine/source-file.ts';

/**
 * - operand: an expression or a type, which parentheses can hold together
 * - statement: also a member of a class
 * - list: holds any number of statements
 */
export type Role = 'operand' | 'statement' | 'list' | 'other';

/** A node of any language's syntax tree, with as much as the checks of a fix need. */
export interface OutlineNode extends Span {
  kind: string;
  role: Role;
  /** Running it twice may not be the same as running it once. Its children are not counted. */
  hasEffect: boolean;
  /** In order, with no comments and no nodes that are empty. */
  children(): readonly OutlineNode[];
}

export interface Outline {
  root: OutlineNode;
  /** How often the parser had to skip or invent something. */
  faults: number;
}

export interface Outliner {
  language: Language;
  /** The outline lasts only as long as `use`. */
  parse<Result>(text: string, use: (outline: Outline) => Result): Result;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function isSameSpan(a: Span, b: Span): boolean {
  return a.start === b.start && a.end === b.end;
}

export function commentsIn(text: string, language: Language): Span[] {
  const path = `code${language.extensions[0]}`;
  return commentsOf(new SourceFile({ path, text, size: text.length, side: 'head' }));
}

/** A span of `code`, which has its comments blanked, less the space around it and a final semicolon. */
export function trimmed(code: string, span: Span): Span {
  let { start, end } = span;
  while (end > start && /[\s;]/.test(code.charAt(end - 1))) end--;
  while (start < end && /[\s;]/.test(code.charAt(start))) start++;
  return { start, end };
}

/** The root, and each node below it that holds the whole span. */
export function pathTo(root: OutlineNode, span: Span): OutlineNode[] {
  const path: OutlineNode[] = [];
  let node: OutlineNode | undefined = root;
  while (node) {
    path.push(node);
    node = node.children().find((child) => contains(child, span));
  }
  return path;
}

/** The nodes whose code is just that of the span, from the outermost. */
export function nodesAt(root: OutlineNode, code: string, span: Span): OutlineNode[] {
  const wanted = trimmed(code, span);
  return pathTo(root, wanted)
    .slice(1)
    .filter((node) => isSameSpan(trimmed(code, node), wanted));
}
