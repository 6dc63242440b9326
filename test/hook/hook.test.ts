import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { teamRules } from '../report/sample-reports.ts';
import { baseEnvironment, branch, cliPath, hunkwise } from '../support/cli.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';

const stop = (cwd: string, payload: object = {}, args: string[] = []) =>
  hunkwise(cwd, ['hook', ...args], {
    input: JSON.stringify({ hook_event_name: 'Stop', stop_hook_active: false, ...payload }),
  });

const withViolations = () =>
  branch(teamRules, { 'old.js': 'tally(0);\n' }).write({ 'new.js': 'tally(1);\ntally(2);\n' });

test('sends the agent back with what is uncommitted, from the directory that it names', async () => {
  const run = await stop(temporaryDirectory(), { cwd: withViolations().root });
  expect(run).toMatchObject({ code: 2, stdout: '' });
  expect(run.stderr.split('\n').slice(1, 5)).toEqual([
    'new.js:1:1 error [use-metrics] Count through `metrics`.',
    '  Hint: Import it from the telemetry module.',
    'new.js:2:1 error [use-metrics] Count through `metrics`.',
    'Some have an automatic fix: run `hunkwise check --base HEAD --quick --fix`.',
  ]);
});

test('is silent when nothing blocks, and leaves out slow checks', async () => {
  const slow = '{ type: grep, pattern: sleep, slow: true, message: Slow. }';
  const repository = branch(
    { ...teamRules, '.hunkwise/rules/slow.yml': slow },
    { 'a.js': 'tally();' },
  );
  repository.write({ 'b.js': 'sleep(1);\n' });
  expect(await stop(repository.root)).toMatchObject({ code: 0, stdout: '', stderr: '' });
  const wider = await stop(repository.root, {}, ['--base', 'main', '--fail-on', 'warning']);
  expect(wider.stderr).toMatch(/a\.js:1:1 error[^]*b\.js:1:1 warning/);
});

test('lets an agent that it already sent back stop, and tells the user', async () => {
  const run = await stop(withViolations().root, { stop_hook_active: true });
  expect(run.code).toBe(0);
  expect(JSON.parse(run.stdout).systemMessage).toContain('does not pass. Failed: 2 errors');
});

test('repeats itself at most three times to an agent that says nothing usable', async () => {
  const { root } = withViolations();
  const codes: unknown[] = [];
  const run = async (input, ...args) =>
    codes.push((await hunkwise(root, ['hook', ...args], { input })).code);
  await run('');
  // A pass starts the count again.
  await run('', '--fail-on', 'never');
  for (const input of ['', 'not JSON', 'null', '{}']) await run(input);
  expect(codes).toEqual([2, 0, 2, 2, 2, 0]);
});

test('lets such an agent go after eight complaints that all differ', async () => {
  const repository = new Repository(teamRules);
  const codes: unknown[] = [];
  for (let round = 0; round < 9; round++) {
    repository.write({ 'a.js': `${'\n'.repeat(round)}tally();\n` });
    codes.push((await hunkwise(repository.root, ['hook'])).code);
  }
  expect(codes).toEqual([...Array(8).fill(2), 0]);
});

test('does not hang on an input that stays open', async () => {
  const cwd = withViolations().root;
  const child = spawn(process.execPath, [cliPath, 'hook'], { cwd, env: baseEnvironment });
  expect((await once(child, 'exit'))[0]).toBe(2);
});

test('keeps a long list short', async () => {
  const { root } = new Repository(teamRules).write({ 'a.js': 'tally();\n'.repeat(500) });
  const { stderr } = await stop(root);
  expect(stderr.match(/^a\.js/gm)).toHaveLength(30);
  expect(stderr).toContain('470 more');
});

test('a fault that the agent can fix goes to it, and any other to the user', async () => {
  const { root } = new Repository(teamRules).write({ '.hunkwise/config.yml': 'fail-on: loud\n' });
  expect(await stop(root)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('config.yml:1'),
  });
  expect((await stop(root, { stop_hook_active: true })).code).toBe(0);
  expect((await stop(root, {}, ['--mistyped'])).code).toBe(1);
  expect(await stop(temporaryDirectory())).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('not in a git repository'),
  });
});

test('counts its rounds elsewhere if the cache is read-only, and lets go if it cannot count', async () => {
  const { root } = withViolations();
  const unwritable = path.join(root, 'new.js', 'cache');
  const run = async (temporary: string) => {
    const env = { HUNKWISE_CACHE_DIR: unwritable, TMPDIR: temporary, TEMP: temporary };
    return (await hunkwise(root, ['hook'], { env })).code;
  };
  const [temporary, codes] = [temporaryDirectory(), [] as unknown[]];
  for (let round = 0; round < 4; round++) codes.push(await run(temporary));
  expect(codes).toEqual([2, 2, 2, 0]);
  expect(await run(unwritable)).toBe(0);
});

test('still checks when the directory that the agent names is gone', async () => {
  const { root } = withViolations();
  expect((await stop(root, { cwd: path.join(root, 'gone') })).code).toBe(2);
});

test('tells the user when a change passes only by silencing its findings', async () => {
  const repository = withViolations();
  const told = async (files) => {
    const { code, stdout } = await stop(repository.write(files).root);
    expect(code).toBe(0);
    return stdout && JSON.parse(stdout).systemMessage;
  };
  expect(await told({ '.hunkwise/config.yml': 'rules: { use-metrics: off }\n' })).toContain(
    'fails under the earlier ones: 2 errors',
  );
  expect(await told({ 'new.js': 'count(1);\n' })).toBe('');
  expect(
    await told({ '.hunkwise/config.yml': '', 'new.js': 'tally(1); // hunkwise-ignore\n' }),
  ).toContain('1 suppression, starting at new.js:1');
});
