import { ts } from 'ts-morph';
import { isOperation, lastName, unwrapped } from '../ast/expressions.ts';

const typeNames = /^(?:undefined|object|boolean|number|string|function|symbol|bigint|unknown)$/;

export function isNewObject(node: ts.Expression): boolean {
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node)
  );
}

/** A variable or a chain of properties, which reads the same twice in a row. */
function isPlainRead(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isPlainRead(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

function isNegation(node: ts.Expression): boolean {
  return ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;
}

function equalityFault(
  one: ts.Expression,
  other: ts.Expression,
  isStrict: boolean,
): string | undefined {
  if (isStrict && isNewObject(other))
    return 'Objects are compared by identity, so nothing equals this new one.';
  if (ts.isTypeOfExpression(one)) {
    const isImpossible = ts.isStringLiteralLike(other)
      ? !typeNames.test(other.text)
      : /^(?:undefined|null)$/.test(other.getText());
    if (isImpossible) return `typeof never gives ${other.getText()}.`;
  }
  if (
    isStrict &&
    isNegation(one) &&
    (ts.isLiteralExpression(other) || /^(?:undefined|null)$/.test(other.getText()))
  )
    return 'The ! applies first, so this compares a boolean with something that is none.';
  return undefined;
}

/** Why a comparison always gives the same answer, if it does. */
export function comparisonFault(node: ts.BinaryExpression, operator: string): string | undefined {
  const left = unwrapped(node.left);
  const right = unwrapped(node.right);
  if (operator === 'in' || operator === 'instanceof')
    return isNegation(node.left)
      ? `The ! applies before ${operator}, so this tests a boolean.`
      : undefined;
  // `x !== x` and `x === x` on a plain variable are the old test for NaN.
  const mayTestNaN = ts.isIdentifier(left) && /^[!=]/.test(operator);
  if (
    left.kind === right.kind &&
    isPlainRead(left) &&
    !mayTestNaN &&
    left.getText() === right.getText()
  )
    return 'This compares a value with itself.';
  if (/^(?:<|>=)$/.test(operator) && ts.isPropertyAccessExpression(left) && !left.questionDotToken)
    return lastName(left) === 'length' && right.getText() === '0'
      ? 'A length is never below 0.'
      : undefined;
  if (!/^[!=]/.test(operator)) return undefined;
  const isStrict = operator.length === 3;
  return equalityFault(left, right, isStrict) ?? equalityFault(right, left, isStrict);
}

function comparedWithLiteral(
  expression: ts.Expression,
  operator: ts.SyntaxKind,
): { subject: string; value: string } | undefined {
  const node = unwrapped(expression);
  return isOperation(node, operator) && isPlainRead(node.left) && ts.isLiteralExpression(node.right)
    ? { subject: node.left.getText(), value: node.right.text }
    : undefined;
}

/** `a !== 1 || a !== 2` always holds, and `a === 1 && a === 2` never does. */
export function contradiction(
  node: ts.BinaryExpression,
  operator: '&&' | '||',
): string | undefined {
  const { EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken } = ts.SyntaxKind;
  const comparison = operator === '&&' ? EqualsEqualsEqualsToken : ExclamationEqualsEqualsToken;
  const first = comparedWithLiteral(node.left, comparison);
  const second = first && comparedWithLiteral(node.right, comparison);
  if (!first || first.subject !== second?.subject || first.value === second.value) return undefined;
  return `${first.subject} cannot have both values, so this is always ${operator === '||'}.`;
}
