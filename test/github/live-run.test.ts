import { appEnvironment } from '../app/running-app.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { projectRoot, runNode } from '../support/cli.ts';

const { github } = await sharedFakeGitHub();

async function liveRun(name: string, more: object = {}) {
  const repository = await github.createRepository(name, { 'README.md': 'Ours.\n' });
  const main = repository.tip();
  const env = {
    ...github.environment(),
    NODE_OPTIONS: appEnvironment(github).NODE_OPTIONS,
    GITHUB_REPOSITORY: name,
    GITHUB_RUN_ID: '7',
    WORKFLOW_TOKEN: github.tokens.workflow(repository),
    PERSON_TOKEN: github.tokens.personal('developer'),
    ...more,
  };
  const run = await runNode(projectRoot, ['--import', 'tsx', '.ci/live-run/main.ts'], { env });
  // The script sends this one on purpose.
  const [badAnchor, ...others] = github.violations.splice(0);
  expect([badAnchor ?? '/reviews', others]).toEqual([expect.stringContaining('/reviews'), []]);
  expect([...repository.refs].filter(([ref]) => ref.startsWith('refs/heads/'))).toEqual([
    ['refs/heads/main', main],
  ]);
  expect(repository.pulls.filter(({ state }) => state === 'open')).toEqual([]);
  return { ...run, failed: run.stdout.match(/(?<=^\| ).*(?= \| \**did not hold)/gm) ?? [] };
}

test('against the fake GitHub every assumption holds, and nothing is left behind', async () => {
  const run = await liveRun('acme/live');
  expect(run).toMatchObject({ code: 0, failed: [], stderr: '' });
  expect(run.stdout.match(/\| held \|/g)).toHaveLength(21);
});

test('it names the assumptions that do not hold, and goes on', async () => {
  const body = { errors: [{ type: 'FORBIDDEN', message: 'Not for workflows' }] };
  github.faults.fail('updateRefs', { status: 200, body, times: Infinity });
  const run = await liveRun('acme/other');
  expect(run.code).toBe(1);
  expect(run.failed).toEqual([
    "`/fix` can look up the asker's role, and commit",
    "`updateRefs` works with the workflow's token",
  ]);
  expect(run.stdout).toContain('Not for workflows');
});

test('a run that cannot start says why, and cleans up', async () => {
  github.faults.fail('pulls/create', { status: 403, message: 'Not allowed' });
  expect(await liveRun('acme/closed')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/stopped early.*Not allowed/),
  });
  expect(await liveRun('acme/bare', { PERSON_TOKEN: '' })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('LIVE_RUN_TOKEN'),
  });
});
