import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull } from '../support/action.ts';
import { lines, manyFiles } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const json = JSON.stringify;

test('with no settings, a first review of 20 files takes at most 20 requests', async () => {
  const page = (at: number, ...more: string[]) =>
    `import { load } from '@/lib';\nexport async function page${at}() {\n  await load();\n${more.join('\n')}\n}\n`;
  const pages = (content: (at: number) => string) =>
    Object.fromEntries(Array.from({ length: 19 }, (_, at) => [`src/pages/p${at}.ts`, content(at)]));
  const slips = [
    'if (load()) return 1;',
    'console.log(load);',
    "await import('./gone');",
    "await import('pg');",
  ];
  const run = await reviewPull(
    github,
    {
      ...manyFiles(200, (at) => lines(20, {}, `export_${at}_`)),
      ...pages(page),
      '.gitignore': 'dist\n',
      'package.json': json({ dependencies: { zod: '^3.0.0' } }),
      'package-lock.json': json({ packages: { '': { dependencies: { zod: '^3.0.0' } } } }),
      'tsconfig.json': json({ extends: './config/base.json' }),
      'config/base.json': json({ compilerOptions: { paths: { '@/*': ['../src/*'] } } }),
      'vite.config.ts': 'export default {};\n',
      'src/lib/index.ts': "export * from './load';\n",
      'src/lib/load.ts': 'export async function load() {}\n',
    },
    {
      ...pages((at) => page(at, slips[at] ?? `return ${at};`)),
      'package.json': json({ dependencies: { zod: '^4.0.0' } }),
    },
  );
  expect(run.found.sort()).toEqual([
    'package.json:1 quality/stale-lock-file',
    'src/pages/p0.ts:4 quality/missing-await',
    'src/pages/p1.ts:4 quality/debug-output',
    'src/pages/p2.ts:4 quality/unresolved-import',
    'src/pages/p3.ts:4 quality/undeclared-package',
  ]);
  expect(github.requests().length).toBeLessThanOrEqual(20);
});

test('with no settings, deleting a module among 5,000 takes at most 80 requests', async () => {
  const files = manyFiles(5000, (at) =>
    at === 4999 ? "export { gone } from '../gone';\n" : `export const value = ${at};\n`,
  );
  const base = { ...files, 'package.json': '{}', 'src/gone.ts': 'export const gone = 1;\n' };
  const run = await reviewPull(github, base, { 'src/gone.ts': null });
  expect(run.summary).toContain(Object.keys(files).at(-1));
  expect(run.outputs.errors).toBe('1');
  expect(run).toMatchObject({ code: 1, status: 'failure' });
  expect(github.requests().length).toBeLessThanOrEqual(80);
});
