import fs from 'node:fs';
import path from 'node:path';
import type { PullRequest } from '../fake-github/index.ts';
import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { commentAndRun, runAction } from '../support/action.ts';
import { Repository, temporaryDirectory, writeFiles } from '../support/repository.ts';
import { commandRule, install, settings } from './projects.ts';

const { github } = await sharedFakeGitHub();

/** As actions/checkout leaves it: the test merge, and no other commit. */
async function shallowCheckout(pull: PullRequest, ...programs: string[]) {
  const full = pull.repository.checkout(await pull.testMerge());
  const shallow = new Repository();
  shallow.git('fetch', '--quiet', '--depth=1', `file://${full.root}`, 'HEAD');
  shallow.git('checkout', '--quiet', 'FETCH_HEAD');
  install(shallow.root, ...programs);
  return shallow.root;
}

const rules = { '.oxlintrc.json': JSON.stringify({ rules: { 'no-var': 'error' } }) };
const old = 'var a = 1;\nuse(a);\n\nexport {};\n';

test("from a depth-1 test merge, comments land on the head's lines, and /fix commits without the tool", async () => {
  const pull = await github.openPull(
    { ...settings({ tools: ['oxlint', 'prettier'] }), ...rules, 'a.js': `use(0);\n\n${old}` },
    { 'a.js': `use(0);\n\n${old.replace('1;', '2;')}var b = 1;\nuse(b);\nuse( 2 )\n` },
  );
  await pull.pushToBase({ 'a.js': `var theirs = 1;\nuse(theirs);\nuse(0);\n\n${old}` });
  const workspace = await shallowCheckout(pull, 'oxlint', 'prettier');
  const run = await runAction(pull, { workspace });
  expect(run.found).toEqual(['a.js:7 oxlint/no-var', 'a.js:9 prettier']);
  expect(run.comments[0].body).toContain('```suggestion\nconst b = 1;\n```');

  const fix = await commentAndRun(pull);
  expect(await pull.read('a.js')).toBe(
    `use(0);\n\n${old.replace('1;', '2;')}const b = 1;\nuse(b);\nuse(2);\n`,
  );
  expect(fix.status).toBe('pending');

  await runAction(pull, { workspace: await shallowCheckout(pull, 'oxlint', 'prettier') });
  expect(pull.threads.map(({ isResolved }) => isResolved)).toEqual([true, true]);
  expect(pull.status('hunkwise')?.state).toBe('success');
});

test("/fix in a thread runs no tool, even with a checkout, and takes nothing from another head's review", async () => {
  const ran = path.join(temporaryDirectory(), 'ran');
  const command = `touch ${ran}; for f in "$@"; do tr a-z A-Z < "$f" > new; mv new "$f"; done`;
  const pull = await github.openPull(commandRule({ command, output: 'edits' }), {
    'a.txt': 'a\n',
    'b.txt': 'b\n',
  });
  const workspace = await shallowCheckout(pull);
  await runAction(pull, { workspace });
  fs.rmSync(ran);

  const reply = pull.reply(pull.threads[0], '/fix');
  await runAction(pull, { workspace, event: await events.reviewComment(pull, reply) });
  expect([await pull.read('a.txt'), await pull.read('b.txt')]).toEqual(['A\n', 'b\n']);

  const head = pull.headSha;
  const again = await commentAndRun(pull);
  expect(pull.headSha).toBe(head);
  expect(again.reply).toMatch(/No review of this commit has kept the fixes of .*lint/);
  expect(fs.existsSync(ran)).toBe(false);
});

test('under workflow_run, a fork gets comments from reports that were made of its test merge', async () => {
  const repository = await github.createRepository('acme/reported', { ...settings(), 'a.js': old });
  const pull = await repository.openPull(
    { 'a.js': `${old}eval(b);\n` },
    { from: await repository.fork('stranger') },
  );
  await pull.pushToBase({ 'a.js': `// Theirs.\n\n${old}` });
  const workspace = temporaryDirectory();
  writeFiles(workspace, { 'reports/deep/scan.txt': 'a.js:3: Old. [var]\na.js:7: New. [eval]\n' });
  writeFiles(workspace, { private: 'a.js:7: From a link.\n' });
  fs.symlinkSync('../private', path.join(workspace, 'reports/link.txt'));
  const event = await events.workflowRun(pull);
  const run = await runAction(pull, {
    event,
    workspace,
    inputs: { reports: 'reports/**/*.txt\n' },
  });
  expect(run.found).toEqual(['a.js:5 scan/eval']);
  expect(run.status).toBe('failure');
});

test('a glob that matches no report fails the status', async () => {
  const pull = await github.openPull(settings(), { 'a.js': old });
  const run = await runAction(pull, { inputs: { reports: '*.sarif' } });
  expect(run.status).toBe('failure');
  expect(run.summary).toMatch(/sarif.* matches no file/);
});

test("/fix commits a report's fix, and the commit waits for a run that has reports", async () => {
  const pull = await github.openPull(settings(), { 'a.js': 'var a;\neval(a);\n' });
  const workspace = await shallowCheckout(pull);
  const messages = [
    {
      ruleId: 'no-var',
      severity: 2,
      message: 'Use let.',
      line: 1,
      column: 1,
      fix: { range: [0, 3], text: 'let' },
    },
    { ruleId: 'no-eval', severity: 2, message: 'No eval.', line: 2, column: 1 },
  ];
  writeFiles(workspace, {
    'out.json': JSON.stringify([{ filePath: path.join(workspace, 'a.js'), messages }]),
  });
  await runAction(pull, { workspace, inputs: { reports: 'out.json' } });
  const fix = await commentAndRun(pull);
  expect(await pull.read('a.js')).toBe('let a;\neval(a);\n');
  expect(fix.status).toBe('pending');
  expect(fix.reply).toContain('eslint/no-eval');
  expect(pull.threads.map(({ isResolved }) => isResolved)).toEqual([false, false]);
});
