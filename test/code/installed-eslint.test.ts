import fs from 'node:fs';
import path from 'node:path';
import { branch, check, hunkwise, projectRoot, runNode } from '../support/cli.ts';
import { comparable } from './comparable.ts';
import { installEslint, link, project, read, reporting, settings } from './projects.ts';

const on = settings({ eslint: true });
const stop = reporting('DebuggerStatement');
const flat = (rules: object) => `module.exports = [{ rules: ${JSON.stringify(rules)} }];`;

async function theirs(root: string, flags: string[] = [], env = {}) {
  const bin = path.join(root, 'node_modules/eslint/bin/eslint.js');
  const { stdout } = await runNode(root, [bin, '--format', 'json', ...flags, '.'], { env });
  return comparable(root, JSON.parse(stdout));
}

async function ours(root: string, ...flags: string[]) {
  const { stdout, stderr } = await check(root, ['--all', ...flags]);
  expect(stderr).not.toMatch(/^error:/m);
  return comparable(root, JSON.parse(stdout));
}

describe("the same messages and fixes as the project's ESLint", () => {
  const code = {
    'lib/a.js': `/** Adds.\n * @param a one\n */\nfunction add(a, b) {\n  try { parseInt("1") } catch (e) {}\n  return a == b;\n}\nmodule.exports = add;\n`,
    'lib/loose/b.js': 'var unused = 1 == 2\n',
    'lib/c.es': 'debugger;\n',
    'test/a.js': "/* eslint-env mocha */\ndescribe('a', () => undeclared());\n",
    'skipped/d.js': 'debugger;\n',
  };
  const shared = {
    radix: [2, 'as-needed'],
    eqeqeq: 1,
    semi: 2,
    'no-unused-vars': 2,
    'no-undef': 2,
    'no-debugger': 2,
  };
  const legacy = {
    '.eslintrc.yml': `root: true\nenv: { node: true, es2020: true }\nrules: ${JSON.stringify(shared)}\n`,
    'lib/loose/.eslintrc.json': '{ /* Cascades. */ "rules": { "eqeqeq": 0, "quotes": 2 } }',
    '.eslintignore': 'skipped\n',
    'package.json': '{ "scripts": { "lint": "eslint --ext .js,.es ." } }',
  };
  const flatConfig = {
    'eslint.config.js': `module.exports = [{ ignores: ['skipped/'] }, { languageOptions: { sourceType: 'commonjs' }, rules: ${JSON.stringify(shared)} }];`,
  };
  const withJsDoc = { 'lib/.eslintrc.js': "module.exports = { rules: { 'valid-jsdoc': 2 } };" };

  test.each([
    [
      8,
      'legacy',
      { ...legacy, ...withJsDoc },
      ['valid-jsdoc', 'c.es'],
      ["'e' is", "'describe'", 'skipped'],
    ],
    [9, 'legacy', legacy, ["'e' is", 'c.es'], ['radix', "'describe'", 'skipped']],
    [8, 'flat', flatConfig, ["'describe'"], ["'e' is", 'radix']],
    [9, 'flat', flatConfig, ["'e' is"], ['radix']],
  ])('ESLint %i, %s', async (major, style, config, present, absent) => {
    const files = { ...on, ...code, ...config };
    const [left, right] = [project(files), project(files)].map((root) =>
      installEslint(root, major),
    );
    const flags = style === 'legacy' ? ['--ext', '.js,.es'] : [];
    const env = { ESLINT_USE_FLAT_CONFIG: String(style === 'flat') };
    const expected = await theirs(left, flags, env);
    expect(await ours(right)).toEqual(expected);
    for (const text of present) expect(expected.join()).toContain(text);
    for (const text of absent) expect(expected.join()).not.toContain(text);

    await Promise.all([theirs(left, [...flags, '--fix'], env), ours(right, '--fix')]);
    expect(read(left, 'lib/loose/b.js')).not.toBe(code['lib/loose/b.js']);
    for (const name of Object.keys(code)) expect(read(right, name)).toBe(read(left, name));
  });
});

test('each package runs its own ESLint from its own folder, and a broken one stops no other', async () => {
  const source = 'try { a(); } catch (e) {}\n';
  const repository = branch(
    {
      ...on,
      '.gitignore': 'node_modules\n',
      'old/package.json': '{ "eslintConfig": { "rules": { "no-unused-vars": 2, "no-empty": 1 } } }',
      'new/eslint.config.js': `module.exports = [{ rules: require(require('path').resolve('rules.json')) }, { ignores: [require('fs').readFileSync('ignored.txt', 'utf8')] }];`,
      'new/rules.json': '{ "no-unused-vars": 2 }',
      'new/ignored.txt': 'b.js',
      'broken/eslint.config.js': "throw new Error('Not today.');",
    },
    { 'old/a.js': source, 'new/a.js': source, 'new/b.js': source, 'outside.js': source },
  );
  installEslint(path.join(repository.root, 'old'), 8);
  installEslint(repository.root, 9);
  const good = await check(repository.root);
  expect([good.code, good.stderr, good.found]).toEqual([
    1,
    '',
    ['new/a.js:1 no-unused-vars', 'old/a.js:1 no-empty'],
  ]);

  repository.commit({ 'broken/a.js': source, 'broken/b.js': source });
  const bad = await check(repository.root);
  expect([bad.code, bad.found]).toEqual([2, good.found]);
  expect(bad.stderr.match(/^error:.*/gm)).toEqual([
    expect.stringMatching(
      /broken\/a\.js, broken\/b\.js: broken\/eslint\.config\.js could not be loaded: Not today/,
    ),
  ]);
  expect((await hunkwise(repository.root, ['validate'])).stdout).toMatch(
    /broken\/eslint\.config\.js.*Not today/,
  );
});

test.each([9, undefined])('a config loads rules by any kind of path (ESLint %s)', async (major) => {
  const root = project({
    ...on,
    'eslint.config.mjs': `import fs from 'node:fs'; import path from 'node:path'; import { createRequire } from 'node:module';
      import generated from './.cache/rules.mjs';
      const require = createRequire(import.meta.url);
      const folder = path.join(import.meta.dirname, 'lint', 'many');
      const rules = {
        joined: require(path.join(import.meta.dirname, 'lint', 'joined.cjs')),
        url: (await import(new URL('./lint/url.ts', import.meta.url))).default,
        ...Object.fromEntries(fs.readdirSync(folder).map((name) => [path.parse(name).name, require(path.join(folder, name))])),
      };
      export default [{ plugins: { own: { rules } }, rules: Object.fromEntries(Object.keys(rules).map((name) => ['own/' + name, 2])) }, generated];`,
    '.cache/rules.mjs': "export default { rules: { 'no-debugger': 2 } };",
    'lint/joined.cjs': `module.exports = ${stop};`,
    'lint/url.ts': `export default ${stop} as object;`,
    'lint/many/one.cjs': `module.exports = ${stop};`,
    'lint/many/two.cjs': `module.exports = ${stop};`,
    'a.js': 'debugger;\n',
  });
  if (major) installEslint(root, major);
  const { found, stderr } = await check(root, ['--all', 'a.js']);
  expect([stderr, found.map((each) => each.slice('a.js:1 '.length)).sort()]).toEqual([
    '',
    ['no-debugger', 'own/joined', 'own/one', 'own/two', 'own/url'],
  ]);
});

test('a config may import a workspace package in TypeScript, and a generated file', async () => {
  const repository = branch(
    {
      ...on,
      '.gitignore': 'node_modules\n.nuxt\n',
      'web/eslint.config.ts':
        "import base from '@team/config/base'; import made from './.nuxt/eslint.config.mjs'; export default [base, made];",
      'config/package.json': '{ "type": "module", "exports": { "./base": "./base.ts" } }',
      'config/base.ts':
        "const base: object = { rules: { 'no-debugger': 2 } }; export default base;",
    },
    { 'web/a.js': 'debugger;\nvar a;\n' },
  );
  repository.write({ 'web/.nuxt/eslint.config.mjs': "export default { rules: { 'no-var': 2 } };" });
  link(installEslint(repository.root, 9), '@team/config', path.join(repository.root, 'config'));
  const { found, stderr } = await check(repository.root);
  expect([stderr, found]).toEqual(['', ['web/a.js:1 no-debugger', 'web/a.js:2 no-var']]);
});

describe('a config that patches ESLint, as those of Next.js and Create React App do, loads', () => {
  const patch = "require('@rushstack/eslint-patch/modern-module-resolution');";
  const shareable = {
    '.eslintrc.json': '{ "root": true, "extends": "framework" }',
    'node_modules/eslint-config-framework/index.js': `${patch} module.exports = { plugins: ['inner'], rules: { 'inner/stop': 2 } };`,
    'node_modules/eslint-config-framework/node_modules/eslint-plugin-inner/index.js': `exports.rules = { stop: ${stop} };`,
  };

  test.each([
    ['through an .eslintrc', shareable, 'inner/stop'],
    ['as a flat config', { 'eslint.config.js': patch + flat({ 'no-debugger': 2 }) }, 'no-debugger'],
  ])('%s', async (_, config, id) => {
    const root = project({ ...on, ...config, 'a.js': 'debugger;\n' });
    // The patch looks for ESLint under its real name, which a link to an alias does not have.
    const packages = path.join(projectRoot, 'node_modules');
    fs.cpSync(path.join(packages, 'eslint-8'), path.join(root, 'node_modules/eslint'), {
      recursive: true,
    });
    const { found, stderr } = await check(root, ['--all', 'a.js'], {
      env: { NODE_PATH: packages },
    });
    expect([stderr, found]).toEqual(['', [`a.js:1 ${id}`]]);
  });
});

test("an installed plugin may load the repository's rules, and the working directory follows the package", async () => {
  const config = `import local from 'eslint-plugin-local'; import 'graceful-fs'; import path from 'node:path';
    export default [{ plugins: { local }, rules: { ['local/' + path.basename(process.cwd())]: 2 } }];`;
  const root = project({
    ...on,
    'node_modules/eslint-plugin-local/index.js': "exports.rules = require('../../local-rules');",
    'local-rules.js': `module.exports = { a: ${stop}, b: ${stop} };`,
    'a/eslint.config.mjs': config,
    'b/eslint.config.mjs': config,
    'a/x.js': 'debugger;\n',
    'b/x.js': 'debugger;\n',
  });
  const { found, stderr } = await check(link(installEslint(root, 9), 'graceful-fs'), ['--all']);
  expect([stderr, found]).toEqual(['', ['a/x.js:1 local/a', 'b/x.js:1 local/b']]);
});

test("a config that redirects plugins, as Next.js 14's does, leaves other packages theirs", async () => {
  const plugin = (message: string) =>
    `exports.rules = { stop: ${reporting('DebuggerStatement', message)} };`;
  const config = "module.exports = { root: true, plugins: ['kit'], rules: { 'kit/stop': 2 } };";
  const root = project({
    ...on,
    'a/.eslintrc.js': `const Module = require('module'); const original = Module._resolveFilename; const own = require.resolve('eslint-plugin-kit');
      Module._resolveFilename = (request, ...rest) => original(request === 'eslint-plugin-kit' ? own : request, ...rest); ${config}`,
    'a/node_modules/eslint-plugin-kit/index.js': plugin('From a.'),
    'a/x.js': 'debugger;\n',
    'b/.eslintrc.js': config,
    'b/node_modules/eslint-plugin-kit/index.js': plugin('From b.'),
    'b/x.js': 'debugger;\n',
  });
  const { messages } = await check(installEslint(root, 8), ['--all', 'a/x.js', 'b/x.js']);
  expect(messages.map(({ message }) => message)).toEqual(['From a.', 'From b.']);
});

test('an .eslintignore may be a link', async () => {
  const root = project({
    ...on,
    '.eslintrc': 'rules: { no-debugger: 2 }',
    '.prettierignore': 'b.js',
    'a.js': 'debugger;',
    'b.js': 'debugger;',
  });
  fs.symlinkSync('.prettierignore', path.join(root, '.eslintignore'));
  const { code, found } = await check(installEslint(root, 8), ['--all', 'a.js', 'b.js']);
  expect([code, found]).toEqual([1, ['a.js:1 no-debugger']]);
});

test('eslint-suppressions.json covers as many errors as it recorded, and old ones stay old past that', async () => {
  const recorded = { 'no-debugger': { count: 1 } };
  const repository = branch(
    {
      ...on,
      'eslint.config.js': flat({ 'no-debugger': 2 }),
      'eslint-suppressions.json': JSON.stringify({ 'kept.js': recorded, 'more.js': recorded }),
      'kept.js': 'debugger;\n',
      'more.js': 'debugger;\n',
    },
    { 'more.js': 'debugger;\nfunction added() {\n  debugger;\n}\n' },
  );
  expect((await check(repository.root)).found).toEqual(['more.js:3 no-debugger']);
  expect((await check(repository.root, ['--all'])).found).toEqual([
    'more.js:1 no-debugger',
    'more.js:3 no-debugger',
  ]);
  repository.write({ 'eslint-suppressions.json': '{ "kept.js": ' });
  const { code, stderr } = await check(repository.root);
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('eslint-suppressions.json is not valid JSON'),
  ]);
});

test.each([8, 9, 10])(
  'under ESLint %i the settings win, and a rule that throws stops no other',
  async (major) => {
    const rules = { 'max-params': [2, 9], 'no-var': 2, 'no-debugger': 2, 'bad/throws': 2 };
    const plugin =
      '{ rules: { throws: { create: (context) => ({ Program: () => context.no.such }) } } }';
    const root = project({
      ...settings({
        eslint: true,
        rules: { 'max-params': ['warning', 1], 'no-var': 'off', 'no-void': 'error' },
      }),
      ...(major === 8
        ? {
            '.eslintrc.json': JSON.stringify({
              plugins: ['bad'],
              rules,
              reportUnusedDisableDirectives: true,
            }),
            'node_modules/eslint-plugin-bad/index.js': `module.exports = ${plugin};`,
          }
        : {
            'eslint.config.js': `module.exports = [{ plugins: { bad: ${plugin} }, rules: ${JSON.stringify(rules)} }];`,
          }),
      'a.js': 'function f(a, b) {}\nvar v; // eslint-disable-line no-var\ndebugger;\nvoid 0;\n',
    });
    const { code, found, stderr } = await check(installEslint(root, major), ['--all', 'a.js']);
    expect([code, found]).toEqual([
      2,
      ['a.js:1 max-params', 'a.js:3 no-debugger', 'a.js:4 no-void'],
    ]);
    expect(stderr.match(/^error:.*/gm)).toEqual([
      expect.stringContaining('"bad/throws" failed on a.js'),
    ]);
  },
);

describe('a fault that hits every file is told once', () => {
  const files = Object.fromEntries(
    Array.from({ length: 12 }, (_, index) => [`src/${index}.js`, 'a;\n']),
  );
  const legacyPreset =
    "module.exports = [{ plugins: ['react'], extends: ['./base'], rules: { semi: 2 } }];";
  const refusingParser = `module.exports = [{ languageOptions: { parser: { parse(_, { filePath }) { throw new Error(filePath + ' is in no project'); } } } }];`;
  const needyRules = `const rule = { create: () => require('absent') };
    module.exports = [{ plugins: { p: { rules: { a: rule, b: rule } } }, rules: { 'p/a': 2, 'p/b': 2 } }];`;
  const failingParser = `module.exports = [{ rules: { semi: 2, curly: 2 }, languageOptions: { parser: {
    parseForESLint: () => (console.error('Parsed.'), { ast: { type: 'Program', body: [], tokens: [], comments: [] }, scopeManager: {} }) } } }];`;

  test.each([
    ['a legacy preset in a flat config', 9, { 'eslint.config.js': legacyPreset }, /flat config/i],
    ['the same with no install', 0, { 'eslint.config.js': legacyPreset }, /flat config/i],
    [
      'a parser that ESLint cannot use',
      9,
      { 'eslint.config.js': failingParser },
      /ESLint failed on .* more files/,
    ],
    [
      'a parser that names each file',
      9,
      { 'eslint.config.js': refusingParser },
      /the file is in no project/,
    ],
    [
      'a package that several rules need',
      9,
      { 'eslint.config.js': needyRules },
      /ESLint failed on .*absent/,
    ],
    [
      'a plugin that is not installed',
      8,
      { '.eslintrc': 'plugins: [gone]' },
      /couldn't find the plugin "eslint-plugin-gone"/,
    ],
    [
      'a rule that does not exist',
      8,
      { '.eslintrc': 'rules: { no-such: 2 }' },
      /Definition for rule 'no-such' was not found/,
    ],
    ['an .eslintrc under ESLint 10', 10, { '.eslintrc': '{}' }, /does not read \.eslintrc files/],
    ['an .eslintrc with no install', 0, { '.eslintrc': '{}' }, /"eslint" is not installed/],
  ])('%s', async (_, major, config, expected) => {
    const root = project({ ...on, ...config, ...files });
    const { code, found, stderr } = await check(major ? installEslint(root, major) : root, [
      '--all',
      'src',
    ]);
    expect([code, found, stderr.match(/^error:.*/gm)]).toEqual([
      2,
      [],
      [expect.stringMatching(expected)],
    ]);
    expect(stderr.split('Parsed.').length - 1).toBeLessThanOrEqual(3);
  });
});

test('with no install the bundled ESLint stands in, says so, and takes a parser from before version 10', async () => {
  const root = project({
    ...on,
    'package.json': '{ "devDependencies": { "eslint": "^8" } }',
    'eslint.config.js': `const parseForESLint = (text, options) => {
        const ast = require('espree').parse(text, options);
        return { ast, scopeManager: require('old-scope').analyze(ast, { ecmaVersion: 2020 }) };
      };
      module.exports = [{ languageOptions: { parser: { parseForESLint }, globals: { known: false } }, rules: { 'no-undef': 2, 'no-global-assign': 2 } }];`,
    'a.js': 'known(Array);\nunknown();\nknown = 1;\n',
  });
  link(root, 'old-scope', 'eslint-8/node_modules/eslint-scope');
  const { found, stderr } = await check(root, ['--all', 'a.js']);
  expect(found).toEqual(['a.js:2 no-undef', 'a.js:3 no-global-assign']);
  expect(stderr).toMatch(/ESLint is not installed, so the bundled ESLint 10\S* runs instead/);
});

test("the settings and --rule turn on ESLint's own rules with no preset", async () => {
  const root = project({
    ...settings({
      rules: { eqeqeq: ['warning', 'smart'] },
      overrides: [{ files: ['src/**'], rules: { 'no-console': 'error' } }],
    }),
    'a.js': 'console.log(a == null);\nvar b = a == 1;\n',
    'src/b.ts': 'console.log(1 as number);\n',
  });
  const { found, stderr } = await check(root, ['--all']);
  expect([stderr, found]).toEqual(['', ['a.js:2 eqeqeq', 'src/b.ts:1 no-console']]);
  expect((await check(root, ['--all', '--rule', 'no-var'])).found).toEqual(['a.js:2 no-var']);
});
