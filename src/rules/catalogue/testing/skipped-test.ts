import { ts } from 'ts-morph';
import { dottedName } from '../ast/expressions.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';

const skipping =
  /^(?:x(?:it|test|describe)\b|(?:it|test|describe|suite|context|specify)\b.*\.skip\b)/;

function isConditional(node: ts.Node): boolean {
  return ts.isIfStatement(node) || ts.isConditionalExpression(node);
}

export const skippedTest = defineBuiltIn({
  id: 'testing/skipped-test',
  eslintIds: [
    'jest/no-disabled-tests',
    'vitest/no-disabled-tests',
    'playwright/no-skipped-test',
    'mocha/no-skipped-tests',
  ],
  category: 'testing',
  title: 'A test is skipped',
  reason: 'It no longer runs, and nothing will say when the code that it covers breaks.',
  hint: 'Fix the test or remove it. If it has to wait, suppress this finding with the reason.',
  details: 'A skip that depends on a condition is left alone.',
  doubts: 'One in a test fixture.',
  severity: 'warning',
  moderate: 'warning',
  examples: {
    valid: [
      'test.skip(browserName === "webkit", "No clipboard there");',
      'if (!hasRedis) it.skip("queues", () => check());',
      'query.skip(10, () => load());',
    ],
    invalid: [
      'it.skip("refunds", () => check());',
      'xdescribe("cart", () => {});',
      'test.describe.skip("checkout", () => {});',
    ],
    doubtful: [{ code: 'it.skip("runs", () => check());', path: 'test/fixtures/skip.spec.js' }],
  },
  create({ file, report }) {
    if (!/\.skip\b|\bx(?:it|test|describe)\b/.test(file.text)) return {};
    return {
      CallExpression(call: ts.CallExpression) {
        const [title, body] = call.arguments;
        if (!title || !body || !/^['"`]/.test(title.getText())) return;
        if (!skipping.test(dottedName(call.expression)) || ts.findAncestor(call, isConditional))
          return;
        report(call.expression, {
          message: 'This test is skipped.',
          context: title.getText(),
          doubtful: isFixture(file.path),
        });
      },
    };
  },
});
