import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { lastName } from '../ast/expressions.ts';

/** Module names, keys, types, attributes and the results of `typeof` gain nothing from a constant. */
function couldBeConstant(literal: ts.StringLiteral): boolean {
  const { parent } = literal;
  if (ts.isCallExpression(parent))
    return (
      parent.expression.kind !== ts.SyntaxKind.ImportKeyword &&
      lastName(parent.expression) !== 'require'
    );
  if (ts.isBinaryExpression(parent)) return !ts.isTypeOfExpression(parent.left);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === literal;
  return !(
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isLiteralTypeNode(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isExpressionStatement(parent)
  );
}

export const duplicateString = defineBuiltIn({
  id: 'quality/duplicate-string',
  eslintIds: ['sonarjs/no-duplicate-string'],
  category: 'quality',
  title: 'The same string is written several times',
  reason: 'A change has to find every copy, and a typo in one of them goes unnoticed.',
  hint: 'Put it in a constant.',
  details:
    'Each string is reported once in a file, at the first copy over the limit. Module names, keys, types and JSX attributes do not count.',
  severity: 'info',
  options: {
    max: { default: 2, description: 'The most times that a string may be written.' },
    minLength: { default: 6, description: 'Shorter strings do not count.' },
  },
  ignores: outsideProduction,
  examples: {
    valid: [
      'open("orders.csv");\nclose("orders.csv");',
      'const all = typeof a === "string" && typeof b === "string" && typeof c === "string";',
    ],
    invalid: [
      {
        code: 'open("orders.csv");\nread("orders.csv");\nclose(\'orders.csv\');\nremove("orders.csv");',
        count: 1,
      },
      'const routes = [{ guard: "signed-in" }, { guard: "signed-in" }, { guard: "signed-in" }];',
    ],
  },
  create({ report }, { max, minLength }) {
    const counts = new Map<string, number>();
    return {
      StringLiteral(literal: ts.StringLiteral) {
        const { text } = literal;
        if (text.length < minLength || !couldBeConstant(literal)) return;
        const earlier = counts.get(text) ?? 0;
        counts.set(text, earlier + 1);
        // With the string as its context, it stays the same finding whichever copy carries it.
        if (earlier === max)
          report(literal, {
            message: `This string is written more than ${max} times in the file.`,
            context: text,
          });
      },
    };
  },
});
