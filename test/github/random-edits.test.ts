import fc from 'fast-check';
import { createClient } from '../../src/github/client.ts';
import { StatusChannel } from '../../src/github/outcomes/status-channel.ts';
import { reviewPull } from '../../src/github/review-pull.ts';
import { allowEverything } from '../../src/review/options.ts';
import { ThreadPool } from '../../src/review/run/worker/pool.ts';
import { applySuggestions, renamed, type PullRequest } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { grepRule, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const runner = new ThreadPool();
afterAll(() => runner.close());

const spanning = grepRule('pair', String.raw`left\(\);\n((?:.*\n){0,5}?)right\(\);`, {
  multiline: true,
  fix: 'both();\n$1done();',
  globals: ['both', 'done'],
});

const line = fc.oneof(
  { weight: 5, arbitrary: fc.nat(30).map((at) => `use(${at});`) },
  { weight: 1, arbitrary: fc.nat(2).map((at) => `forbidden(${at});`) },
  {
    weight: 3,
    arbitrary: fc.constantFrom('', 'stale(1);', 'stale(1) + stale(2);', 'left();', 'right();'),
  },
);
const splice = fc.tuple(fc.nat(40), fc.nat(3), fc.array(line, { maxLength: 4 }));
const scenario = fc.record({
  base: fc.array(line, { maxLength: 40, size: 'max' }),
  pushes: fc.array(fc.array(splice, { minLength: 1, maxLength: 4 }), {
    minLength: 2,
    maxLength: 2,
  }),
  lineBreak: fc.constantFrom('\n', '\n', '\n', '\r\n'),
  isEnded: fc.boolean(),
  isRenamed: fc.boolean(),
  hasPatch: fc.constantFrom(true, true, false),
  scope: fc.constantFrom('new', 'lines', 'files'),
});

function review(pull: PullRequest, scope) {
  const token = github.tokens.workflow(pull.repository);
  const remote = {
    client: createClient({ token, apiUrl: github.url }),
    repository: pull.repository.params,
  };
  const options = { allow: allowEverything, runner, scope };
  const session = {
    ...remote,
    options,
    trust: 'base',
    outcomes: new StatusChannel(remote),
  } as const;
  return reviewPull(session, { number: pull.number });
}

test('for random edits, GitHub accepts every anchor and suggestion, and a second run adds nothing', async () => {
  let comments = 0;
  const property = fc.asyncProperty(scenario, async ({ base, pushes, scope, ...file }) => {
    github.limits.patchLines = file.hasPatch ? 4000 : 0;
    const current = [...base];
    const text = () => current.join(file.lineBreak) + (file.isEnded ? file.lineBreak : '');
    const pull = await github.openPull({ ...rules, ...spanning, 'a.ts': text() }, {});
    const path = file.isRenamed ? 'b.ts' : 'a.ts';
    if (file.isRenamed) await pull.push({ [path]: renamed('a.ts') });
    for (const splices of pushes) {
      for (const [at, removed, added] of splices) current.splice(at, removed, ...added);
      await pull.push({ [path]: text() });
      const known = pull.reviewComments.length;
      const { delivery } = (await review(pull, scope))!;
      expect([...delivery.failed, ...github.violations.splice(0)]).toEqual([]);

      github.clearRequests();
      await review(pull, scope);
      const writes = github.requests(({ isWrite }) => isWrite).map(({ operation }) => operation);
      expect(writes.sort()).toEqual(['checks/create', 'repos/create-commit-status']);
      if (splices !== pushes.at(-1)) continue;
      const fresh = pull.reviewComments.slice(known);
      await applySuggestions(
        pull,
        fresh.filter(({ body }) => body.includes('```suggestion')),
      );
    }
    comments += pull.reviewComments.length;
  });
  const numRuns = 15;
  await fc.assert(property, { seed: 20_261_218, numRuns, endOnFailure: true });
  expect(comments).toBeGreaterThan(numRuns);
});
