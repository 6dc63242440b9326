import { ts } from 'ts-morph';
import { parseErrorsOf } from '../../syntax/parse.ts';
import { isLiteral, isOperation, unwrapped } from '../ast/expressions.ts';
import { defineBuiltIn } from '../define.ts';
import { testFiles } from '../file-roles.ts';
import { comparisonFault, contradiction, isNewObject } from './constant-comparisons.ts';

/** Whether an expression is truthy, where its text alone decides that. */
function truthOf(expression: ts.Expression): boolean | undefined {
  const node = unwrapped(expression);
  const { AmpersandAmpersandToken, BarBarToken, EqualsToken, FalseKeyword, TrueKeyword } =
    ts.SyntaxKind;
  if (node.kind === TrueKeyword || isNewObject(node)) return true;
  if (node.kind === FalseKeyword) return false;
  if (ts.isStringLiteralLike(node)) return node.text !== '';
  if (ts.isNumericLiteral(node)) return node.text !== '0';
  if (isOperation(node, EqualsToken))
    return isLiteral(node.right) ? truthOf(node.right) : undefined;
  if (!isOperation(node, AmpersandAmpersandToken, BarBarToken)) return undefined;
  const deciding = node.operatorToken.kind === BarBarToken;
  return truthOf(node.left) === deciding || truthOf(node.right) === deciding ? deciding : undefined;
}

/** In `a + b ?? c` and `a === b ?? c`, the left side is worked out first. */
function isNeverNullish(node: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(node) || ts.isTemplateExpression(node)) return true;
  return (
    ts.isBinaryExpression(node) && /^(?:[-+*/%]|[!=]==?|[<>]=?)$/.test(node.operatorToken.getText())
  );
}

function faultIn(node: ts.BinaryExpression): string | undefined {
  const operator = ts.tokenToString(node.operatorToken.kind) ?? '';
  if (/^(?:[!=]==?|[<>]=?|in|instanceof)$/.test(operator)) return comparisonFault(node, operator);
  if (operator === '&&' || operator === '||') return contradiction(node, operator);
  return operator === '??' && isNeverNullish(unwrapped(node.left))
    ? 'The left side of ?? is never null or undefined, so the fallback is never used.'
    : undefined;
}

export const constantCondition = defineBuiltIn({
  id: 'quality/constant-condition',
  eslintIds: [
    'no-constant-condition',
    'no-constant-binary-expression',
    'no-cond-assign',
    'no-self-compare',
    'no-unsafe-negation',
    'valid-typeof',
    'lint/correctness/noConstantCondition',
  ],
  category: 'quality',
  title: 'A condition always gives the same answer',
  reason: 'One of its branches can never run, which is usually a typing mistake.',
  hint: 'Check the operators and the brackets.',
  details: 'Loops such as `while (true)` are left alone.',
  doubts: 'Code that is switched off with `false`.',
  severity: 'warning',
  moderate: 'warning',
  ignores: testFiles,
  examples: {
    valid: [
      'while (true) poll();',
      'const role = user.role || "guest";',
      'if ((match = pattern.exec(text))) use(match);',
      'const isNotANumber = value !== value;',
    ],
    invalid: [
      'if (role === "admin" || "owner") allow();',
      'if (order.paid = true) ship();',
      'if (items === []) showEmpty();',
      'if (typeof id === "strng") parse(id);',
      'if (!status === "done") wait();',
      'if (kind !== "a" || kind !== "b") reject();',
      'const isSame = order.id === order.id;',
      'if (items.length >= 0) show();',
      'const total = price + tax ?? 0;',
    ],
    doubtful: ['if (false && isReady) start();'],
  },
  create({ tree, report }) {
    if (parseErrorsOf(tree).length > 0) return {};
    const checkCondition = (condition: ts.Expression): void => {
      const truth = truthOf(condition);
      if (truth === undefined) return;
      const isAssigned = isOperation(unwrapped(condition), ts.SyntaxKind.EqualsToken);
      report(condition, {
        message: isAssigned
          ? `This assigns with =, and does not compare, so it is always ${truth}.`
          : `This condition is always ${truth}.`,
        doubtful: !truth && !isAssigned,
      });
    };
    return {
      IfStatement: ({ expression }: ts.IfStatement) => checkCondition(expression),
      ConditionalExpression: ({ condition }: ts.ConditionalExpression) => checkCondition(condition),
      BinaryExpression(node: ts.BinaryExpression) {
        const message = faultIn(node);
        if (message) report(node, { message });
      },
    };
  },
});
