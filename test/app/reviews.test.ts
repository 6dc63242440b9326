import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { eventNames } from '../../src/app/events.ts';
import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { projectRoot } from '../support/cli.ts';
import { RunningApp } from './running-app.ts';
import { bad, base, concluded, good, handled, holdJob, reviewed, rules, send } from './samples.ts';
import { until } from './until.ts';

const { github } = await sharedFakeGitHub();
const manifest = parse(fs.readFileSync(path.join(projectRoot, 'app.yml'), 'utf8'));
// Everything below therefore works with the manifest's permissions and no others.
github.app.permissions = manifest.default_permissions;

let app: RunningApp;
beforeAll(async () => {
  app = await RunningApp.serve(github, {
    HUNKWISE_CONCURRENCY: '2',
    HUNKWISE_ATTEMPTS: '2',
    HUNKWISE_TRUSTED_OWNERS: 'Trusted, other',
    LOG_LEVEL: 'trace',
    TEAM_NOTE: 'for the operator only',
  });
});
afterAll(() => app?.stop('SIGKILL'));

const openPull = async (name: string, files: any, change: any, options?: any) =>
  (await github.createRepository(name, files, options)).openPull(change);

test('the manifest subscribes to exactly the events that are handled', () => {
  const handledEvents = new Set(eventNames.map((name) => name.split('.')[0]));
  expect(manifest.default_events).toEqual([...handledEvents].sort());
});

test('a check goes from queued to a conclusion, and a redelivery repeats nothing', async () => {
  const pull = await github.openPull(base, bad);
  const delivery = await handled(github, app, events.pullRequest(pull));
  const writes = github.requests(/^(POST|PATCH) .*check-runs/);
  expect(writes.map(({ body }) => body.conclusion ?? body.status)).toEqual([
    'queued',
    'in_progress',
    'failure',
  ]);
  expect(pull.checkRun('hunkwise').annotations).toMatchObject([
    { path: 'notes.txt', start_line: 2 },
  ]);
  expect(pull.threads).toMatchObject([{ path: 'notes.txt', line: 2 }]);

  github.clearRequests();
  expect((await github.webhooks.redeliver(delivery)).status).toBe(200);
  await app.logged({ delivery: delivery.guid, answer: 'duplicate' });
  expect(github.requests()).toEqual([]);

  await pull.push(good);
  expect(await reviewed(github, app, pull, 'synchronize')).toMatchObject({ conclusion: 'success' });
  expect(pull.threads).toMatchObject([{ isResolved: true }]);
  expect(pull.reviews).toHaveLength(1);
});

test('reopening, readiness and a new base start a review; comments do not', async () => {
  const pull = await github.openPull(base, bad);
  const ignored = [
    events.pullRequest(pull, 'reopened', { installation: undefined }),
    events.issueComment(pull, await pull.comment('Should we run `/fix` here?')),
  ];
  for (const event of ignored)
    await app.logged({ delivery: (await send(github, event)).guid, answer: 'ignored' });
  await reviewed(github, app, pull, 'reopened');
  await reviewed(github, app, pull, 'ready_for_review');
  await handled(
    github,
    app,
    events.pullRequest(pull, 'edited', { changes: { base: { ref: { from: 'old' } } } }),
  );
  expect(pull.repository.checkRuns.map((run) => run.conclusion)).toEqual(Array(3).fill('failure'));
  expect(pull.reviews).toHaveLength(1);
});

test("a fork's pull request is reviewed, and both kinds of re-run find it", async () => {
  const repository = await github.createRepository('acme/open', base, { isPrivate: false });
  const pull = await repository.openPull(bad, {
    from: await repository.fork('visitor'),
    author: 'visitor',
  });
  const run = await reviewed(github, app, pull);
  await handled(github, app, events.checkRun(repository, run));
  const suite = await send(github, events.checkSuite(repository, run));
  await app.logged({ delivery: `${suite.guid}-${pull.number}`, outcome: 'done' });
  expect(repository.checkRuns.map(({ conclusion }) => conclusion)).toEqual(
    Array(3).fill('failure'),
  );
  expect(pull.threads).toHaveLength(1);

  const foreign = await send(github, events.checkRun(repository, { ...run, app: { id: 1 } }));
  await app.logged({ delivery: foreign.guid, answer: 'ignored' });
});

test("a merge group's commit gets the check, and again on a re-run", async () => {
  const pull = await github.openPull(base, bad);
  const event = await events.mergeGroup(pull);
  const { head_sha, head_ref } = event.payload.merge_group;
  await handled(github, app, event);
  const rerun = await events.checkRun(pull.repository, pull.repository.checkRuns[0]);
  rerun.payload.check_run.check_suite.head_branch = head_ref.replace('refs/heads/', '');
  await app.logged({ delivery: `${(await send(github, rerun)).guid}-group`, outcome: 'done' });
  expect(pull.repository.checkRuns).toMatchObject(
    Array(2).fill({ head_sha, conclusion: 'failure' }),
  );
  expect(pull.reviews).toEqual([]);
});

test("a branch named like a merge queue's is still compared with its pull request's base", async () => {
  const repository = await github.createRepository('acme/lookalike', base);
  const chosen = await repository.commitOn(repository.tip(), bad);
  const pull = await repository.openPull(bad, { branch: `gh-readonly-queue/main/pr-1-${chosen}` });
  const suite = await send(
    github,
    events.checkSuite(repository, await reviewed(github, app, pull)),
  );
  await app.logged({ delivery: `${suite.guid}-${pull.number}`, outcome: 'done' });
  expect(repository.checkRuns.map(({ conclusion }) => conclusion)).toEqual(['failure', 'failure']);
});

test.each([
  [
    'a comment',
    async (pull: any, by: string) => events.issueComment(pull, await pull.comment('/fix', by)),
  ],
  [
    'a reply',
    async (pull: any, by: string) =>
      events.reviewComment(pull, await pull.reply(pull.threads[0], '/fix', by)),
  ],
  [
    'the button',
    (pull: any, sender: string) =>
      events.checkRun(pull.repository, pull.checkRun('hunkwise'), { button: 'fix', sender }),
  ],
])('%s fixes for a writer, and not for a reader', async (_, ask) => {
  const pull = await github.openPull(base, bad, { collaborators: { reader: 'read' } });
  await reviewed(github, app, pull);
  await handled(github, app, ask(pull, 'reader'));
  expect(await pull.read('notes.txt')).toBe(bad['notes.txt']);
  await handled(github, app, ask(pull, 'developer'));
  expect(await pull.read('notes.txt')).toContain('connect to settings.host');
  expect(pull.checkRun('hunkwise').conclusion).toBe('success');
});

test('of three quick pushes the middle one is never read, and every check run ends', async () => {
  const pull = await github.openPull(base, bad);
  const hold = holdJob(github, pull);
  await send(github, events.pullRequest(pull));
  await hold.reached();
  const deliveries = [];
  for (const text of ['two', 'three']) {
    await pull.push({ 'notes.txt': `one\n${text}\n` });
    deliveries.push(await send(github, events.pullRequest(pull, 'synchronize')));
    await until(() => pull.checkRun('hunkwise')?.status === 'queued');
  }
  hold.release();
  await app.logged({ delivery: deliveries[0].guid, outcome: 'replaced' });
  await app.logged({ delivery: deliveries[1].guid, outcome: 'done' });
  expect(pull.repository.checkRuns.map((run) => run.conclusion)).toEqual([
    'cancelled',
    'cancelled',
    'success',
  ]);
  expect(pull.threads).toEqual([]);
});

test('an event that arrives late reviews the current head, and a closed pull request none', async () => {
  const pull = await github.openPull(base, good);
  const stale = await events.pullRequest(pull);
  await pull.push(bad);
  await handled(github, app, stale);
  const reopened = await events.pullRequest(pull, 'reopened');
  pull.state = 'closed';
  await handled(github, app, reopened);
  expect(pull.repository.checkRuns.map((run) => run.conclusion)).toEqual([
    'cancelled',
    'failure',
    'cancelled',
  ]);
});

test("a repository with no settings takes the organisation's", async () => {
  await github.createRepository('shared/.github', rules);
  const plain = await openPull('shared/plain', { 'notes.txt': 'one\n' }, bad);
  const own = await openPull('shared/own', { '.hunkwise/config.yml': 'profile: none\n' }, bad);
  const run = await reviewed(github, app, plain);
  expect(run.conclusion).toBe('failure');
  expect(run.output.summary).toContain('shared/.github');
  expect((await reviewed(github, app, own)).conclusion).toBe('success');
});

test('a job that keeps failing concludes with the cause; a rate limit only delays one', async () => {
  const [broken, limited] = [
    await openPull('down/a', base, good),
    await openPull('busy/a', base, good),
  ];
  const reads = (owner: string) => (request: any) =>
    request.operation === 'repos/compare-commits-with-basehead' && request.params.owner === owner;
  github.faults.fail(reads('down'), { status: 418, message: 'Out of order', times: Infinity });
  const limit = github.faults.secondaryLimit(reads('busy'), { retryAfter: 1, times: 2 });
  await Promise.all([
    handled(github, app, events.pullRequest(broken), 'failed'),
    reviewed(github, app, limited),
  ]);
  expect(broken.repository.checkRuns).toMatchObject([{ conclusion: 'failure' }]);
  expect(broken.checkRun('hunkwise').output.summary).toContain('Out of order');
  expect(limit.hits).toBe(2);
  expect(limited.repository.checkRuns).toMatchObject([{ conclusion: 'success' }]);
});

test('a revoked token is replaced', async () => {
  const pull = await github.openPull(base, good);
  await reviewed(github, app, pull);
  github.faults.fail('graphql', { status: 401, message: 'Bad credentials' });
  github.clearRequests();
  expect((await reviewed(github, app, pull, 'reopened')).conclusion).toBe('success');
  expect(github.requests('apps/create-installation-access-token')).toHaveLength(1);
});

test('a hanging pattern holds up neither webhooks nor another job', async () => {
  const hanging = {
    '.hunkwise/config.yml': 'profile: none\nlimits: { rule-seconds: 600 }\n',
    '.hunkwise/rules/slow.yml': 'message: Never said.\ntype: grep\npattern: "^(a+)+$"\n',
  };
  const small = await RunningApp.serve(github, { HUNKWISE_CONCURRENCY: '2' });
  try {
    const stuck = await github.openPull(hanging, { 'a.txt': `${'a'.repeat(80)}!\n` });
    await send(github, events.pullRequest(stuck));
    await until(() => stuck.checkRun('hunkwise')?.status === 'in_progress');
    expect((await reviewed(github, small, await github.openPull(base, good))).conclusion).toBe(
      'success',
    );
    expect(stuck.checkRun('hunkwise').status).toBe('in_progress');
    await small.stop('SIGKILL');

    const impatient = await RunningApp.serve(github, { HUNKWISE_JOB_SECONDS: '1' });
    await send(github, events.pullRequest(stuck, 'reopened'));
    const conclusion = await concluded(stuck).finally(() => impatient.stop('SIGKILL'));
    expect(conclusion).toBe('failure');
    expect(stuck.checkRun('hunkwise').output.summary).toMatch(/more than 1 s/);
  } finally {
    await small.stop('SIGKILL');
    github.webhooks.url = `${app.url}/api/github/webhooks`;
  }
});

describe('rule code and commands', () => {
  const codeRule = `export default {
    meta: { type: 'problem' },
    create: (context) => ({
      DebuggerStatement(node) {
        console.log(context.sourceCode.text);
        context.report({ node, message: 'Sees ' + Object.keys(process.env).sort().join(' ') });
      },
    }),
  };`;
  const files = {
    '.hunkwise/config.yml': 'profile: none\n',
    '.hunkwise/rules/no-pause.js': codeRule,
  };
  const change = { 'a.js': 'debugger; // private-source-text\n' };

  test("a trusted owner's code runs, and sees none of the app's environment", async () => {
    const run = await reviewed(github, app, await openPull('trusted/a', files, change));
    expect(run.annotations).toHaveLength(1);
    expect(run.annotations[0].message).toMatch(/^Sees (HOME )?HUNKWISE_CACHE_DIR PATH$/m);
  });

  test("anyone else's is skipped, which withholds success", async () => {
    const run = await reviewed(github, app, await openPull('stranger/a', files, change));
    expect(run).toMatchObject({ conclusion: 'failure', annotations: [] });
    expect(run.output.summary).toMatch(/HUNKWISE\\?_TRUSTED\\?_OWNERS/);
  });

  test('a command never runs', async () => {
    const command = {
      '.hunkwise/rules/build.yml': 'message: It builds.\ntype: command\ncommand: exit 0\n',
    };
    const run = await reviewed(
      github,
      app,
      await openPull('trusted/b', { ...base, ...command }, good),
    );
    expect(run.conclusion).toBe('failure');
    expect(run.output.summary).toContain('never runs commands');
  });
});

test('a webhook with a wrong signature, or of no possible size, is refused', async () => {
  const pull = await github.openPull(base, good);
  const event = await events.issueComment(pull, await pull.comment('/fix private-source-text'));
  const { secret, url } = github.webhooks;
  github.webhooks.secret = 'another secret';
  const { status } = await send(github, event).finally(() => (github.webhooks.secret = secret));
  expect(status).toBe(400);
  expect((await fetch(url!, { method: 'POST', body: Buffer.alloc(26 * 2 ** 20) })).status).toBe(
    413,
  );
  expect((await app.get('/elsewhere')).status).toBe(404);
  expect(pull.issueComments).toHaveLength(1);
});

test('health and metrics are served, and the logs hold no source and no secret', async () => {
  await reviewed(github, app, await github.openPull(base, bad));
  expect(await app.get('/healthz')).toEqual({ status: 200, text: '{"status":"ok"}\n' });
  const { text } = await app.get('/metrics');
  expect(text).toMatch(/^hunkwise_queue_jobs\{state="waiting"\} 0$/m);
  expect(text).toMatch(/^hunkwise_job_seconds_count\{type="review",outcome="done"\} [1-9]/m);
  expect(text).toMatch(/^hunkwise_github_requests_total\{kind="write",status="201"\} [1-9]/m);
  expect(text).not.toContain('acme');

  expect(app.logs).toHaveLength(app.output.trim().split('\n').length);
  expect(app.output).not.toMatch(/private-source-text|ghs_|eyJ|PRIVATE KEY|dummy secret/);
});
