import { ts } from 'ts-morph';
import { declarationOf, isReference, namesakesOf } from './bindings.ts';
import { reachableCount } from './control-flow.ts';
import { callTaking, contains, isOperation, lastName, wrapped } from './expressions.ts';

function isWithin(node: ts.Node, outer: ts.Node | undefined): boolean {
  return outer !== undefined && outer.pos <= node.pos && node.end <= outer.end;
}

function leaves(statement: ts.Statement): boolean {
  const last = ts.isBlock(statement)
    ? statement.statements[reachableCount(statement.statements) - 1]
    : statement;
  if (!last) return false;
  return (
    ts.isReturnStatement(last) ||
    ts.isThrowStatement(last) ||
    ts.isBreakOrContinueStatement(last) ||
    /^(?:\w+\.)?(?:throw|exit|abort|fail|notFound)\w*\(/.test(last.getText())
  );
}

function reassigns(statement: ts.Statement, name: string): boolean {
  return contains(
    statement,
    (node) => isOperation(node, ts.SyntaxKind.EqualsToken) && node.left.getText() === name,
  );
}

/** Whether `use` runs only if `test` gave `wanted`, or after the value was replaced. */
function requires(test: ts.Node, wanted: boolean, use: ts.Identifier): boolean {
  const node = wrapped(test);
  const { parent } = node;
  const { AmpersandAmpersandToken, BarBarToken, ExclamationToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(parent) && parent.operator === ExclamationToken)
    return requires(parent, !wanted, use);
  if (isOperation(parent, AmpersandAmpersandToken, BarBarToken)) {
    const goesOn = wanted === (parent.operatorToken.kind === AmpersandAmpersandToken);
    if (goesOn && parent.left === node && isWithin(use, parent.right)) return true;
    // In `sort && !columns.includes(sort)`, only an empty value gets past the test.
    return (goesOn || parent.left.getText() === use.text) && requires(parent, wanted, use);
  }
  if (ts.isConditionalExpression(parent))
    return isWithin(use, wanted ? parent.whenTrue : parent.whenFalse);
  if (ts.isIfStatement(parent)) {
    if (isWithin(use, wanted ? parent.thenStatement : parent.elseStatement)) return true;
    const otherwise = wanted ? parent.elseStatement : parent.thenStatement;
    const stops = otherwise && (leaves(otherwise) || reassigns(otherwise, use.text));
    return stops === true && parent.end <= use.pos;
  }
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name))
    return namesakesOf(parent.name).some(
      (each) => each.pos >= parent.end && isReference(each) && requires(each, wanted, use),
    );
  const call = callTaking(node);
  return (
    wanted &&
    call !== undefined &&
    call.end <= use.pos &&
    /^(?:assert|invariant)/.test(call.expression.getText())
  );
}

/**
 * Whether a value gets here only after passing a test against a list or a pattern, as with
 * `if (!columns.includes(sort)) return`. `if (cache.has(id)) return` lets every other value through.
 */
export function isValidated(name: ts.Identifier): boolean {
  return namesakesOf(name).some((other) => {
    const call = callTaking(other);
    if (!call || !isReference(other) || declarationOf(other) !== declarationOf(name)) return false;
    const method = lastName(call.expression);
    if (!/^(?:includes|has|test|isInteger)$/.test(method)) return false;
    // A pattern may describe what is forbidden, as in `if (/[^\w]/.test(name)) throw`.
    return requires(call, true, name) || (method === 'test' && requires(call, false, name));
  });
}
