import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { projectRoot } from '../support/cli.ts';
import { RunningApp } from './running-app.ts';
import { bad, base, handled, reviewed } from './samples.ts';

const { github } = await sharedFakeGitHub();
const manifest = parse(fs.readFileSync(path.join(projectRoot, 'app.yml'), 'utf8'));
github.app.permissions = manifest.default_permissions;

let app: RunningApp;
beforeAll(async () => {
  app = await RunningApp.serve(github, {
    HUNKWISE_CONCURRENCY: '1',
    HUNKWISE_DOCS_URL: 'https://docs.example/',
  });
});
afterAll(() => app?.stop('SIGKILL'));

test('/ignore settles the check, holds in the merge queue, and can be taken back', async () => {
  const pull = await github.openPull(base, bad, { collaborators: { reader: 'read' } });
  const failed = await reviewed(github, app, pull);
  const [thread] = pull.threads;
  const [verdict] = pull.reviews;
  expect(verdict.body).toMatch(/Failed: 1 error.*\[See the summary\]\(http/);
  expect(verdict.body).toContain(String(failed.id));
  const reply = async (body: string, by?: string) => {
    await handled(github, app, events.reviewComment(pull, pull.reply(thread, body, by)));
    return pull.checkRun('hunkwise');
  };

  expect(await reply('/ignore mine', 'reader')).toBe(failed);
  expect(await reply('/ignore it is a note')).toMatchObject({
    conclusion: 'success',
    output: { summary: expect.stringContaining('by `developer`: it is a note') },
  });
  expect(thread.isResolved).toBe(true);
  expect(verdict.body).toContain('Passed');

  await handled(github, app, events.mergeGroup(pull));
  expect(pull.repository.checkRuns.at(-1)).toMatchObject({ conclusion: 'success' });
  expect(pull.repository.checkRuns.at(-1).head_sha).not.toBe(pull.headSha);

  expect(await reply('/unignore')).toMatchObject({ conclusion: 'failure' });
  expect(thread.isResolved).toBe(false);
});

test("a built-in rule's comment links to its page, and its advice passes", async () => {
  const code = 'export const run = (req) => eval(req.query.code);\n';
  const pull = await github.openPull({ 'README.md': 'A\n' }, { 'a.ts': code });
  await reviewed(github, app, pull);
  const [{ body }] = pull.threads[0].comments;
  expect(body).toContain('(https://docs.example/built-in/security-eval-usage.md)');
  await pull.push({ 'a.ts': `${/put `(.*)` above line 1/.exec(body)![1]}\n${code}` });
  expect(await reviewed(github, app, pull, 'synchronize')).toMatchObject({ conclusion: 'success' });
});
