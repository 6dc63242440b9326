import { headline } from '../../src/report/wording.ts';
import { found, grepRules, review } from '../support/in-memory.ts';

const violation = 'export const run = (req) => eval(req.query.code);\n';
const base = {
  'package.json': '{ "main": "out/index.js" }',
  'packages/ui/package.json': '{}',
  'packages/ui/.gitignore': '/build\n',
  'packages/api/.gitattributes':
    'client/** linguist-generated\nclient/own.ts -linguist-generated\n',
};

test.each([
  'packages/build/src/index.ts',
  'app/api/vendor/route.ts',
  'app/coverage/page.tsx',
  'build/release.js',
  'out/source.ts',
  'lib/dist/a.js',
  'packages/api/client/own.ts',
])('%s is reviewed', async (path) => {
  const report = await review(base, { [path]: violation });
  expect(found(report)).toEqual([`${path}:1 security/eval-usage`]);
});

test.each([
  'dist/a.js',
  'out/a.js',
  'vendor/a.js',
  'public/vendor/a.js',
  'packages/ui/dist/a.js',
  'packages/ui/build/a.js',
  'packages/api/client/a.ts',
  'src/a.min.js',
  '.hunkwise/unused.js',
])('%s is left out, and the verdict line says so', async (path) => {
  const report = await review(base, { [path]: violation, 'a.ts': 'export {};\n' });
  expect(report.notExamined).toEqual([path]);
  expect(headline(report)).toBe('Passed: no findings (1 changed file examined, 1 not examined).');
});

test('a change cannot make its own files look like output', async () => {
  const edits = {
    'app/package.json': '{}',
    'app/vendor/a.js': violation,
    'app/.gitattributes': 'b.js linguist-generated\n',
    'app/b.js': violation,
  };
  expect(found(await review(base, edits))).toEqual([
    'app/b.js:1 security/eval-usage',
    'app/vendor/a.js:1 security/eval-usage',
  ]);
});

test('a rule whose files name an ignored directory reads it, and no other rule does', async () => {
  const rules = grepRules({
    named: { pattern: 'eval', files: ['vendor/**'] },
    broad: { pattern: 'eval', files: ['**/*.js'] },
  });
  expect(found(await review(rules, { 'vendor/a.js': violation }))).toEqual(['vendor/a.js:1 named']);
});

test('what the settings ignore, images and deleted files are not counted', async () => {
  const report = await review(
    { '.hunkwise/config.yml': 'ignore: [legacy]\n', 'old.ts': 'gone();\n' },
    { 'legacy/a.ts': violation, 'logo.png': 'PNG', 'old.ts': null },
  );
  expect(headline(report)).toBe('Passed: no findings (0 changed files examined).');
});

test("a large fixture is named and does not block, unless it is source or a team's rule covers it", async () => {
  const settings = { '.hunkwise/config.yml': 'limits: { file-mb: 0.001 }\n' };
  const large = 'a,b\n'.repeat(1000);
  const fixture = await review(settings, { 'rows.csv': large });
  expect(fixture).toMatchObject({ outcome: 'passed', notExamined: ['rows.csv'] });
  const source = await review(settings, { 'rows.js': large });
  expect(source).toMatchObject({ outcome: 'incomplete', notExamined: ['rows.js'] });
  const covered = await review(
    { ...grepRules({ a: { pattern: 'x' } }), ...settings },
    { 'rows.csv': large },
  );
  expect(covered.outcome).toBe('incomplete');
});

test('rules that are skipped, not valid or not readable are counted', async () => {
  const rules = {
    '.hunkwise/rules/a.yml': 'type: command\ncommand: exit 0\nseverity: warning\n',
    '.hunkwise/rules/b.yml': 'type: grep\npattern: [\n',
    '.hunkwise/rules/c.yml': 'message: No.\nrule: { kind: no_such_kind }\n',
  };
  const allow = { code: true, commands: 'there is no checkout' } as const;
  const report = await review(rules, { 'a.ts': 'export {};\n' }, { allow });
  expect(headline(report)).toBe('Passed: no findings (1 changed file examined, 3 rules not run).');
});

test('the report says which rules read which files', async () => {
  const rules = grepRules({ docs: { pattern: 'x', files: ['*.md'] }, all: { pattern: 'x' } });
  const { rulesRun } = await review(rules, { 'a.md': 'a\n', 'a.ts': 'a;\n' });
  expect(rulesRun.get('docs')).toEqual({ paths: new Set(['a.md']), complete: true });
  expect(rulesRun.get('all')).toEqual({ paths: new Set(['a.md', 'a.ts']), complete: true });
});

test('asking for a rule that is not valid is an error, even if no file is changed', async () => {
  const rules = { '.hunkwise/rules/c.yml': 'message: No.\nrule: { kind: no_such_kind }\n' };
  await expect(review(rules, {}, { only: ['c'] })).rejects.toThrow(/c\.yml.*"c" is not valid/);
});

describe('a failing command', () => {
  const path = '.hunkwise/rules/gate.yml';
  const other = '---\nid: other\ntype: grep\npattern: x\nmessage: No.\n';
  const rule = `id: gate\ntype: command\ncommand: exit 1\nmessage: It must pass.\n${other}`;
  const outcomeAfter = async (text: string | null) =>
    (await review({ [path]: rule }, { [path]: text }, { workspace: process.cwd() })).outcome;

  test.each([
    ['a comment', `${rule}# note\n`],
    ['other quotes', rule.replace('exit 1', '"exit 1"')],
    ['another message', rule.replace('must', 'should')],
    ['an edit of another rule', rule.replace('pattern: x', 'pattern: y')],
  ])('is not excused by %s in its file', async (_, text) => {
    expect(await outcomeAfter(text)).toBe('failed');
  });

  test.each([
    ['changes', rule.replace('exit 1', 'exit 0')],
    ['removes', null],
  ])('does not block the pull request that %s it', async (_, text) => {
    expect(await outcomeAfter(text)).toBe('passed');
  });
});

test('rule code that throws is excused by an edit of its code, and not of its comments', async () => {
  const path = '.hunkwise/rules/own.js';
  const code = "export default { create() { throw new Error('broken'); } };\n";
  const outcomeAfter = async (text: string) =>
    (await review({ [path]: code }, { [path]: text, 'a.ts': 'a();\n' })).outcome;
  expect(await outcomeAfter(`// note\n${code}`)).toBe('incomplete');
  expect(await outcomeAfter('export default { create() { return {}; } };\n')).toBe('passed');
});
