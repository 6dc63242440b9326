import { ts } from 'ts-morph';
import { isFunctionWithBody } from '../syntax/functions.ts';
import type { Listeners } from '../syntax/walk.ts';

const nestingKinds = [
  'IfStatement',
  'SwitchStatement',
  'TryStatement',
  'DoStatement',
  'WhileStatement',
  'WithStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
] as const;

function isElseIf(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isIfStatement(node) && ts.isIfStatement(parent) && parent.elseStatement === node;
}

/**
 * The deepest nesting in each function, as ESLint's `max-depth` counts it. Outside any function,
 * each outermost statement is measured by itself.
 */
export function depthListeners(measured: (node: ts.Node, value: number) => void): Listeners {
  const kinds = new Set<ts.SyntaxKind>(nestingKinds.map((name) => ts.SyntaxKind[name]));
  const deepest = new Map<ts.Node, number>();
  const enter = (statement: ts.Node): void => {
    let owner = statement;
    let depth = 0;
    for (let node = statement; node.parent; node = node.parent) {
      if (isFunctionWithBody(node) || ts.isClassStaticBlockDeclaration(node)) {
        owner = node;
        break;
      }
      if (kinds.has(node.kind) && !isElseIf(node)) [owner, depth] = [node, depth + 1];
    }
    deepest.set(owner, Math.max(depth, deepest.get(owner) ?? 0));
  };
  return {
    ...Object.fromEntries(nestingKinds.map((name) => [name, enter])),
    'SourceFile:exit': () => deepest.forEach((value, node) => measured(node, value)),
  };
}
