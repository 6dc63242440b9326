import { ts } from 'ts-morph';
import type { Suggestion } from '../../../engine/finding.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';
import { isGlobal } from '../ast/bindings.ts';
import { isOperation, lastName, receiverOf, unwrapped } from '../ast/expressions.ts';

function isNotANumber(expression: ts.Expression): boolean {
  const node = unwrapped(expression);
  if (isOperation(node, ts.SyntaxKind.CommaToken)) return isNotANumber(node.right);
  const receiver = receiverOf(node);
  return (
    isGlobal(node, 'NaN') ||
    (lastName(node) === 'NaN' && receiver !== undefined && isGlobal(receiver, 'Number'))
  );
}

function rewrite(node: ts.BinaryExpression, operator: string): Suggestion[] {
  if (!/^[!=]/.test(operator)) return [];
  const other = isNotANumber(node.left) ? node.right : node.left;
  const text = `${operator.startsWith('!') ? '!' : ''}Number.isNaN(${other.getText()})`;
  return [
    { description: 'Use Number.isNaN().', fix: [{ start: node.getStart(), end: node.end, text }] },
  ];
}

export const useIsNan = defineBuiltIn({
  id: 'use-isnan',
  eslintIds: ['use-isnan'],
  category: 'quality',
  title: 'A value is compared with NaN',
  reason: 'NaN equals nothing, not even itself, so the comparison always gives the same answer.',
  hint: 'Use Number.isNaN().',
  doubts: 'One in a test fixture.',
  severity: 'error',
  moderate: 'error',
  examples: {
    valid: ['if (Number.isNaN(total)) reset();', 'const total = found ? sum : NaN;'],
    invalid: [
      'if (total === NaN) reset();',
      'const isValid = Number.NaN != parseFloat(text);',
      'while (limit > NaN) step();',
      'switch (total) {\n  case NaN:\n    reset();\n}',
    ],
    doubtful: [{ code: 'if (total === NaN) reset();', path: 'test/fixtures/compare.js' }],
  },
  create({ file, report }) {
    if (!/\bNaN\b/.test(file.text)) return {};
    const doubtful = isFixture(file.path);
    const checkSwitch = ({ expression }: ts.SwitchStatement | ts.CaseClause): void => {
      if (isNotANumber(expression))
        report(expression, { message: 'A switch never matches NaN.', doubtful });
    };
    return {
      BinaryExpression(node: ts.BinaryExpression) {
        const operator = node.operatorToken.getText();
        if (
          /^(?:[!=]==?|[<>]=?)$/.test(operator) &&
          (isNotANumber(node.left) || isNotANumber(node.right))
        )
          report(node, {
            message: `This comparison with NaN is always ${operator.startsWith('!')}.`,
            doubtful,
            suggestions: rewrite(node, operator),
          });
      },
      SwitchStatement: checkSwitch,
      CaseClause: checkSwitch,
    };
  },
});
