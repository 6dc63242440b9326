import { ts } from 'ts-morph';
import { isAssignment, lastName } from './expressions.ts';
import { wordsOf } from './names.ts';

function standsAlone(node: ts.Node): boolean {
  return ts.isStatement(node) || ts.isObjectLiteralElement(node) || ts.isClassElement(node);
}

/** The comments above and beside the statement or property that holds a node. */
export function commentsOn(node: ts.Node): string {
  const holder = ts.findAncestor(node, standsAlone) ?? node;
  const { text } = node.getSourceFile();
  const end = text[holder.end] === ',' ? holder.end + 1 : holder.end;
  return [
    ...(ts.getLeadingCommentRanges(text, holder.pos) ?? []),
    ...(ts.getTrailingCommentRanges(text, end) ?? []),
  ]
    .map((comment) => text.slice(comment.pos, comment.end))
    .join('\n');
}

/** The names of the functions, classes, variables and properties that a node lies in, as words. */
export function namesAround(node: ts.Node): string {
  const names: string[] = [];
  for (let at = node.parent; !ts.isSourceFile(at); at = at.parent) {
    const { name } = at as { name?: ts.Node };
    names.push(isAssignment(at) ? lastName(at.left) : (name?.getText() ?? ''));
  }
  return wordsOf(names.join(' '));
}
