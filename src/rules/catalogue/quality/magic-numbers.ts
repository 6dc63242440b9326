import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { contains, lastName, wrapped } from '../ast/expressions.ts';

/** Whether the number, alone or in arithmetic on other numbers, is given a name or sits in a table of data. */
function isNamed(number: ts.Node): boolean {
  const { parent } = wrapped(number);
  if (ts.isPrefixUnaryExpression(parent) || ts.isConditionalExpression(parent))
    return isNamed(parent);
  if (ts.isBinaryExpression(parent)) {
    const isFallback = /^(?:=|\?\?|\|\|)$/.test(parent.operatorToken.getText());
    return isFallback || (!contains(parent, ts.isIdentifier) && isNamed(parent));
  }
  if (ts.isCallOrNewExpression(parent))
    return /^(?:status|sendStatus|writeHead|toString|parseInt|toFixed|padStart|padEnd)$/.test(
      lastName(parent.expression),
    );
  return !ts.isReturnStatement(parent) && !ts.isCaseClause(parent);
}

export const magicNumbers = defineBuiltIn({
  id: 'magic-numbers',
  eslintIds: ['no-magic-numbers', '@typescript-eslint/no-magic-numbers'],
  category: 'quality',
  title: 'A number has no name',
  reason:
    'A reader has to guess what it stands for, and whoever changes it has to find every copy.',
  hint: 'Put it in a constant whose name says what it is.',
  details:
    'Each value is reported once in a file. Whole numbers up to 10, and numbers that initialise a variable or a property, are left alone.',
  severity: 'warning',
  options: {
    allow: {
      default: [
        0.5, 12, 16, 24, 60, 100, 180, 255, 360, 1000, 1024, 200, 201, 204, 301, 302, 304, 400, 401,
        403, 404, 409, 422, 429, 500,
      ],
      description: 'Numbers that need no name.',
    },
  },
  ignores: outsideProduction,
  examples: {
    valid: [
      'const maxAgeSeconds = 7 * 86400;',
      'const percent = (part / whole) * 100;',
      'connect({ timeout: 2500 });',
    ],
    invalid: [
      'setTimeout(refresh, 86400000);',
      'const gross = net * 1.0825;',
      { code: 'if (age > 65) discount(65);', count: 1 },
    ],
  },
  create({ report }, { allow }) {
    const seen = new Set(allow);
    return {
      NumericLiteral(literal: ts.NumericLiteral) {
        const value = Number(literal.text);
        if ((Number.isInteger(value) && value <= 10) || seen.has(value) || isNamed(literal)) return;
        seen.add(value);
        report(literal, {
          message: `What does ${literal.getText()} stand for?`,
          code: literal.text,
          context: literal.text,
        });
      },
    };
  },
});
