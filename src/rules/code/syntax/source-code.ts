import { ts } from 'ts-morph';
import { commentsOf } from '../../../engine/comments.ts';
import type { Span } from '../../../engine/finding.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import type { Comment, Located, SourceCode } from './api.ts';

export function compilerNodeOf(located: Located): ts.Node | undefined {
  if ('compilerNode' in located) return located.compilerNode;
  return 'kind' in located ? located : undefined;
}

export function spanOfNode(located: Located): Span {
  const node = compilerNodeOf(located);
  if (node) return { start: node.getStart(), end: node.end };
  const [start, end] = (located as Comment).range;
  return { start, end };
}

function leavesOf(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  if (ts.isJSDoc(node)) return found;
  const children = node.getChildren();
  if (children.length === 0 && node.getWidth() > 0) found.push(node);
  for (const child of children) leavesOf(child, found);
  return found;
}

/** The index of the first item that ends after an offset. */
function firstAfter(items: readonly { end: number }[], offset: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((items[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Tokens, comments and lines are worked out on first use. */
export function sourceCodeOf(file: SourceFile, ast: ts.SourceFile): SourceCode {
  const { text } = file;
  let [tokens, lines]: [ts.Node[]?, string[]?] = [];
  const allTokens = (): ts.Node[] => (tokens ??= leavesOf(ast));
  const getLines = (): string[] => (lines ??= text.split(/\r?\n/));
  const within = <Item extends { end: number }>(
    items: readonly Item[],
    { start, end }: Span,
  ): Item[] => items.slice(firstAfter(items, start), firstAfter(items, end));
  const tokensIn = (node: Located): ts.Node[] => within(allTokens(), spanOfNode(node));
  const commentsIn = (span: Span): Comment[] =>
    within(file.derive(commentsOf), span).map(({ start, end }) => ({
      type: text[start + 1] === '*' ? 'Block' : 'Line',
      value: text.slice(start + 2, text[start + 1] === '*' ? end - 2 : end).trim(),
      range: [start, end],
      loc: file.lines.positionOf(start),
    }));
  const getTokenBefore = (node: Located): ts.Node | null =>
    allTokens()[firstAfter(allTokens(), spanOfNode(node).start) - 1] ?? null;
  const getTokenAfter = (node: Located): ts.Node | null =>
    allTokens()[firstAfter(allTokens(), spanOfNode(node).end)] ?? null;
  const getCommentsBefore = (node: Located): Comment[] =>
    commentsIn({ start: getTokenBefore(node)?.end ?? 0, end: spanOfNode(node).start });
  return {
    text,
    ast,
    get lines() {
      return getLines();
    },
    getLines,
    getText: (node) => (node ? text.slice(spanOfNode(node).start, spanOfNode(node).end) : text),
    getAllComments: () => commentsIn({ start: 0, end: text.length }),
    getCommentsBefore,
    getCommentsAfter: (node) =>
      commentsIn({
        start: spanOfNode(node).end,
        end: getTokenAfter(node)?.getStart() ?? text.length,
      }),
    getCommentsInside: (node) => commentsIn(spanOfNode(node)),
    getJSDocComment: (node) =>
      getCommentsBefore(node).findLast(({ range }) => text.startsWith('/**', range[0])) ?? null,
    getFirstToken: (node) => tokensIn(node)[0] ?? null,
    getLastToken: (node) => tokensIn(node).at(-1) ?? null,
    getFirstTokens: (node, count = 1) => tokensIn(node).slice(0, count),
    getLastTokens: (node, count = 1) => (count > 0 ? tokensIn(node).slice(-count) : []),
    getTokenBefore,
    getTokenAfter,
  };
}
