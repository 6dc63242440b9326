import fs from 'node:fs';
import path from 'node:path';
import { createClient } from '../../src/github/client.ts';
import { RemoteObjects } from '../../src/github/reading/remote-snapshot.ts';
import { findRuleFolders } from '../../src/review/folders/find-folders.ts';
import { RunningApp } from '../app/running-app.ts';
import { reviewed as reviewedByApp } from '../app/samples.ts';
import { FakeGitHub } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { runAction } from '../support/action.ts';
import { reviewed } from './in-process.ts';

const { github } = await sharedFakeGitHub();

const grep = (pattern: string, more = '') =>
  `{ id: shared, type: grep, pattern: ${pattern}, message: No., ${more} }`;
const rules = { '.hunkwise/rules/a.yml': grep('bad') };
const using = (pack: string) => ({ '.hunkwise/config.yml': `profile: none\npacks: ['${pack}']\n` });
const edit = { 'a.ts': 'bad\n' };
const openPull = async (name: string, files: any, options?: object) =>
  (await github.createRepository(name, files, options)).openPull(edit);

const standards = await github.createRepository('acme/standards', rules);
await github.createRepository('other/private', rules);
await github.createRepository('other/public', rules, { isPrivate: false });

test("the Action names the token that a private pack needs, and with it shows the pack's commit", async () => {
  const pull = await openPull('acme/action', using('acme/standards@main'));
  const refused = await runAction(pull);
  expect(refused).toMatchObject({ code: 2, found: [] });
  expect(refused.summary).toMatch(/contents: read.* on acme\/standards.*input "token"/);

  const run = await runAction(pull, { inputs: { token: github.tokens.installation('acme') } });
  expect(run).toMatchObject({ code: 1, found: ['a.ts:1 shared'] });
  expect(run.summary).toMatch(new RegExp(`\\| \`shared\`.*acme/standards@${standards.tip()}`));
});

test("the workflow's own token reads a public pack, in three requests", async () => {
  const pull = await openPull('acme/packed', using('other/public@main'));
  github.clearRequests();
  expect((await reviewed(pull)).found).toEqual(['a.ts:1']);
  const owners = github.requests().map(({ params, body }) => (body?.variables ?? params).owner);
  expect(owners.filter((owner) => owner === 'other')).toHaveLength(3);
  const wrong = await reviewed(await openPull('acme/wrong', using('other/public@v9')));
  expect(wrong.report?.failures[0].message).toContain('no branch, tag or commit "v9"');
});

test("a pack that is linked from the repository's own folder comes from the base", async () => {
  const own = { 'shared/package.json': '{}', 'shared/.hunkwise/rules/a.yml': grep('bad') };
  const pull = await github.openPull(
    { ...using('shared'), ...own },
    { ...edit, 'shared/.hunkwise/rules/a.yml': grep('never') },
  );
  const { root } = pull.repository.checkout(pull.headSha);
  fs.mkdirSync(path.join(root, 'node_modules'));
  fs.symlinkSync(path.join(root, 'shared'), path.join(root, 'node_modules/shared'), 'junction');
  expect((await runAction(pull, { workspace: root })).found).toEqual(['a.ts:1 shared']);
});

test('the app reads only what its installation may, and no private pack for a public repository', async () => {
  const app = await RunningApp.serve(github, {});
  const summaryOf = async (name: string, pack: string, options?: object) => {
    const pull = await openPull(name, using(pack), options);
    const { output } = await reviewedByApp(github, app, pull);
    return { threads: pull.threads.length, summary: output.summary };
  };
  const refused = { threads: 0, summary: expect.stringContaining('installation of the app') };
  try {
    expect(await summaryOf('acme/app', 'acme/standards@main')).toMatchObject({ threads: 1 });
    // The app is installed for that owner too.
    expect(await summaryOf('acme/foreign', 'other/private@main')).toEqual(refused);
    const open = await summaryOf('acme/open', 'acme/standards@main', { isPrivate: false });
    expect(open).toEqual(refused);
  } finally {
    await app.stop('SIGKILL');
  }
});

test("a thread of a folder's rule is marked fixed, even once the folder has left the change", async () => {
  const base = {
    'web/.hunkwise/rules/a.yml': grep('bad'),
    'api/.hunkwise/rules/a.yml': grep('worse'),
  };
  const pull = await github.openPull(base, { 'web/a.ts': 'bad\n', 'api/a.ts': 'worse\n' });
  // Without "contents: write", a thread is marked with the reason in place of being resolved.
  const permissions = {
    contents: 'read',
    pull_requests: 'write',
    statuses: 'write',
    checks: 'write',
  };
  await reviewed(pull, undefined, permissions);
  await reviewed(pull, { 'web/a.ts': 'good\n' }, permissions);
  const states = () =>
    pull.threads.map(({ path, comments }) => `${path} ${/Fixed/.test(comments[0].body)}`).sort();
  expect(states()).toEqual(['api/a.ts false', 'web/a.ts true']);
  await reviewed(pull, { 'api/a.ts': null }, permissions);
  expect(states()).toEqual(['api/a.ts true', 'web/a.ts true']);
});

test.each([100_000, 3])(
  'looking for nested rules costs no request (%i entries a listing)',
  async (treeEntries) => {
    const site = await FakeGitHub.start({ treeEntries });
    try {
      const repository = await site.createRepository('acme/deep', {
        'a/b/c/d.ts': '',
        'a/e.ts': '',
        'f.ts': '',
      });
      const client = createClient({ token: site.tokens.workflow(repository), apiUrl: site.url });
      const folders = ['', 'a', 'a/b', 'a/b/c', 'a/new'];
      const requestsFor = async (looks: boolean) => {
        const snapshot = new RemoteObjects({ client, repository: repository.params }).at(
          repository.tip(),
        );
        site.clearRequests();
        if (looks) await findRuleFolders(snapshot, folders);
        // Every review asks for these.
        await snapshot.stat(folders.map((folder) => path.posix.join(folder, '.gitattributes')));
        return site.requests().length;
      };
      expect(await requestsFor(true)).toBe(await requestsFor(false));
    } finally {
      await site.close();
    }
  },
);
