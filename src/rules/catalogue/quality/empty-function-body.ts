import { ts } from 'ts-morph';
import { nameOf } from '../../syntax/symbol.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { hasModifier, hasComment } from '../ast/expressions.ts';

/** A hook for subclasses, or a member that an interface or a base class asks for. */
function fillsASlot(node: ts.FunctionLikeDeclaration): boolean {
  const { parent } = node;
  if (!ts.isClassLike(parent))
    return !ts.isFunctionDeclaration(node) && !ts.isVariableDeclaration(parent);
  return (
    parent.heritageClauses !== undefined ||
    hasModifier(parent, ts.SyntaxKind.AbstractKeyword) ||
    hasModifier(node, ts.SyntaxKind.ProtectedKeyword)
  );
}

export const emptyFunctionBody = defineBuiltIn({
  id: 'empty-function-body',
  eslintIds: ['no-empty-function', '@typescript-eslint/no-empty-function'],
  category: 'quality',
  title: 'A function is empty',
  reason: 'Its callers believe that something happens, and nothing does.',
  hint: 'Write it, remove it, or say in a comment why it does nothing.',
  details:
    'Callbacks, defaults, members of object literals, hooks of class hierarchies, and functions named like `noop` or with `_` parameters are left alone.',
  severity: 'error',

  ignores: outsideProduction,
  examples: {
    valid: [
      'const noop = () => {};',
      'stream.on("error", () => {});',
      'function flush() {\n  // Nothing is buffered.\n}',
      'let stop = () => {};',
    ],
    invalid: [
      'function validateOrder(order) {}',
      'export const sendReceipt = async (order) => {\n};',
      'class Cart {\n  checkout() {}\n}',
    ],
  },
  create({ report }) {
    const check = (node: ts.FunctionLikeDeclaration): void => {
      const { body, parent } = node;
      if (
        !body ||
        !ts.isBlock(body) ||
        body.statements.length > 0 ||
        hasComment(body) ||
        fillsASlot(node)
      )
        return;
      const isReplacedLater =
        ts.isVariableDeclaration(parent) && (parent.parent.flags & ts.NodeFlags.Let) !== 0;
      const name = nameOf(node);
      if (node.parameters.some((each) => each.name.getText().startsWith('_'))) return;
      if (
        name &&
        !isReplacedLater &&
        !/no_?op|nothing|empty|stub|dummy|ignore|default|^_/i.test(name)
      )
        report(node, { message: `${name}() is empty, with no comment to say why.` });
    };
    return {
      FunctionDeclaration: check,
      FunctionExpression: check,
      ArrowFunction: check,
      MethodDeclaration: check,
    };
  },
});
