import { executable } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { commentAndRun } from '../support/action.ts';
import { rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const stale = { 'a.ts': 'stale(1);\n' };

const refuseUpdateRefs = (error: object) =>
  github.faults.fail('updateRefs', { status: 200, body: { errors: [error] }, times: Infinity });
const forbidden = { type: 'FORBIDDEN', message: 'Resource not accessible by integration' };

test('where the server has no updateRefs, the fix is committed once, even if the answer is lost', async () => {
  const pull = await github.openPull(rules, stale);
  const before = pull.headSha;
  refuseUpdateRefs({ message: "Field 'updateRefs' doesn't exist on type 'Mutation'" });
  github.faults.fail('createCommitOnBranch', { when: 'after' });
  const run = await commentAndRun(pull);
  expect(run).toMatchObject({ status: 'success', outputs: { 'fix-sha': pull.headSha } });
  expect(run.reply).toContain('Fixed 1 finding');
  expect(await pull.repository.commit(pull.headSha)).toMatchObject({
    parents: [before],
    message: expect.stringMatching(/^Fix use-fresh\n\n[^]*\nHunkwise-Fix: v1 /),
  });
  expect(await pull.read('a.ts')).toBe('fresh(1);\n');
});

test('the other way neither brings back a dropped commit nor overwrites a new one', async () => {
  const pull = await github.openPull(rules, stale);
  await pull.push({ 'dropped.ts': 'oops();\n' });
  refuseUpdateRefs(forbidden);
  github.faults.before('createCommitOnBranch', () => pull.push({ 'b.ts': 'stale(2);\n' }), {
    skip: 1,
  });
  github.faults.before('createCommitOnBranch', () => pull.rewind());
  await commentAndRun(pull);
  expect(github.requests('createCommitOnBranch')).toHaveLength(3);
  const texts = await Promise.all(['a.ts', 'b.ts', 'dropped.ts'].map((path) => pull.read(path)));
  expect(texts).toEqual(['fresh(1);\n', 'fresh(2);\n', undefined]);
});

test('it leaves out an executable, and a workflow file for which a classic token gets a 404', async () => {
  const workflow = '.github/workflows/ci.yml';
  const pull = await github.openPull(rules, {
    ...stale,
    'run.sh': executable('stale(2)\n'),
    [workflow]: 'run: stale(3)\n',
  });
  refuseUpdateRefs(forbidden);
  const inputs = { token: github.tokens.personal('developer') };
  const { reply } = await commentAndRun(pull, '/fix', { inputs });
  expect(github.requests('git/create-tree')[0].status).toBe(404);
  const texts = await Promise.all(['a.ts', 'run.sh', workflow].map((path) => pull.read(path)));
  expect(texts).toEqual(['fresh(1);\n', 'stale(2)\n', 'run: stale(3)\n']);
  expect(reply).toMatch(/run\.sh:1.*executable bit/);
  expect(reply).toMatch(/ci\.yml:1.*may not change workflow files/);
});
