import { applySuggestions, renamed, writePermissions } from './index.ts';
import { sharedFakeGitHub } from './shared-fake-github.ts';

const { github, client } = await sharedFakeGitHub();

const before = Array.from({ length: 40 }, (_, index) => `line ${index + 1}\n`).join('');
const after = before.replace('line 5\n', 'five\n').replace('line 30\n', 'thirty\n');

async function opened(permissions = writePermissions) {
  const pull = await github.openPull({ 'a.ts': before }, { 'a.ts': after });
  const octokit = client(github.tokens.workflow(pull.repository, permissions));
  const review = (...comments) =>
    octokit.pulls.createReview({
      ...pull.params,
      event: 'COMMENT',
      comments: comments.map((comment) => ({ path: 'a.ts', body: 'Hm.', ...comment })),
    });
  return { pull, octokit, review };
}

test.each([
  ['a line outside the hunks', { line: 9 }],
  ['a range over two hunks', { start_line: 5, line: 30 }],
  ['a range of one line', { start_line: 5, line: 5 }],
  ['a file outside the diff', { path: 'b.ts', line: 5 }],
  ['a body that is too long', { line: 5, body: 'x'.repeat(65_537) }],
])('%s sinks the whole review', async (_, bad) => {
  const { pull, review } = await opened();
  await expect(review({ line: 8 }, bad)).rejects.toMatchObject({ status: 422 });
  expect(pull.reviews).toEqual([]);
  expect(github.violations.splice(0)).toHaveLength(1);
});

test('a pending review blocks others until it is deleted', async () => {
  const { pull, octokit, review } = await opened();
  const { data } = await octokit.pulls.createReview({ ...pull.params, body: 'Later' });
  await expect(review({ line: 5 })).rejects.toThrow('one pending review');
  await octokit.pulls.deletePendingReview({ ...pull.params, review_id: data.id });
  await review({ line: 5 });
  expect(pull.reviews).toMatchObject([{ state: 'COMMENTED', commit: pull.headSha }]);
});

test('threads follow their lines through pushes and rebases', async () => {
  const { pull, octokit, review } = await opened();
  await review({ line: 5 }, { start_line: 30, line: 32 });
  pull.reply(pull.threads[0], 'Why?');
  await pull.pushToBase({ 'a.ts': `top\n${before}` });
  await pull.forcePush({ 'a.ts': `top\n${after.replace('line 31', 'edited')}` });

  const { node } = await octokit.graphql(
    `query ($id: ID!) { node(id: $id) { ... on PullRequest { reviewThreads(first: 100) { nodes {
      line originalLine isOutdated comments(first: 5) { nodes { viewerDidAuthor author { login } } }
    } } } } }`,
    { id: pull.nodeId },
  );
  const nodes = [
    { viewerDidAuthor: true, author: { login: 'github-actions' } },
    { viewerDidAuthor: false, author: { login: 'developer' } },
  ];
  expect(node.reviewThreads.nodes).toMatchObject([
    { line: 6, originalLine: 5, isOutdated: false, comments: { nodes } },
    { line: null, originalLine: 32, isOutdated: true },
  ]);
  await pull.push({ 'b.ts': renamed('a.ts') });
  expect(pull.threads[0].isOutdated).toBe(true);
});

test('resolving a thread needs contents: write', async () => {
  const { pull, octokit, review } = await opened({ contents: 'read', pull_requests: 'write' });
  await review({ line: 5 });
  const resolve = `mutation { resolveReviewThread(input: { threadId: "${pull.threads[0].nodeId}" }) { thread { resolvedBy { login } } } }`;
  await expect(octokit.graphql(resolve)).rejects.toMatchObject({ errors: [{ type: 'FORBIDDEN' }] });
  expect(pull.threads[0].isResolved).toBe(false);
  await client(github.tokens.workflow(pull.repository)).graphql(resolve);
  expect(pull.threads[0]).toMatchObject({ isResolved: true, resolvedBy: 'github-actions[bot]' });
});

test('suggestions apply unless they span a removed line', async () => {
  const { pull, review } = await opened();
  await review(
    { start_line: 4, line: 5, body: '```suggestion\nx\n```' },
    { start_line: 5, line: 6, body: '````suggestion\n```\n````' },
    { line: 30, body: '```suggestion\n```' },
  );
  const [spanning, ...others] = pull.reviewComments;
  await expect(applySuggestions(pull, [spanning])).rejects.toThrow('removed lines');
  await applySuggestions(pull, others);
  expect(await pull.read('a.ts')).toBe(
    after.replace('five\nline 6', '```').replace('thirty\n', ''),
  );
});

test('check runs and statuses keep to their limits', async () => {
  const { pull, octokit } = await opened();
  const { params } = pull.repository;
  const annotation = {
    path: 'a.ts',
    start_line: 1,
    end_line: 1,
    annotation_level: 'notice',
    message: 'm',
  };
  const output = (count, summary = 's') => ({
    title: 't',
    summary,
    text: 'kept',
    annotations: Array(count).fill(annotation),
  });
  const run = { ...params, name: 'lint', head_sha: pull.headSha };
  const { data } = await octokit.checks.create({ ...run, output: output(50) });
  await octokit.checks.update({
    ...params,
    check_run_id: data.id,
    conclusion: 'failure',
    output: output(50),
  });
  expect(
    await octokit.paginate(octokit.checks.listForRef, { ...params, ref: pull.headSha }),
  ).toMatchObject([
    {
      status: 'completed',
      app: { slug: 'github-actions' },
      output: { text: 'kept', annotations_count: 100 },
    },
  ]);

  const status = { ...params, sha: pull.headSha, state: 'success', context: 'lint' };
  await octokit.repos.createCommitStatus(status);
  expect(
    (await octokit.repos.getCombinedStatusForRef({ ...params, ref: pull.branch })).data.state,
  ).toBe('success');

  for (const refused of [
    () => octokit.checks.create({ ...run, output: output(51) }),
    () => octokit.checks.create({ ...run, output: output(0, 'é'.repeat(40_000)) }),
    () => octokit.checks.create({ ...run, status: 'completed' }),
    () => octokit.repos.createCommitStatus({ ...status, description: 'x'.repeat(141) }),
  ]) {
    await expect(refused()).rejects.toMatchObject({ status: 422 });
  }
  expect(github.violations.splice(0)).toHaveLength(4);
  await expect(client(github.tokens.personal('developer')).checks.create(run)).rejects.toThrow(
    'via a GitHub App',
  );
});
