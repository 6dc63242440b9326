import type { Span } from '../../engine/finding.ts';
import type { Language } from '../../engine/language-table.ts';
import type { Matcher, Rewriting } from './check.ts';

export type Query = Matcher & Pick<Rewriting, 'transform'>;

/** What the native and the WebAssembly bindings have in common. */
export interface SyntaxNode {
  kind(): string;
  isNamed(): boolean;
  text(): string;
  range(): Record<'start' | 'end', { index: number }>;
  parent(): SyntaxNode | null | undefined;
  children(): SyntaxNode[];
  nextAll(): SyntaxNode[];
  prevAll(): SyntaxNode[];
  matches(query: Query): boolean;
  /** The node itself is among those tried. */
  find(query: Query): SyntaxNode | null | undefined;
  findAll(query: Query): SyntaxNode[];
  getMatch(name: string): SyntaxNode | null | undefined;
  getMultipleMatches(name: string): SyntaxNode[];
  getTransformed(name: string): string | null | undefined;
}

export interface Tree {
  root: SyntaxNode;
  /** Where the parser had to skip or invent something. */
  faults(): Span[];
  /** Whether it had to skip something. That is quicker to tell, and only that can hide a match. */
  hasSkipped(): boolean;
}

export interface Grammar {
  language: Language;
  /** The tree and its nodes last only as long as `use`. */
  parse<Result>(text: string, use: (tree: Tree) => Result): Result;
}

/** A trap or an overflow skips the WebAssembly module's own unwinding, and every later call into it fails. */
export function isCrash(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return name === 'RuntimeError' || (name === 'RangeError' && /call stack/.test(message ?? ''));
}

export function spanOfNode(node: SyntaxNode): Span {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}

export function isComment(node: SyntaxNode): boolean {
  return node.kind().includes('comment');
}

/** The nodes that a metavariable of a match stands for. */
export function capturedBy(match: SyntaxNode, name: string): SyntaxNode[] {
  const single = match.getMatch(name);
  return single ? [single] : match.getMultipleMatches(name);
}
