import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';
import { callTaking, dottedName } from '../ast/expressions.ts';
import { testCallOf } from './test-calls.ts';

/** Whether a test harness focuses on request: under a condition, or in a wrapper that passes a title on. */
function isOffered(call: ts.CallExpression): boolean {
  const owner = ts.findAncestor(call, ts.isFunctionLike);
  const isConditional = (node: ts.Node): boolean =>
    ts.isIfStatement(node) || ts.isConditionalExpression(node);
  const [title] = call.arguments;
  return (
    (owner !== undefined && title !== undefined && ts.isIdentifier(title) && !callTaking(owner)) ||
    ts.findAncestor(call, isConditional) !== undefined
  );
}

export const focusedTest = defineBuiltIn({
  id: 'testing/focused-test',
  eslintIds: [
    'jest/no-focused-tests',
    'vitest/no-focused-tests',
    'playwright/no-focused-test',
    'mocha/no-exclusive-tests',
    'no-only-tests/no-only-tests',
  ],
  category: 'testing',
  title: 'A test is focused',
  reason: 'The other tests no longer run, and the build stays green without them.',
  hint: 'Remove the focus before merging.',
  doubts:
    'A focus under a condition, or in a function that passes a title on, as a test harness does. Also one in a test fixture.',
  severity: 'error',
  moderate: 'error',
  examples: {
    valid: [
      'it("adds", () => expect(add(1, 2)).toBe(3));',
      'query.only("name", () => load());',
      'const run = isFocused ? it.only : it;',
    ],
    invalid: [
      'it.only("adds", () => expect(add(1, 2)).toBe(3));',
      'describe.only("cart", defineCartTests);',
      'test.only.each([1, 2])("doubles %d", (n) => expect(double(n)).toBe(n * 2));',
      'fdescribe("cart", () => {});',
    ],
    doubtful: [
      { code: 'it.only("runs", () => check());', path: 'test/fixtures/only.spec.js' },
      'harness.only = (name, body) => it.only(name, body);',
      'if (fixture.only) it.only("parses", () => check(fixture));',
    ],
  },
  create({ file, report }) {
    if (!/\.only\b|\bf(?:it|describe)\b/.test(file.text)) return {};
    return {
      CallExpression(call: ts.CallExpression) {
        const callee = dottedName(call.expression);
        const isFocused = /^(?:it|test|describe|suite|context|specify)\b.*\.only\b/.test(callee)
          ? call.arguments.length > 1
          : callee.startsWith('f') && /^['"`]/.test(testCallOf(call)?.title ?? '');
        if (!isFocused) return;
        const focus = /\.only\b|^f/.exec(call.expression.getText());
        const start = call.getStart() + (focus?.index ?? 0);
        report(call.expression, {
          message: 'A focus is left on this test, so tests that lack one do not run.',
          doubtful: isOffered(call) || isFixture(file.path),
          context: call.arguments[0]?.getText(),
          suggestions: [
            {
              description: 'Run all the tests.',
              fix: [{ start, end: start + (focus?.[0].length ?? 0), text: '' }],
            },
          ],
        });
      },
    };
  },
});
