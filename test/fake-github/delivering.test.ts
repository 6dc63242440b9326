import http from 'node:http';
import { createNodeMiddleware, Probot } from 'probot';
import { events } from './index.ts';
import { sharedFakeGitHub } from './shared-fake-github.ts';

const { github, client } = await sharedFakeGitHub();

test('Probot accepts its webhooks, acts as an installation, and has a lost delivery resent', async () => {
  const pull = await github.openPull({}, { 'a.ts': 'a\n' });
  const { id: appId, privateKey } = github.app;
  const { webhooks } = github;
  const probot = new Probot({
    appId,
    privateKey,
    secret: webhooks.secret,
    baseUrl: github.enterpriseUrl,
    logLevel: 'fatal',
  });
  const greet = (app) =>
    app.on('pull_request.opened', (context) =>
      context.octokit.rest.issues.createComment(context.issue({ body: 'Hello' })),
    );
  const server = http.createServer(
    await createNodeMiddleware(greet, { probot, webhooksPath: '/' }),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    expect((await webhooks.deliver(await events.pullRequest(pull))).status).toBe(0);
    webhooks.url = `http://127.0.0.1:${server.address().port}/`;
    const { apps } = (await probot.auth()).rest;
    const [lost] = (await apps.listWebhookDeliveries({ status: 'failure' })).data;
    await apps.redeliverWebhookDelivery({ delivery_id: lost.id });
    await webhooks.settled();
    expect(webhooks.deliveries[1]).toMatchObject({
      guid: lost.guid,
      redelivery: true,
      status: 200,
    });
    expect(pull.issueComments).toMatchObject([{ author: 'hunkwise[bot]', body: 'Hello' }]);
  } finally {
    server.close().closeAllConnections();
  }
});

test("payloads do not name a fork's pull request, and merge groups have a real commit", async () => {
  const repository = await github.createRepository('acme/events', {});
  const own = await repository.openPull({ 'a.ts': 'a\n' });
  const forked = await repository.openPull({ 'b.ts': 'b\n' }, { from: repository.fork('ada') });
  const octokit = client(github.tokens.installation('acme'));
  const linked = async (pull) => {
    await octokit.checks.create({ ...repository.params, name: 'lint', head_sha: pull.headSha });
    return [
      (await events.workflowRun(pull)).payload.workflow_run,
      (await events.checkRun(repository, pull.checkRun('lint'))).payload.check_run,
      (await events.checkSuite(repository, pull.checkRun('lint'))).payload.check_suite,
    ].map((run) => run.pull_requests.length);
  };
  expect(await linked(own)).toEqual([1, 1, 1]);
  expect(await linked(forked)).toEqual([0, 0, 0]);
  const { data } = await octokit.pulls.list({ ...repository.params, head: `ada:${forked.branch}` });
  expect(data).toMatchObject([{ number: forked.number }]);

  const { merge_group: group } = (await events.mergeGroup(forked)).payload;
  expect(await repository.read('b.ts', group.head_sha)).toBe('b\n');
  await own.merge();
  expect((await events.push(repository)).payload).toMatchObject({
    before: group.base_sha,
    forced: false,
  });
});

test('faults strike before or after storing, and rate limits carry their headers', async () => {
  const pull = await github.openPull({}, { 'a.ts': 'a\n' });
  const octokit = client(github.tokens.workflow(pull.repository));
  const comment = () =>
    octokit.issues.createComment({ ...pull.repository.params, issue_number: 1, body: 'Hi' });
  github.faults.fail('issues/create-comment', { status: 0 });
  github.faults.secondaryLimit('*', { retryAfter: 7 });
  github.faults.fail(/^POST .*comments$/, { when: 'after' });
  await expect(comment()).rejects.toThrow();
  await expect(comment()).rejects.toMatchObject({
    status: 403,
    response: { headers: { 'retry-after': '7' } },
  });
  expect(pull.issueComments).toHaveLength(0);
  await expect(comment()).rejects.toMatchObject({ status: 502 });
  expect(pull.issueComments).toHaveLength(1);

  github.limits.workflowRequestsPerHour = 3;
  await expect(comment()).rejects.toMatchObject({
    status: 403,
    response: { headers: { 'x-ratelimit-remaining': '0' } },
  });
  github.faults.primaryLimit('viewer');
  await expect(octokit.graphql('{ viewer { login } }')).rejects.toMatchObject({
    errors: [{ type: 'RATE_LIMIT' }],
  });
});
