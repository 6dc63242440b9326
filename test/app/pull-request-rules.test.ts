import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { RunningApp } from './running-app.ts';
import { base, good, handled, reviewed } from './samples.ts';

const { github } = await sharedFakeGitHub();
let app: RunningApp;
beforeAll(async () => {
  app = await RunningApp.serve(github, { HUNKWISE_CONCURRENCY: '1' });
});
afterAll(() => app?.stop('SIGKILL'));

const rules = {
  ...base,
  '.hunkwise/rules/title.yml': "type: pull-request\ntitle: '^feat: '\n",
  '.hunkwise/rules/log.yml':
    'type: changed-together\nfiles: notes.txt\nrequires: CHANGELOG.md\nunlessLabel: minor\n',
};

test('they run again when the title or the labels change, and one comment says why they fail', async () => {
  const pull = await github.openPull(rules, good);
  const titleAfter = async (action?: string) =>
    (await reviewed(github, app, pull, action)).output.title;
  expect(await titleAfter()).toMatch(/^Failed: 2 errors/);
  expect(pull.issueComments[0].body).toMatch(/See the summary[^]*CHANGELOG\.md[^]*`A change`/);
  pull.labels = ['minor'];
  expect(await titleAfter('labeled')).toMatch(/^Failed: 1 error/);
  pull.title = 'feat: notes';
  expect(await titleAfter('edited')).toMatch(/^Passed/);
  pull.labels = [];
  expect(await titleAfter('unlabeled')).toMatch(/^Failed: 1 error/);
  expect(pull.issueComments).toHaveLength(1);

  const [, id] = /\(id `(\w+)`\)/.exec(pull.issueComments[0].body)!;
  await handled(github, app, events.issueComment(pull, pull.comment(`/ignore ${id} a typo only`)));
  expect(pull.checkRun('hunkwise').conclusion).toBe('success');
});
