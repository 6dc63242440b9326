import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull, runAction } from '../support/action.ts';
import { branch, check, hunkwise } from '../support/cli.ts';
import { handler, swallowRule } from './fixtures.ts';
import { formats, ModelServer } from './model-server.ts';

const { github } = await sharedFakeGitHub();
const server = new ModelServer();
const rules = {
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/team.yml': JSON.stringify(swallowRule),
};
const edits = { 'a.js': handler('load', 'swallow();') };

/** What the SDKs would read if they were left to. */
function ambient() {
  const entries = ['ANTHROPIC', 'OPENAI'].flatMap((vendor) => [
    [`${vendor}_BASE_URL`, `${server.url}/ambient`],
    [`${vendor}_CUSTOM_HEADERS`, 'x-extra: ambient\nauthorization: ambient'],
    [`${vendor}_LOG`, 'debug'],
    ...['API_KEY', 'AUTH_TOKEN', 'ORG_ID', 'PROJECT_ID'].map((name) => [
      `${vendor}_${name}`,
      'ambient',
    ]),
  ]);
  return Object.fromEntries(entries);
}

test.each(formats)('the bundle speaks %s, and a second check makes no call', async (format) => {
  const { root } = branch(rules, edits);
  const env = { ...ambient(), ...server.environment(format) };
  const first = await check(root, [], { env });
  expect([first.code, first.found]).toEqual([1, ['a.js:4 no-swallow']]);
  expect(server.calls).toMatchObject([{ format }]);
  expect(JSON.stringify(server.calls)).not.toContain('ambient');

  const second = await check(root, [], { env });
  expect(second.stdout).toBe(first.stdout);
  expect(second.stderr).toContain('0 calls to test-model, 0 tokens, and 1 earlier verdict.');
  await check(root, ['--no-cache'], { env });
  expect(server.calls).toHaveLength(2);
});

test("the SDKs' own variables turn nothing on, and a local model gets no key", async () => {
  const { root } = branch(rules, edits);
  const off = await check(root, [], { env: ambient() });
  expect([off.code, server.calls]).toEqual([0, []]);
  expect(off.stderr).toContain('no-swallow: no model is configured');

  await check(root, [], {
    env: { ...ambient(), ...server.environment(), HUNKWISE_AI_API_KEY: '' },
  });
  expect(server.calls[0].headers.authorization).toBeUndefined();
});

test('backtest replays neither model checks nor commands, and says so', async () => {
  const command = { id: 'build', type: 'command', command: 'exit 1', message: 'It must build.' };
  const grep = {
    id: 'no-work',
    type: 'grep',
    pattern: 'work\\(',
    message: 'No.',
    severity: 'info',
  };
  const { root } = branch(
    { ...rules, '.hunkwise/rules/more.yml': JSON.stringify([command, grep]) },
    edits,
  );
  const env = server.environment();
  const run = await hunkwise(root, ['backtest', '--format', 'json'], { env });
  const { blocked, commented, notRun } = JSON.parse(run.stdout);
  expect([run.code, blocked, commented, server.calls]).toEqual([0, 0, 1, []]);
  expect(notRun).toEqual(
    ['build', 'no-swallow'].map((ruleId) => ({
      ruleId,
      reason: expect.stringContaining('not replayed'),
    })),
  );
  expect((await hunkwise(root, ['backtest', '--rule', 'build'], { env })).code).toBe(2);
});

test('on a pull request, a re-run and a later push make no call and keep the verdict', async () => {
  const { apiKey, baseUrl, model } = server.access('anthropic');
  const inputs = { 'ai-api-key': apiKey, 'ai-base-url': baseUrl, 'ai-model': model };
  const { pull, found, comments, summary } = await reviewPull(github, rules, edits, { inputs });
  expect(found).toEqual(['a.js:4 no-swallow']);
  expect(comments[0].body).toMatch(/It is dropped[^]*model/);
  expect(summary).toContain('1 call to test-model');

  server.answer = () => ({ say: { reason: 'On second thoughts.', violation: false } });
  const again = await runAction(pull, { inputs });
  await pull.push({ 'b.js': 'other();\n' });
  const later = await runAction(pull, {
    inputs,
    event: await events.pullRequest(pull, 'synchronize'),
  });
  expect([again, later]).toMatchObject([
    { code: 1, comments: [] },
    { code: 1, comments: [] },
  ]);
  expect(server.calls).toHaveLength(1);
});
