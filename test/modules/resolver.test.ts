import { found, lines, review } from '../support/in-memory.ts';

const json = JSON.stringify;
const rule = (fields: object) => ({
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/team.yml': json({ id: 'team', message: 'No.', type: 'structure', ...fields }),
});

const layouts = {
  'an alias in a folder of its own': [
    { 'web/tsconfig.json': json({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }) },
    '@/db',
  ],
  'an alias that is inherited, with its own base': [
    {
      'shared/base.json':
        '{ /* ours */ "compilerOptions": { "paths": { "~db": ["../web/src/db"], }}}',
      'web/tsconfig.json': json({ extends: ['@tsconfig/node20', '../shared/base'] }),
    },
    '~db',
  ],
  'an alias from a config package of the workspace': [
    {
      'config/package.json': json({ name: '@shop/config' }),
      'config/tsconfig.json': json({
        compilerOptions: { paths: { 'my/*': ['${configDir}/src/*'] } },
      }),
      'web/tsconfig.json': json({ extends: '@shop/config/tsconfig.json' }),
    },
    'my/db',
  ],
  'baseUrl, in configs that extend each other': [
    {
      'web/jsconfig.json': json({ extends: './other.json', compilerOptions: { baseUrl: 'src' } }),
      'web/other.json': json({ extends: './jsconfig.json' }),
    },
    'db',
  ],
  "a package's imports": [
    { 'web/package.json': json({ imports: { '#*': { default: './src/*.js' } } }) },
    '#db',
  ],
  "a package's exports, which name what is built": [
    {
      'web/package.json': json({ name: 'web', exports: { './data': { import: './dist/db.mjs' } } }),
    },
    'web/data',
  ],
  '.js for .ts': [{}, './db.js'],
} as const;

describe.each(Object.entries(layouts))('%s', (_, [files, specifier]) => {
  const edits = { 'web/src/db.ts': 'export {};\n', 'web/src/page.ts': `import '${specifier}';\n` };

  test('invalidDependency follows it', async () => {
    const rules = rule({ check: 'invalidDependency', modules: ['web/src/db.ts'] });
    expect(found(await review({ ...rules, ...files }, edits))).toEqual(['web/src/page.ts:1 team']);
  });

  test('orphanedFile follows it', async () => {
    const rules = rule({ check: 'orphanedFile' });
    expect(found(await review({ ...rules, ...files }, edits))).toEqual(['web/src/page.ts:1 team']);
  });
});

test("one folder's alias does not reach another's files", async () => {
  const paths = json({ compilerOptions: { paths: { '@/*': ['./*'] } } });
  const report = await review(
    {
      ...rule({ check: 'invalidDependency', modules: ['web/db'] }),
      'web/tsconfig.json': paths,
      'api/tsconfig.json': paths,
    },
    { 'web/a.ts': "import '@/db';\n", 'api/a.ts': "import '@/db';\n" },
  );
  expect(found(report)).toEqual(['web/a.ts:1 team']);
});

test('imports are told from comments, strings, templates, patterns and JSX', async () => {
  const report = await review(
    rule({ check: 'invalidDependency', modules: ['pg'], excludePattern: '// allowed$' }),
    {
      'a.tsx': lines(
        "// import 'pg';",
        "const text = `${{ a: `}` }.a} import 'pg'`, quote = /['`]/;",
        'const first = <T,>(list: T[]) => list[0] / 2;',
        "const page = <p>It's <code>require('pg')</code>, or import pg from 'pg'</p>;",
        "loader.require('pg');",
        "import 'pg'; // allowed",
        "import a, { type B, c as d } from 'pg';",
        "export * as all from 'pg';",
        "const lazy = `${await import(/* chunk */ 'pg')}`;",
        "const merged = { ...require('pg') };",
        'import{e}from"pg"',
      ),
    },
  );
  expect(found(report)).toEqual([7, 8, 9, 10, 11].map((line) => `a.tsx:${line} team`));
});
