import assert from 'node:assert/strict';
import { runAction } from './action.ts';
import type { Assumptions } from './assumptions.ts';
import type { Scratch } from './scratch.ts';

const base = {
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/live.yml': [
    '- { id: use-fresh, message: Use fresh., type: grep, files: "*.sh", pattern: stale, fix: fresh }',
    '- { id: no-staging, message: Do not name staging., type: grep, files: "*.txt", pattern: staging }',
  ].join('\n'),
  'hosts.txt': 'one\n',
};
const head = { 'hosts.txt': 'one\nstaging\n', 'run.sh': 'echo é\r\necho stale\r\n' };

interface Thread {
  path: string;
  line: number | null;
  isResolved: boolean;
}

/** One pull request from its first review, through /fix and /ignore, to a pass. */
export async function walkThrough(
  scratch: Scratch,
  workflowToken: string,
  assumptions: Assumptions,
) {
  const { client, repository } = scratch;
  const { git, pulls, repos } = client.rest;
  const { number, head: opened, html_url: url } = await scratch.openPull(base, head);
  console.log(`Opened ${url}`);
  const pull = { ...repository, pull_number: number };

  const run = async (event: string, fields: object) => {
    const payload = { ...fields, pull_request: (await pulls.get(pull)).data };
    return runAction(workflowToken, event, payload);
  };
  const reply = async (path: string, body: string) => {
    const first = (await pulls.listReviewComments(pull)).data.find((each) => each.path === path);
    assert(first, `${path} has no thread to reply in`);
    const { data: comment } = await pulls.createReplyForReviewComment({
      ...pull,
      comment_id: first.id,
      body,
    });
    return run('pull_request_review_comment', { action: 'created', comment });
  };
  const threads = async (): Promise<Thread[]> => {
    const answer = await client.graphql<{
      repository: { pullRequest: { reviewThreads: { nodes: Thread[] } } };
    }>(
      `query ($owner: String!, $repo: String!, $pull_number: Int!) {
        repository(owner: $owner, name: $repo) {
          pullRequest(number: $pull_number) { reviewThreads(first: 10) { nodes { path line isResolved } } }
        }
      }`,
      pull,
    );
    return answer.repository.pullRequest.reviewThreads.nodes;
  };
  const assertResolved = async (path: string) =>
    assert((await threads()).find((each) => each.path === path)?.isResolved, 'the thread is open');
  const assertStatus = async (state: string) => {
    const ref = await scratch.tip('head');
    const { data } = await repos.listCommitStatusesForRef({ ...repository, ref });
    assert.equal(data.find(({ context }) => context === 'hunkwise')?.state, state);
  };

  await assumptions.try("The workflow's token can read all that a review needs", async () =>
    assert.equal(await run('pull_request', { action: 'opened' }), 1),
  );
  await assumptions.observe('Comments land on their lines', async () => {
    const places = (await threads()).map(({ path, line }) => `${path}:${line}`);
    assert.deepEqual(places.sort(), ['hosts.txt:2', 'run.sh:2']);
  });
  await assumptions.observe('The status `hunkwise` is posted', () => assertStatus('failure'));
  await assumptions.try('A second review knows our comments, and repeats none', async () => {
    assert.equal(await run('pull_request', { action: 'reopened' }), 1);
    assert.equal((await threads()).length, 2);
  });

  const isFixed = await assumptions.try(
    "`/fix` can look up the asker's role, and commit",
    async () => {
      await reply('run.sh', '/fix');
      assert.notEqual(await scratch.tip('head'), opened.sha, 'the branch did not move');
    },
  );
  if (isFixed) {
    const fix = await scratch.tip('head');
    await assumptions.observe('The fix keeps the executable bit, CRLF and UTF-8', async () =>
      assert.deepEqual(await scratch.file(fix, 'run.sh'), {
        mode: '100755',
        text: 'echo é\r\necho fresh\r\n',
      }),
    );
    await assumptions.observe('GitHub signs the fix commit', async () => {
      const { data } = await git.getCommit({ ...repository, commit_sha: fix });
      assert(data.verification.verified, data.verification.reason);
    });
    await assumptions.observe('The same run gives the fix commit its status', () =>
      assertStatus('failure'),
    );
    await assumptions.observe('`contents: write` is enough to resolve a thread', () =>
      assertResolved('run.sh'),
    );
  }

  await assumptions.try('`/ignore` is accepted from a writer', async () => {
    await reply('hosts.txt', '/ignore it is test data');
    await assertResolved('hosts.txt');
  });
  if (isFixed)
    await assumptions.observe('With nothing left, the status passes', () =>
      assertStatus('success'),
    );
  return { number, reviewed: opened.sha };
}
