import jsTokens from 'js-tokens';
import { ts } from 'ts-morph';
import type { Span } from './finding.ts';
import type { Language } from './language-table.ts';
import type { SourceFile } from './source-file.ts';

export function scriptKindOf({ script }: Language): ts.ScriptKind {
  if (!script?.types) return ts.ScriptKind.JSX;
  return script.jsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
}

export interface Literal extends Span {
  isJsxText?: boolean;
}

/** The tokens that may hold a comment's opener, in order. */
function literalsIn(tree: ts.SourceFile): Literal[] {
  const literals: Literal[] = [];
  const waiting: ts.Node[] = [tree];
  for (const node of waiting) {
    if (ts.isJsxText(node)) literals.push({ start: node.pos, end: node.end, isJsxText: true });
    else if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node))
      literals.push({ start: node.getStart(tree), end: node.end });
    else ts.forEachChild(node, (child) => void waiting.push(child));
  }
  return literals.sort((a, b) => a.start - b.start);
}

export function commentsInTree(tree: ts.SourceFile): Span[] {
  const { text } = tree;
  const comments: Span[] = [];
  let from = 0;
  for (const literal of [...literalsIn(tree), { start: text.length, end: text.length }]) {
    const between = text.slice(from, literal.start);
    for (const match of between.matchAll(/(?:\/\/|^#!).*|\/\*[^]*?(?:\*\/|$)/g)) {
      const start = from + match.index;
      comments.push({ start, end: start + match[0].length });
    }
    from = literal.end;
  }
  return comments;
}

/** After a brace, a type argument or a non-null assertion, a slash may divide or start a regular expression. */
const beforeUnclearSlash = /(?:\}|(?<!=)>|[\w)\]]!)\s*$/;

/** Gives up at the first sign that it has taken a type for JSX, or at a slash that only a parser can place. */
function tokenise({
  text,
  language,
}: SourceFile): { comments: Span[]; literals: Literal[] } | undefined {
  const comments: Span[] = [];
  const literals: Literal[] = [];
  let start = 0;
  for (const token of language.script?.jsx ? jsTokens(text, { jsx: true }) : jsTokens(text)) {
    const { type, value } = token;
    const end = start + value.length;
    const isSlash = type === 'RegularExpressionLiteral' || (type === 'Punctuator' && value === '/');
    const isLost =
      type.endsWith('Invalid') ||
      ('closed' in token && !token.closed) ||
      (type === 'JSXText' && end === text.length) ||
      (isSlash && beforeUnclearSlash.test(text.slice(Math.max(0, start - 100), start)));
    // A decorator is no token of JavaScript's.
    if (isLost && value !== '@') return undefined;
    if (type.endsWith('Comment')) comments.push({ start, end });
    else if (/String|Template|JSXText/.test(type))
      literals.push({ start, end, isJsxText: type === 'JSXText' });
    start = end;
  }
  return { comments, literals };
}

function parse({ path, text, language }: SourceFile): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, false, scriptKindOf(language));
}

/** For a script that no rule has parsed. Loading the compiler takes longer than most reviews of text. */
export function scriptComments(file: SourceFile): Span[] {
  return file.derive(tokenise)?.comments ?? commentsInTree(file.derive(parse));
}

/** Its strings, the text of its templates and its JSX text, in order. */
export function scriptLiterals(file: SourceFile): Literal[] {
  return file.derive(tokenise)?.literals ?? literalsIn(file.derive(parse));
}
