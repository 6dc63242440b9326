import fs from 'node:fs';
import path from 'node:path';
import { check, hunkwise } from '../support/cli.ts';
import { temporaryDirectory } from '../support/repository.ts';
import { checked, commandRule, project, settings } from './projects.ts';

const grep = {
  command: 'grep -Hn bad $HUNKWISE_CHANGED_FILES || true',
  output: 'text',
  files: '*.txt',
};
const head = { 'a.txt': 'bad one\n' };

test('names with spaces, brackets and a leading dash reach the tool whole', async () => {
  const names = ['-n.txt', '[id].txt', 'my é.txt'];
  const repository = project(
    { ...commandRule(grep), 'i.txt': 'bad\n' },
    Object.fromEntries(names.map((name) => [name, `bad ${name}\n`])),
  );
  expect((await checked(repository)).found).toEqual(names.map((name) => `${name}:1 lint`));
});

test('a finding in a renamed file is old', async () => {
  const text = 'one\ntwo\nbad three\nfour\n';
  const repository = project(
    { ...commandRule(grep), 'a.txt': text },
    { 'a.txt': null, 'b.txt': `bad zero\n${text}` },
  );
  expect((await checked(repository)).found).toEqual(['b.txt:1 lint']);
});

test('--staged gives the tool what is staged', async () => {
  const repository = project(commandRule(grep), {}).write({ 'a.txt': 'fine\nbad\n' });
  repository.git('add', 'a.txt');
  repository.write({ 'a.txt': 'fine\n' });
  expect((await checked(repository, { revisions: { staged: true } })).found).toEqual([
    'a.txt:2 lint',
  ]);
});

test('where the base cannot be run, changed lines decide, and the review says so', async () => {
  const repository = project(
    {
      ...commandRule({ command: 'sh lint.sh', output: 'text' }),
      'a.txt': 'bad one\nfine\nbad three\n',
    },
    { 'lint.sh': 'grep -Hn "^bad" a.txt; exit 1\n', 'a.txt': 'bad one\nfine\nbad three, edited\n' },
  );
  const result = await checked(repository);
  expect(result).toMatchObject({ outcome: 'failed', found: ['a.txt:3 lint'] });
  expect(result.notes.join('\n')).toMatch(
    /base could not be checked.*lint\.sh[^]*changed lines count as new/,
  );
});

test.each([
  [
    'is missing',
    { command: 'no-such-linter', output: 'text' },
    /exited with 127\. Install.*not found/,
  ],
  ['crashes', { command: 'echo Boom >&2; exit 1', output: 'github' }, /exited with 1\..*Boom/],
  [
    'is killed after a finding',
    { command: 'echo a.txt:1: Bad; kill -9 $$', output: 'text' },
    /SIGKILL/,
  ],
  [
    'exits with another code',
    { command: 'echo a.txt:1: Bad; exit 2', output: 'text', exitCodes: 1 },
    /exited with 2/,
  ],
  ['hangs', { command: 'sleep 60', output: 'text', timeout: 0.2 }, /was stopped after/],
  ['prints nothing', { command: 'true', output: 'sarif' }, /as sarif: it is empty/],
  [
    'prints half a document',
    { command: 'echo "<checkstyle><file>"', output: 'checkstyle' },
    /not a whole checkstyle/,
  ],
  [
    'prints another format',
    { command: 'echo \'{"errors":[1]}\'', output: 'rdjson' },
    /no "diagnostics"/,
  ],
  [
    'names no file of ours',
    { command: 'echo /else/b.txt:1: Bad', output: 'text' },
    /such as \/else\/b\.txt/,
  ],
  ['formats nothing and fails', { command: 'exit 2', output: 'edits' }, /exited with 2/],
  [
    'prints a stale diff',
    { command: 'printf -- "--- a.txt\\n+++ a.txt\\n@@ -1 +1 @@\\n-x\\n+y\\n"', output: 'diff' },
    /does not apply/,
  ],
])('a tool that %s makes the review incomplete', async (_, rule, message) => {
  const result = await checked(project(commandRule(rule), head));
  expect(result.outcome).toBe('incomplete');
  expect(result.failures).toMatchObject([
    { ruleId: 'lint', message: expect.stringMatching(message) },
  ]);
});

test("a pattern names the parts of a line, and the settings reach a tool's own rules", async () => {
  const files = commandRule({
    command:
      'printf "E one a.txt#1 First\\n  More.\\nW two a.txt#1 Second\\nE three a.txt#1 Third\\n"; exit 1',
    output: 'text',
    pattern: '^(?<severity>\\w) (?<rule>\\w+) (?<path>.+)#(?<line>\\d+) (?<message>.*)',
  });
  const rules = { 'lint/three': 'off', 'lnit/two': 'off' };
  const result = await checked(project({ ...files, ...settings({ rules }) }, head));
  expect(result.findings).toMatchObject([
    { ruleId: 'lint/one', severity: 'error', message: 'First', detail: '  More.' },
    { ruleId: 'lint/two', severity: 'warning' },
  ]);
  expect(result.problems).toMatchObject([{ message: expect.stringContaining('"lnit/two"') }]);
});

test.each([
  ['edits', 'for f; do tr a-z A-Z < "$f" > new; mv new "$f"; done; true "$@"'],
  ['diff', 'tr a-z A-Z < a.txt > new; mv new a.txt; git diff --exit-code'],
])(
  'output: %s changes nothing of the checkout, even from inside a git hook',
  async (output, command) => {
    const writes =
      'echo x > dist/built; mkdir -p node_modules/.cache; echo x > node_modules/.cache/a';
    const rule = commandRule({ command: `${writes}; ${command}`, output, files: '*.txt' });
    const repository = project({ ...rule, 'a.txt': 'old\n' }, { 'a.txt': 'old\nnew\n' }).write({
      'dist/built': 'mine',
    });
    const scratch = temporaryDirectory();
    const gitDirectory = path.join(repository.root, '.git');
    const env = {
      TMPDIR: scratch,
      GIT_DIR: gitDirectory,
      GIT_INDEX_FILE: path.join(gitDirectory, 'index'),
    };
    const commit = repository.git('rev-parse', 'HEAD');
    expect((await check(repository.root, [], { env })).found).toEqual(['a.txt:2 lint']);
    expect(repository.git('status', '--porcelain')).toBe('');
    expect(repository.git('rev-parse', 'HEAD')).toBe(commit);
    expect(repository.read('dist/built')).toBe('mine');
    expect(fs.existsSync(path.join(repository.root, 'node_modules/.cache'))).toBe(false);
    expect(fs.readdirSync(scratch)).toEqual([]);
    expect((await check(repository.root, ['--fix'])).code).toBe(0);
    expect(repository.read('a.txt')).toBe('old\nNEW\n');
  },
);

test("a tool's fix that breaks the syntax is dropped", async () => {
  const rule = commandRule({ command: 'echo "a(;" > a.js', output: 'edits' });
  const { fixed, plan } = await checked(project(rule, { 'a.js': 'a();\n' }), { fix: true });
  expect(fixed).toEqual({});
  expect(plan!.warnings).toEqual([expect.stringMatching(/fix of "lint".*was dropped/)]);
});

test('--report takes several files, and one that is missing makes the review incomplete', async () => {
  const repository = project(settings(), head);
  const reports = temporaryDirectory();
  fs.writeFileSync(path.join(reports, 'spell.log'), 'a.txt:1:5: Misspelt. [word]\n');
  const flags = ['--report', path.join(reports, 'spell.log')];
  expect(await check(repository.root, flags)).toMatchObject({
    code: 1,
    found: ['a.txt:1 spell/word'],
  });
  const run = await check(repository.root, [...flags, '--report', 'gone.sarif']);
  expect(run).toMatchObject({ code: 2, found: ['a.txt:1 spell/word'] });
  expect(run.stderr).toContain('The report gone.sarif does not exist.');
});

test('validate names a key that cannot work', async () => {
  const repository = project(
    commandRule({ command: 'x', output: 'text', pattern: '(?<file>.+): (?<message>.+)' }),
    {},
  );
  const run = await hunkwise(repository.root, ['validate']);
  expect(run.stdout + run.stderr).toMatch(
    /lint\.yml:5.*No group may be named file\. The names: path/,
  );
});
