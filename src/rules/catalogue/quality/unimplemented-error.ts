import { ts } from 'ts-morph';
import { nameOf } from '../../syntax/symbol.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { lastName } from '../ast/expressions.ts';

const unfinished =
  /\b(?:not (?:yet )?implemented|unimplemented|implement (?:me|this)|coming soon)\b|^(?:todo|fixme|placeholder|stub)(?:$|[:!.]| -| implement)/i;
const deliberate = /\b(?:subclass|overrid|abstract|support|implemented (?:for|in|on|by)\b)/i;

function isPlaceholder(thrown: ts.Expression): boolean {
  const isMade = ts.isCallOrNewExpression(thrown);
  const message = isMade ? thrown.arguments?.[0] : thrown;
  if (!message) return isMade && /^NotImplemented/.test(lastName(thrown.expression));
  return (
    ts.isStringLiteralLike(message) &&
    unfinished.test(message.text) &&
    !deliberate.test(message.text)
  );
}

/** A base class leaves methods for its subclasses to fill in. */
function isInBaseClass({ parent }: ts.Node): boolean {
  return (
    ts.isClassLike(parent) &&
    /\babstract class\b|\bclass (?:Base|Abstract)|\bclass \w+Base\b/.test(
      parent.getText().slice(0, parent.members.pos - parent.getStart()),
    )
  );
}

export const unimplementedError = defineBuiltIn({
  id: 'unimplemented-error',
  category: 'quality',
  title: 'A function only throws "not implemented"',
  reason: 'It compiles like finished code, and fails for the first user who reaches it.',
  hint: 'Write the function, or leave it out until it is needed.',
  details:
    'A throw for one unsupported case, and a method that a base class leaves to its subclasses, are left alone.',
  severity: 'error',

  ignores: outsideProduction,
  examples: {
    valid: [
      'function encode(format) {\n  if (format === "xml") throw new Error("XML is not implemented");\n  return toJson();\n}',
      'abstract class Store {\n  save() {\n    throw new Error("Not implemented");\n  }\n}',
      'function fail() {\n  throw new Error("Todo not found");\n}',
    ],
    invalid: [
      'function refund(order) {\n  throw new Error("Not implemented");\n}',
      'const exportCsv = async () => {\n  throw new Error(`TODO: write the exporter`);\n};',
      'class Mailer {\n  send() {\n    throw new NotImplementedError();\n  }\n}',
    ],
  },
  create: ({ report }) => ({
    ThrowStatement(statement: ts.ThrowStatement) {
      const owner = statement.parent.parent as ts.Node | undefined;
      const isUnconditional =
        !owner ||
        (ts.isFunctionLike(owner) &&
          !isInBaseClass(owner) &&
          !/implemented|unsupported|^(?:reject|fail)$/i.test(nameOf(owner) ?? ''));
      if (isUnconditional && isPlaceholder(statement.expression))
        report(statement, { message: 'This is a placeholder: it throws whenever it is reached.' });
    },
  }),
});
