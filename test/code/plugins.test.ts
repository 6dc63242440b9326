import { branch, check } from '../support/cli.ts';
import { install, project, read, reporting, rules, settings } from './projects.ts';

const stop = reporting('DebuggerStatement');

test('plugins are found by path and by short, full and scoped name', async () => {
  const plugin = `module.exports = { rules: { stop: ${stop}, idle: ${stop} } };`;
  const ids = [
    '@team/stop',
    '@team/web/stop',
    'full/stop',
    'own-name/stop',
    'short/stop',
    'stem/stop',
  ];
  const root = project({
    ...settings({
      plugins: [
        'short',
        'eslint-plugin-full',
        '@team',
        '@team/web',
        './tools/named',
        'tools/eslint-plugin-stem.cjs',
      ],
      rules: Object.fromEntries(ids.map((id) => [id, 2])),
    }),
    'node_modules/eslint-plugin-short/index.js': plugin,
    'node_modules/eslint-plugin-full/index.js': plugin,
    'node_modules/@team/eslint-plugin/index.js': plugin,
    'node_modules/@team/eslint-plugin-web/index.js': plugin,
    'tools/eslint-plugin-stem.cjs': plugin,
    'tools/named/package.json': '{ "name": "eslint-plugin-x", "main": "lib/main.js" }',
    'tools/named/lib/main.js': `export default { meta: { namespace: 'own-name' }, rules: { stop: ${stop} } };`,
    'a.js': 'debugger;\n',
  });
  const { found, stderr } = await check(root, ['--all', 'a.js']);
  expect([stderr, found.sort()]).toEqual(['', ids.map((id) => `a.js:1 ${id}`)]);
});

test('flat presets apply by file under the prefix of the settings, and the settings win', async () => {
  const root = project({
    ...settings({
      plugins: { ours: './plugin.js' },
      extends: ['ours/advised'],
      rules: { 'ours/loud': 'info' },
    }),
    'plugin.js': `const plugin = { configs: {}, rules: {
        stop: ${stop}, loud: ${reporting('ThrowStatement')}, old: ${stop},
        word: { meta: { schema: [{ type: 'string' }] }, create: (context) => ({ Identifier(node) {
          if (node.name === context.options[0]) context.report({ node, message: context.settings.advice }); } }) } } };
      Object.assign(plugin.configs, {
        advised: { plugins: ['theirs'], rules: { 'theirs/old': 2 } },
        'flat/advised': [
          { plugins: { theirs: plugin }, settings: { advice: 'Say more.' }, rules: { 'theirs/stop': 'warn', 'theirs/loud': 'error' } },
          { files: ['*.js'], rules: { 'theirs/word': ['error', 'foo'] } },
          { files: [['deep/**', '**/*.ts']], ignores: ['**/kept.ts'], rules: { 'theirs/stop': 'off' } },
          { name: 'everywhere', ignores: ['skipped/'] },
          { ignores: ['deep/'], plugins: { theirs: plugin } },
        ] });
      export default plugin;`,
    'a.js': 'debugger;\nthrow foo;\n',
    'deep/b.js': 'debugger; foo;\n',
    'deep/c.ts': 'debugger;\n',
    'deep/kept.ts': 'debugger;\n',
    'skipped/d.js': 'debugger;\n',
  });
  const { messages, stderr } = await check(root, ['--all', 'a.js', 'deep', 'skipped']);
  expect(stderr).toBe('');
  expect(
    messages.map(({ path, ruleId, level, message }) => `${path} ${ruleId} ${level} ${message}`),
  ).toEqual([
    'a.js ours/stop warning Found.',
    'a.js ours/loud info Found.',
    'a.js ours/word error Say more.',
    'deep/b.js ours/stop warning Found.',
    'deep/kept.ts ours/stop warning Found.',
  ]);
});

test("legacy presets bring environments, overrides, other presets and ESLint's own rules", async () => {
  const root = project({
    ...settings({ plugins: ['kit'], extends: ['plugin:kit/full', 'house'] }),
    'node_modules/eslint-plugin-kit/index.js': `module.exports = {
      rules: { stop: ${stop}, loud: ${reporting('ThrowStatement')} },
      environments: { sandbox: { globals: { guest: false }, parserOptions: { sourceType: 'script' } } },
      configs: { full: { extends: ['./base'], env: ['browser', 'kit/sandbox'],
        rules: { semi: 2, 'no-undef': 1, 'eslint-plugin-kit/loud': 2, 'absent/rule': 0 },
        overrides: [{ files: '*.spec.js', env: { jest: true }, rules: { semi: 0 } }] } } };`,
    'node_modules/eslint-plugin-kit/base.js':
      "module.exports = { plugins: ['kit'], rules: { 'kit/stop': 2 } };",
    'node_modules/eslint-config-house/index.js':
      "module.exports = { extends: 'eslint:recommended', globals: { home: true } };",
    'a.js': 'debugger;\nguest(window, home)\nthrow expect;\n',
    'deep/a.spec.js': 'expect(1)\n',
  });
  const { found, stderr } = await check(root, ['--all']);
  expect([stderr, found.sort()]).toEqual([
    '',
    ['a.js:1 kit/stop', 'a.js:1 no-debugger', 'a.js:2 semi', 'a.js:3 kit/loud', 'a.js:3 no-undef'],
  ]);
});

test('processors work by extension and by name, with fixes, for rule files too', async () => {
  const root = project({
    ...settings({
      plugins: { doc: './plugin.cjs' },
      extends: ['./preset.js'],
      rules: { 'doc/stop': 2 },
    }),
    ...rules({
      'no-var.js': `export default { meta: { fixable: 'code' }, create: (context) => ({ '[kind="var"]': (node) =>
        context.report({ node, message: 'Use let.', fix: (fixer) => fixer.replaceTextRange([node.range[0], node.range[0] + 3], 'let') }) }) };`,
    }),
    'plugin.cjs': `const body = (text) => text.replace(/^.*/, (title) => ' '.repeat(title.length));
      module.exports = { rules: { stop: ${stop} }, processors: {
        '.note': { preprocess: (text) => [body(text)], postprocess: (lists) => lists[0] },
        titled: { supportsAutofix: true, preprocess: (text) => [{ text: body(text), filename: 'body.ts' }], postprocess: (lists) => lists.flat() } } };`,
    'preset.js': `export default [{ files: ['**/*.page'], processor: 'doc/titled' }, { files: ['**/*.page/*.ts'], rules: { 'doc/stop': 'off' } }];`,
    'a.note': '# A title!\nvar a;\ndebugger;\n',
    'b.page': '# A title!\nvar b: number;\ndebugger;\n',
  });
  const { found, stderr } = await check(root, ['--all', 'a.note', 'b.page']);
  expect([stderr, found]).toEqual([
    '',
    ['a.note:2 no-var', 'a.note:3 doc/stop', 'b.page:2 no-var'],
  ]);
  await check(root, ['--all', '--fix', 'a.note', 'b.page']);
  expect([read(root, 'a.note'), read(root, 'b.page')]).toEqual([
    expect.stringContaining('var a'),
    expect.stringContaining('let b'),
  ]);
});

test('custom parsers give trees and services', async () => {
  const root = project({
    ...settings({ plugins: { lang: './tools/plugin.js' }, extends: ['lang/all'] }),
    'tools/plugin.js': `module.exports = {
      rules: { stop: ${stop}, served: { create: (context) => ({ EmptyStatement: (node) => context.report(node, context.parserServices.greet()) }) } },
      configs: { all: { rules: { 'lang/stop': 2, 'lang/served': 2 }, overrides: [
        { files: ['*.one'], parser: './simple.js' }, { files: ['*.two'], parser: require.resolve('./serving.js') }] } } };`,
    'tools/simple.js':
      "exports.parse = (text, options) => require('espree').parse(text.replace('halt now', 'debugger'), options);",
    'tools/serving.js':
      "exports.parseForESLint = (text, options) => ({ ast: require('espree').parse(text, options), services: { greet: () => 'Served.' } });",
    'a.one': 'halt now;\n',
    'b.two': ';\n',
  });
  const { messages, stderr } = await check(root, ['--all', 'a.one', 'b.two']);
  expect([stderr, messages.map(({ path, message }) => `${path} ${message}`)]).toEqual([
    '',
    ['a.one Found.', 'b.two Served.'],
  ]);
});

test('a plugin or preset that is missing is named once, and the others report', async () => {
  const root = project({
    ...settings({
      plugins: { ours: './plugin.js', gone: 'gone', lost: './lost.js' },
      extends: ['gone/all', 'ours/advized', 'ours/advised'],
      rules: { 'gone/a': 2, 'gone/b': 2 },
    }),
    'plugin.js': `export default { rules: { stop: ${stop} }, configs: { advised: { rules: { 'ours/stop': 2, 'ours/stpo': 2 } } } };`,
    'a.js': 'debugger;\n',
  });
  const { code, found, stderr } = await check(root, ['--all', 'a.js']);
  expect([code, found]).toEqual([2, ['a.js:1 ours/stop']]);
  expect(
    stderr.match(/"eslint-plugin-gone" is not installed.*actions\/checkout.*npm ci/g),
  ).toHaveLength(1);
  expect(stderr).toMatch(/no config "advized"\. Did you mean "advised"/);
  expect(stderr).toMatch(/"ours\/stpo".*Did you mean "ours\/stop"/);
  expect(stderr).toMatch(/There is no file "\.\/lost\.js"/);
});

describe('eslint: true', () => {
  test('goes by the nearest config, reports what is new, and lets the settings win', async () => {
    const base = {
      ...settings({ eslint: true, rules: { 'no-var': 'off', 'max-params': ['error', 1] } }),
      'eslint.config.ts': `import { defineConfig } from 'eslint/config';
        const stop: object = ${stop};
        export default defineConfig({ ignores: ['skipped/'] },
          { plugins: { local: { rules: { stop } } }, rules: { 'local/stop': 'error', 'no-var': 2, complexity: [2, 2], 'max-params': [2, 9] } },
          { files: ['soft/**'], rules: { 'local/stop': 'warn' } });`,
      'inner/eslint.config.cjs':
        "module.exports = Promise.resolve([{ rules: { eqeqeq: 'error' } }]);",
      'fixture/eslint.config.js': "throw new Error('never needed');",
      'a.js': 'debugger;\n// eslint-disable-next-line no-var\nlet idle;\n',
      'limit.js': 'function over(a) {\n  a && b && c;\n}\nfunction under(a) {\n  a && b;\n}\n',
    };
    const repository = branch(base, {
      'a.js': `${base['a.js']}var v = (a, b) => {};\nlet w; // eslint-disable-line local/stop\n/* eslint no-void: 1 */ void 0;\n`,
      'limit.js':
        'function over(a) {\n  a && b && c && d;\n}\nfunction under(a) {\n  a && b && c;\n}\n',
      'soft/b.js': 'debugger;\n',
      'skipped/c.js': 'debugger;\n',
      'inner/d.js': 'debugger;\na == b;\n',
    });
    const { messages, stderr } = await check(repository.root);
    expect(stderr).toBe('');
    expect(
      messages.map(({ path, line, ruleId, level }) => `${path}:${line} ${ruleId} ${level}`),
    ).toEqual([
      'a.js:4 max-params error',
      'a.js:5 eslint/comments warning',
      'a.js:6 no-void warning',
      'inner/d.js:2 eqeqeq error',
      'limit.js:1 complexity info',
      'limit.js:4 complexity error',
      'soft/b.js:1 local/stop warning',
    ]);
  });

  test('names a rule that hangs or throws, and a config that ESLint refuses', async () => {
    const root = project({
      ...settings({ eslint: true, limits: { 'rule-seconds': 2 } }),
      'eslint.config.mjs': `const rules = { hangs: { create: () => ({ DebuggerStatement() { for (;;); } }) }, throws: { create: (context) => context.no.such } };
        export default [{ plugins: { bad: { rules } }, rules: { 'bad/hangs': 2, 'bad/throws': 2, 'no-debugger': 2 } }, { files: ['odd.js'], rules: { curly: [2, 'odd'] } }];`,
      'a.js': 'debugger;\n',
      'odd.js': '',
    });
    const { code, found, stderr } = await check(root, ['--all']);
    expect([code, found]).toEqual([2, ['a.js:1 no-debugger']]);
    expect(stderr).toMatch(/"bad\/hangs" was stopped on a\.js/);
    expect(stderr).toMatch(/"bad\/throws" failed on a\.js/);
    expect(stderr.match(/ESLint failed on odd\.js: .*"curly"/g)).toHaveLength(1);
  });

  test('expands extends in a plain list, and says when the settings name a rule that does not exist', async () => {
    const root = project({
      ...settings({ eslint: true, rules: { 'no-voyd': 'error' } }),
      'eslint.config.mjs': `const kit = { rules: { stop: ${stop} }, configs: { advised: [{ rules: { 'kit/stop': 2 } }] } };
        export default [{ files: ['**/*.js'], plugins: { kit }, extends: ['kit/advised'] }];`,
      'a.js': 'debugger;\n',
    });
    const { found, stderr } = await check(root, ['--all']);
    expect([found, stderr]).toEqual([
      ['a.js:1 kit/stop'],
      expect.stringContaining('There is no rule "no-voyd"'),
    ]);
  });

  test('fails if there is no config', async () => {
    const { code, stderr } = await check(project({ ...settings({ eslint: true }), 'a.js': '' }), [
      '--all',
    ]);
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining('there is no eslint.config.* file'),
    ]);
  });
});

describe('type-aware rules', () => {
  const base = {
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "target": "es2022", "lib": ["es2022"], "types": [] }, "include": ["src"] }',
    'src/save.ts': 'export async function save() {}\n',
    'src/use.ts': "import { save } from './save';\nsave();\ndebugger;\n",
  };
  const head = { 'src/use.ts': `${base['src/use.ts']}[save()][0];\nsave();\n` };
  const floating = `import ts from 'typescript';
    import { ESLintUtils } from '@typescript-eslint/utils';
    export default { create: (context) => ({ 'ExpressionStatement > CallExpression'(node) {
      const type = ESLintUtils.getParserServices(context).getTypeAtLocation(node);
      if (type.flags & ts.TypeFlags.Object && type.getProperty('catch')) context.report({ node, message: 'Await it.' });
    } }) };`;
  const id = '@typescript-eslint/no-floating-promises';
  const config = `import tseslint from 'typescript-eslint';
    export default [tseslint.configs.base, { files: ['src/*.ts'], languageOptions: { parserOptions: { project: true } }, rules: { '${id}': 2, 'no-debugger': 2 } }];`;

  test.each([
    [
      'a rule file, with nothing installed',
      { ...settings(), ...rules({ 'floating.js': floating, 'stop.js': `export default ${stop}` }) },
      false,
      ['5 floating'],
    ],
    [
      'a plugin',
      settings({ plugins: ['@typescript-eslint'], rules: { [id]: 2 } }),
      true,
      [`4 ${id}`, `5 ${id}`],
    ],
    [
      'eslint.config.js',
      { ...settings({ eslint: true }), 'eslint.config.js': config },
      true,
      [`4 ${id}`, `5 ${id}`],
    ],
  ])('work in %s, and go by changed lines', async (_, files, isInstalled, expected) => {
    const repository = branch({ ...base, ...files, '.gitignore': 'node_modules\n' }, head);
    if (isInstalled) install(repository.root);
    const { found, stderr } = await check(repository.root, [], { env: { CI: 'true' } });
    expect(found).toEqual(expected.map((each) => `src/use.ts:${each}`));
    expect(stderr).toMatch(
      /could not be checked reliably for \S*floating\S*, so findings on changed lines/,
    );
  });
});
