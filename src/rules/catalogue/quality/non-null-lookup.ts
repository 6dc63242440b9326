import { ts } from 'ts-morph';
import { typeScriptExtensions } from '../../../engine/languages.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { lastName, receiverOf, unwrapped } from '../ast/expressions.ts';

const lookupMethod =
  /^(?:get|find|findLast|at|match|exec|getItem|getAttribute|querySelector|getElementById|closest)$/;

/** Whether earlier code in the same function tests for the entry, puts it there, or counts through the list. */
function isEnsured(node: ts.Node, collection: string): boolean {
  const owner =
    ts.findAncestor(node, (each) => ts.isFunctionLike(each) && !ts.isCallExpression(each.parent)) ??
    node.getSourceFile();
  const before = node.getSourceFile().text.slice(owner.pos, node.pos);
  const signs = ['.has(', '.set(', '.some(', '.length', '.keys()'].map((sign) => collection + sign);
  return [...signs, ` in ${collection}`, `keys(${collection})`].some((sign) =>
    before.includes(sign),
  );
}

export const nonNullLookup = defineBuiltIn({
  id: 'quality/non-null-lookup',
  aliases: ['no-non-null-assertion'],
  eslintIds: ['@typescript-eslint/no-non-null-assertion', 'lint/style/noNonNullAssertion'],
  category: 'quality',
  title: 'A look-up is asserted to succeed',
  reason: 'When the entry is missing, undefined travels on and fails somewhere else.',
  hint: 'Give a fallback with ??, or throw an error that names the missing key.',
  details: 'A look-up after a test for the entry, or after it was stored, is left alone.',
  severity: 'warning',
  extensions: typeScriptExtensions,
  ignores: outsideProduction,
  examples: {
    valid: [
      'const price = prices.get(code) ?? 0;',
      'if (prices.has(code)) charge(prices.get(code)!);',
      'for (let i = 0; i < rows.length; i++) show(rows[i]!);',
    ],
    invalid: [
      'const price = prices.get(code)!;',
      'const owner = users.find((user) => user.id === id)!.name;',
      'const handler = handlers[event.type]!;',
    ],
  },
  create: ({ report }) => ({
    NonNullExpression(node: ts.NonNullExpression) {
      const lookup = unwrapped(node.expression);
      const isMethod =
        ts.isCallExpression(lookup) && lookupMethod.test(lastName(lookup.expression));
      if (!isMethod && !ts.isElementAccessExpression(lookup)) return;
      const collection = receiverOf(isMethod ? lookup.expression : lookup);
      const isFirstPart = /\.split\(.*\)\[0\]$/.test(lookup.getText());
      if (collection && !isFirstPart && !isEnsured(node, collection.getText()))
        report(node, { message: 'The ! assumes that this look-up always finds something.' });
    },
  }),
});
