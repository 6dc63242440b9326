import type { Files } from '../support/repository.ts';
import { found, lines, review } from '../support/in-memory.ts';

const json = JSON.stringify;

async function check(rule: string, files: Files, edits: Files) {
  const report = await review(files, edits, { only: [`quality/${rule}`] });
  expect(report.failures).toEqual([]);
  const places = found(report).map((each) => each.split(' ')[0]);
  return { places, messages: report.findings.map(({ message }) => message), notes: report.notes };
}

const cart = 'export function total() {}\nexport const tax = 1;\n';
const aliases = { 'tsconfig.json': json({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }) };
const workspace = {
  'package.json': json({ private: true }),
  'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
  'packages/kit/package.json': json({
    name: '@shop/kit',
    exports: { '.': './dist/index.js', './*.css': './*.css' },
  }),
  'packages/kit/src/index.ts': "export * from './cart';\n",
  'packages/kit/src/cart.ts': cart,
  'packages/web/package.json': json({ dependencies: { '@shop/kit': 'workspace:*' } }),
};

describe('unresolved-import', () => {
  const run = (files: Files, edits: Files) => check('unresolved-import', files, edits);

  test.each<[string, Files, string, string]>([
    ['a file', {}, "import './gone';", 'There is no src/gone.'],
    ['an asset', {}, "import url from './logo.svg?url';", 'There is no src/logo.svg.'],
    [
      'letter case',
      { 'src/ui/Cart.ts': cart },
      "import './UI/Cart';",
      'The file is src/ui/Cart.ts',
    ],
    ['an alias', aliases, "export * from '@/gone';", 'There is no src/gone.'],
    [
      'a source whose output is ignored',
      { '.gitignore': '*.js\n' },
      "import './gone.js';",
      'There is no',
    ],
    ['a name', { 'src/cart.ts': cart }, "import { totl } from './cart';", 'Did you mean "total"?'],
    [
      'a default',
      { 'src/cart.ts': cart },
      "import total from './cart';",
      'Import it as { total }.',
    ],
    [
      'a name in a comment',
      { 'src/c.ts': `${cart}/*\nexport const b = 1;\n*/` },
      "import { b } from './c';",
      '"b"',
    ],
    [
      'a CommonJS name',
      { 'src/c.js': 'module.exports = { a, b() {} };' },
      "const { c } = require('./c');",
      '"c"',
    ],
    [
      "a package's imports",
      { 'package.json': json({ imports: { '#*': './src/*.js' } }) },
      "import '#db';",
      'src/db.js',
    ],
    ["a workspace's name", workspace, "import { sum } from '@shop/kit';", 'does not export "sum"'],
    ["a workspace's exports", workspace, "import '@shop/kit/src/cart';", 'leave it out'],
  ])('reports %s', async (_, files, code, message) => {
    expect((await run(files, { 'src/a.ts': code })).messages).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test.each<[string, Files, string]>([
    ['an index file', { 'src/ui/index.tsx': cart }, "import { tax } from './ui/';"],
    ['a platform file', { 'src/map.ios.tsx': '' }, "import Map from './map';"],
    ['a declaration', { 'src/api.d.ts': 'interface A {}' }, "import type { A } from './api';"],
    ['a query', { 'src/worker.ts': cart }, "import Worker from './worker?worker';"],
    [
      'what a nested .gitignore lists',
      { 'src/.gitignore': '/version.ts' },
      "import './version.js';",
    ],
    [
      'an ignored folder behind an alias',
      { ...aliases, '.gitignore': 'sdk/' },
      "import '@/sdk/client';",
    ],
    ['a submodule', { '.gitmodules': '[submodule "x"]\n\tpath = src/x\n' }, "import './x/a';"],
    ["a router's types", {}, "import type { PageLoad } from './$types';"],
    ['a path out of the repository', {}, "import '../../other/a';"],
    [
      'virtual modules',
      {},
      "import 'virtual:pwa';\nimport '~icons/x';\nimport '#app';\nimport '!raw!./x';",
    ],
    [
      "a bundler's narrower alias",
      { ...aliases, 'vite.config.ts': "alias: { '@/env': x }" },
      "import '@/env';",
    ],
    [
      'an optional module',
      {},
      "try {\n  require('./local');\n} catch {}\n// @ts-expect-error\nimport './b';",
    ],
    ['names behind a package', { 'src/c.ts': "export * from 'zod';" }, "import { z } from './c';"],
    [
      'computed CommonJS',
      { 'src/c.js': 'module.exports = { ...all };' },
      "const { c } = require('./c');",
    ],
    ['the default of CommonJS', { 'src/c.js': 'exports.a = 1;' }, "import c, { a } from './c';"],
    ['a workspace that is not built', workspace, "import { total } from '@shop/kit';"],
    [
      'every form of export',
      {
        'src/c.tsx': lines(
          'export const a = f(1, 2), b: Map<string, number> = g()',
          'export const { c, x: d, ...e } = all, [f] = list;',
          "const page = <a>it's at https://example.com</a>;",
          'export async function* g() {}',
          'export declare const enum H {}',
          'export type { page as I };',
          "export * as j from './j';",
          'export default abstract class K {}',
        ),
      },
      "import K, { a, b, c, d, e, f, g, H, type I, j } from './c';",
    ],
  ])('accepts %s', async (_, files, code) => {
    expect((await run(files, { 'src/a.ts': code })).messages).toEqual([]);
  });

  const importers = {
    ...aliases,
    'src/cart.ts': cart,
    'src/index.ts': "export * from './cart';\n",
    'src/page.vue':
      "<template><p/></template>\n<script setup>\nimport { tax } from '@/cart';\n</script>\n",
    'src/far/sum.ts': "import { total } from '..';\nimport './never-there';\n",
  };

  test('finds the untouched importers that a deletion or a move broke', async () => {
    const places = ['src/index.ts:1', 'src/page.vue:3'];
    expect((await run(importers, { 'src/cart.ts': null })).places).toEqual(places);
    const moved = await run(importers, { 'src/cart.ts': null, 'src/Cart.ts': cart });
    expect(moved.places).toEqual(places);
  });

  test('finds the untouched importers of a removed export, also behind an index file', async () => {
    const edits = { 'src/cart.ts': 'export const tax = 1;\n' };
    expect((await run(importers, edits)).places).toEqual(['src/far/sum.ts:1']);
    expect((await run(importers, { 'src/index.ts': 'export {};\n' })).places).toEqual([
      'src/far/sum.ts:1',
    ]);
  });

  test('finds what an edited alias broke, and a deletion behind an alias that is not written down', async () => {
    const config = json({ compilerOptions: { paths: { '@/*': ['./app/*'] } } });
    expect((await run(importers, { 'tsconfig.json': config })).places).toEqual(['src/page.vue:3']);
    const files = { 'src/cart.ts': cart, 'src/a.ts': "import '~/cart';" };
    expect((await run(files, { 'src/cart.ts': null })).places).toEqual(['src/a.ts:1']);
  });

  test('reads the nearest files first, and says when the bound cut it short', async () => {
    const files = {
      '.hunkwise/config.yml': 'rules:\n  quality/unresolved-import: { maxFiles: 1 }\n',
      'a/far.ts': "import '../z/cart';",
      'z/cart.ts': cart,
      'z/near.ts': "import './cart';",
    };
    expect(await run(files, { 'z/cart.ts': null })).toMatchObject({
      places: ['z/near.ts:1'],
      notes: [expect.stringContaining('in the nearest 1 of 2 untouched files')],
    });
    expect((await run(files, { 'z/cart.ts': `${cart}export let more;` })).notes).toEqual([]);
  });

  test("respects ESLint's comment", async () => {
    const code = "// eslint-disable-next-line import/no-unresolved\nimport './gone';";
    expect((await run({}, { 'a.ts': code })).places).toEqual([]);
  });
});

describe('undeclared-package', () => {
  const run = (files: Files, edits: Files) => check('undeclared-package', files, edits);
  const manifest = (dependencies: object) => ({ 'package.json': json({ dependencies }) });

  test('says it once for a package, and not for one that was already imported', async () => {
    const files = { ...manifest({}), 'a.ts': "import 'old';" };
    const edits = { 'a.ts': "import 'old';\nimport 'dayjs';", 'b.ts': "import 'dayjs/utc';" };
    expect(await run(files, edits)).toMatchObject({
      places: ['a.ts:2'],
      messages: [
        '"dayjs" is not a dependency in package.json. It is imported in 1 other file too.',
      ],
    });
  });

  test('finds an untouched importer of a removed dependency', async () => {
    const files = {
      ...manifest({ dayjs: '1', zod: '4' }),
      'a.ts': "import 'zod';\nimport 'dayjs';",
    };
    expect((await run(files, manifest({ zod: '4' }))).places).toEqual(['a.ts:2']);
  });

  test("counts the root's dependencies, and not a sibling's", async () => {
    const files = {
      ...manifest({ zod: '4' }),
      'api/package.json': json({ dependencies: { pg: '8' } }),
      'web/package.json': '{"name":"web"}',
    };
    expect((await run(files, { 'web/a.ts': "import 'zod';\nimport 'pg';" })).places).toEqual([
      'web/a.ts:2',
    ]);
  });

  test.each<[string, Files, string]>([
    ['a folder', { 'src/components/Button.tsx': '' }, 'components/Button'],
    ['a folder behind @', { 'src/lib/db.ts': '' }, '@lib/db'],
    [
      "a bundler's alias",
      { 'webpack.config.js': 'alias: { config: path.resolve(x) }' },
      'config/prod',
    ],
    ['an ambient module', { 'src/env.d.ts': "declare module 'routes' {}" }, 'routes'],
    ['what the framework brings', manifest({ next: '15' }), 'server-only'],
    ["Deno's imports", { 'src/deno.json': '{}' }, 'hono'],
  ])('accepts %s', async (_, files, specifier) => {
    const edits = { 'src/deep/a.ts': `import '${specifier}';` };
    expect((await run({ ...manifest({}), ...files }, edits)).messages).toEqual([]);
  });
});

describe('stale-lock-file', () => {
  const run = (files: Files, edits: Files) => check('stale-lock-file', files, edits);
  const manifest = (dependencies: object) => json({ name: 'web', dependencies }, null, 2);
  const each = (ranges: object, line: (name: string, range: string) => string) =>
    Object.entries(ranges)
      .map(([name, range]) => line(name, range))
      .join('');
  const formats: [string, string, (ranges: object) => string][] = [
    [
      'npm',
      'package-lock.json',
      (dependencies) => json({ packages: { 'apps/web': { dependencies } } }),
    ],
    [
      'pnpm',
      'pnpm-lock.yaml',
      (ranges) =>
        `lockfileVersion: '9.0'\n\nimporters:\n\n  .: {}\n\n  apps/web:\n    dependencies:\n${each(ranges, (name, range) => `      '${name}':\n        specifier: ${range}\n        version: 1.0.0\n`)}\npackages:\n`,
    ],
    [
      'Yarn 1',
      'yarn.lock',
      (ranges) =>
        each(ranges, (name, range) => `"${name}@*", "${name}@${range}":\r\n  version "1"\r\n`),
    ],
    [
      'Yarn 4',
      'yarn.lock',
      (ranges) =>
        `__metadata:\n  version: 8\n\n"web@workspace:apps/web":\n  dependencies:\n${each(ranges, (name, range) => `    "${name}": "npm:${range}"\n`)}`,
    ],
  ];
  const old = { '@a/b': '^1.0.0', zod: '^3.0.0' };
  const edited = { ...old, zod: '^4.0.0' };
  const path = 'apps/web/package.json';
  const root = { 'package.json': json({ workspaces: ['apps/*'] }), [path]: manifest(old) };

  describe.each(formats)('%s', (_, lockFile, lock) => {
    const files = { ...root, [lockFile]: lock(old) };

    test('reports an edited, added or removed dependency once', async () => {
      expect(await run(files, { [path]: manifest({ ...edited, pg: '^8.0.0' }) })).toMatchObject({
        places: [`${path}:5`],
        messages: [`${lockFile} does not have this change to zod, pg.`],
      });
      expect((await run(files, { [path]: manifest({ zod: old.zod }) })).messages).toEqual([
        expect.stringContaining('@a/b'),
      ]);
    });

    test('accepts a lock file that followed, or was ahead', async () => {
      expect(
        (await run(files, { [path]: manifest(edited), [lockFile]: lock(edited) })).places,
      ).toEqual([]);
      expect(
        (await run({ ...root, [lockFile]: lock(edited) }, { [path]: manifest(edited) })).places,
      ).toEqual([]);
    });
  });

  test('says it once for a lock file that several packages share', async () => {
    const files = { ...root, 'package-lock.json': formats[0][2](old) };
    const edits = { [path]: manifest(edited), 'apps/new/package.json': manifest(old) };
    expect((await run(files, edits)).messages).toEqual([
      expect.stringContaining('1 other package'),
    ]);
  });

  test('leaves an abandoned lock file alone', async () => {
    const [[, npm, npmLock], [, pnpm, pnpmLock]] = formats as any;
    const files = { ...root, [npm]: npmLock(old), [pnpm]: pnpmLock(old) };
    expect(
      (await run(files, { [path]: manifest(edited), [pnpm]: pnpmLock(edited) })).places,
    ).toEqual([]);
    expect(
      (await run({ ...root, [npm]: npmLock({}) }, { [path]: manifest(edited) })).places,
    ).toEqual([]);
    const named = {
      ...files,
      'package.json': json({ workspaces: ['apps/*'], packageManager: 'pnpm@9' }),
    };
    const { messages } = await run(named, { [path]: manifest(edited), [npm]: npmLock(edited) });
    expect(messages).toEqual([expect.stringContaining(pnpm)]);
  });
});
