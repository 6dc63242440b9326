import { reviewPull } from '../../src/github/review-pull.ts';
import type { PullRequest } from '../fake-github/index.ts';
import { renamed } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { sessionFor } from '../github/in-process.ts';
import { rules } from '../github/scenario.ts';

const { github } = await sharedFakeGitHub();
const stale = { 'a.ts': 'stale(1);\n' };

/** Reviews under `fix: auto`, and gives the summary and whether a commit was pushed. */
async function review(pull: PullRequest) {
  const before = pull.headSha;
  const result = await reviewPull({ ...sessionFor(pull), fix: 'auto' }, { number: pull.number });
  return { pushed: pull.headSha !== before, summary: result.summary(60_000) };
}

async function fixedOnce() {
  const pull = await github.openPull(rules, stale);
  expect((await review(pull)).pushed).toBe(true);
  return pull;
}

test.each<[string, (pull: PullRequest) => Promise<unknown>]>([
  [
    'reverted, and then edited',
    async (pull) => {
      await pull.push(stale, { message: `Revert "Fix"\n\nThis reverts commit ${pull.headSha}.` });
      await pull.push({ 'a.ts': 'stale(2);\n' });
    },
  ],
  ['undone by hand', (pull) => pull.push(stale)],
  ['dropped', (pull) => pull.rewind()],
  ['force-pushed away', (pull) => pull.forcePush({ 'a.ts': 'more();\n  stale(1);\n' })],
  ['undone and renamed', (pull) => pull.push({ 'b.ts': renamed('a.ts', stale['a.ts']) })],
])('a fix that was %s is not pushed again', async (_, undo) => {
  const pull = await fixedOnce();
  await undo(pull);
  expect(await review(pull)).toEqual({
    pushed: false,
    summary: expect.stringContaining('was undone'),
  });
  expect(pull.threads).toHaveLength(1);
});

test('after a revert, other files are still fixed', async () => {
  const pull = await fixedOnce();
  await pull.push({ ...stale, 'b.ts': 'stale(1);\n' });
  await review(pull);
  expect([await pull.read('a.ts'), await pull.read('b.ts')]).toEqual([
    'stale(1);\n',
    'fresh(1);\n',
  ]);
});

test('a new finding beside a fix that stands is fixed, even with the same code', async () => {
  const pull = await fixedOnce();
  await pull.push({ 'a.ts': 'fresh(1);\nstale(1);\n' });
  await review(pull);
  expect(await pull.read('a.ts')).toBe('fresh(1);\nfresh(1);\n');
});

test.each<[string, (pull: PullRequest) => unknown]>([
  ['is a draft', (pull) => (pull.draft = true)],
  ['is protected', (pull) => pull.repository.protectedBranches.add(pull.branch)],
  [
    'other pull requests target',
    (pull) => pull.repository.openPull({ 'c.ts': '\n' }, { base: pull.branch }),
  ],
])('it only comments where the note says "%s"', async (reason, arrange) => {
  const pull = await github.openPull(rules, stale);
  await arrange(pull);
  github.clearRequests();
  expect(await review(pull)).toEqual({ pushed: false, summary: expect.stringContaining(reason) });
  expect(pull.threads).toHaveLength(1);
  expect(github.requestCounts()).not.toHaveProperty(['git/create-commit']);
});
