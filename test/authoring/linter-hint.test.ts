import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull } from '../support/action.ts';
import { branch, check } from '../support/cli.ts';

const { github } = await sharedFakeGitHub();

const config = "throw new Error('It ran.');";
const change = { 'apps/web/src/a.js': 'export const a = 1;\n' };

test('with no settings, a review names the linters that it sees in one line, and runs none', async () => {
  const repository = branch(
    { 'apps/web/eslint.config.js': config, 'biome.json': '{}', 'tsconfig.json': '{}' },
    change,
  );
  const { code, stderr } = await check(repository.root);
  expect([code, stderr.trimEnd().split('\n')]).toEqual([
    0,
    [
      expect.stringMatching(
        /ESLint and Biome.*hunkwise init.*"eslint: true" and "tools: \[biome\]"/,
      ),
    ],
  ]);
  repository.write({ '.hunkwise/config.yml': '# Nothing more.\n' });
  expect((await check(repository.root)).stderr).toBe('');
});

test('in a pull request, the hint costs no request', async () => {
  const requestsFor = async (base) => {
    const before = github.requests().length;
    const { summary } = await reviewPull(github, base, change);
    return { summary, count: github.requests().length - before };
  };
  const plain = await requestsFor({ 'notes.txt': config });
  const hinted = await requestsFor({ '.eslintrc.js': config });
  expect(plain.summary).not.toContain('ESLint');
  expect(hinted.summary.match(/set up for ESLint/g)).toHaveLength(1);
  expect(plain.count).toBeGreaterThan(0);
  expect(hinted.count).toBe(plain.count);
});
