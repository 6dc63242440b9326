import type { ts } from 'ts-morph';
import { scriptsOf } from '../../../engine/embedded.ts';
import type { Hit } from '../../../engine/finding.ts';
import { tidyFix } from '../../../engine/fix.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { importRemovalOf } from '../ast/import-removal.ts';
import { importDeclaring, unusedNamesOf } from '../ast/unused-names.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';

const maxNamesShown = 10;

function unusedImportsOf(script: SourceFile): ts.Identifier[] {
  return script.derive(unusedNamesOf).filter(importDeclaring);
}

function messageAbout(names: readonly string[]): string {
  const shown = names.slice(0, maxNamesShown).map((name) => `"${name}"`);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  const last = shown.pop();
  return shown.length > 0
    ? `${shown.join(', ')} and ${last} are imported and never used.`
    : `${last} is imported and never used.`;
}

/** Each name is compared with the base on its own. The new ones then share one comment and one fix. */
function asOneFinding(hits: readonly Hit[], file: SourceFile): Hit[] {
  const [first] = hits;
  if (!first) return [];
  const starts = new Set(hits.map(({ start }) => start));
  const removals = scriptsOf(file).map((script) => {
    const names = unusedImportsOf(script).filter((name) => starts.has(name.getStart()));
    return importRemovalOf(script, names);
  });
  const fix = tidyFix(
    file.text,
    removals.flatMap(({ edits }) => edits),
  );
  const isSafe = removals.every((removal) => removal.isSafe);
  const description = 'Remove the unused names, unless a module has to be loaded for its effects.';
  const inOrder = hits.toSorted((a, b) => a.start - b.start);
  return [
    {
      ...first,
      message: messageAbout(inOrder.map(({ start, end }) => file.text.slice(start, end))),
      fix: isSafe ? fix : undefined,
      suggestions: fix && !isSafe ? [{ description, fix }] : undefined,
    },
  ];
}

export const unusedImport = defineBuiltIn({
  id: 'quality/unused-import',
  eslintIds: [
    'no-unused-vars',
    '@typescript-eslint/no-unused-vars',
    'unused-imports/no-unused-imports',
    'lint/correctness/noUnusedImports',
  ],
  category: 'quality',
  title: 'An import is never used',
  reason: 'It is left over from removed code, or the code that should use it is missing.',
  hint: 'Remove it, or add the code that was meant to use it.',
  details:
    "Covers `import` and top-level `require`. A file gets one comment, which names the imports that the change added or left unused. JSX factories such as `React`, names in JSDoc types, and names that a component's template uses count as used.\n\nThe fix removes the names. It is only a suggestion if a comment would be lost, or if a whole statement goes and its module may be loaded for its effects: a style sheet, a `require`, or in JavaScript anything but named imports from a package.",
  doubts: 'One in a test fixture.',
  severity: 'warning',
  moderate: 'warning',
  fixable: true,
  examples: {
    valid: [
      'import { join } from "node:path";\nexport const home = join("a", "b");',
      'import type { Order } from "./order";\nexport let current: Order;',
      {
        code: 'import React from "react";\nexport const Logo = () => <img />;',
        path: 'src/logo.jsx',
      },
      {
        code: 'import { Order } from "shop";\n/** @type {Order} */\nexport let last;',
        path: 'src/last.js',
      },
    ],
    invalid: [
      'import { join, resolve } from "node:path";\nexport const home = join("a", "b");',
      'import * as orders from "./orders";\nexport const count = shop.orders.length;',
      { code: 'const fs = require("fs");\nmodule.exports = {};', path: 'src/index.js' },
    ],
    doubtful: [{ code: 'import unused from "./a";', path: 'test/fixtures/unused.ts' }],
  },
  create: ({ file, report }) => ({
    SourceFile() {
      for (const name of unusedImportsOf(file)) {
        const code = `import ${name.text}`;
        const message = messageAbout([name.text]);
        report(name, { message, code, context: code, doubtful: isFixture(file.path) });
      }
    },
  }),
  refine: asOneFinding,
});
