import fs from 'node:fs';
import path from 'node:path';
import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { commentAndRun, reviewPull, runAction, runStep } from '../support/action.ts';
import { hunkwise } from '../support/cli.ts';
import { temporaryDirectory } from '../support/repository.ts';
import { grepRule, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const old = { ...rules, 'old.ts': 'forbidden(0);\n' };

const codeRule = (message: string) => ({
  '.hunkwise/rules/coded.cjs': `module.exports = { create: (context) => ({
    DebuggerStatement: (node) => context.report({ node, message: '${message}' }) }) };`,
});
const commandRule = {
  '.hunkwise/rules/gate.yml': `type: command\nmessage: The gate is shut.\ncommand: test ! -e shut\n`,
};

test('a merge group gets the same status on its head, for what is new only, and no review', async () => {
  const pull = await github.openPull(old, { 'old.ts': 'forbidden(0);\nmore();\n' });
  const event = await events.mergeGroup(pull);
  expect((await runAction(pull, { event })).code).toBe(0);
  expect(pull.repository.statuses).toMatchObject([
    { context: 'hunkwise', state: 'success', sha: event.payload.merge_group.head_sha },
  ]);
  await pull.push({ 'a.ts': 'forbidden(1);\n' });
  const failing = await runAction(pull, { event: await events.mergeGroup(pull) });
  expect(failing).toMatchObject({ code: 1, outputs: { errors: '1' } });
  expect(github.requests(/\/pulls\//)).toEqual([]);
});

test('a push gets a status of its own name; a new or rewritten branch is compared with the default one', async () => {
  const repository = await github.createRepository('acme/pushed', old);
  await repository.push({ 'a.ts': 'forbidden(1);\n' }, { branch: 'topic' });
  await repository.push({ 'b.ts': 'shaky(1);\n' }, { branch: 'topic' });
  const pushed = async (before?: string) =>
    runStep(repository, { event: await events.push(repository, { branch: 'topic', before }) });
  expect(await pushed()).toMatchObject({ code: 0, outputs: { errors: '0', warnings: '1' } });
  const created = await pushed('0'.repeat(40));
  expect(created).toMatchObject({ code: 1, outputs: { errors: '1' } });
  expect(created.stdout).toContain('::error file=a.ts');

  const event = await events.push(repository, { branch: 'topic' });
  event.payload.before = 'f'.repeat(40);
  expect((await runStep(repository, { event })).outputs.errors).toBe('1');
  expect(new Set(repository.statuses.map(({ context }) => context))).toEqual(
    new Set(['hunkwise/push']),
  );
});

test("rules come from the base's tip, and from the head only when asked under pull_request", async () => {
  const pull = await github.openPull(rules, {
    '.hunkwise/config.yml': 'profile: none\nrules: { no-forbidden: off }\n',
    'a.ts': 'forbidden(1);\nlate();\n',
  });
  await pull.pushToBase(grepRule('late', 'late', { severity: 'warning' }));
  const run = await runAction(pull);
  expect(run.found).toEqual(['a.ts:1 no-forbidden', 'a.ts:2 late']);
  expect(run.summary).toContain('apply after merging');
  const inputs = { 'rules-from': 'head' };
  expect((await runAction(pull, { inputs })).code).toBe(0);
  const target = await runAction(pull, { inputs, event: await events.pullRequestTarget(pull) });
  expect(target.code).toBe(1);
  expect(target.stdout).toContain('does not apply under pull_request_target');
});

test('a privileged event takes rule code from the default branch, not from the base', async () => {
  const repository = await github.createRepository('acme/coded', { ...rules, ...codeRule('Main') });
  await repository.push(codeRule('Side'), { branch: 'side' });
  const pull = await repository.openPull({ 'a.js': 'debugger;\n' }, { base: 'side' });
  const target = await runAction(pull, { event: await events.pullRequestTarget(pull) });
  expect(target.stdout).toContain('error Main (coded)');
  expect((await runAction(pull)).stdout).toContain('error Side (coded)');
});

test('commands run only in a checkout under pull_request, and a run without them replaces no failure', async () => {
  const settings = { '.hunkwise/config.yml': 'profile: none\non-skipped: pass\n' };
  const pull = await github.openPull({ ...commandRule, ...settings }, { shut: 'yes\n' });
  const workspace = pull.repository.checkout(await pull.testMerge()).root;
  expect(await runAction(pull, { workspace })).toMatchObject({ code: 1, status: 'failure' });
  const followUp = await runAction(pull, { workspace, event: await events.workflowRun(pull) });
  expect(followUp).toMatchObject({ code: 1, status: 'failure' });
  expect(followUp.summary).toContain('results of gate are those of the earlier run');
  pull.repository.checkRuns.length = 0;
  const unaided = await runAction(pull, { workspace, event: await events.workflowRun(pull) });
  expect(unaided).toMatchObject({ code: 0, status: 'failure' });
  expect(unaided.summary).toContain('gate was skipped here');
});

test('a skipped blocking rule withholds success, and leaves a fix commit pending', async () => {
  const { pull, ...run } = await reviewPull(
    github,
    { ...rules, ...commandRule },
    { 'a.ts': 'stale(1);\n' },
  );
  expect(run).toMatchObject({ code: 2, status: 'failure' });
  expect(run.summary).toContain('add actions/checkout');
  const fix = await commentAndRun(pull);
  expect(fix).toMatchObject({ code: 0, status: 'pending', outputs: { conclusion: 'pending' } });
  expect(fix.reply).toMatch(/pending, because `gate` could not run here/);
});

test('writes the report in the format asked for, and runs no formatter from an untrusted checkout', async () => {
  const formatter = { 'mine.cjs': 'module.exports = (results) => `mine ${results.length}`;\n' };
  const pull = await github.openPull(rules, { 'a.ts': 'forbidden(1);\n', ...formatter });
  const run = await runAction(pull, { inputs: { format: 'sarif', 'output-file': 'out/a.sarif' } });
  const sarif = JSON.parse(fs.readFileSync(path.join(run.workspace, 'out/a.sarif'), 'utf8'));
  expect(sarif.runs[0].results).toMatchObject([{ ruleId: 'no-forbidden' }]);

  const workspace = pull.repository.checkout(pull.headSha).root;
  const options = { workspace, inputs: { format: './mine.cjs' } };
  expect((await runAction(pull, options)).stdout).toContain('mine 2');
  const target = await runAction(pull, { ...options, event: await events.pullRequestTarget(pull) });
  expect(target.code).toBe(2);
  expect(target.stdout).toContain("a formatter's code cannot run here");
});

test.each([
  [{ 'fail-on': 'warnig' }, 'Did you mean "warning"?'],
  [{ 'max-comments': '-1' }, 'Use a whole number'],
  [{ 'working-directory': '../up' }, 'a directory inside the repository'],
  [{ token: '' }, 'The input "token" is empty'],
  [{ token: 'expired' }, 'does not accept the token'],
])('the input %j fails the step with the way out', async (inputs, message) => {
  const run = await reviewPull(github, rules, { 'a.ts': '' }, { inputs });
  expect(run).toMatchObject({ code: 2, outputs: { conclusion: 'failure' } });
  expect(run.stdout).toContain(message);
});

test('an event that it cannot review fails, and a closed pull request is left alone', async () => {
  const pull = await github.openPull(rules, { 'a.ts': 'forbidden(1);\n' });
  const scheduled = await runAction(pull, { event: { name: 'schedule', payload: {} } });
  expect(scheduled.code).toBe(2);
  expect(scheduled.stdout).toContain('cannot run on "schedule"');
  pull.state = 'closed';
  expect((await runAction(pull)).outputs.conclusion).toBe('skipped');
  expect(github.requests(({ isWrite }) => isWrite)).toEqual([]);
});

describe('hunkwise review', () => {
  const review = (args: string[], token = github.tokens.personal('developer')) =>
    hunkwise(temporaryDirectory(), ['review', ...args], {
      env: { GITHUB_API_URL: github.url, GITHUB_TOKEN: token },
    });

  test('prints, and posts only with --post', async () => {
    const pull = await github.openPull(old, { 'a.ts': 'forbidden(1);\n' });
    const printed = await review([`${pull.repository.fullName}#1`]);
    expect(printed.code).toBe(1);
    expect(printed.stdout).toMatch(/a\.ts:1:1[^]*Do not call forbidden/);
    expect(github.requests(({ isWrite }) => isWrite)).toEqual([]);

    const posted = await review([`${pull.webUrl}/files`, '--post', '--format', 'json']);
    expect(posted).toMatchObject({ code: 1, stderr: '' });
    expect(JSON.parse(posted.stdout)).toMatchObject([{ filePath: 'a.ts', errorCount: 1 }]);
    expect(pull.threads).toHaveLength(1);
    expect(pull.status('hunkwise').state).toBe('failure');
  });

  test("runs a repository's rule code only with --allow-code, and reads a merged pull request", async () => {
    const pull = await github.openPull(
      { ...rules, ...codeRule('Main') },
      { 'a.js': 'debugger;\n' },
    );
    await pull.merge();
    const name = `${pull.repository.fullName}#1`;
    expect(await review([name])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--allow-code'),
    });
    expect((await review([name, '--allow-code'])).code).toBe(1);
  });

  test.each([
    [['acme'], undefined, 'Write it as OWNER/REPO#N'],
    [['acme/none#1'], undefined, 'acme/none#1 does not exist'],
    [['acme/none#1'], '', 'Set GITHUB_TOKEN'],
    [['acme/none#1', '--post', '--quick'], undefined, 'cannot be used with'],
    [['https://git.example/acme/none/pull/1'], undefined, 'Set GITHUB_API_URL'],
  ])('%j is refused with the way out', async (args, token, message) => {
    expect(await review(args, token)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

test("a pass against another base does not replace an open pull request's failure", async () => {
  const pull = await github.openPull(rules, { 'a.ts': 'forbidden(1);\n' });
  const { repository, branch } = pull;
  await repository.push(
    { 'a.ts': 'forbidden(1);\n', '.hunkwise/rules/team.yml': null },
    { branch: 'lax' },
  );
  const twin = await repository.openPull(undefined, { branch, base: 'lax' });
  expect(twin.headSha).toBe(pull.headSha);
  await runAction(pull);
  const run = await runAction(twin);
  expect(run).toMatchObject({ code: 0, status: 'failure' });
  expect(run.summary).toContain(`pull request ${pull.number} has the same head commit`);
  pull.state = 'closed';
  expect((await runAction(twin)).status).toBe('success');
});
