import { lines } from '../support/project-files.ts';
import { fixed, replace, swap } from './fixing.ts';

describe('a script in a component', () => {
  const useLogger = swap('console.error($$$A)', 'logger.error($$$A)', {
    imports: "import { logger } from '@/logger';",
  });
  const vue = (template: string, ...script: string[]) =>
    lines(`<template>${template}</template>`, '<script setup lang="ts">', ...script, '</script>');

  test('gets its import inside the script, and its parentheses', async () => {
    const rules = [useLogger, swap('isEmpty($X)', '$X.length === 0')];
    expect(await fixed(rules, vue('<p />', 'console.error(!isEmpty(a));'), 'a.vue')).toBe(
      vue('<p />', "import { logger } from '@/logger';", 'logger.error(!(a.length === 0));'),
    );
  });

  test('keeps an import that only the template still uses', async () => {
    const rule = swap('keys($O)', 'Object.keys($O)');
    const script = ["import { keys } from 'l';", 'keys(a);'];
    expect(await fixed(rule, vue('{{ keys(b) }}', ...script), 'a.vue')).toBe(
      vue('{{ keys(b) }}', script[0], 'Object.keys(a);'),
    );
    expect(await fixed(rule, vue('<p />', ...script), 'a.vue')).toBe(
      vue('<p />', 'Object.keys(a);'),
    );
  });

  test('keeps the tags that share its line', async () => {
    const code = "<script>import { keys } from 'l'; console.error(keys(a));</script>\n";
    expect(await fixed([useLogger, swap('keys($O)', 'Object.keys($O)')], code, 'a.svelte')).toMatch(
      /^<script>\s*import \{ logger \} from '@\/logger';\s*logger.error\(Object.keys\(a\)\);<\/script>\n$/,
    );
  });

  test("is given no import if it is a page's classic script", async () => {
    expect(await fixed(useLogger, '<script>console.error(1);</script>', 'a.html')).toContain(
      'this script is not a module',
    );
  });
});

describe('other languages', () => {
  const wrappers = {
    py: (code: string) => `def f():\n    ${code}\n    end()\n`,
    go: (code: string) => `package a\n\nfunc f() {\n\t${code}\n\tend()\n}\n`,
    java: (code: string) => `class A {\n  void f() {\n    ${code}\n    end();\n  }\n}\n`,
    rs: (code: string) => `fn f() {\n    ${code}\n    end();\n}\n`,
    rb: (code: string) => `def f\n  ${code}\n  finish\nend\n`,
  };
  const twice = swap('twice($X)', '$X * 2');
  const inGo = {
    rule: { pattern: { context: 'func f() { twice($X) }', selector: 'call_expression' } },
    fix: '$X * 2',
  };

  test.each([
    ['py', twice, 'x = twice(a + 1) ** twice(b)', 'x = ((a + 1) * 2) ** (b * 2)'],
    ['py', twice, 'x = twice(a) + 1', 'x = a * 2 + 1'],
    [
      'py',
      swap('old($$$A)', 'new($$$A, 1)'),
      'old(\n        a,  # why\n    )',
      'new(\n        a,  # why\n        1,\n    )',
    ],
    ['py', swap('both()', 'one()\ntwo()'), 'both()', 'one()\n    two()'],
    [
      'py',
      swap('if DEV: $$$B', 'pass'),
      'if DEV:\n        a()\n    else:\n        b()',
      'left: it would drop `else: b()`',
    ],
    [
      'py',
      replace('go\\(\\)', 'go()\nstop()'),
      'go()',
      'left: it would change how the code around it is read',
    ],
    ['go', inGo, 'x := 8 / twice(a+1)', 'x := 8 / ((a+1) * 2)'],
    [
      'go',
      swap('if dev { $$$B }', ''),
      'if dev { a() } else { b() }',
      'left: it would drop `else { b() }`',
    ],
    ['java', twice, 'int x = 8 / twice(a + 1);', 'int x = 8 / ((a + 1) * 2);'],
    ['java', swap('trace($A);', ''), 'if (a) trace(1);', 'if (a) {}'],
    ['java', swap('both();', 'one(); two();'), 'if (a) both();', 'if (a) { one(); two(); }'],
    ['rs', twice, 'let x = twice(a + 1).pow(2);', 'let x = ((a + 1) * 2).pow(2);'],
    ['rb', twice, 'x = 8 / twice(a + 1)', 'x = 8 / ((a + 1) * 2)'],
  ])('%s: %j on %j', async (language, rule: any, code, expected) => {
    const wrap = wrappers[language];
    const result = await fixed(
      rule.type ? rule : { ...rule, language },
      wrap(code),
      `a.${language}`,
    );
    expect(result).toBe(expected.startsWith('left:') ? expected : wrap(expected));
  });

  test.each([
    ['a.md', '- old\n', 'a\n\n# b'],
    ['a.yml', 'a: old\n', 'b\nc: d'],
    ['a.css', 'a { margin: old; }\n', '0 auto'],
    ['a.sh', 'old file\n', 'rm -f'],
  ])('a text fix in %s is left as its rule wrote it', async (path, code, fix) => {
    expect(await fixed(replace('old', fix), code, path)).toBe(code.replace('old', fix));
  });
});
