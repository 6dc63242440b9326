import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { check } from '../support/cli.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';

function project(rules: Record<string, object>, files: Record<string, string>) {
  const root = temporaryDirectory();
  const list = Object.entries(rules).map(([id, rule]) => ({ id, message: 'Found.', ...rule }));
  writeFiles(root, {
    '.hunkwise/config.yml': 'profile: none',
    '.hunkwise/rules/all.yml': stringify(list),
    ...files,
  });
  return root;
}

describe.each(['native', 'wasm'])('%s', (engine) => {
  const run = (root: string, ...args: string[]) =>
    check(root, ['--all', '--no-cache', ...args], { env: { HUNKWISE_AST_GREP: engine } });

  test('a fix keeps the meaning and layout of what it moves, or is dropped', async () => {
    const cases = {
      'string.ts': [
        'if (a) {\n  wrap(sql(`one\n  two\nthree`,\n    more));\n}\n',
        'if (a) {\n  box(\n    sql(`one\n  two\nthree`,\n      more),\n  );\n}\n',
      ],
      'tabs.ts': [
        'if (a) {\r\n\twrap(b);\r\n}\r\n',
        'if (a) {\r\n\tbox(\r\n\t  b,\r\n\t);\r\n}\r\n',
      ],
      'joined.js': ['var a = b;\n// Now.\n(start)();\n', 'let a = b;\n// Now.\n(start)();\n'],
      'choice.ts': ['pick(a);\n', 'pick(a);\n'],
      'deleted.py': ['def f():\n    trace(1)\n    go()\n', 'def f():\n    \n    go()\n'],
      'emptied.py': ['def f():\n    trace(1)\ngo()\n', 'def f():\n    trace(1)\ngo()\n'],
      'broken.py': ['x = close(1)\n', 'x = close(1)\n'],
    };
    const root = project(
      {
        box: { rule: { pattern: 'wrap($A)' }, fix: 'box(\n  $A,\n)' },
        block: { rule: { pattern: 'var $A = $B' }, fix: 'let $A = $B' },
        choice: {
          rule: { pattern: 'pick($A)' },
          fix: ['first', 'last'].map((title) => ({ title, template: `${title}($A)` })),
        },
        trace: { language: 'python', rule: { pattern: 'trace($A)' }, fix: '' },
        close: { language: 'python', rule: { pattern: 'close($A)' }, fix: 'shut($A' },
      },
      Object.fromEntries(Object.entries(cases).map(([name, [before]]) => [name, before])),
    );
    const { found, messages } = await run(root, '--fix');
    for (const [name, [, after]] of Object.entries(cases))
      expect([name, fs.readFileSync(path.join(root, name), 'utf8')]).toEqual([name, after]);
    expect(found).toEqual(['broken.py:1 close', 'choice.ts:1 choice', 'emptied.py:2 trace']);
    expect(messages[1].suggestions.map(({ fix }) => fix.text)).toEqual(['first(a)', 'last(a)']);
  });

  test('only a real syntax error is a warning, and the file is still searched', async () => {
    const root = project(
      { call: { language: ['ts', 'py'], rule: { pattern: 'probe($A)' } } },
      {
        'missing.ts': 'function f() {\n  probe(1);\n',
        'newer.ts': 'interface Box<in out T> { value: T }\nexport type * from "./a";\nprobe(1);\n',
        'skipped.py': 'x = = = probe 1)\n',
        'stray.py': 'probe(1)\nx = = 2\n',
      },
    );
    expect((await run(root)).found.map((each) => each.replace(/:\d+/, ''))).toEqual([
      'missing.ts call',
      'missing.ts hunkwise/syntax-error',
      'newer.ts call',
      'skipped.py hunkwise/syntax-error',
      'stray.py call',
      'stray.py hunkwise/syntax-error',
    ]);
  });

  test('a kind that only some grammars have leaves no language unchecked', async () => {
    const outside = (kind: string) => ({
      pattern: 'now',
      not: { inside: { kind, stopBy: 'end' } },
    });
    const root = project(
      {
        typed: { rule: outside('type_annotation'), message: 'Costs $5 in $HOME.' },
        marked: { rule: outside('jsx_element') },
      },
      { 'a.js': 'use(<p>{now}</p>);\n', 'b.ts': 'let a: typeof now;\n' },
    );
    const { found, messages } = await run(root);
    expect(found).toEqual(['a.js:1 typed', 'b.ts:1 marked']);
    expect(messages[0].message).toBe('Costs $5 in $HOME.');
  });
});

test('a crash of the WebAssembly build costs one rule on one file', async () => {
  const utils = { within: { any: [{ pattern: 'probe($A)' }, { has: { matches: 'within' } }] } };
  const root = project(
    {
      descent: { language: 'py', rule: { kind: 'expression_statement', matches: 'within' }, utils },
      plain: { language: 'py', rule: { pattern: 'probe($A)' } },
    },
    { 'a.py': `probe(1)${'+1'.repeat(12_000)}\n`, 'b.py': 'probe(2)\n' },
  );
  const { code, found, stderr } = await check(root, ['--all', '--no-cache']);
  expect(code).toBe(2);
  expect(stderr).toMatch(/"descent" failed on a\.py: ast-grep crashed/);
  expect(found.sort()).toEqual(['a.py:1 plain', 'b.py:1 descent', 'b.py:1 plain']);
});
