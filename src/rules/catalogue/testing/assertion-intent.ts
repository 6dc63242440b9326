import { ts } from 'ts-morph';
import { referencesTo } from '../ast/bindings.ts';
import { isLiteral, lastName, receiverOf } from '../ast/expressions.ts';
import { wordsOf } from '../ast/names.ts';
import { commentsOn } from '../ast/surroundings.ts';
import type { TestCall } from './test-calls.ts';
import { testCallOf } from './test-calls.ts';

const promisesNothing =
  /\b(?:no ?op|placeholder|canary|sanity|smoke|dummy|stub|skip\w*|types?|compil\w+|throw\w*|crash\w*|errors?|can|not|without|works?|runs?|pass(?:es)?|true|tests?)\b/;

function testAround(node: ts.Node): TestCall | undefined {
  const call = ts.findAncestor(node, (each) => ts.isCallExpression(each) && !!testCallOf(each));
  return call && testCallOf(call as ts.CallExpression);
}

function dropsResult(statement: ts.Statement): boolean {
  return (
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.some(
      (each) => !each.type && ts.isIdentifier(each.name) && referencesTo(each).length === 0,
    )
  );
}

/** A suite that imports only its runner has nothing to test, and is there to be run. */
function importsOwnCode(text: string): boolean {
  return /(?:from |require\()['"](?:[.~#]|@\/|src\/)/.test(text);
}

/** A constant mostly keeps a suite from being empty, or marks a place as reached. Here it stands in for a check that was due. */
function feignsCheck(statement: ts.Node): boolean {
  const test = testAround(statement);
  if (!test) return false;
  const { body } = test.body;
  if (/\/[/*]/.test(body.getText()) || commentsOn(test.body) !== '') return false;
  const title = wordsOf(test.title);
  const promisesCheck =
    title.split(' ').length > 2 &&
    !promisesNothing.test(title) &&
    importsOwnCode(body.getSourceFile().text) &&
    !/^\s*\/[/*].*\b(?:it|test|expect)\(/m.test(body.getSourceFile().text);
  if (!ts.isBlock(body)) return statement === test.body && promisesCheck;
  if (statement !== body.statements.at(-1)) return false;
  if (body.statements.length === 1) return promisesCheck;
  const leavesSpyUnread =
    /\b(?:jest|vi|sinon)\.(?:fn|spy\w*)\(/.test(body.getText()) &&
    body.getText().match(/expect|assert/g)?.length === 1;
  return leavesSpyUnread || body.statements.some(dropsResult);
}

/** `expect(x).toBe(x)` is a slip, where `expect(true).toBe(true)` is written knowingly. */
function hasConstantSubject(call: ts.CallExpression): boolean {
  let first = call;
  for (let at: ts.Expression | undefined = call.expression; at; at = receiverOf(at))
    if (ts.isCallExpression(at)) first = at;
  return first.arguments.slice(0, 1).some(isLiteral);
}

/** A getter may give a new value each time, and the test may be about that. */
function testsIdentity(call: ts.CallExpression): boolean {
  return (
    call.arguments.some(ts.isPropertyAccessExpression) &&
    /same|cach|memo|stable|identi|consistent/i.test(testAround(call)?.title ?? '')
  );
}

/** Unless it asks a question, a call that is wrapped in `expect` may do its checking by throwing. */
function onlyRuns(node: ts.Expression): boolean {
  const written = ts.isCallExpression(node) ? node.arguments[0] : undefined;
  const subject = written && ts.isAwaitExpression(written) ? written.expression : written;
  if (/\bskip\b/.test(testAround(node)?.callee ?? '')) return true;
  return (
    subject !== undefined &&
    ts.isCallExpression(subject) &&
    !/^(?:is|has|can|every|some|includes|contains|exists|test|starts|ends|equals|query)\b/.test(
      wordsOf(lastName(subject.expression)),
    )
  );
}

/** A comment says that any count will do, or the test only sees that the code runs. */
function acceptsAnyCount(call: ts.CallExpression): boolean {
  const test = testAround(call);
  const admission =
    /\b(?:may|might|could|can be|even if|fine|ok(?:ay)?|depend\w*|just|crash\w*|(?:or|is|be) (?:0|zero|empty))\b/i;
  const comments = test?.body
    .getText()
    .slice(0, call.pos - test.body.getStart())
    .match(/\/\/.*/g);
  return (
    lastName(call.expression) === 'toBeGreaterThanOrEqual' &&
    (admission.test(`${comments?.at(-1) ?? ''} ${commentsOn(call)}`) ||
      /\b(?:can|smoke|sanity|throw\w*|crash\w*|graceful\w*)\b/.test(wordsOf(test?.title ?? '')))
  );
}

/** Whether the author of an assertion that always holds may have meant it so. */
export function isKnowinglyIdle(call: ts.CallExpression, statement: ts.Node): boolean {
  return hasConstantSubject(call)
    ? !feignsCheck(statement)
    : testsIdentity(call) || acceptsAnyCount(call);
}

export function mayCheckWithoutMatcher(node: ts.Expression): boolean {
  return onlyRuns(node) || (ts.isCallExpression(node) && hasConstantSubject(node));
}
