import { testRule } from '../../src/authoring/examples.ts';
import { applyEdits } from '../../src/engine/fix.ts';
import { lines, review, withPullRequest } from '../support/in-memory.ts';
import { fixed, planFor, projectWith, replace, swap } from './fixing.ts';

const importLogger = "import { logger } from '@/logger';";
const bare = swap('console.error($$$A)', 'logger.error($$$A)');
const useLogger = { ...bare, imports: [importLogger] };
const undefinedName = (name: string) =>
  `left: \`${name}\` is not defined in this file. Add its import to the rule's \`imports\`, or list it under \`globals\``;

describe('a name that the fix brings in', () => {
  test.each([
    [bare, 'console.error(a);'],
    [replace('console\\.error', 'logger.error'), 'console.error(a);'],
    [bare, 'function f(logger) {}\nconsole.error(a);'],
    [bare, "import type { logger } from 'a';\nconsole.error(a);"],
    [swap('old($A)', 'logger($A)'), 'export const a = old(1);'],
  ])('is withheld if nothing defines it: %j on %j', async (rule, code) => {
    expect(await fixed(rule, code)).toBe(undefinedName('logger'));
  });

  test.each([
    ['Object.keys', 'export {};'],
    ['structuredClone', 'export {};'],
    ['Array<Record<string, 1>>', 'export {};'],
    ['own', 'export function own() {}'],
    ['ambient', 'export {}; ambient();'],
    ['ambient', '/* global ambient */ export {};'],
    ['vi.fn', "export {}; test('a');"],
    ['listed', 'export {};'],
    ['fromAnotherScript', ''],
  ])('may be %s after %j', async (name, before) => {
    const rule = swap('old($A)', `${name}($A)`, { globals: ['listed'] });
    expect(await fixed(rule, `${before}\nold(1);`)).toBe(`${before}\n${name}(1);`);
  });

  test.each([
    [
      useLogger,
      'const logger = { error: (a) => console.error(a) };',
      'inside the definition of `logger`',
    ],
    [useLogger, 'function f(logger: string) { console.error(1); }', 'is something else here'],
    [
      swap('sum($A, $B)', '$A.map((n) => n + $B)'),
      'const n = 1; sum(a, n);',
      'its own `n` would hide',
    ],
    [
      swap('const $A = 1;', ''),
      'const a = 1;\nuse(a);',
      '`a` is used elsewhere, and would not be defined',
    ],
    [
      replace('\\bvar\\b', 'let'),
      'if (x) { var a = 1; }\nuse(a);',
      '`a` is used elsewhere, and would not be defined',
    ],
    [
      swap('if (ON) { $$$B }', '$$$B'),
      'let a;\n{ if (ON) { let a; } use(a); }',
      'would mean something else',
    ],
  ])('must mean what it meant: %j on %j', async (rule, code, reason) => {
    expect(await fixed(rule, code)).toContain(reason);
  });

  test('an import and its uses are renamed together, and neither alone', async () => {
    const rule = replace('oldApi', 'newApi');
    const code = lines("import { oldApi } from 'api';", 'oldApi();');
    expect(await fixed(rule, code)).toBe(code.replaceAll('oldApi', 'newApi'));
    await withPullRequest(projectWith(rule), { 'a.ts': code }, {}, async (reviewer, change) => {
      const { findings } = await reviewer.review(change);
      expect(findings.map(({ fix }) => fix?.length)).toEqual([1, 1]);
      for (const finding of findings)
        expect(await reviewer.preview(change, finding)).toBeUndefined();
    });
  });

  test('a recursive function can be renamed', async () => {
    const code = 'export function walk(a) { walk(a.next); }';
    expect(await fixed(replace('walk', 'visit'), code)).toBe(code.replaceAll('walk', 'visit'));
  });

  test('a withheld fix is a suggestion that says why, and does not count as fixable', async () => {
    const { before, warnings } = await planFor([bare], { 'a.ts': 'console.error(1);' });
    expect(before.fixable).toBe(0);
    expect(before.findings).toMatchObject([
      { fix: undefined, suggestions: [{ description: expect.stringContaining('`imports`') }] },
    ]);
    expect(warnings).toEqual([expect.stringContaining('"rule-0" at a.ts:1 was not applied')]);
  });
});

describe("the rule's import", () => {
  test.each([
    ['', `${importLogger}\n`],
    [
      "#!/usr/bin/env node\n'use client';\n\n",
      `#!/usr/bin/env node\n'use client';\n${importLogger}\n\n`,
    ],
    [
      '// @ts-nocheck\n// About the call.\n',
      `// @ts-nocheck\n${importLogger}\n// About the call.\n`,
    ],
    ['// A header.\n\n', `// A header.\n\n${importLogger}\n`],
    [
      'import a from "a"; // Why.\r\n',
      'import a from "a"; // Why.\r\nimport { logger } from "@/logger";\r\n',
    ],
    ["import { level } from '@/logger';\n", "import { level, logger } from '@/logger';\n"],
    [
      "import {\n  level, // Why.\n} from '@/logger';\n",
      "import {\n  level, // Why.\n  logger,\n} from '@/logger';\n",
    ],
    ["import log from '@/logger';\n", "import log, { logger } from '@/logger';\n"],
    [
      "import type { Level } from '@/logger';\n",
      `import type { Level } from '@/logger';\n${importLogger}\n`,
    ],
    ["import * as log from '@/logger';\n", `import * as log from '@/logger';\n${importLogger}\n`],
    ["import { logger } from '../logger';\n", "import { logger } from '../logger';\n"],
    [
      "const a = require('a');\n",
      "const a = require('a');\nconst { logger } = require('@/logger');\n",
    ],
    [
      "const { level } = require('@/logger');\n",
      "const { level, logger } = require('@/logger');\n",
    ],
  ])('is added once after %j', async (before, after) => {
    const calls = 'console.error(1); console.error(console.error(2));';
    expect(await fixed(useLogger, before + calls)).toBe(
      after + calls.replaceAll('console', 'logger'),
    );
  });

  test('is only the one that the fix needs, in the form that the file takes', async () => {
    const rule = swap('old($A)', 'log($A)', { imports: ["import log, { other } from 'log'"] });
    expect(await fixed(rule, 'old(1)\n')).toBe("import log from 'log'\nlog(1)\n");
    expect(await fixed(rule, 'old(1)\n', 'a.cjs')).toContain('this file uses require');
  });

  test("is part of the finding's own fix, for those who apply that", async () => {
    const code = 'console.error(1);\n';
    const { findings } = await review(projectWith(useLogger), { 'a.ts': code });
    expect(applyEdits(code, findings[0].fix)).toBe(lines(importLogger, 'logger.error(1);'));
  });

  test('must be one statement', async () => {
    const { problems } = await review(projectWith({ ...bare, imports: ['logger'] }), {
      'a.ts': '',
    });
    expect(problems).toMatchObject([
      { message: expect.stringContaining('one whole JavaScript import') },
    ]);
  });
});

describe('an import that the fixes leave unused', () => {
  const nativeKeys = swap('keys($O)', 'Object.keys($O)');
  test.each([
    ["import { keys } from 'l';\n", ''],
    ["import keys from 'l';\nimport 'm';\n", "import 'm';\n"],
    ["// Header.\n// @ts-expect-error\nimport { keys } from 'l';\n", '// Header.\n'],
    ["import { keys, unused } from 'l';\n", "import { unused } from 'l';\n"],
    ["import { a, k as keys } from 'l';\n", "import { a } from 'l';\n"],
    ["import {\n  a,\n  keys,\n} from 'l';\n", "import {\n  a,\n} from 'l';\n"],
    ["import a, { keys } from 'l';\n", "import a from 'l';\n"],
    ["import keys, { a } from 'l';\n", "import { a } from 'l';\n"],
    ["const { a, keys } = require('l');\n", "const { a } = require('l');\n"],
    ["import { keys } from 'l';\nexport { keys };\n", undefined],
    ["import { keys } from 'l';\n/** @type {typeof keys} */\n", undefined],
  ])('is removed from %j unless something else uses it', async (before, after = before) => {
    expect(await fixed(nativeKeys, `${before}keys(x); keys(y);`)).toBe(
      `${after}Object.keys(x); Object.keys(y);`,
    );
  });

  test('gives way to the new one from the same module', async () => {
    const rule = swap('keys($O)', 'keysIn($O)', { imports: "import { keysIn } from 'l';" });
    expect(await fixed(rule, lines("import { keys } from 'l';", 'keys(x);'))).toBe(
      lines("import { keysIn } from 'l';", 'keysIn(x);'),
    );
  });
});

describe("a rule's examples", () => {
  const faults = (rule: object, example: object) =>
    withPullRequest(
      projectWith({ ...rule, examples: { invalid: [example] } }),
      {},
      {},
      async (reviewer) => {
        const spec = reviewer.config.ids.find('rule-0');
        return (await testRule(reviewer, spec)).failures.map(({ fault }) => fault);
      },
    );
  const code = 'console.error(1);';

  test.each([
    [bare, { code, output: 'logger.error(1);' }],
    [useLogger, { code, output: 'logger.error(1);' }],
    [useLogger, { code, output: `${importLogger}\nlogger.error(1);` }],
  ])('need not import what a fragment uses: %#', async (rule, example) => {
    expect(await faults(rule, example)).toEqual([]);
  });

  test.each([
    [bare, { code: `export {};\n${code}` }, '`logger` is not defined'],
    [
      useLogger,
      { code: `export {};\n${code}`, output: 'export {};\nlogger.error(1);' },
      'other code',
    ],
    [swap('if (DEV) $A', ''), { code: 'if (DEV) a(); else b();' }, 'it would drop `else b()`'],
    [swap('double($X)', '$X * 2'), { code: 'double(a + 1)', output: 'a + 1 * 2' }, 'other code'],
  ])('get the checks that real code gets: %#', async (rule, example, fault) => {
    expect(await faults(rule, example)).toEqual([expect.stringContaining(fault)]);
  });
});
