import path from 'node:path';
import { Editor } from '../lsp/editor.ts';
import { branch, check, hunkwise } from '../support/cli.ts';

const grep = (id: string, pattern: string) =>
  `id: ${id}\ntype: grep\npattern: ${pattern}\nmessage: No.\nexamples: { invalid: [${pattern}] }\n`;
const rules = {
  '.hunkwise/config.yml': 'profile: none\nignore: [fixtures]\n',
  '.hunkwise/rules/root.yml': grep('no-root', 'rooty'),
  'api/.hunkwise/config.yml': 'profile: none\n',
  'api/.hunkwise/rules/own.yml': grep('banned', 'apish'),
  'web/sgconfig.yml': 'ruleDirs: [lint]\n',
  'web/lint/own.yml': 'id: banned\nlanguage: ts\nseverity: error\nrule: { pattern: webby() }\n',
  'fixtures/one/.hunkwise/config.yml': 'nonsense: true\n',
};
const text = 'rooty();\napish();\nwebby();\n';
const edits = { 'api/a.ts': text, 'web/a.ts': text };

test('every command sees the rules of every folder', async () => {
  const repository = branch(rules, edits);
  const run = async (...args: string[]) => (await hunkwise(repository.root, args)).stdout;
  const all = [
    'api/a.ts:1 no-root',
    'api/a.ts:2 banned',
    'web/a.ts:1 no-root',
    'web/a.ts:3 banned',
  ];
  expect((await check(repository.root)).found).toEqual(all);
  const listed = JSON.parse(await run('rules', 'banned', '--json'));
  expect(listed.map(({ folder, origin }) => [folder, origin.path])).toEqual([
    ['api', 'api/.hunkwise/rules/own.yml'],
    ['web', 'web/lint/own.yml'],
  ]);
  expect(await run('test')).toMatch(/✓ no-root.*\n✓ banned \(api\/\).*\n- banned \(web\/\)/);
  expect(await run('backtest', '--rule', 'banned')).toMatch(/banned +1\b/);
  expect(await run('validate')).toContain('3 rules of your own are valid');

  // The first run has cached the folder's rules.
  repository.write({ 'api/.hunkwise/rules/own.yml': grep('banned', 'webby') });
  expect((await check(repository.root)).found).toContain('api/a.ts:3 banned');

  repository.write({ 'api/.hunkwise/config.yml': 'profil: none\n', 'web/lint/bad.yml': 'id: [' });
  expect(await run('validate')).toMatch(/^api\/\.hunkwise\/config\.yml:1.*\nweb\/lint\/bad\.yml:1/);
});

test("from a subfolder, its rules are found, and the root's are applied or named", async () => {
  const { root } = branch(rules, edits);
  const fromWeb = await check(path.join(root, 'web'), ['.']);
  expect(fromWeb.found).toEqual(['a.ts:1 no-root', 'a.ts:3 banned']);
  const fromApi = await hunkwise(path.join(root, 'api'), ['check']);
  expect(fromApi.stdout).toContain('banned');
  expect(fromApi.stdout).not.toContain('no-root');
  expect(fromApi.stdout + fromApi.stderr).toContain('Those above it (.hunkwise/) were not applied');
});

test('commands and tools run in their own folder, on paths that start there', async () => {
  const own = `
- { id: where, type: command, command: 'cat name.txt; echo $HUNKWISE_CHANGED_FILES; false' }
- { id: tool, type: command, command: sh lint.sh, files: '*.ts', output: text }`;
  const { root } = branch(
    {
      '.hunkwise/config.yml': 'profile: none\n',
      'api/.hunkwise/rules/own.yml': own,
      'api/name.txt': 'this is api\n',
      'api/lint.sh': 'grep -Hn apish $HUNKWISE_CHANGED_FILES | sed "s/:apish.*/: found/"\n',
      'idle/.hunkwise/rules/own.yml': '{ id: idle, type: command, command: "false" }',
    },
    edits,
  );
  const { stdout, code } = await hunkwise(root, ['check']);
  expect(code).toBe(1);
  expect(stdout).toMatch(/this is api\s+\| a\.ts\n/);
  expect(stdout).not.toContain('idle');
  expect((await check(root, ['--rule', 'tool'])).found).toEqual(['api/a.ts:2 tool']);
});

test("the editor applies a folder's rules and the root's, and follows edits to them", async () => {
  const repository = branch(rules, {});
  const editor = await new Editor(repository.root).start();
  const codes = async (typed: string) =>
    (await editor.type('api/a.ts', typed).diagnostics('api/a.ts')).map(
      ({ range, code }) => `${range.start.line} ${code}`,
    );
  expect(await codes(text)).toEqual(['0 no-root', '1 banned']);
  repository.write({ 'api/.hunkwise/rules/own.yml': grep('banned', 'webby') });
  expect(await codes(`${text}\n`)).toEqual(['0 no-root', '2 banned']);
  expect(await editor.quit()).toBe(0);
});
