import fs from 'node:fs';
import path from 'node:path';
import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { runAction } from '../support/action.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';

const { github } = await sharedFakeGitHub();

const gate = (command: string) => ({
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/gate.yml': `type: command\nmessage: The gate is shut.\ncommand: ${command}\n`,
});

test("what an earlier job left in a self-hosted runner's workspace passes nothing", async () => {
  const pull = await github.openPull(gate('test ! -e shut'), { 'a.txt': 'a\n' });
  const earlier = pull.repository.checkout(await pull.testMerge()).root;
  await pull.push({ shut: 'yes\n' });
  const stale = await runAction(pull, { workspace: earlier });
  expect(stale).toMatchObject({ code: 2, status: 'failure' });
  expect(stale.summary).toContain(`this run is for ${pull.headSha.slice(0, 7)}`);

  const base = pull.repository.checkout().root;
  const queued = await runAction(pull, { workspace: base, event: await events.mergeGroup(pull) });
  expect(queued.code).toBe(2);

  const loose = temporaryDirectory();
  writeFiles(loose, { 'a.txt': 'a\n' });
  const unversioned = await runAction(pull, { workspace: loose });
  expect(unversioned.code).toBe(2);
  expect(unversioned.summary).toContain('has no .git');
});

test("a container job's shallow checkout, which another user owns, serves commands that call git", async () => {
  const pull = await github.openPull(gate('git ls-files --error-unmatch a.txt'), {
    'a.txt': 'a\n',
  });
  const merge = await pull.testMerge();
  const workspace = pull.repository.checkout(merge).root;
  fs.writeFileSync(path.join(workspace, '.git/shallow'), `${merge}\n`);
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
  expect(await runAction(pull, { workspace, env })).toMatchObject({ code: 0, status: 'success' });
});

test("under a privileged event, packages come from the workflow's own commit, whoever owns it", async () => {
  const base = {
    '.hunkwise/config.yml': 'profile: none\nplugins: { acme: acme }\nrules: { acme/stop: 2 }\n',
  };
  const pull = await github.openPull(base, { 'a.js': 'debugger;\n' });
  const run = async (commit: string) => {
    const workspace = pull.repository.checkout(commit).root;
    writeFiles(workspace, {
      'node_modules/eslint-plugin-acme/index.js': `exports.rules = { stop: { create: (context) => ({
        DebuggerStatement: (node) => context.report({ node, message: 'Stop.' }) }) } };`,
    });
    const event = await events.pullRequestTarget(pull);
    return runAction(pull, { workspace, event, env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } });
  };
  const ofHead = await run(pull.headSha);
  expect(ofHead).toMatchObject({ code: 2, found: [] });
  expect(ofHead.stdout).toContain('The files in the workspace are not used');
  expect((await run(pull.repository.tip())).found).toEqual(['a.js:1 acme/stop']);
});
