import fs from 'node:fs';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { runAction } from '../support/action.ts';
import { reviewed } from './in-process.ts';
import { lines, resolved, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();

test('a stacked pull request is not blamed for its squashed parent', async () => {
  const parent = { 'a.ts': lines(9, { 2: 'forbidden(1);' }), 'b.ts': 'forbidden(2);\n' };
  const pull = await github.openPull({ ...rules, 'a.ts': lines(9) }, parent);
  await pull.pushToBase(parent);
  const child = { 'a.ts': lines(9, { 2: 'forbidden(1);', 8: 'forbidden(3);' }) };
  expect((await reviewed(pull, child)).found).toEqual(['a.ts:8']);
});

test('code on a reviewed branch goes through, but only if that branch is protected', async () => {
  const settings = { '.hunkwise/config.yml': 'profile: none\nreviewed-branches: [develop]\n' };
  const { repository } = await github.openPull({ ...rules, ...settings }, { 'other.ts': 'a;\n' });
  const release = await repository.openPull(
    { 'legacy/a.ts': 'forbidden(1);\n' },
    { branch: 'develop' },
  );
  const unprotected = await reviewed(release);
  expect(unprotected.outcome).toBe('failed');
  expect(unprotected.summary).toContain('is not protected');

  repository.protectedBranches.add('develop');
  const through = await reviewed(release);
  expect(through.outcome).toBe('passed');
  expect(through.summary).toContain('1 finding that the reviewed branch develop already has');
});

test("an installed package's ast-grep rules run from the checkout, and without one the review is incomplete", async () => {
  const project = {
    '.hunkwise/config.yml': 'profile: none\n',
    'sgconfig.yml': 'ruleDirs: [node_modules/team/rules]\n',
  };
  const pull = await github.openPull(project, { 'a.ts': 'f();\n' });
  const without = await reviewed(pull);
  expect(without.title).toBe('Incomplete: no findings (0 changed files examined, 1 rule not run).');

  const checkout = pull.repository.checkout(await pull.testMerge());
  checkout.write({
    'node_modules/team/rules/f.yml':
      'id: no-f\nlanguage: ts\nseverity: error\nrule: { pattern: f() }\n',
  });
  expect((await runAction(pull, { workspace: checkout.root })).found).toEqual(['a.ts:1 no-f']);
});

test('a thread stays when a comment in its code is edited, and is replaced when a string is', async () => {
  const pull = await github.openPull(rules, { 'a.ts': 'forbidden("a" /* one */);\n' });
  await reviewed(pull);
  await reviewed(pull, { 'a.ts': 'forbidden("a" /* two */);\n' });
  expect(resolved(pull)).toEqual([false]);
  await reviewed(pull, { 'a.ts': 'forbidden("a " /* two */);\n' });
  expect(resolved(pull)).toEqual([true, false]);
});

test('comments and fingerprints that version 1.0 wrote still match their findings', async () => {
  const released = JSON.parse(fs.readFileSync('test/github/released-threads.json', 'utf8'));
  const pull = await github.openPull(released.base, released.head);
  const { report } = await reviewed(pull);
  expect(report.findings.map(({ fingerprint }) => fingerprint)).toEqual(released.fingerprints);

  for (const [index, thread] of pull.threads.entries())
    thread.comments[0].body = released.comments[index];
  await reviewed(pull, { 'a.ts': `// Shifted.\n${released.head['a.ts']}` });
  expect(resolved(pull)).toEqual(released.comments.map(() => false));
});
