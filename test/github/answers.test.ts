import { createClient } from '../../src/github/client.ts';
import { describeError, RateLimitError } from '../../src/github/errors.ts';
import { readPull } from '../../src/github/reading/pull.ts';
import { RemoteObjects } from '../../src/github/reading/remote-snapshot.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull, runAction } from '../support/action.ts';
import { rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();

async function connect(files: Record<string, string> = { 'a.ts': 'one();\n' }) {
  const pull = await github.openPull(files, { 'b.ts': 'two();\n' });
  const token = github.tokens.workflow(pull.repository);
  const client = createClient({ token, apiUrl: github.url, maxWaitSeconds: 0 });
  return { pull, remote: { client, repository: pull.repository.params } };
}

test.each([
  '',
  '{}',
  '{"data":null}',
  '{"data":{"repository":null}}',
  '{"data":{"viewer":{"log',
  '<html>Unicorn!</html>',
  '{"errors":[{"message":"Timeout on validation of query"}]}',
  '{"data":null,"errors":[{"type":"SERVICE_UNAVAILABLE","message":"Try again."}]}',
])('a query that is answered 200 with %j is sent again', async (text) => {
  const { pull, remote } = await connect();
  const fault = github.faults.garble('graphql', text);
  expect((await readPull(remote, pull.number)).head).toBe(pull.headSha);
  expect(fault.hits).toBe(1);
});

test.each(['', '{}', '{"tree":[{"pa', '<html>Sign in</html>'])(
  'a REST read that is answered 200 with %j is sent again',
  async (text) => {
    const { pull, remote } = await connect();
    github.faults.garble('git/get-tree', text);
    expect(await new RemoteObjects(remote).at(pull.headSha).list('')).toHaveLength(2);
  },
);

test('an answer that stays empty is named', async () => {
  const { pull, remote } = await connect();
  github.faults.garble('graphql', '', { times: Infinity });
  expect(await readPull(remote, pull.number).catch(describeError)).toBe(
    "GitHub's answer to POST /graphql was empty",
  );
});

test('a write whose answer is empty is looked up, and not made twice', async () => {
  const faults = ['pulls/create-review', 'checks/create'].map((write) =>
    github.faults.garble(write, '', { when: 'after' }),
  );
  const { pull, ...run } = await reviewPull(github, rules, { 'a.ts': 'forbidden(1);\n' });
  expect(faults).toEqual([{ hits: 1 }, { hits: 1 }]);
  expect([run.code, pull.reviews.length, pull.repository.checkRuns.length]).toEqual([1, 1, 1]);
});

const secondary = 'You have exceeded a secondary rate limit.';
const after = { 'retry-after': '7' };
test.each([
  [200, { errors: [{ message: secondary }] }, after, 7],
  [200, { errors: [{ type: 'FORBIDDEN', message: secondary }] }, {}, 60],
  [200, { errors: [{ type: 'UNHEARD_OF', message: 'Slow down.' }] }, after, 7],
  [200, { message: secondary }, {}, 60],
  [403, { message: 'You have triggered an abuse detection mechanism.' }, {}, 60],
  [403, { message: 'No.' }, { ...after, 'x-ratelimit-remaining': '0' }, 7],
])('%i with %j and %j is a rate limit of %i s', async (status, body, headers, seconds) => {
  const { pull, remote } = await connect();
  github.faults.fail('graphql', { status, body, headers });
  await expect(readPull(remote, pull.number)).rejects.toEqual(new RateLimitError(seconds));
  github.faults.fail('graphql', { status, body, headers });
  await expect(readPull(remote, pull.number)).rejects.toMatchObject({ retryAfterSeconds: seconds });
});

test('a missing repository whose name speaks of limits and time-outs is only missing', async () => {
  const { remote } = await connect();
  const repository = { owner: 'acme', repo: 'rate-limit-timeout' };
  await expect(readPull({ ...remote, repository }, 1)).rejects.toThrow('does not exist');
});

test('a secondary limit in a GraphQL 200 is waited out, and the status is posted', async () => {
  github.faults.secondaryLimit('graphql', { status: 200 });
  const run = await reviewPull(github, rules, { 'a.ts': 'one();\n' });
  expect(run).toMatchObject({ code: 0, status: 'success' });
  expect(run.stdout).toContain("Waiting 1 s for GitHub's rate limit");
});

test('a query for trees that times out is split, and never sent again whole', async () => {
  github.limits.treeEntries = 10;
  const paths = Array.from({ length: 40 }, (_, index) => `part${index}/a.ts`);
  const { pull, remote } = await connect(Object.fromEntries(paths.map((path) => [path, path])));
  github.faults.fail(({ params }) => 'o10' in params, { times: Infinity });
  const found = await new RemoteObjects(remote).at(pull.headSha).stat(paths);
  expect([...found.keys()]).toEqual(paths);
  const sizes = github.requests('entries').map(({ params }) => Object.keys(params).length - 2);
  expect(sizes).toEqual([40, 20, 10, 10, 20, 10, 10]);
});

test('the first pull request after an empty commit is reviewed, and no other 404 passes for that', async () => {
  const run = await reviewPull(github, {}, { 'a.ts': 'eval(input);\n' });
  expect(github.requests('git/get-tree').map(({ status }) => status)).toContain(404);
  expect(run).toMatchObject({ code: 1, found: ['a.ts:1 security/eval-usage'] });

  const pull = await github.openPull(rules, { 'a.ts': 'forbidden(1);\n' });
  const isBase = ({ params }: any) => params.tree_sha === pull.baseSha;
  github.faults.fail(isBase, { status: 404, times: Infinity });
  expect(await runAction(pull)).toMatchObject({ code: 2, status: 'failure' });
});
