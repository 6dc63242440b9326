import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stringify } from 'yaml';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { runAction } from '../support/action.ts';
import { baseEnvironment, branch, check, cliPath } from '../support/cli.ts';
import { Repository } from '../support/repository.ts';

const { github } = await sharedFakeGitHub();

function commands(rules: Record<string, object>) {
  const list = Object.entries(rules).map(([id, rule]) => ({ id, type: 'command', ...rule }));
  return { '.hunkwise/config.yml': 'profile: none\n', '.hunkwise/rules/all.yml': stringify(list) };
}

async function until(holds: () => boolean) {
  while (!holds()) await setTimeout(20);
}

/** A process that nobody reaps stays listed, as a zombie. */
const hasEnded = (pid: string) =>
  /^(Z.*)?$/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid.trim()]).stdout.toString().trim());

const startsChild = 'sleep 300 & echo $! > pid.tmp; mv pid.tmp pid; wait';

test('on a pull request, a failing command shows its last 20 lines, and gets names only as variables', async () => {
  const checks = [
    {
      id: 'counts',
      name: 'Counting',
      type: 'command',
      command: 'seq -f line-%g- 29; echo last >&2; exit 3',
    },
    {
      id: 'records',
      name: 'Recording',
      type: 'command',
      command: 'node -p "JSON.stringify(process.env)" > env.json',
    },
  ];
  const odd = "src/it's $(touch made).ts";
  const pull = await github.openPull(
    { '.caliper/checks.js': `export default ${JSON.stringify(checks)};`, 'gone.ts': 'gone();\n' },
    { [odd]: 'a();\n', 'b.md': 'b\n', 'gone.ts': null },
  );
  pull.title = 'Use `touch made`; "quotes"';
  const workspace = pull.repository.checkout(await pull.testMerge()).root;
  const run = await runAction(pull, { workspace, env: { NPM_TOKEN: 'test-value' } });

  expect(run.status).toBe('failure');
  expect(run.outputs.errors).toBe('1');
  expect(run.summary).toMatch(/exited with 3[^]*line-11-[^]*line-29-\s+last/);
  expect(run.summary).not.toContain('line-10-');
  const env = JSON.parse(fs.readFileSync(path.join(workspace, 'env.json'), 'utf8'));
  for (const prefix of ['CALIPER', 'HUNKWISE']) {
    expect(env[`${prefix}_CHANGED_FILES`].split('\n').sort()).toEqual(['b.md', odd]);
    expect(env[`${prefix}_PR_NUMBER`]).toBe(String(pull.number));
    expect(env[`${prefix}_PR_TITLE`]).toBe(pull.title);
  }
  expect(Object.keys(env).filter((name) => /TOKEN/.test(name))).toEqual([]);
  expect(fs.existsSync(path.join(workspace, 'made'))).toBe(false);
});

test('a slow command is left out of a quick run, and one with globs runs only for its files', async () => {
  const repository = branch(
    commands({
      slow: { command: 'false', slow: true },
      python: { command: 'false', files: '*.py' },
      lists: {
        command: 'printf "%s|%s" "$HUNKWISE_CHANGED_FILES" "$HUNKWISE_PR_NUMBER" > list',
        files: '*.sql',
      },
    }),
    { 'a.sql': 'a\n', 'b.ts': 'b();\n' },
  );
  expect((await check(repository.root, ['--quick'])).code).toBe(0);
  expect(repository.read('list')).toBe('a.sql|');
  expect((await check(repository.root)).messages.map(({ ruleId }) => ruleId)).toEqual(['slow']);
});

test('a list of files too long for one variable is given in parts', async () => {
  const names = Array.from({ length: 700 }, (_, index) => `${'n'.repeat(200)}${index}.png`);
  const repository = new Repository().write({
    ...commands({ lists: { command: 'echo "$HUNKWISE_CHANGED_FILES" >> list' } }),
    ...Object.fromEntries(names.map((name) => [name, ''])),
  });
  expect((await check(repository.root, ['--all'])).code).toBe(0);
  expect(repository.read('list').trim().split('\n').sort()).toEqual(names.sort());
});

test('a time-out fails the review and ends the children', async () => {
  const repository = branch(commands({ hangs: { command: startsChild, timeout: 2 } }), {
    'a.ts': '',
  });
  const run = await check(repository.root);
  expect(run.code).toBe(2);
  expect(run.stderr).toMatch(/"hangs" was stopped after 2 seconds/);
  await until(() => hasEnded(repository.read('pid')));
});

test('ending the review ends the children', async () => {
  const repository = branch(commands({ hangs: { command: startsChild } }), { 'a.ts': '' });
  const review = spawn(process.execPath, [cliPath, 'check'], {
    cwd: repository.root,
    env: baseEnvironment,
  });
  await until(() => fs.existsSync(path.join(repository.root, 'pid')));
  review.kill('SIGINT');
  expect(await once(review, 'exit')).not.toEqual([0, null]);
  await until(() => hasEnded(repository.read('pid')));
});
