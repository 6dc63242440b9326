import fs from 'node:fs';
import path from 'node:path';
import { baseEnvironment, check } from '../support/cli.ts';
import { checked, install, project, settings, testWithShellCheck } from './projects.ts';

const crlf = (...lines: string[]) => lines.map((line) => `${line}\r\n`).join('');
const json = JSON.stringify;
const tsconfig = (more = {}, options = {}) =>
  json({
    compilerOptions: { strict: true, types: [], lib: ['es5'], skipLibCheck: true, ...options },
    ...more,
  });

test('oxlint: an old finding on a touched line stays quiet, and only the new one is fixed', async () => {
  const file = 'src/[id] é.js';
  const repository = project(
    {
      ...settings({ tools: ['oxlint'] }),
      '.oxlintrc.json': json({ rules: { 'no-var': 'error' } }),
      [file]: `\ufeff${crlf('var a = 1;', '', 'export { a };')}`,
    },
    {
      [file]: `\ufeff${crlf('var a = 2;', '', 'export { a };', '/* é😀 */ var b = 1;', 'use(b);')}`,
    },
    'oxlint',
  );
  const result = await checked(repository, { fix: true });
  expect(result.found).toEqual([`${file}:4 oxlint/no-var`]);
  expect(result.spans).toEqual(['var']);
  expect(result.findings[0]).toMatchObject({ severity: 'error', column: 11 });
  expect(result.rules.get('oxlint/no-var')?.url).toMatch(/^https:\/\/oxc\.rs\/.*no-var/);
  expect(result.fixed[file]).toBe(
    `\ufeff${crlf('var a = 2;', '', 'export { a };', '/* é😀 */ const b = 1;', 'use(b);')}`,
  );
  expect(repository.git('status', '--porcelain')).toBe('');
});

test('oxlint: a change of only ignored files passes, and a broken config does not', async () => {
  const base = {
    ...settings({ tools: 'oxlint' }),
    '.oxlintrc.json': json({ ignorePatterns: ['a.js'] }),
  };
  const repository = project(base, { 'a.js': 'debugger;\n' }, 'oxlint');
  expect(await checked(repository)).toMatchObject({ outcome: 'passed', found: [] });
  repository.write({ '.oxlintrc.json': '{ "rules": ' });
  const { outcome, failures } = await checked(repository);
  expect(outcome).toBe('incomplete');
  expect(failures[0].message).toMatch(/^The tool "oxlint" .*It printed: .*config/i);
});

test('Biome: its safe fix is applied, and its unsafe one is not', async () => {
  const old = 'export const same = (a, b) => a == b;';
  const added = ['/* é😀 */ let n = 1;', 'export const m = n == 2;'];
  const repository = project(
    { ...settings({ tools: ['biome'] }), 'biome.json': '{}', 'a.js': crlf(old) },
    { 'a.js': crlf(old, ...added) },
    'biome',
  );
  const result = await checked(repository, { fix: true });
  expect(result.found).toEqual([
    'a.js:2 biome/lint/style/useConst',
    'a.js:3 biome/lint/suspicious/noDoubleEquals',
  ]);
  expect(result.spans).toEqual(['let', '==']);
  expect(result.rules.get('biome/lint/style/useConst')?.url).toBe(
    'https://biomejs.dev/linter/rules/use-const',
  );
  expect(result.fixed['a.js']).toBe(crlf(old, '/* é😀 */ const n = 1;', added[1]));
});

describe('tsc', () => {
  test('reports an error caused in an untouched file, and not an old one on a touched line', async () => {
    const repository = project(
      {
        ...settings({ tools: ['tsc'] }),
        'tsconfig.json': tsconfig({}, { incremental: true }),
        'lib.ts': 'export const twice = (n: number) => n * 2;\nexport const old: string = 1;\n',
        'user.ts': crlf(
          'import { twice } from "./lib";',
          '/* é😀 */ twice(answer());',
          'declare function answer(): number;',
        ),
      },
      {
        'lib.ts':
          'export const twice = (n: string) => n + n;\nexport const old: string = 1; // Why?\n',
      },
      'tsc',
    );
    const result = await checked(repository);
    expect(result.found).toEqual(['user.ts:2 tsc/TS2345']);
    expect(result.spans).toEqual(['answer']);
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test("in a monorepo, the base sees its own packages through node_modules, and no build of the head's", async () => {
    const repository = project(
      {
        ...settings({ tools: ['tsc'] }),
        'package.json': json({ workspaces: ['packages/*'] }),
        'packages/lib/package.json': json({ name: '@acme/lib', types: 'dist/index.d.ts' }),
        'packages/lib/tsconfig.json': tsconfig(
          { files: ['index.ts'] },
          { composite: true, outDir: 'dist' },
        ),
        'packages/lib/index.ts': 'export const size = 1;\n',
        'packages/app/package.json': json({ name: 'app', dependencies: { '@acme/lib': '*' } }),
        'packages/app/tsconfig.json': tsconfig(
          { references: [{ path: '../lib' }] },
          { noEmit: true },
        ),
        'packages/app/main.ts':
          'import { size } from "@acme/lib";\nsize.toFixed();\nsize.missing();\n',
        'packages/demo/package.json': json({ name: 'demo', dependencies: { app: '*' } }),
        'packages/demo/tsconfig.json': '{ "compilerOptions": { "unknown": true } }',
        'packages/other/package.json': json({ name: 'other' }),
        'packages/other/tsconfig.json': '{ "compilerOptions": { "unknown": true } }',
      },
      { 'packages/lib/index.ts': 'export const size = "large";\n' },
      'tsc',
    );
    const built = 'export declare const size = "large"; // Built by hand.\n';
    repository.write({ 'packages/lib/dist/index.d.ts': built });
    fs.mkdirSync(path.join(repository.root, 'node_modules/@acme'));
    fs.symlinkSync('../../packages/lib', path.join(repository.root, 'node_modules/@acme/lib'));
    const result = await checked(repository);
    expect(result.failures).toEqual([]);
    expect(result.found).toEqual([expect.stringMatching(/^packages\/app\/main\.ts:2 tsc\/TS\d+$/)]);
    expect(result.notes).toEqual([
      expect.stringMatching(/in packages\/demo stopped before/),
      expect.stringContaining('built in packages/lib'),
    ]);
    expect(repository.read('packages/lib/dist/index.d.ts')).toBe(built);
  });

  test('an old fault in its options, after which it checks no types, is not a pass', async () => {
    const base = {
      ...settings({ tools: ['tsc'] }),
      'tsconfig.json': tsconfig({}, { checkJs: true, allowJs: false }),
    };
    const result = await checked(project(base, { 'a.ts': 'export const a: string = 1;\n' }, 'tsc'));
    expect(result.outcome).toBe('incomplete');
    expect(result.failures[0].message).toMatch(/error TS5052/);
  });
});

describe('Prettier', () => {
  const base = settings({ tools: ['prettier'] });

  test("gives one finding a file, and fixes only the change's lines", async () => {
    const repository = project(
      {
        ...base,
        '.prettierignore': 'ignored.js\n',
        'untidy.js': "a( 'é😀' )\nb( 2 )\nc( 3 )\n",
        'tidy-change.js': 'a( 1 )\n',
        'wrapped.js': 'a(1);\nb(2);\n',
        'windows.js': crlf('a(1);'),
      },
      {
        'untidy.js': "a( 'é😀' )\nnew1( 1 )\nb( 2 )\nc( 3 )\nnew2( 2 )\n",
        'tidy-change.js': 'a( 1 )\nb(2);\n',
        'wrapped.js': 'if (c) {\na(1);\nb(2);\n}\n',
        'windows.js': crlf('a(1);', 'b( 2 )'),
        'added [1].js': crlf('a(1);'),
        'ignored.js': 'a( 1 )\n',
      },
      'prettier',
    );
    const result = await checked(repository, { fix: true });
    expect(result.found).toEqual([
      'added [1].js:1 prettier',
      'untidy.js:2 prettier',
      'windows.js:2 prettier',
      'wrapped.js:2 prettier',
    ]);
    expect(result.fixed).toEqual({
      'added [1].js': 'a(1);\n',
      'untidy.js': "a( 'é😀' )\nnew1(1);\nb( 2 )\nc( 3 )\nnew2(2);\n",
      'windows.js': crlf('a(1);', 'b(2);'),
      'wrapped.js': 'if (c) {\n  a(1);\n  b(2);\n}\n',
    });
    expect(result.plan!.after.outcome).toBe('passed');
    expect(repository.git('status', '--porcelain')).toBe('');
  });

  test('does not indent part of a YAML block, which would move a key', async () => {
    const before = 'a:\n    b:\n        c: 1\n        d: 2\nz:\n    y: 1\n';
    const repository = project(
      { ...base, 'a.yml': before },
      { 'a.yml': before.replace('d: 2', 'd: 3') },
      'prettier',
    );
    const { fixed } = await checked(repository, { fix: true });
    expect(fixed['a.yml']).toBe('a:\n  b:\n    c: 1\n    d: 3\nz:\n    y: 1\n');
  });
});

test('Stylelint runs in the package that has it, and leaves the other alone', async () => {
  const old = 'a { color: #ffffff; }';
  const repository = project(
    {
      ...settings({ tools: ['stylelint'] }),
      'web/package.json': '{}',
      'web/.stylelintrc.json': json({ rules: { 'color-hex-length': 'short' } }),
      'web/a.css': crlf(old),
    },
    { 'web/a.css': crlf(old, '', 'b { content: "é😀"; color: #000000; }'), 'api/b.css': old },
  );
  install(path.join(repository.root, 'web'), 'stylelint');
  const result = await checked(repository, { fix: true });
  expect(result.found).toEqual(['web/a.css:3 stylelint/color-hex-length']);
  expect(result.findings[0].column).toBe(28);
  expect(result.fixed).toEqual({
    'web/a.css': crlf(old, '', 'b { content: "é😀"; color: #000; }'),
  });
  expect(result.notes).toEqual([expect.stringContaining('api/b.css')]);
});

test.each(['markdownlint-cli2', 'markdownlint'])('markdownlint through %s', async (program) => {
  const repository = project(
    {
      ...settings({ tools: ['markdownlint'] }),
      '[a].md': crlf('# T', '', 'See https://old.example now.'),
    },
    { '[a].md': crlf('# T', '', 'See https://old.example today.', '', 'é😀 https://new.example') },
    program,
  );
  // Under `npm test` the PATH has both.
  const PATH = baseEnvironment
    .PATH!.split(path.delimiter)
    .filter((each) => !each.includes('node_modules'));
  const env = { PATH: PATH.join(path.delimiter) };
  const run = await check(repository.root, [], { env });
  expect(run.messages).toMatchObject([{ line: 5, column: 5, ruleId: 'markdownlint/MD034' }]);
  expect((await check(repository.root, ['--fix'], { env })).code).toBe(0);
  expect(repository.read('[a].md')).toBe(
    crlf('# T', '', 'See https://old.example today.', '', 'é😀 <https://new.example>'),
  );
});

testWithShellCheck(
  'ShellCheck: its fix may change behaviour, so it is only suggested',
  async () => {
    const repository = project(
      { ...settings({ tools: ['shellcheck'] }), 'my é.sh': '#!/bin/sh\necho $1\n' },
      { 'my é.sh': '#!/bin/sh\necho $1 again\n\n\techo "é😀" $2\n' },
    );
    const result = await checked(repository, { fix: true });
    expect(result.found).toEqual(['my é.sh:4 shellcheck/SC2086']);
    expect(result.findings[0]).toMatchObject({
      column: 13,
      severity: 'info',
      suggestions: [{ fix: [{ text: '\techo "é😀" "$2"\n' }] }],
    });
    expect(result.fixed).toEqual({});
  },
);

test('a preset that is not installed makes the review incomplete, and says what to install', async () => {
  const repository = project(settings({ tools: ['biome'] }), { 'a.js': 'a();\n' });
  const run = await check(repository.root, [], { env: { PATH: '/usr/bin:/bin' } });
  expect(run.code).toBe(2);
  expect(run.stderr).toContain(
    'The tool "biome" is not installed. Add @biomejs/biome to devDependencies',
  );
});

test('a config that asks for fixes does not change the working tree', async () => {
  const base = {
    ...settings({ tools: ['markdownlint'] }),
    '.markdownlint-cli2.jsonc': json({ fix: true }),
  };
  const repository = project(base, { 'a.md': '#T\n' }, 'markdownlint-cli2');
  expect((await checked(repository)).failures).toEqual([]);
  expect(repository.read('a.md')).toBe('#T\n');
});
