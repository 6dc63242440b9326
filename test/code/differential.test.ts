import fs from 'node:fs';
import path from 'node:path';
import { check, projectRoot, runNode } from '../support/cli.ts';
import type { Files } from '../support/repository.ts';
import { comparable } from './comparable.ts';
import { install, project, read, settings } from './projects.ts';

const packages = path.join(projectRoot, 'node_modules');

/** Real source from installed packages, by the name that it gets in the project. */
function source(names: Record<string, string>): Files {
  return Object.fromEntries(
    Object.entries(names).map(([name, from]) => [
      name,
      fs.readFileSync(path.join(packages, from), 'utf8'),
    ]),
  );
}

const typeScript = source({
  'code/errors.ts': 'zod/src/v3/ZodError.ts',
  'code/parse.ts': 'zod/src/v3/helpers/parseUtil.ts',
  'code/util.ts': 'zod/src/v3/helpers/util.ts',
});
const javaScript = source({
  'code/option.js': 'commander/lib/option.js',
  'code/range.js': 'semver/classes/range.js',
});
const markdown = source({
  'code/debug.md': 'debug/README.md',
  'code/semver.md': 'semver/README.md',
  'code/globals.md': 'picomatch/README.md',
});
const { 'code/app.js': app, ...table } = source({
  'code/app.js': 'istanbul-reports/lib/html-spa/src/index.js',
  'code/table.js': 'istanbul-reports/lib/html-spa/src/summaryTableLine.js',
});
const components = {
  ...table,
  'code/app.js': app,
  // The same component with its dependencies emptied and an early return, so that the rules have much to say.
  'code/careless.js': String(app)
    .replace(/\[activeSort,[^\]]*\]\s*\)/g, '[])')
    .replace(/function App\(\) \{/, '$& if (window.closed) return null;'),
};

async function eslint(root: string, ...flags: string[]) {
  const { stdout, stderr } = await runNode(root, [
    path.join(packages, 'eslint/bin/eslint.js'),
    '--format',
    'json',
    ...flags,
    'code',
  ]);
  expect(stderr).toBe('');
  return comparable(root, JSON.parse(stdout));
}

async function ours(root: string, ...flags: string[]) {
  const { stdout, stderr } = await check(root, ['--all', ...flags, 'code']);
  expect(stderr).not.toMatch(/^error:/m);
  return comparable(root, JSON.parse(stdout));
}

const cases = [
  {
    name: 'typescript-eslint and unicorn, through plugins and extends',
    files: { ...typeScript, ...javaScript },
    settings: {
      extends: ['@typescript-eslint/strict', '@typescript-eslint/stylistic', 'unicorn/recommended'],
    },
    config: `import tseslint from 'typescript-eslint'; import unicorn from 'eslint-plugin-unicorn';
      export default [...tseslint.configs.strict, ...tseslint.configs.stylistic, unicorn.configs.recommended];`,
    prefixes: ['@typescript-eslint/', 'unicorn/'],
  },
  {
    name: 'react-hooks and a Markdown processor, through plugins and extends',
    files: { ...components, ...markdown },
    settings: {
      plugins: { md: '@eslint/markdown' },
      extends: ['react-hooks/recommended', './style.js', 'md/processor'],
    },
    config: `import markdown from '@eslint/markdown'; import hooks from 'eslint-plugin-react-hooks'; import style from './style.js';
      export default [hooks.configs.flat.recommended, ...style, ...markdown.configs.processor];`,
    prefixes: ['react-hooks/rules-of-hooks', 'react-hooks/exhaustive-deps', 'no-var', 'quotes'],
  },
  {
    name: 'type-aware rules and a Markdown language, through eslint.config.js',
    files: {
      'code/util.ts': typeScript['code/util.ts'],
      ...markdown,
      'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["es2022"], "types": [] } }',
    },
    settings: { eslint: true },
    config: `import { defineConfig } from 'eslint/config'; import markdown from '@eslint/markdown'; import tseslint from 'typescript-eslint';
      export default defineConfig(markdown.configs.recommended,
        { files: ['**/*.ts'], extends: [tseslint.configs.strictTypeChecked], languageOptions: { parserOptions: { projectService: true } } });`,
    prefixes: ['@typescript-eslint/no-unsafe-', 'markdown/'],
  },
];

test.each(cases)('same messages and fixed output as ESLint: $name', async (each) => {
  const files = {
    ...each.files,
    ...settings(each.settings),
    'package.json': '{ "type": "module" }',
    'eslint.config.js': each.config,
    'style.js':
      "export default [{ linterOptions: { reportUnusedDisableDirectives: 0 }, languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } }, rules: { 'no-var': 2, quotes: [1, 'double'] } }];",
  };
  const [theirs, mine] = [install(project(files)), install(project(files))];
  const [expected, actual] = await Promise.all([eslint(theirs), ours(mine)]);
  for (const prefix of each.prefixes) expect(expected.join()).toContain(`"${prefix}`);
  expect(actual).toEqual(expected);

  await Promise.all([eslint(theirs, '--fix'), ours(mine, '--fix')]);
  const names = Object.keys(each.files);
  expect(names.filter((name) => read(theirs, name) !== files[name])).not.toEqual([]);
  for (const name of names) expect(read(mine, name)).toBe(read(theirs, name));
});
