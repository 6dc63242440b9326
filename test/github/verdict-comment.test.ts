import fs from 'node:fs';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { runAction } from '../support/action.ts';
import { projectRoot } from '../support/cli.ts';
import { reviewed, summaryUrl } from './in-process.ts';
import { lines, pushAndRun, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const link = `[See the summary](${summaryUrl})`;
const said = (pull) => [...pull.reviews, ...pull.issueComments].map(({ body }) => body);
const required = {
  ...rules,
  '.hunkwise/rules/size.yml': 'type: command\ncommand: exit 1\nmessage: It failed.\n',
};

test('a passing review says nothing', async () => {
  const pull = await github.openPull(rules, { 'a.ts': lines(3) });
  await reviewed(pull);
  expect(said(pull)).toEqual([]);
});

test('the review that opens the threads says why it fails, and is edited from then on', async () => {
  const pull = await github.openPull(rules, { 'a.ts': 'forbidden(1);\n' });
  await reviewed(pull);
  expect(said(pull)).toEqual([expect.stringMatching(/Failed: 1 error/)]);
  expect(said(pull)[0]).toContain(link);

  github.clearRequests();
  await reviewed(pull);
  expect(github.requests('pulls/update-review')).toEqual([]);
  await reviewed(pull, { 'a.ts': 'allowed(1);\n' });
  expect(said(pull)).toEqual([expect.stringContaining(`${pull.headSha.slice(0, 7)}. Passed`)]);
});

test('in the Action, a finding with no place in the diff gets one comment, with its id and a link', async () => {
  const pull = await github.openPull(required, { 'a.ts': lines(3) });
  const workspace = pull.repository.checkout(await pull.testMerge()).root;
  await Promise.all([runAction(pull, { workspace }), runAction(pull, { workspace })]);
  expect(said(pull)).toEqual([
    expect.stringMatching(
      /\[See the summary\]\(.*\/actions\/runs\/1\)[^]*It failed.*\(id `\w{8}`\)[^]*\/ignore ID REASON/,
    ),
  ]);
});

test('a review that cannot start says so, in the comment that later says it passed', async () => {
  const broken = { '.hunkwise/config.yml': 'profile: [\n' };
  const pull = await github.openPull(broken, { 'a.ts': lines(3) });
  await reviewed(pull);
  expect(said(pull)).toEqual([expect.stringMatching(/could not review[^]*config\.yml/)]);
  expect(said(pull)[0]).toContain(link);
  await pull.pushToBase(rules);
  await reviewed(pull);
  expect(said(pull)).toEqual([expect.stringContaining('Passed')]);
});

test("in the Action, a built-in rule's comment links to its page, and its advice passes", async () => {
  const code = [
    'export const A = ({ req }) => (\n  <p>\n',
    '    {eval(req.query.code)}\n  </p>\n);\n',
  ];
  const pull = await github.openPull({ 'README.md': 'A\n' }, { 'a.tsx': code.join('') });
  const env = { GITHUB_ACTION_REPOSITORY: 'acme/hunkwise', GITHUB_ACTION_REF: 'v1' };
  const [{ body }] = (await runAction(pull, { env })).comments;
  const [, page] = /\(http\S+\/acme\/hunkwise\/blob\/v1\/(\S+)\)/.exec(body)!;
  expect(fs.readFileSync(`${projectRoot}/${page}`, 'utf8')).toContain('security/eval-usage');
  const [, comment] = /put `(\{.*\})` above line 3/.exec(body)!;
  expect(await pushAndRun(pull, { 'a.tsx': code.join(`${comment}\n`) })).toMatchObject({ code: 0 });
});
