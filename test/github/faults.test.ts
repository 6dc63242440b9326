import { events, readPermissions, writePermissions } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull, runAction } from '../support/action.ts';
import { pushAndRun, resolved, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const head = { 'a.ts': 'forbidden(1);\n', 'b.ts': 'forbidden(2);\n', 'c.ts': 'forbidden(3);\n' };

test.each(['after', 'before'] as const)(
  'a 502 %s a write is stored leaves exactly one review and one report',
  async (when) => {
    const writes = ['pulls/create-review', 'checks/create', 'repos/create-commit-status'];
    const faults = writes.map((operation) => github.faults.fail(operation, { when }));
    const { pull, ...run } = await reviewPull(github, rules, head);
    expect(faults).toEqual(Array(3).fill({ hits: 1 }));
    expect(pull.reviews).toHaveLength(1);
    expect(pull.repository.checkRuns).toHaveLength(1);
    expect(run).toMatchObject({ code: 1, status: 'failure', comments: { length: 3 } });
  },
);

test('dropped connections and rate limits are waited out', async () => {
  const faults = [
    github.faults.fail('git/get-tree', { status: 0 }),
    github.faults.fail('graphql', { status: 0 }),
    github.faults.primaryLimit('repos/compare-commits-with-basehead', { resetSeconds: 0 }),
    github.faults.secondaryLimit('pulls/create-review'),
    github.faults.fail('checks/create', { status: 429, headers: { 'retry-after': '1' } }),
  ];
  const run = await reviewPull(github, rules, head);
  expect(faults).toEqual(Array(5).fill({ hits: 1 }));
  expect(run).toMatchObject({ code: 1, comments: { length: 3 } });
  expect(run.stdout).not.toContain('::warning');
  expect(run.pull.checkRun('hunkwise report')).toBeDefined();
});

test.each([
  ['graphql', 200, { errors: [{ type: 'RATE_LIMIT', message: 'Already exceeded' }] }],
  ['graphql', 200, { errors: [{ type: 'RATE_LIMITED', message: 'Exceeded' }] }],
  ['pulls/create-review', 422, { message: 'Failed', errors: ['was submitted too quickly'] }],
])('a rate limit is known in any form: %s answers %i with %j', async (operation, status, body) => {
  const headers = { 'retry-after': '1', 'x-ratelimit-reset': `${Math.ceil(Date.now() / 1000)}` };
  github.faults.fail(operation, { status, body, headers });
  const run = await reviewPull(github, rules, head);
  expect(run.stdout).toContain("for GitHub's rate limit");
  expect(run).toMatchObject({ code: 1, comments: { length: 3 } });
});

test('a rate limit past the bound fails the run, and is not taken for a missing permission', async () => {
  github.faults.primaryLimit('git/get-tree', { resetSeconds: 1800, times: Infinity });
  const run = await reviewPull(github, rules, { 'a.ts': 'one();\n' });
  expect(run).toMatchObject({ code: 2, status: 'failure' });
  expect(github.requests('git/get-tree')).toHaveLength(2);
  expect(run.stdout).toMatch(/rate limit is used up. Run the review again in 3[01] minutes/);
  expect(run.stdout).not.toContain('permissions');
});

test('a rejected anchor loses no finding: the others are posted in one review', async () => {
  github.faults.fail(({ body }) => body?.comments?.some(({ path }) => path === 'b.ts'), {
    status: 422,
    message: 'Line could not be resolved',
    times: Infinity,
  });
  const run = await reviewPull(github, rules, head);
  expect(run.found).toEqual(['a.ts:1 no-forbidden', 'c.ts:1 no-forbidden']);
  expect(run.summary).toMatch(/without a comment \(1\)\n\n.*b\.ts:1/);
  await runAction(run.pull);
  expect(run.pull.reviews).toMatchObject([{ state: 'COMMENTED' }]);
});

test("clears its own leftover pending review, and never a person's", async () => {
  const pull = await github.openPull(rules, head, { collaborators: { ada: 'write' } });
  await pull.review({ body: 'My notes so far' }, 'ada');
  const asAda = await runAction(pull, { inputs: { token: github.tokens.personal('ada') } });
  expect(asAda.stdout).toContain('review in progress');
  expect(asAda.summary).toContain('without a comment (3)');

  await pull.review({ body: '<!-- hunkwise:v1 review IngiCg== -->' }, 'github-actions[bot]');
  expect((await runAction(pull)).comments).toHaveLength(3);
  expect(pull.reviews).toMatchObject([{ author: 'ada', state: 'PENDING' }, { state: 'COMMENTED' }]);
});

test('when the threads cannot be read, nothing is posted blindly and the verdict still is', async () => {
  github.faults.fail('reviewThreads', { status: 400, times: Infinity });
  const run = await reviewPull(github, rules, head);
  expect(run).toMatchObject({ code: 1, status: 'failure', comments: [] });
  expect(run.stdout.match(/^::error file=/gm)).toHaveLength(3);
});

test('a clean review whose status cannot be posted does not pass', async () => {
  github.faults.fail('repos/create-commit-status', { status: 422, message: 'Too many statuses' });
  const run = await reviewPull(github, rules, { 'a.ts': 'one();\n' });
  expect(run.code).toBe(2);
  expect(run.stdout).toMatch(/Could not post the status.*Too many statuses/);
});

test('a thread that could only be marked fixed is resolved once the token may', async () => {
  const { pull } = await reviewPull(github, rules, { 'a.ts': 'forbidden(1);\n' });
  const body = { errors: [{ type: 'FORBIDDEN', message: 'Resource not accessible' }] };
  github.faults.fail('resolveReviewThread', { status: 200, body });
  expect(await pushAndRun(pull, { 'a.ts': 'one();\n' })).toMatchObject({ code: 0 });
  expect(pull.reviewComments[0].body).toContain('**Fixed**');
  await runAction(pull);
  expect(resolved(pull)).toEqual([true]);
});

test("with a fork's read-only token, findings are annotations and a summary, and the exit code is right", async () => {
  const repository = await github.createRepository('acme/open', rules, { isPrivate: false });
  const pull = await repository.openPull({ 'a.ts': 'one();\n' }, { from: repository.fork('sam') });
  const permissions = readPermissions;
  expect(await runAction(pull, { permissions })).toMatchObject({ code: 0, status: undefined });

  const run = await pushAndRun(pull, { 'a.ts': 'one();\nforbidden(1);\n' }, { permissions });
  expect(run).toMatchObject({ code: 1, comments: [] });
  expect(run.stdout).toMatch(/^::error file=a.ts,line=2,.*title=no-forbidden::Do not call/m);
  expect(run.summary).toMatch(/workflow_run[^]*a\.ts:2/);

  const followUp = await runAction(pull, { event: await events.workflowRun(pull) });
  expect(followUp).toMatchObject({ found: ['a.ts:2 no-forbidden'], status: 'failure' });
});

test('a missing permission is named, with the lines to add', async () => {
  const permissions = { ...writePermissions, statuses: 'none' as const };
  const run = await reviewPull(github, rules, { 'a.ts': 'shaky(1);\n' }, { permissions });
  expect(run).toMatchObject({ code: 0, found: ['a.ts:1 no-shaky'] });
  expect(run.stdout).toMatch(/^::warning.*lacks "statuses: write", to post the status\./m);
  expect(run.summary).toMatch(/^permissions:\n(.+: write\n){3} {2}statuses: write$/m);

  const blind = await runAction(run.pull, { permissions: { statuses: 'write' } });
  expect(blind).toMatchObject({ code: 2, status: 'failure' });
  expect(blind.stdout).toContain('"contents: read" and "pull-requests: read"');
});
