import { branch, check, hunkwise } from '../support/cli.ts';
import type { Files } from '../support/repository.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';
import { specs } from './run-rule.ts';

const mixed = [
  '/* global total, input, save, flush, db */',
  'expect(total).toBe(total);',
  'eval(input);',
  'try { save(); } catch {}',
  'function close() { return; flush(); }',
  '// @ts-ignore',
  'setTimeout(flush, 0);',
  'export const load = (a, b, c, d, e) => db.query("SELECT * FROM users WHERE id = 1");',
].join('\n');

async function checkAll(files: Files, ...args: string[]) {
  const root = temporaryDirectory();
  writeFiles(root, files);
  const run = await check(root, ['--all', ...args]);
  expect(run.stderr).not.toMatch(/no rule/i);
  return { ...run, levels: run.messages.map(({ ruleId, level }) => `${ruleId} ${level}`).sort() };
}

describe('profiles and settings', () => {
  it.each([
    [
      'moderate',
      ['no-unreachable warning', 'security/eval-usage error', 'testing/constant-assertion warning'],
    ],
    ['lenient', ['security/eval-usage error']],
    [
      'strict',
      [
        'custom/settimeout-zero warning',
        'db/no-select-star error',
        'empty-catch-block error',
        'no-unreachable error',
        'quality/too-many-params warning',
        'quality/unexplained-ts-ignore warning',
        'security/eval-usage error',
        'testing/constant-assertion error',
      ],
    ],
    ['none', []],
  ])('%s', async (profile, expected) => {
    expect((await checkAll({ 'src/a.ts': mixed }, '--profile', profile)).levels).toEqual(expected);
  });

  it('switches categories as a whole, below the setting of one rule', async () => {
    const settings =
      'categories: { security: off, database: warning, quality: off, testing: off }\nrules: { custom/empty-catch: info, quality/too-many-params: { max: 5 } }';
    const { levels } = await checkAll({ 'src/a.ts': mixed, '.hunkwise/config.yml': settings });
    expect(levels).toEqual(['db/no-select-star warning', 'empty-catch-block info']);
  });

  it('knows every id of the tools that it replaces', async () => {
    const ids =
      `no-explicit-any unimplemented-error empty-function-body empty-catch-block hardcoded-credentials
      no-sql-injection no-unsafe-inner-html no-await-in-loop no-unreachable use-isnan console-log-debugging
      ai-comment-emojis ai-todo-comments magic-numbers db/no-select-star db/no-where-clause db/no-limit
      db/leading-wildcard-like db/query-in-loop db/delete-without-where db/update-without-where perf/json-parse-in-loop
      perf/console-log-production perf/sync-fs-call perf/new-object-in-loop security/hardcoded-secret security/eval-usage
      solid/srp solid/dip quality/function-too-long quality/high-complexity quality/deep-nesting quality/too-many-params
      quality/duplicate-string custom/settimeout-zero custom/empty-catch custom/boolean-param custom/too-many-imports`.split(
        /\s+/,
      );
    const { code, found } = await checkAll(
      { 'src/a.ts': 'console.log(1);\n' },
      ...ids.flatMap((id) => ['--rule', id]),
    );
    expect({ code, found }).toEqual({ code: 0, found: ['src/a.ts:1 console-log-debugging'] });
    const names = specs.flatMap(({ id, aliases = [] }) => [id, ...aliases]);
    expect(new Set(names).size).toBe(names.length);
  });

  it("takes an alias in a suppression, and respects ESLint's comments", async () => {
    const code = [
      'try { save(); } catch {\n} finally { end(); }',
      '// hunkwise-ignore-next-line custom/empty-catch',
      'try { save(); } catch {}',
      '// eslint-disable-next-line @typescript-eslint/no-explicit-any',
      'export let value: any;',
      '/* global save, end */',
    ];
    expect((await checkAll({ 'src/a.ts': code.join('\n') }, '--profile', 'strict')).found).toEqual([
      'src/a.ts:1 empty-catch-block',
    ]);
  });

  it('gives tests, scripts and declarations their own defaults, which an override undoes', async () => {
    const code = 'console.log(1);\nexport let value: any;\n';
    const { found } = await checkAll({
      ...Object.fromEntries(
        [
          'src/a.test.ts',
          'src/__tests__/a.ts',
          'scripts/a.ts',
          'src/a.d.ts',
          'src/cli/a.ts',
          'bench/a.ts',
        ].map((path) => [path, code]),
      ),
      '.hunkwise/config.yml':
        'rules: { console-log-debugging: warning, no-explicit-any: warning }\noverrides:\n  - files: [bench/**]\n    rules: { console-log-debugging: warning }',
    });
    expect(found).toEqual(['bench/a.ts:1 console-log-debugging', 'src/cli/a.ts:2 no-explicit-any']);
  });

  it('reads a route whose folder is named as tooling, but not the routes of an example', async () => {
    const code = 'db.query(`SELECT id FROM pages WHERE slug = ${req.query.slug}`);';
    const paths = [
      'app/api/docs/route.ts',
      'app/api/docs/route.test.ts',
      'examples/app/api/pages/route.ts',
    ];
    const { found } = await checkAll(Object.fromEntries(paths.map((path) => [path, code])));
    expect(found).toEqual(['app/api/docs/route.ts:1 no-sql-injection']);
  });

  it("shows only a team's rule at the same position, unless the built-in one is more severe", async () => {
    const rule = (id: string, pattern: string) =>
      `id: ${id}\nmessage: No.\nseverity: warning\ntype: grep\npattern: '${pattern}'`;
    const { levels } = await checkAll({
      'src/a.ts': 'console.log(1);\neval(input);\n',
      '.hunkwise/config.yml': 'rules: { console-log-debugging: warning }',
      '.hunkwise/rules/own.yml': `${rule('own-log', 'console\\.log')}\n---\n${rule('own-eval', 'eval\\(')}`,
    });
    expect(levels).toEqual(['own-eval warning', 'own-log warning', 'security/eval-usage error']);
  });
});

describe('what is new', () => {
  const password = (value: string) => `export const password = "${value}" ;\n`;
  const imports = (count: number) =>
    Array.from({ length: count }, (_, n) => `import "m${n}";\n`).join('');
  const guarded = (body: string) =>
    `export function save() {\n  try {\n    ${body}\n  } catch {}\n}\n`;
  const opens = (count: number) => 'open("pending");\n'.repeat(count);

  it('is silent on old findings whose surroundings changed, and speaks of new ones', async () => {
    const cases: Record<string, [string, string]> = {
      'try-edited': [guarded('write(a);'), guarded('flush();\n    send(b, c);')],
      'catch-added': [guarded('store(a);'), guarded('store(a);') + 'try { end(); } catch {}\n'],
      'string-used-again': [opens(3), `close("pending");\n${opens(3)}`],
      'string-now-repeated': ['show("waiting");\n'.repeat(2), 'show("waiting");\n'.repeat(3)],
      'number-used-again': [
        'wait(4500);\n',
        'function first() {\n  sleep(4500);\n}\nwait(4500);\n',
      ],
      'timer-edited': [
        'setTimeout(() => {\n  a();\n}, 0);\n',
        'setTimeout(() => {\n  b(c);\n}, 0);\n',
      ],
      'test-edited': [
        'it("saves", () => {\n  save();\n});\n',
        'it("saves an order", () => {\n  save(order);\n});\n',
      ],
      'imports-grown': [imports(16), imports(17)],
      'password-changed': [password('q7' + 'Zr!v82k'), password('m3' + 'Xw!p95d')],
    };
    const side = (index: number) =>
      Object.fromEntries(
        Object.entries(cases).map(([name, texts]) => [
          `src/${name}.ts`,
          `${texts[index]}/* global write, flush, send, store, end, a, b, c */\n`,
        ]),
      );
    const { messages } = await check(branch(side(0), side(1)).root, ['--profile', 'strict']);
    expect(messages.map(({ path, ruleId, level }) => `${path} ${ruleId} ${level}`)).toEqual([
      'src/catch-added.ts empty-catch-block error',
      'src/imports-grown.ts custom/too-many-imports info',
      'src/password-changed.ts security/hardcoded-secret error',
      'src/string-now-repeated.ts quality/duplicate-string info',
    ]);
  });

  it('never prints the secret that it found', async () => {
    const value = 'm3' + 'Xw!p95d';
    const { root } = branch({ 'README.md': '' }, { 'src/a.ts': password(value) });
    const { code, stdout } = await hunkwise(root, ['check', '--profile', 'strict']);
    expect(code).toBe(1);
    expect(stdout).toContain('security/hardcoded-secret');
    expect(stdout).not.toContain(value);
  });
});
