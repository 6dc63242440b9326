import assert from 'node:assert/strict';
import type { GitHubClient } from '../../src/github/client.ts';
import { failureOf } from '../../src/github/errors.ts';
import { commitOnBranch, updateRef } from '../../src/github/fix/branch.ts';
import { createCommit } from '../../src/github/fix/commit.ts';
import { queryObjects } from '../../src/github/reading/objects-query.ts';
import { readPull } from '../../src/github/reading/pull.ts';
import { RemoteObjects } from '../../src/github/reading/remote-snapshot.ts';
import type { Assumptions } from './assumptions.ts';
import type { Scratch } from './scratch.ts';

const emptyTree = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

const statusOf = (request: Promise<unknown>) =>
  request.then(
    () => 200,
    (error) => failureOf(error).status,
  );

/** What a walk through one pull request does not reach, each tried with the workflow's token. */
export async function probe(
  scratch: Scratch,
  client: GitHubClient,
  { number, reviewed }: { number: number; reviewed: string },
  assumptions: Assumptions,
) {
  const { repository } = scratch;
  const { checks, git, pulls } = client.rest;
  const remote = { client, repository };
  const objects = new RemoteObjects(remote);
  const start = await scratch.commit({ 'run.sh': 'one\n' });
  const dropped = await scratch.commit({ 'dropped.txt': 'two\n' }, start);
  await scratch.createBranch('probe', start);

  /** Moves the branch as /fix does, for a run that takes it to be at `head`. */
  const land = async (mutation: typeof updateRef, head: string) => {
    const pull = { ...(await readPull(remote, number)), head, headBranch: scratch.branch('probe') };
    const tree = (await git.getCommit({ ...repository, commit_sha: head })).data.tree.sha;
    const files = [{ path: 'run.sh', after: Buffer.from('fixed\n') }];
    const commit = await createCommit(remote, objects.at(head), { files, tree, message: 'Probe' });
    await mutation(remote, pull, commit);
  };
  const mutations = { updateRefs: updateRef, createCommitOnBranch: commitOnBranch };
  for (const [name, mutation] of Object.entries(mutations)) {
    await scratch.resetBranch('probe', start);
    await assumptions.try(`\`${name}\` does not bring back a dropped commit`, async () => {
      await assert.rejects(land(mutation, dropped));
      assert.equal(await scratch.tip('probe'), start);
    });
    await scratch.resetBranch('probe', start);
    await assumptions.try(`\`${name}\` works with the workflow's token`, async () => {
      await land(mutation, start);
      assert.equal((await scratch.file(await scratch.tip('probe'), 'run.sh')).text, 'fixed\n');
    });
  }
  await assumptions.try(
    '`createCommitOnBranch` drops the executable bit',
    async () =>
      assert.equal((await scratch.file(await scratch.tip('probe'), 'run.sh')).mode, '100644'),
    { isHarmless: true },
  );

  await assumptions.observe("The workflow's token can make a check run", async () => {
    const { data } = await checks.listForRef({
      ...repository,
      ref: reviewed,
      check_name: 'hunkwise report',
    });
    assert.equal(data.check_runs[0]?.conclusion, 'failure');
  });
  await assumptions.try('A comment outside the diff gets a 422', async () => {
    const comments = [{ path: 'hosts.txt', line: 500, body: 'Probe' }];
    const review = { ...repository, pull_number: number, body: 'Probe', comments };
    assert.equal(await statusOf(pulls.createReview({ ...review, event: 'COMMENT' })), 422);
  });
  await assumptions.try(
    "GraphQL gives a commit's root directory, with modes, for `COMMIT:`",
    async () =>
      assert.deepEqual(
        await queryObjects(remote, [`${start}:`], '... on Tree { entries { name mode } }'),
        [{ entries: [{ name: 'run.sh', mode: 0o100755 }] }],
      ),
  );
  await assumptions.try('An empty commit can be read', async () => {
    const { data } = await git.createCommit({ ...repository, message: 'Empty', tree: emptyTree });
    assert.deepEqual(await objects.at(data.sha).list(''), []);
  });
  await assumptions.try(
    "The workflow's token is refused a tree that holds a workflow file",
    async () => {
      const entry = { path: '.github/workflows/a.yml', mode: '100644' as const, content: '#\n' };
      assert.equal(await statusOf(git.createTree({ ...repository, tree: [entry] })), 403);
    },
    { isHarmless: true },
  );
}
