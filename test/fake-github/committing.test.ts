import { readPermissions } from './index.ts';
import { sharedFakeGitHub } from './shared-fake-github.ts';

const { github, client } = await sharedFakeGitHub();

async function fixCommit(octokit, pull, path = 'a.ts') {
  const { params } = pull.repository;
  const tree = await octokit.git.createTree({
    ...params,
    base_tree: (await pull.repository.commit(pull.headSha)).tree,
    tree: [{ path, mode: '100644', content: `fixed by ${github.requests().length}\n` }],
  });
  const commit = { ...params, message: 'Fix', tree: tree.data.sha, parents: [pull.headSha] };
  return (await octokit.git.createCommit(commit)).data.sha;
}

const swap = (octokit, pull, afterOid) =>
  octokit.graphql(
    `mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }`,
    {
      input: {
        repositoryId: pull.headRepository.nodeId,
        refUpdates: [{ name: `refs/heads/${pull.branch}`, beforeOid: pull.headSha, afterOid }],
      },
    },
  );

test('updateRefs notices a rewind that a fast-forward does not', async () => {
  const pull = await github.openPull({}, { 'a.ts': 'a\n' });
  await pull.push({ 'dropped.ts': 'oops\n' });
  const octokit = client(github.tokens.workflow(pull.repository));
  const sha = await fixCommit(octokit, pull);
  github.faults.before('updateRefs', () => pull.rewind());
  await expect(swap(octokit, pull, sha)).rejects.toThrow('Expected refs/heads/');
  expect(await pull.read('dropped.ts')).toBeUndefined();
  await octokit.git.updateRef({ ...pull.repository.params, ref: `heads/${pull.branch}`, sha });
  expect(await pull.read('dropped.ts')).toBe('oops\n');
});

test('of two swaps at once, one wins', async () => {
  const pull = await github.openPull({}, { 'a.ts': 'a\n' });
  const octokit = client(github.tokens.workflow(pull.repository));
  const commits = [await fixCommit(octokit, pull), await fixCommit(octokit, pull)];
  const results = await Promise.allSettled(commits.map((sha) => swap(octokit, pull, sha)));
  expect(commits.filter((_, index) => results[index].status === 'fulfilled')).toEqual([
    pull.headSha,
  ]);
});

test('createCommitOnBranch needs the expected head, and a permission for workflows', async () => {
  const pull = await github.openPull({}, { 'a.ts': 'a\n' });
  const commit = (path, expectedHeadOid = pull.headSha) =>
    client(github.tokens.workflow(pull.repository)).graphql(
      `mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }`,
      {
        input: {
          branch: { repositoryNameWithOwner: pull.repository.fullName, branchName: pull.branch },
          expectedHeadOid,
          message: { headline: 'Fix' },
          fileChanges: { additions: [{ path, contents: btoa('b\n') }] },
        },
      },
    );
  await expect(commit('a.ts', pull.baseSha)).rejects.toMatchObject({
    errors: [{ type: 'STALE_DATA' }],
  });
  await expect(commit('.github/workflows/ci.yml')).rejects.toThrow('`workflows` permission');
  expect((await commit('a.ts')).createCommitOnBranch.commit.oid).toBe(pull.headSha);
  expect(await pull.read('a.ts')).toBe('b\n');
});

test('refuses forks, protected branches, workflow files and weak tokens', async () => {
  const repository = await github.createRepository('acme/open', {}, { isPrivate: false });
  const own = await repository.openPull({ 'a.ts': 'a\n' });
  const forked = await repository.openPull({ 'a.ts': 'a\n' }, { from: repository.fork('ada') });
  const octokit = client(github.tokens.workflow(repository));
  const refusal = 'Resource not accessible by integration';
  repository.protectedBranches.add(own.branch);

  await expect(swap(octokit, forked, await fixCommit(octokit, forked))).rejects.toThrow(refusal);
  await expect(swap(octokit, own, await fixCommit(octokit, own))).rejects.toThrow(
    'Protected branch',
  );
  await expect(fixCommit(octokit, own, '.github/workflows/ci.yml')).rejects.toThrow(refusal);
  await expect(
    fixCommit(client(github.tokens.workflow(repository, readPermissions)), own),
  ).rejects.toThrow(refusal);
  await expect(fixCommit(client(github.tokens.personal('stranger')), own)).rejects.toMatchObject({
    status: 403,
  });
  await expect(octokit.users.getAuthenticated()).rejects.toThrow(refusal);
  const hidden = await github.createRepository('acme/hidden', {});
  await expect(octokit.repos.get(hidden.params)).rejects.toMatchObject({ status: 404 });
});
