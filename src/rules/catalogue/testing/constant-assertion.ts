import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';
import { declarationOf, importOf, referencesTo, valueOf } from '../ast/bindings.ts';
import {
  callTaking,
  dottedName,
  isLiteral,
  isOperation,
  lastName,
  receiverOf,
} from '../ast/expressions.ts';
import { testCallOf } from './test-calls.ts';

function isTruthy(node: ts.Expression): boolean {
  if (isOperation(node, ts.SyntaxKind.BarBarToken)) return isTruthy(node.right);
  return isLiteral(node) && !/^(?:false|null|undefined|0|(['"`])\1)$/.test(node.getText());
}

/** A property or a call may give something else the second time, so only literals and variables count. */
function areSame(actual: ts.Expression, expected: ts.Expression | undefined): boolean {
  return (isLiteral(actual) || ts.isIdentifier(actual)) && actual.getText() === expected?.getText();
}

function isCount(actual: ts.Expression): boolean {
  const value = valueOf(actual);
  return lastName(value) === 'length' || /^await [^]*\.count\(\)$/.test(value.getText());
}

function alwaysHolds(call: ts.CallExpression): boolean {
  const callee = dottedName(call.expression);
  const [first, second] = call.arguments;
  if (/^assert(?:\.(?:ok|isTrue))?$/.test(callee)) return first !== undefined && isTruthy(first);
  if (/^assert\.(?:deep|strict|deepStrict)?equal$/i.test(callee))
    return first !== undefined && areSame(first, second);
  if (!/^expect\.(?:to\.(?:deep\.)?)?\w+$/.test(callee)) return false;
  let subject = receiverOf(call.expression);
  while (subject && !ts.isCallExpression(subject)) subject = receiverOf(subject);
  const actual = subject && ts.isCallExpression(subject) ? subject.arguments[0] : undefined;
  if (!actual) return false;
  const matcher = lastName(call.expression);
  if (matcher === 'toBeGreaterThanOrEqual') return first?.getText() === '0' && isCount(actual);
  if (first?.getText() === 'true' && /\|\| true$/.test(actual.getText()))
    return /^to(?:Be|Equal)$/.test(matcher);
  // `toBe` on a property is a real test that a getter returns the same object twice.
  const comparesValues =
    /^to(?:Strict)?Equal$/.test(matcher) || (matcher === 'toBe' && lastName(actual) === 'length');
  if (comparesValues && /^[\w.]+$/.test(actual.getText()))
    return actual.getText() === first?.getText();
  if (/^(?:toBe|toEqual|toStrictEqual|equal|eql)$/.test(matcher)) return areSame(actual, first);
  if (matcher === 'toBeFalsy') return isLiteral(actual) && !isTruthy(actual);
  return /^toBe(?:Truthy|Defined)$/.test(matcher) && isTruthy(actual);
}

/** `expect(x);` and `expect(x).toBeTruthy;` check nothing. Chai's `expect(x).to.be.true;` does. */
function lacksMatcherCall(node: ts.Expression): boolean {
  if (ts.isTaggedTemplateExpression(node)) return false;
  if (!ts.isCallExpression(node))
    return /^expect\.(?:(?:not|resolves|rejects)\.)*to[A-Z]\w+$/.test(dottedName(node));
  // An asserting helper, or a query of Testing Library, throws by itself.
  return (
    node.expression.getText() === 'expect' &&
    node.typeArguments === undefined &&
    !/\b(?:(?:get|find)(?:All)?By|assert|expect[A-Z]|should\.)/.test(node.getText())
  );
}

/** Whether `expect` is the project's own function that takes no matcher, as in a parser. */
function isOwnFunction(node: ts.Expression): boolean {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return false;
  const declaration = declarationOf(node.expression);
  const isFromRunner = /test|chai|jest|^expect$/.test(
    importOf(node.expression)?.module.replace(/^\..*/, '') ?? '',
  );
  return (
    declaration !== undefined &&
    !isFromRunner &&
    !referencesTo(declaration).some(({ parent }) => ts.isPropertyAccessExpression(parent.parent))
  );
}

/** In a callback or a `catch`, a constant assertion records that the place was reached. */
function marksPlace(statement: ts.Node): boolean {
  const owner = ts.findAncestor(
    statement,
    (node) => ts.isFunctionLike(node) || ts.isCatchClause(node),
  );
  if (!owner) return false;
  const call = ts.isFunctionLike(owner) ? callTaking(owner) : undefined;
  return !call || !ts.isCallExpression(call) || !testCallOf(call);
}

/** The compiler is the check in a test of types, and a test of `assert` must call it with constants. */
const constantsByDesign = /(?:^|[/.-])(?:types?|assert)\.(?:test|spec)\.|\.test-d\./i;

export const constantAssertion = defineBuiltIn({
  id: 'testing/constant-assertion',
  eslintIds: ['jest/valid-expect', 'vitest/valid-expect'],
  category: 'testing',
  title: 'An assertion cannot fail',
  reason: 'It looks like a check, and passes whatever the code does.',
  hint: 'Compare what the code gives with a value that you worked out yourself.',
  doubts:
    'An assertion that always holds in a callback or a `catch` block, where it may record that the place was reached. Any in a test fixture.',
  severity: 'error',
  moderate: 'warning',
  options: {
    allowTypeTests: {
      default: true,
      strict: false,
      description:
        'Allows constant assertions in a file that is named as a test of types, or of `assert` itself.',
    },
  },
  examples: {
    valid: [
      'import { expect } from "../tools.js";\ntest("crawls", () => {\n  expect(pages.length > 0, "Has pages");\n});',
      'expect(store.cached).toBe(store.cached);',
      'expect(add(1, 2)).toBe(3);',
      'expect(cache.get(key)).toBe(cache.get(key));',
      'expect(true).toBe(false);',
      'expect(isReady).to.be.true;',
      'expect(post.should.be.eql({ id: 1 }));',
      'expect(query).toHaveBeenCalledWith`SELECT 1`;',
      'function expect(token) {\n  if (next() !== token) fail();\n}\nexpect(")");',
      { code: 'expect(true).toBe(true);', path: 'test/types.test.ts' },
    ],
    invalid: [
      'it("should work", () => expect(true).toBe(true));',
      'assert.strictEqual(1, 1);',
      'expect(total).toEqual(total);',
      'expect(total === 3);',
      'expect(names.includes("Ada"));',
      'expect(save).toHaveBeenCalled;',
      'expect(() => parse(""));',
      'expect(order.total).toEqual(order.total);',
      'expect(results.length).toBeGreaterThanOrEqual(0);',
      'expect(isShown || true).toBeTruthy();',
      'expect(isShown || true).toBe(true);',
      'expect(quote).to.deep.equal(quote);',
      'expect(route.stops.length).toBe(route.stops.length);',
      'const cards = await page.locator(".card").count();\nexpect(cards).toBeGreaterThanOrEqual(0);',
      'import { expect, it } from "vitest";\nit("adds", () => {\n  expect(sum === 3);\n});',
      'import { expect, test } from "./fixtures";\ntest("adds", () => {\n  expect(cart).toBeDefined();\n  expect(sum === 3);\n});',
    ],
    doubtful: [
      { code: 'expect(total).toEqual(total);', path: 'test/__fixtures__/passing.test.js' },
      'test("commits the order", ({ assert }) => {\n  assert.plan(1);\n  onCommit(() => assert.isTrue(true));\n});',
    ],
  },
  create({ file, tree, report }, { allowTypeTests }) {
    const allowsConstants = allowTypeTests && constantsByDesign.test(file.path);
    if (!/\b(?:expect\(|assert[.(])/.test(file.text)) return {};
    const check = (statement: ts.Node, written: ts.Expression): void => {
      const node = ts.isAwaitExpression(written) ? written.expression : written;
      const start = node.getStart(tree);
      if (!/^(?:expect\(|assert[.(])/.test(file.text.slice(start, start + 7))) return;
      if (!allowsConstants && ts.isCallExpression(node) && alwaysHolds(node))
        report(node, {
          message: 'This assertion holds whatever the code does.',
          doubtful: isFixture(file.path) || marksPlace(statement),
        });
      else if (
        ts.isExpressionStatement(statement) &&
        lacksMatcherCall(node) &&
        /\b(?:it|test|describe)[.(]|^expect/.test(file.text) &&
        !isOwnFunction(node)
      )
        report(node, {
          message: 'No matcher is called, so this checks nothing.',
          doubtful: isFixture(file.path),
        });
    };
    return {
      ExpressionStatement: (statement: ts.ExpressionStatement) =>
        check(statement, statement.expression),
      ArrowFunction(arrow: ts.ArrowFunction) {
        if (!ts.isBlock(arrow.body)) check(arrow, arrow.body);
      },
    };
  },
});
