import { ts } from 'ts-morph';
import { callTaking, lastName, receiverOf } from './expressions.ts';

const iterationMethod =
  /^(?:forEach|map|flatMap|filter|reduce|reduceRight|some|every|find|findIndex|findLast|findLastIndex)$/;

/** The `items.map(…)` or the like that calls a function once for each item. */
export function iterationCalling(callback: ts.Node): ts.CallExpression | undefined {
  const call = callTaking(callback);
  return call &&
    ts.isCallExpression(call) &&
    receiverOf(call.expression) &&
    iterationMethod.test(lastName(call.expression))
    ? call
    : undefined;
}

function repeats(loop: ts.IterationStatement, part: ts.Node): boolean {
  if (ts.isForStatement(loop)) return part !== loop.initializer;
  return !(ts.isForOfStatement(loop) || ts.isForInStatement(loop)) || part !== loop.expression;
}

export type Loop = ts.IterationStatement | ts.CallExpression;

/** The nearest loop or iteration call, in the same function, that runs a node again and again. */
export function loopAround(node: ts.Node): Loop | undefined {
  for (let part = node; part.parent; part = part.parent) {
    const { parent } = part;
    if (ts.isFunctionLike(parent)) return iterationCalling(parent);
    if (ts.isIterationStatement(parent, false) && repeats(parent, part)) return parent;
  }
  return undefined;
}

/** The function that a node runs in, looking through iteration callbacks. */
export function functionsRunning(node: ts.Node): ts.SignatureDeclaration[] {
  const nearest = ts.findAncestor(node.parent, ts.isFunctionLike);
  if (!nearest) return [];
  return iterationCalling(nearest) ? [nearest, ...functionsRunning(nearest)] : [nearest];
}

/** A call's fault of being in a loop is the same whatever its arguments become. */
export function withoutArguments(node: ts.Node): string {
  const call = ts.isAwaitExpression(node) ? node.expression : node;
  const end = ts.isCallExpression(call) ? call.expression.end : node.end;
  return node.getSourceFile().text.slice(node.getStart(), end);
}
