import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { branch, check } from '../support/cli.ts';
import type { FinishedReview } from './pull.ts';
import { lines, review } from './pull.ts';

const { github } = await sharedFakeGitHub();

function rulesFile(rules: Record<string, object>) {
  const list = Object.entries(rules).map(([id, rule]) => ({
    id,
    severity: 'critical',
    message: `Message of ${id}`,
    ...rule,
  }));
  return {
    '.quality/custom-rules.json': JSON.stringify({ version: '1.0.0', rules: list }, null, 2),
  };
}

describe('pattern, complexity and naming rules on a pull request', () => {
  let run: FinishedReview;
  beforeAll(async () => {
    const complexity = (complexityType: string) => ({ type: 'complexity', complexityType });
    const naming = (nameType: string, pattern: string) => ({
      type: 'naming',
      nameType,
      pattern,
      excludePatterns: ['metrics', 'keep'],
    });
    const rules = rulesFile({
      print: { type: 'pattern', pattern: 'print\\(', excludePatterns: ['fixture', '// ok'] },
      python: { pattern: 'print\\(', fileExtensions: ['.py'], severity: undefined },
      off: { type: 'pattern', pattern: 'print', enabled: false },
      'only-off': { enabled: false },
      nothing: { type: 'pattern', pattern: 'z*', fileExtensions: ['.cfg'] },
      bad: { type: 'complexity', complexityType: 'line' },
      lines: complexity('lines'),
      parameters: complexity('parameters'),
      nesting: complexity('nesting'),
      paths: complexity('cyclomaticComplexity'),
      tight: { ...complexity('parameters'), threshold: 4 },
      function: naming('function', '^[a-z][a-zA-Z]*$'),
      variable: naming('variable', '^[a-z][a-zA-Z]*$'),
      class: naming('class', '^[A-Z]'),
      constant: naming('constant', '^[A-Z_]+$'),
      interface: naming('interface', '^[A-Z]'),
    });
    const pair = (name: string, body: (count: number) => string, limit: number) => ({
      [`metrics/${name}-at.ts`]: body(limit),
      [`metrics/${name}-over.ts`]: body(limit + 1),
    });
    run = await review(
      github,
      { ...rules, 'names.ts': lines('function Old_Name() {}') },
      {
        'a.ts': lines('print(1); // ok', 'print(2); // ok', 'print(3);'),
        'a.py': lines('print(4)'),
        'fixture/a.ts': lines('print(5);'),
        'a.cfg': lines('abc'),
        ...pair('lines', (count) => `function f() {${'\n'.repeat(count - 1)}}\n`, 50),
        ...pair('parameters', (count) => `function f(${[...'abcdef'.slice(0, count)]}) {}\n`, 5),
        ...pair('nesting', (count) => `function f() { ${'if (a) '.repeat(count)}b(); }\n`, 3),
        ...pair('paths', (count) => `const f = () => ${'a || '.repeat(count - 1)}b;\n`, 10),
        'names.ts': lines(
          'function Old_Name(changed) {}',
          'function New_Name() {}',
          'const Arrow_Name = () => {};',
          'const MAX_SIZE = 5, NEGATIVE = -1;',
          'export const maxCount = 5 as const;',
          'const settings = {};',
          'let Bad_Let = 1;',
          'const { from_row, a: Chosen_Name } = row;',
          'class lower {}',
          'interface shape {}',
          'function Kept_Name() {} // keep',
          'function scope() { const local = 1; }',
        ),
      },
    );
  });

  test('exclusions are tried on the line and on the path', () => {
    expect(run.at('print')).toEqual(['a.py:1', 'a.ts:3']);
  });

  test('a short rule gets its type and severity, and one that is not enabled is silent', () => {
    expect(run.of('python')).toMatchObject([{ path: 'a.py', level: 'warning' }]);
    expect(run.at('off')).toEqual([]);
    expect(run.summary).not.toContain('only-off');
  });

  test('a pattern that can match nothing fires once a line', () => {
    expect(run.at('nothing')).toEqual(['a.cfg:1']);
  });

  test.each(['lines', 'parameters', 'nesting', 'paths'])('%s has its default threshold', (id) => {
    expect(run.at(id)).toEqual([`metrics/${id}-over.ts:1`]);
  });

  test('a threshold replaces the default', () => {
    expect(run.at('tight')).toHaveLength(2);
  });

  test.each([
    ['function', [2, 3]],
    ['constant', [5]],
    ['variable', [7, 8]],
    ['class', [9]],
    ['interface', [10]],
  ])('%s names', (id, expected) => {
    expect(run.at(id)).toEqual(expected.map((line) => `names.ts:${line}`));
  });

  test('a bad rule is named, and the score loses at most 10 points', () => {
    expect(run.summary).toMatch(/Did you mean.*lines.*bad/);
    expect(run.outputs.score).toBe('90');
  });
});

describe('structure rules on a pull request', () => {
  let run: FinishedReview;
  beforeAll(async () => {
    const structure = (check: string, more = {}) => ({ type: 'structure', check, ...more });
    const rules = rulesFile({
      size: structure('maxFileSize', { threshold: 1 }),
      exports: structure('missingExports', { files: 'mod/' }),
      imports: structure('invalidDependency', {
        config: { modules: ['moment', '@old/*', 'fs', 'src/db/**'] },
        files: 'ui/',
      }),
      orphan: structure('orphanedFile', {
        entryPoints: ['src/start.ts'],
        files: 'src/',
        excludePatterns: ['draft'],
      }),
    });
    const value = (name: string) => `export const ${name} = '${name}';\n`;
    run = await review(
      github,
      {
        ...rules,
        'tsconfig.json': '{ "extends": "./tsconfig.base.json" }',
        'tsconfig.base.json':
          '{ /* aliases */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
        'package.json': '{ "main": "dist/published.js" }',
        'big.txt': 'a'.repeat(2000),
        'mod/old.ts': 'run();\n',
        'mod/loses.ts': 'export const a = 1;\n',
        'ui/old.ts': "import 'moment';\n",
        'src/start.ts': lines(
          "import '@/dropped';",
          "import './shared.js';",
          "import './remover';",
        ),
        'src/remover.ts': "export * from './freed';\n",
        'src/freed/index.ts': value('freed'),
        'src/dropped.ts': value('dropped'),
        'src/shared.ts': value('shared'),
        'src/old-orphan.ts': value('oldOrphan'),
        'src/moving-orphan.ts': value('movingOrphan'),
        'tools/user.js': "require('../src/shared');\nimport('../src/awaited');\n",
      },
      {
        'big.txt': 'a'.repeat(3000),
        'exact.txt': 'a'.repeat(1024),
        'photo.png': Buffer.alloc(1025),
        'mod/old.ts': 'run(1);\n',
        'mod/loses.ts': 'const a = 1;\n',
        'mod/common.js': 'module.exports.a = 1;\n',
        'mod/types.ts': 'export type A = 1;\n',
        'mod/a.test.ts': 'test();\n',
        'mod/tool.js': '#!/usr/bin/env node\n',
        'ui/old.ts': "import 'react';\nimport 'moment';\n",
        'ui/a.ts': lines(
          "import a from 'moment/locale/de';",
          "export * from '@old/kit/x';",
          "require('node:fs');",
          "import('../src/db');",
          "import '@/db/client';",
        ),
        'ui/fine.ts': lines(
          "import '@types/moment';",
          "import './moment';",
          "import 'momentum';",
          "// import 'moment'",
        ),
        'src/start.ts': lines("import('@/added');", "new URL('./worker.ts', import.meta.url);"),
        'src/remover.ts': null,
        'src/added.ts': value('added'),
        'src/worker.ts': value('worker'),
        'src/awaited.ts': value('awaited'),
        'src/published.ts': value('published'),
        'src/unused.ts': "import './unused';\n",
        'src/unused.test.ts': value('test'),
        'src/draft.ts': value('draft'),
        'src/old-orphan.ts': value('stillOrphan'),
        'src/moving-orphan.ts': null,
        'src/moved-orphan.ts': value('movingOrphan'),
      },
    );
  });

  test('maxFileSize', () => {
    expect(run.at('size')).toEqual(['big.txt:1 info', 'photo.png:1']);
  });

  test('missingExports', () => {
    expect(run.at('exports')).toEqual(['mod/loses.ts:1']);
  });

  test('invalidDependency sees every form of import, and where a path points', () => {
    expect(run.at('imports')).toEqual([1, 2, 3, 4, 5].map((line) => `ui/a.ts:${line}`));
  });

  test('orphanedFile notices a new file, and one that lost its last importer', () => {
    expect(run.at('orphan')).toEqual([
      'src/dropped.ts:1',
      'src/freed/index.ts:1',
      'src/unused.ts:1',
    ]);
    expect(run.summary).toContain('src/dropped.ts');
  });
});

test('with no base, every orphan of a workspace is reported', async () => {
  const { root } = branch(rulesFile({ orphan: { check: 'orphanedFile' } }), {
    'kit/package.json': '{ "name": "@shop/kit" }',
    'kit/src/index.ts': '',
    'kit/src/button.ts': '',
    'kit/src/spare.ts': '',
    'web/index.html': '<script type="module" src="/boot.js"></script>',
    'web/boot.js': "import './App.vue';\nimport './plain.js';",
    'web/plain.js': '',
    'web/plain.d.ts': '',
    'web/App.vue': "<script>\nimport '@shop/kit/button';\n</script>",
  });
  expect((await check(root, ['--all', '--profile', 'none'])).found).toEqual([
    'kit/src/spare.ts:1 orphan',
  ]);
});
