import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';

export const tooManyImports = defineBuiltIn({
  id: 'custom/too-many-imports',
  eslintIds: ['import/max-dependencies'],
  category: 'solid',
  title: 'A file imports many modules',
  reason: 'A file that needs this many others usually has more than one job.',
  hint: 'Split the file by what each part depends on.',
  details: 'Each module counts once, and imports of types alone do not count.',
  severity: 'info',
  options: { max: { default: 15, description: 'The most modules that a file may import.' } },
  ignores: outsideProduction,
  examples: {
    valid: [
      {
        code: 'import type { Cart } from "./cart";\nimport { price } from "./price";',
        options: [{ max: 1 }],
      },
    ],
    invalid: [
      {
        code: 'import { send } from "./mail";\nimport { price } from "./price";',
        options: [{ max: 1 }],
      },
      { code: 'import "./polyfill";\nimport * as mail from "./mail";', options: [{ max: 1 }] },
    ],
  },
  create: ({ report }, { max }) => ({
    SourceFile({ statements }: ts.SourceFile) {
      const imports = statements
        .filter(ts.isImportDeclaration)
        .filter(({ importClause }) => importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword);
      const value = new Set(imports.map(({ moduleSpecifier }) => moduleSpecifier.getText())).size;
      const first = imports[0];
      const last = imports.at(-1);
      if (value <= max || !first || !last) return;
      report(first, {
        end: last.end,
        symbol: 'imports',
        message: `This file imports ${value} modules; the limit is ${max}.`,
        measure: { value, limit: max },
      });
    },
  }),
});
