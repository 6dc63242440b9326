import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { lastName } from '../ast/expressions.ts';
import { loopAround } from '../ast/loops.ts';

export const newObjectInLoop = defineBuiltIn({
  id: 'perf/new-object-in-loop',
  category: 'performance',
  title: 'An object is made on every turn of a loop',
  reason:
    'In a hot loop, building and collecting short-lived objects can cost more than the work itself.',
  hint: 'If it is the same each time, make it once before the loop.',
  details:
    'Covers `new`, and variables set to an object or array literal. Errors, promises, and what is returned or stored are left alone.',
  severity: 'warning',
  ignores: outsideProduction,
  examples: {
    valid: [
      'const format = new Intl.NumberFormat("en");\nfor (const price of prices) show(format.format(price));',
      'for (const row of rows) {\n  if (!row.id) throw new Error("A row has no id.");\n}',
      'const users = rows.map((row) => new User(row));',
    ],
    invalid: [
      'for (const price of prices) show(new Intl.NumberFormat("en").format(price));',
      'lines.forEach((line) => {\n  const pattern = new RegExp(source);\n  check(pattern, line);\n});',
      'while (running) {\n  const buffer = [];\n  fill(buffer);\n}',
    ],
  },
  create({ report }) {
    const check = (node: ts.Node): void => {
      if (loopAround(node))
        report(node, { message: 'This makes a new object on every turn of the loop.' });
    };
    return {
      NewExpression(node: ts.NewExpression) {
        const { parent } = node;
        const isKept =
          ts.isReturnStatement(parent) ||
          ts.isArrowFunction(parent) ||
          ts.isPropertyAssignment(parent) ||
          ts.isThrowStatement(parent);
        const isAdded = /^(?:push|add|set|splice)$/.test(
          ts.isCallExpression(parent) ? lastName(parent.expression) : '',
        );
        if (!isKept && !isAdded && !/(?:Error|Promise)$/.test(lastName(node.expression)))
          check(node);
      },
      VariableDeclaration({ initializer }: ts.VariableDeclaration) {
        if (
          initializer &&
          (ts.isArrayLiteralExpression(initializer) || ts.isObjectLiteralExpression(initializer))
        )
          check(initializer);
      },
    };
  },
});
