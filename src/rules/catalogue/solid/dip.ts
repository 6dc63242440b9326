import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { dottedName, isOperation } from '../ast/expressions.ts';

const plainValue =
  /^(?:Date|RegExp|Promise|URL|URLSearchParams|Headers|Proxy|Object|AbortController|Text(?:En|De)coder|Intl\.\w+|\w*(?:Error|Map|Set|Array|Buffer|Emitter|Stream))$/;

export const dip = defineBuiltIn({
  id: 'solid/dip',
  category: 'solid',
  title: 'A constructor builds its own dependency',
  reason: 'The class is tied to that one implementation, and a test cannot give it another.',
  hint: 'Take the dependency as a parameter of the constructor.',
  details:
    'Collections, dates, errors and other plain values are left alone, and so is a default that the caller can replace.',
  severity: 'warning',
  ignores: outsideProduction,
  examples: {
    valid: [
      'class Orders {\n  constructor(store = new SqlStore()) {\n    this.store = store;\n    this.cache = new Map();\n  }\n}',
      'class Orders {\n  constructor(options) {\n    this.mailer = options.mailer ?? new Mailer();\n  }\n}',
    ],
    invalid: [
      'class Orders {\n  constructor() {\n    this.store = new SqlStore();\n  }\n}',
      'class Orders {\n  constructor(url) {\n    const pool = new pg.Pool({ url });\n    this.store = wrap(pool);\n  }\n}',
    ],
  },
  create: ({ report }) => ({
    NewExpression(node: ts.NewExpression) {
      const owner = ts.findAncestor(node, ts.isFunctionLike);
      if (!owner || !ts.isConstructorDeclaration(owner) || node.pos < (owner.body?.pos ?? 0))
        return;
      const name = dottedName(node.expression);
      const isFallback = isOperation(
        node.parent,
        ts.SyntaxKind.QuestionQuestionToken,
        ts.SyntaxKind.BarBarToken,
      );
      if (!isFallback && !ts.isThrowStatement(node.parent) && !plainValue.test(name))
        report(node, { message: `The constructor builds its own ${name}.`, code: `new ${name}` });
    },
  }),
});
