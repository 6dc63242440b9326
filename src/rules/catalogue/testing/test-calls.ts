import { ts } from 'ts-morph';
import { dottedName } from '../ast/expressions.ts';

export interface TestCall {
  /** Such as `it`, `describe.only` or `test.concurrent.each`. */
  callee: string;
  title: string;
  body: ts.ArrowFunction | ts.FunctionExpression;
}

function isFunction(node: ts.Node): node is TestCall['body'] {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** A call that declares a test or a group of tests, in the style that most runners share. */
export function testCallOf({
  expression,
  arguments: [title, second, third],
}: ts.CallExpression): TestCall | undefined {
  const body = third && isFunction(third) ? third : second;
  if (!title || !body || !isFunction(body)) return undefined;
  const callee = dottedName(expression);
  return /^(?:f?it|f?describe|test)(?:\.|$)/.test(callee)
    ? { callee, title: title.getText(), body }
    : undefined;
}
