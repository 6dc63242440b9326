import fs from 'node:fs';
import path from 'node:path';
import { events, FakeGitHub } from '../fake-github/index.ts';
import { hunkwise, projectRoot, runNode } from '../support/cli.ts';
import { temporaryDirectory } from '../support/repository.ts';
import { describeWithRedis, freePort, RedisServer } from './redis-server.ts';
import { appEnvironment, RunningApp } from './running-app.ts';
import { bad, base, concluded, good, holdJob, send } from './samples.ts';
import { until } from './until.ts';

// A fake GitHub for each test, as an app that starts asks for every delivery that has failed.
let github: FakeGitHub;
const apps: RunningApp[] = [];
const kept = (app: RunningApp) => (apps.push(app), app);
const serve = async (env = {}) => kept(await RunningApp.serve(github, env));

beforeEach(async () => void (github = await FakeGitHub.start()));
afterEach(async () => {
  await Promise.all(apps.splice(0).map((app) => app.stop('SIGKILL')));
  await github.close();
  expect(github.violations).toEqual([]);
});

test('it refuses to start with settings that cannot work, and says what to set', async () => {
  const cases: [string, object, RegExp][] = [
    ['serve', { WEBHOOK_SECRET: '' }, /WEBHOOK_SECRET is not set/],
    ['serve', { WEBHOOK_SECRET: 'development' }, /WEBHOOK_SECRET/],
    ['serve', { APP_ID: '' }, /APP_ID is not set/],
    ['serve', { PRIVATE_KEY: '' }, /needs its private key/],
    ['serve', { PRIVATE_KEY: github.app.privateKey.replace(/\n.*\n/, '\n') }, /key cannot be used/],
    ['serve', { HUNKWISE_CONCURRENCY: 'many' }, /HUNKWISE_CONCURRENCY is "many".*0 to 256/],
    ['serve', { HUNKWISE_TRUSTED_OWNERS: '*' }, /List logins/],
    ['serve', { REDIS_URL: 'user:hidden-word@' }, /^error: REDIS_URL is not valid[^@]*$/],
    ['serve', { PORT: new URL(github.url).port }, /Could not listen/],
    ['worker', {}, /Set REDIS_URL/],
  ];
  const directory = temporaryDirectory();
  for (const [command, changed, message] of cases) {
    const run = await hunkwise(directory, [command], {
      env: { ...appEnvironment(github), ...changed },
    });
    expect(run).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  }
});

test('on start it asks for the deliveries that it missed, and for no others', async () => {
  const [missed, caught] = [await github.openPull(base, bad), await github.openPull(base, good)];
  await send(github, events.push(missed.repository));
  const lost = await send(github, events.pullRequest(missed));
  const failed = await send(github, events.pullRequest(caught));
  github.webhooks.deliveries.push({ ...failed, id: failed.id + 1e6, status: 200 });
  await serve();
  expect(await concluded(missed)).toBe('failure');
  const asked = github.requests('apps/redeliver-webhook-delivery');
  expect(asked.map(({ params }) => params.delivery_id)).toEqual([lost.id]);
});

test('a full queue answers 503, and the delivery is asked for once there is room', async () => {
  const app = await serve({ HUNKWISE_QUEUE_LIMIT: '1' });
  const [first, second] = [await github.openPull(base, good), await github.openPull(base, bad)];
  const hold = holdJob(github, first);
  expect((await send(github, events.pullRequest(first))).status).toBe(200);
  const comment = await second.comment('/fix\nprivate-source-text');
  expect((await send(github, events.issueComment(second, comment))).status).toBe(503);
  hold.release();
  await until(async () => (await second.read('notes.txt'))?.includes('settings.host'));
  expect(app.output).not.toContain('private-source-text');
});

test('on SIGTERM it takes nothing new, and finishes what it has', async () => {
  const app = await serve({ HUNKWISE_CONCURRENCY: '1', HUNKWISE_SHUTDOWN_SECONDS: '170' });
  const pulls = [await github.openPull(base, bad), await github.openPull(base, good)];
  const hold = holdJob(github, pulls[0]);
  for (const pull of pulls) await send(github, events.pullRequest(pull));
  await hold.reached();
  const stopped = app.stop();
  await app.logged({ msg: 'stopping' });
  expect((await send(github, events.pullRequest(pulls[0], 'reopened'))).status).toBe(503);
  expect((await app.get('/healthz')).status).toBe(503);
  hold.release();
  expect(await stopped).toBe(0);
  expect(pulls.map((pull) => pull.checkRun('hunkwise').conclusion)).toEqual(['failure', 'success']);
});

test.each([
  ['goes back to GitHub, for the next process', 'success'],
  ['concludes as a failure if GitHub will not take it back', 'failure'],
])('a job that there is no time for %s', async (_, conclusion) => {
  const app = await serve({ HUNKWISE_SHUTDOWN_SECONDS: '0' });
  const pull = await github.openPull(base, good);
  const hold = holdJob(github, pull);
  await send(github, events.pullRequest(pull));
  await hold.reached();
  if (conclusion === 'failure')
    github.faults.fail('apps/redeliver-webhook-delivery', { status: 422 });
  expect(await app.stop()).toBe(0);
  await github.webhooks.settled();
  await serve();
  expect(await concluded(pull)).toBe(conclusion);
  expect(pull.repository.checkRuns).toHaveLength(1);
  hold.release();
});

describe("in Probot's own servers", () => {
  const probotRun = [path.join(projectRoot, 'node_modules/probot/bin/probot.js'), 'run'];
  const middleware = (directory: string) => {
    fs.symlinkSync(
      path.join(projectRoot, 'node_modules'),
      path.join(directory, 'node_modules'),
      'junction',
    );
    fs.writeFileSync(
      path.join(directory, 'server.cjs'),
      `const { createNodeMiddleware } = require('probot');
      const { probotApp } = require(${JSON.stringify(projectRoot)});
      createNodeMiddleware(probotApp).then((middleware) =>
        require('node:http').createServer(middleware).listen(process.env.PORT, process.env.HOST));`,
    );
    return ['--no-warnings', 'server.cjs'];
  };
  const hosts: [string, (directory: string) => string[]][] = [
    ['probot run', () => [...probotRun, new URL('../../dist/app.js', import.meta.url).href]],
    ['middleware', middleware],
  ];

  test.each(hosts)('%s needs a secret, reviews, and ends on SIGTERM', async (_, host) => {
    const directory = temporaryDirectory();
    const [args, port] = [host(directory), await freePort()];
    const env = { ...appEnvironment(github), PORT: String(port), LOG_FORMAT: 'json' };
    const refused = await runNode(directory, args, { env: { ...env, WEBHOOK_SECRET: undefined } });
    expect(refused.code).not.toBe(0);
    expect(refused.stdout + refused.stderr).toContain('WEBHOOK_SECRET is not set');

    const app = kept(new RunningApp(args, { ...env, HUNKWISE_QUEUE_LIMIT: '1' }, directory));
    app.receiving(github, port);
    await until(async () => (await app.get('/healthz').catch(() => undefined))?.status === 200);
    const pull = await github.openPull(base, bad);
    const hold = holdJob(github, pull);
    await send(github, events.pullRequest(pull));
    const comment = await pull.comment('/fix nothing\nprivate-source-text');
    expect((await send(github, events.issueComment(pull, comment))).status).toBe(503);
    hold.release();
    expect(await concluded(pull)).toBe('failure');
    expect(await app.stop()).toBe('SIGTERM');
    expect(app.output).not.toContain('private-source-text');
  });
});

describeWithRedis('with Redis', () => {
  let redis: RedisServer;
  beforeEach(async () => void (redis = await RedisServer.start()));
  afterEach(() => redis?.close());
  const worker = async (env = {}) =>
    kept(await RunningApp.worker(github, { REDIS_URL: redis.url, ...env }));

  test('workers do the jobs, one hands its job to the next, and an outage loses nothing', async () => {
    const server = await serve({ REDIS_URL: redis.url, HUNKWISE_CONCURRENCY: '0' });
    const [pull, later] = [await github.openPull(base, bad), await github.openPull(base, good)];
    const hold = holdJob(github, pull);
    await send(github, events.pullRequest(pull));
    expect((await server.get('/metrics')).text).toContain('hunkwise_queue_jobs{state="waiting"} 1');

    const first = await worker({ HUNKWISE_SHUTDOWN_SECONDS: '0' });
    await hold.reached();
    expect(await first.stop()).toBe(0);
    expect(first.find({ outcome: 'handed-back' })).toHaveLength(1);
    hold.release();

    await redis.stop();
    expect((await send(github, events.pullRequest(later))).status).toBe(503);
    expect((await server.get('/healthz')).status).toBe(503);
    expect((await server.get('/metrics')).status).toBe(200);
    const second = await worker({ HUNKWISE_WORKER_PORT: '0' });
    await redis.resume();
    expect([await concluded(pull), await concluded(later)]).toEqual(['failure', 'success']);
    expect(pull.reviews).toHaveLength(1);
    expect(pull.repository.checkRuns).toHaveLength(1);

    second.receiving(github, second.find({ msg: 'listening' })[0].port);
    expect((await second.get('/metrics')).text).toContain('hunkwise_job_seconds_count');
    expect((await send(github, events.pullRequest(later))).status).toBe(404);
    await redis.stop();
    expect(await second.stop()).toBe(0);
  });
});
