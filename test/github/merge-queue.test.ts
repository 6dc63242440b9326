import { RunningApp } from '../app/running-app.ts';
import { handled } from '../app/samples.ts';
import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { runAction } from '../support/action.ts';
import { rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();

/** The second entry is clean. The first breaks a rule, and switches it off. */
async function queueOfTwo(base: string) {
  const { repository } = await github.openPull(rules, { 'other.txt': '' });
  await repository.setBranch(base, repository.tip());
  const first = await repository.openPull(
    { 'a.ts': 'forbidden(1);\n', '.hunkwise/rules/team.yml': null },
    { base },
  );
  const second = await repository.openPull({ 'b.ts': 'one();\n' }, { base });
  return { second, event: await events.mergeGroup(second, await events.mergeGroup(first)) };
}

test("a group answers for the queue's earlier entries, under the rules of the base branch's tip", async () => {
  const { second, event } = await queueOfTwo('main');
  const run = await runAction(second, { event });
  expect(run.code).toBe(1);
  expect(run.stdout).toMatch(/^::error file=a\.ts.*no-forbidden/m);
});

test('so it does in the app, for a base that is not the default branch', async () => {
  const app = await RunningApp.serve(github);
  try {
    const { second, event } = await queueOfTwo('release/1.x');
    await handled(github, app, event);
    expect(second.repository.checkRuns).toMatchObject([
      { conclusion: 'failure', annotations: [{ path: 'a.ts' }] },
    ]);
  } finally {
    await app.stop('SIGKILL');
  }
});
