import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { declarationOf, importOf, isReference } from '../ast/bindings.ts';
import { contains } from '../ast/expressions.ts';
import { wordsOf } from '../ast/names.ts';
import { testCallOf } from './test-calls.ts';

const asserting =
  /\b(?:expect|expects|assert|asserts|should|must|verify|check|ensure|throws|rejects|fail|snapshot|wait|until|(?:get|find)(?: all)? by)\b/;
const checksByRunning =
  /\b(?:not|never|n't|without|no)\b.*\b(?:throw|crash|fail|error|reject|hang)|n't (?:throw|crash|fail)|\b(?:smoke|compiles?|types?|typings?|infers?)\b/i;
const testSupport = /test|helper|util|support|fixture|setup|shared|common|harness/i;

function testsTypes(node: ts.Node): boolean {
  return (
    ts.isSatisfiesExpression(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    (ts.isCallExpression(node) && node.typeArguments !== undefined)
  );
}

/** Whether there may be an assertion in it, or in a function of the same file that it uses. */
function mayAssert(body: ts.Node, seen = new Set<ts.Node>()): boolean {
  if (seen.has(body)) return false;
  seen.add(body);
  return contains(body, (node) => {
    if (ts.isThrowStatement(node) || testsTypes(node)) return true;
    if (!ts.isIdentifier(node)) return false;
    if (asserting.test(wordsOf(node.text)) || node.text === 'cy') return true;
    if (!isReference(node)) return false;
    const module = importOf(node)?.module;
    if (module !== undefined)
      return (
        /^(?:assert|chai)\b/.test(module) ||
        (testSupport.test(module) && !/^(?:@testing-library|vitest)/.test(module))
      );
    const declaration = declarationOf(node);
    return declaration !== undefined && mayAssert(declaration, seen);
  });
}

export const noAssertion = defineBuiltIn({
  id: 'testing/no-assertion',
  eslintIds: ['jest/expect-expect', 'vitest/expect-expect', 'playwright/expect-expect'],
  category: 'testing',
  title: 'A test asserts nothing',
  reason: 'It passes whatever the code returns, and counts as coverage all the same.',
  hint: 'Assert on the result. If it only has to run without an error, say so in its title.',
  details:
    'Assertions in helpers count. Tests of types, tests that take a context or a `done` callback, and tests whose title says that nothing is thrown are left alone.',
  severity: 'warning',

  examples: {
    valid: [
      'it("adds", () => {\n  expect(add(1, 2)).toBe(3);\n});',
      'const sumsTo = (total) => assert.equal(sum(), total);\ntest("starts empty", () => sumsTo(0));',
      'it("does not throw on an empty cart", () => {\n  checkout([]);\n});',
      'it.skip("refunds", () => {});',
    ],
    invalid: [
      'it("adds", () => {\n  add(1, 2);\n});',
      'test("saves the order", async () => {\n  const saved = await save(order);\n  console.info(saved);\n});',
      'it.each([1, 2])("doubles %d", (n) => {\n  double(n);\n});',
      'it("refunds", () => {});',
    ],
  },
  create({ file, report }) {
    if (!/\b(?:it|test)[.(]/.test(file.text) || /test-d\.|type/i.test(file.path)) return {};
    return {
      CallExpression(call: ts.CallExpression) {
        const test = testCallOf(call);
        if (!test || !/^(?:it|test)(?:\.(?:only|each|concurrent))*$/.test(test.callee)) return;
        const { callee, title, body } = test;
        // A title that is passed in belongs to a wrapper, whose callers bring the assertions.
        if (!/^['"`]/.test(title)) return;
        const takesContext =
          !callee.endsWith('each') && body.parameters.some(({ name }) => ts.isIdentifier(name));
        if (
          takesContext ||
          checksByRunning.test(title) ||
          /\b(?:expect|assert)/.test(body.getText()) ||
          mayAssert(body)
        )
          return;
        report(call, {
          end: call.arguments[0]?.end,
          message: 'This test asserts nothing.',
          code: 'test',
          context: body.getText(),
        });
      },
    };
  },
});
