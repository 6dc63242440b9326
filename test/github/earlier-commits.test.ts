import { readPatchSeries } from '../../src/change/patch-series.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { branch, check } from '../support/cli.ts';
import { reviewed } from './in-process.ts';

const { github } = await sharedFakeGitHub();
const token = 'gh' + 'p_R7kQ2mVx9LpT4wZb8NcY3hJd6FsG1aUe5KoW';
const leaking = `TOKEN=${token}\n`;
const base = { 'README.md': 'Shop\n' };

describe('a token that one commit adds and the next removes', () => {
  it("is named in a pull request's summary, masked, and does not block", async () => {
    const pull = await github.openPull(base, { 'deploy.sh': leaking });
    const added = pull.headSha;
    const { summary, outcome } = await reviewed(pull, { 'deploy.sh': null, 'a.txt': 'a\n' });
    expect(summary).toContain(`Commit ${added.slice(0, 7)} added a secret`);
    expect(summary).toContain('Revoke it');
    expect(summary).not.toContain(token);
    expect(outcome).toBe('passed');
  });

  it('is named on the command line', async () => {
    const repository = branch(base, { 'für uns/deploy.sh': leaking });
    const added = repository.git('rev-parse', '--short=7', 'HEAD');
    repository.commit({ 'für uns/deploy.sh': 'TOKEN=$1\n' });
    const { messages, stdout, code } = await check(repository.root);
    expect(messages).toMatchObject([{ path: 'für uns/deploy.sh', level: 'warning' }]);
    expect(messages[0].message).toContain(`Commit ${added} added a secret`);
    expect(stdout).not.toContain(token);
    expect(code).toBe(0);
  });

  it.each<[string, object, object, string[]]>([
    ['is still there', base, { 'b.sh': leaking, 'a.sh': null }, ['error']],
    ['was in the base', { 'old.sh': leaking }, { 'old.sh': null, 'a.sh': null }, []],
    ['is in an ignored file', { '.hunkwise/config.yml': 'ignore: [a.sh]' }, { 'a.sh': null }, []],
  ])('is not said again if it %s', async (_, files, last, levels) => {
    const pull = await github.openPull(files as any, { 'a.sh': `# Deploys.\nset -eu\n${leaking}` });
    const { report } = await reviewed(pull, { ...last, 'c.txt': 'c\n' });
    expect(report!.findings.map(({ severity }) => severity)).toEqual(levels);
  });
});

it("reads git's patch series, whatever a message or an added line looks like", () => {
  const repository = branch(base, { 'a b.txt': '++ b/other\nFrom me\n' });
  const last = repository.commit({ 'a b.txt': 'From me\n' }, 'Tidy\n\n+++ b/message');
  const patches = readPatchSeries(
    repository.git('format-patch', '--stdout', '--no-signature', 'main'),
  );
  expect(patches).toMatchObject([
    { path: 'a b.txt', added: '++ b/other\nFrom me' },
    { path: 'a b.txt', commit: last, added: '', before: '++ b/other\nFrom me' },
  ]);
});
