import { ts } from 'ts-morph';
import type { RawFinding } from '../../engine/finding.ts';
import { contains, hasModifier, lastName } from '../catalogue/ast/expressions.ts';
import { commentsOn } from '../catalogue/ast/surroundings.ts';
import { symbolOf } from '../syntax/symbol.ts';
import type { Suspects } from './async-scan.ts';
import type { CheckedModules } from './program.ts';
import { useOf } from './promise-uses.ts';

function isAsync(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.AsyncKeyword);
}

function returnsPromise(declaration: ts.Node | undefined): boolean {
  if (!declaration || !ts.isFunctionLike(declaration)) return false;
  const { asteriskToken, type } = declaration as ts.FunctionDeclaration;
  const isTyped = type && ts.isTypeReferenceNode(type) && type.typeName.getText() === 'Promise';
  return !asteriskToken && (isAsync(declaration) || isTyped === true);
}

/** All that it awaits is in a `try`, so it was written to run by itself. */
function catchesItsErrors(declaration: ts.Node): boolean {
  const isUnguarded = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) ||
    (ts.isAwaitExpression(node) && ts.findAncestor(node, ts.isTryStatement) === undefined);
  return contains(declaration, ts.isCatchClause) && !contains(declaration, isUnguarded);
}

/** Work is often started and left to run on purpose. It is a slip where the caller waits for other steps. */
function mayBeLeftToRun(call: ts.CallExpression, callee: ts.Node): boolean {
  const caller = ts.findAncestor(call, ts.isFunctionLike);
  return (
    !caller ||
    !isAsync(caller) ||
    caller === callee ||
    catchesItsErrors(callee) ||
    /forget|background|async|await|wait|block|parallel/i.test(commentsOn(call))
  );
}

/** A method of an object whose type is unknown: only its name says that it is the async one. */
function isKnownByName(call: ts.CallExpression, type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Any) !== 0 &&
    ts.isPropertyAccessExpression(call.expression) &&
    /^[a-z]+[A-Z]/.test(call.expression.name.text) &&
    /\.[cm]?jsx?$/.test(call.getSourceFile().fileName)
  );
}

const consequences = {
  tested: 'and a promise is always truthy',
  'used as a value': 'which is used here as if it were its result',
  dropped: 'and nothing waits for it or handles its failure',
};

/** Those of a scan's suspects that the checker confirms. */
export function unawaitedCalls(
  { module, calls }: Suspects,
  { checker, treeOf }: CheckedModules,
): RawFinding[] {
  const offsets = new Set(calls.map(({ offset }) => offset));
  const findings: RawFinding[] = [];
  const inspect = (call: ts.CallExpression): void => {
    const use = useOf(call, checker);
    if (use === 'handled' || use === 'passed on') return;
    const type = checker.getTypeAtLocation(call.expression);
    const declarations = type.getCallSignatures().map(({ declaration }) => declaration);
    const [callee] = declarations;
    const isSure = callee !== undefined && declarations.every(returnsPromise);
    if (!isSure && !(use === 'tested' && isKnownByName(call, type))) return;
    const name = `${lastName(call.expression)}()`;
    findings.push({
      start: call.getStart(),
      end: call.end,
      code: `${name} is ${use}`,
      symbol: symbolOf(call),
      message: `${isSure ? name : `The repository's ${name}`} returns a promise, ${consequences[use]}.`,
      doubtful: callee && use === 'dropped' && mayBeLeftToRun(call, callee),
    });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) {
      const { expression: callee } = node;
      const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
      if (offsets.has(name.getStart())) inspect(node);
    }
    ts.forEachChild(node, visit);
  };
  const tree = treeOf(module);
  if (tree) visit(tree);
  return findings;
}
