import { createClient } from '../../src/github/client.ts';
import { Delivery } from '../../src/github/delivery.ts';
import { RateLimitError } from '../../src/github/errors.ts';
import { CheckChannel } from '../../src/github/outcomes/check-channel.ts';
import { StatusChannel } from '../../src/github/outcomes/status-channel.ts';
import { StoredVerdicts } from '../../src/github/outcomes/verdicts.ts';
import { reviewPull } from '../../src/github/review-pull.ts';
import { allowEverything } from '../../src/review/options.ts';
import type { PullRequest } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();

function remoteOf(pull: PullRequest, token = github.tokens.installation('acme')) {
  const client = createClient({ token, apiUrl: github.url, maxWaitSeconds: 0 });
  return { client, repository: pull.repository.params };
}

function reviewAsApp(pull: PullRequest) {
  const remote = { ...remoteOf(pull), willRetry: true };
  const outcomes = new CheckChannel(remote, github.app.id);
  const options = { allow: allowEverything };
  return reviewPull({ ...remote, options, outcomes, trust: 'base' }, { number: pull.number });
}

test('only what may pass is sent again: never a 404, a rate limit past the bound, or a plain write', async () => {
  const pull = await github.openPull(rules, {});
  const { rest } = remoteOf(pull).client;
  await expect(rest.pulls.get({ ...pull.params, pull_number: 9 })).rejects.toThrow('Not Found');
  github.faults.secondaryLimit('pulls/get', { retryAfter: 60 });
  await expect(rest.pulls.get(pull.params)).rejects.toEqual(new RateLimitError(60));
  github.faults.fail('issues/create-comment');
  const comment = { ...pull.repository.params, issue_number: 1, body: 'Once' };
  await expect(rest.issues.createComment(comment)).rejects.toThrow('Bad Gateway');
  expect(github.requests().map(({ status }) => status)).toEqual([404, 403, 502]);
});

test("an app's check run is adopted by a retry, and gets each annotation once", async () => {
  const calls = Array.from({ length: 120 }, (_, at) => `stale(${at});\n`).join('');
  const pull = await github.openPull(rules, { 'a.ts': calls });
  await new CheckChannel(remoteOf(pull), github.app.id).queue(pull.headSha, pull.number);
  github.faults.secondaryLimit('pulls/create-review');
  await expect(reviewAsApp(pull)).rejects.toThrow(RateLimitError);
  expect(pull.checkRun('hunkwise').status).toBe('in_progress');

  const lost = github.faults.fail(({ body }) => body?.output?.annotations, { when: 'after' });
  await reviewAsApp(pull);
  expect(lost.hits).toBe(1);
  expect(pull.repository.checkRuns).toMatchObject([
    { conclusion: 'failure', annotations: { length: 120 }, actions: [{ identifier: 'fix' }] },
  ]);
  expect(pull.reviews).toHaveLength(1);
});

describe('two open pull requests on one commit, of which one fails', () => {
  async function openTwins() {
    const files = { 'a.ts': 'forbidden(1);\n' };
    const failing = await github.openPull(rules, files);
    const { repository, branch } = failing;
    await repository.push({ ...files, '.hunkwise/rules/team.yml': null }, { branch: 'lax' });
    return { failing, passing: await repository.openPull(undefined, { branch, base: 'lax' }) };
  }

  test('a later pass is held until the failing one closes, and is never green before', async () => {
    const { failing, passing } = await openTwins();
    await reviewAsApp(failing);
    await reviewAsApp(passing);
    expect(failing.repository.checkRuns.map(({ conclusion }) => conclusion)).toEqual([
      'failure',
      'action_required',
    ]);
    expect(JSON.stringify(passing.checkRun('hunkwise'))).toContain(
      `pull request ${failing.number} has the same head commit`,
    );
    failing.state = 'closed';
    await reviewAsApp(passing);
    expect(passing.checkRun('hunkwise').conclusion).toBe('success');
  });

  test('a pass with the newer run is taken back when the older run fails', async () => {
    const { failing, passing } = await openTwins();
    await new CheckChannel(remoteOf(failing), github.app.id).queue(failing.headSha, failing.number);
    await reviewAsApp(passing);
    await reviewAsApp(failing);
    expect(failing.checkRun('hunkwise').conclusion).toBe('action_required');
  });

  test('reviews at the same time do not end green', async () => {
    const { failing, passing } = await openTwins();
    await new CheckChannel(remoteOf(failing), github.app.id).queue(failing.headSha, failing.number);
    await Promise.all([reviewAsApp(failing), reviewAsApp(passing)]);
    expect(failing.checkRun('hunkwise').conclusion).toBe('action_required');
  });

  test('a held check does not hold the other once that passes', async () => {
    const { failing, passing } = await openTwins();
    await reviewAsApp(failing);
    await reviewAsApp(passing);
    await failing.repository.push({ '.hunkwise/rules/team.yml': null });
    await reviewAsApp(failing);
    expect(failing.checkRun('hunkwise').conclusion).toBe('success');
  });
});

test("a model's verdicts are cut to fit, found after a push, and trusted only from our own run", async () => {
  const pull = await github.openPull(rules, {});
  const sha = pull.headSha;
  const ours = new StatusChannel(remoteOf(pull, github.tokens.workflow(pull.repository)));
  const post = (channel: StatusChannel, verdicts: Record<string, string>) =>
    channel.post({ sha, title: 'Done', summary: () => 'Done', verdicts }, new Delivery());
  const many = Array.from({ length: 2000 }, (_, at) => [`key${at}`, '合格'.repeat(10)]);
  await post(ours, Object.fromEntries(many));
  await post(new StatusChannel(remoteOf(pull)), { key0: 'another app' });
  await pull.push({ 'a.ts': '' });

  const found = await new StoredVerdicts(ours, () => [pull.headSha, 'f'.repeat(40), sha]).load();
  const kept = Object.entries(found);
  expect(kept.length).toBeGreaterThan(500);
  expect(kept).toEqual(many.slice(0, kept.length));
});
