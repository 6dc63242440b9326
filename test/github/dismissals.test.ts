import { parseDismissals } from '../../src/github/dismissals/parse.ts';
import { readMarker, withoutMarker, writeMarker } from '../../src/github/markers.ts';
import { reviewMergeGroup } from '../../src/github/review-commits.ts';
import { events, renamed, writePermissions } from '../fake-github/index.ts';
import { editComment } from '../fake-github/model/conversation.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { handler, swallowRule } from '../model/fixtures.ts';
import { ModelServer } from '../model/model-server.ts';
import { commentAndRun, runAction, runStep } from '../support/action.ts';
import { command, reviewed, sessionFor } from './in-process.ts';
import { grepRule, lines, resolved, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const server = new ModelServer();
const bad = lines(10, { 5: 'forbidden(1);' });
const collaborators = { reader: 'read', writer: 'write', keeper: 'maintain' } as const;
const denying = { ...rules, '.hunkwise/config.yml': 'profile: none\nsuppressions: deny\n' };
const idIn = (text: string) => /\(id `(\w{8})`\)/.exec(text)![1];

async function failing(head: any = { 'a.ts': bad }, base: any = rules) {
  const pull = await github.openPull(base, head, { collaborators });
  const { summary, outcome } = await reviewed(pull);
  expect(outcome).toBe('failed');
  return { pull, summary, thread: pull.threads[0] };
}

async function dismissed(head?: any, base?: any) {
  const { pull, thread } = await failing(head, base);
  await command(pull, '/ignore it is meant', { thread });
  expect(thread.isResolved).toBe(true);
  return { pull, thread };
}

test.each([
  ['/ignore it is a fixture', true, [{ verb: 'ignore', reason: 'it is a fixture' }]],
  ['Thanks.\r\n/IGNORE: -- meant', true, [{ verb: 'ignore', reason: 'meant' }]],
  ['/ignore\n\nit is meant', true, [{ verb: 'ignore', reason: 'it is meant' }]],
  ['/ignore deadbeef is a constant', true, [{ verb: 'ignore', reason: 'deadbeef is a constant' }]],
  ['/ignore `0A1b2c3d` meant', false, [{ verb: 'ignore', id: '0a1b2c3d', reason: 'meant' }]],
  [
    '/ignore 0a1b2c3d\n/unignore 11111111',
    false,
    [
      { verb: 'ignore', id: '0a1b2c3d', reason: '' },
      { verb: 'unignore', id: '11111111', reason: '' },
    ],
  ],
  ['> /ignore quoted\n```\n/ignore code\n```\nplease /ignore this\n/ignored', true, []],
  [`${writeMarker('reply', 'x')}\n/ignore ours`, true, []],
])('%j is read as people mean it', (body, isInThread, commands) => {
  expect(parseDismissals(body, isInThread)).toEqual(commands);
});

test('in the Action, /ignore settles a JSON file in that run, and /unignore takes it back', async () => {
  const { pull, thread } = await failing({ 'a.json': '"forbidden(1)"\n' });
  const run = async (body: string) =>
    runAction(pull, {
      event: await events.reviewComment(pull, pull.reply(thread, body, 'writer')),
    });
  const ignored = await run('/ignore ask @ada, it is <b>data</b>');
  expect(ignored).toMatchObject({ code: 0, status: 'success', outputs: { errors: '0' } });
  expect(ignored.summary).toMatch(
    /### Dismissed \(1\)\n\n- .*a\.json:1.*`no-forbidden`.*by `writer`: ask @&#8203;ada, it is &lt;b&gt;/,
  );
  expect(pull.status('hunkwise').description).toContain('1 finding dismissed');
  expect(thread.isResolved).toBe(true);

  expect(await run('/unignore')).toMatchObject({ code: 1, status: 'failure', comments: [] });
  expect(thread.isResolved).toBe(false);
});

test('in the Action, the status is settled for a command rule, which cannot run under a comment', async () => {
  const check = (id: string) => ({
    [`.hunkwise/rules/${id}.yml`]: `type: command\ncommand: echo ${id} failed; exit 1\n`,
  });
  const pull = await github.openPull(
    { ...rules, ...check('one'), ...check('two') },
    { 'a.ts': bad },
  );
  const workspace = pull.repository.checkout(await pull.testMerge()).root;
  const { summary } = await runAction(pull, { workspace });
  const [one, two] = [...summary.matchAll(/\(id `(\w{8})`\)/g)].map(([, id]) => id);

  const reply = pull.reply(pull.threads[0], '/ignore meant');
  const first = await runAction(pull, { event: await events.reviewComment(pull, reply) });
  expect(first).toMatchObject({ status: 'failure', outputs: { errors: '2' } });
  const second = await commentAndRun(pull, `/ignore ${one} flaky`);
  expect(second).toMatchObject({ status: 'failure', outputs: { errors: '1' } });
  expect(pull.status('hunkwise').description).toMatch(/^Failed: 1 error/);
  expect(await commentAndRun(pull, `/ignore ${two} flaky`)).toMatchObject({ status: 'success' });

  const event = await events.mergeGroup(pull);
  const queued = pull.repository.checkout(event.payload.merge_group.head_sha).root;
  expect(await runStep(pull.repository, { event, workspace: queued })).toMatchObject({ code: 0 });
  expect(await commentAndRun(pull, `/unignore ${one}`)).toMatchObject({ status: 'failure' });
});

test('it follows a push, a rebase and a rename, and is answered once', async () => {
  const { pull, thread } = await dismissed();
  expect((await reviewed(pull, { 'a.ts': `top();\n${bad}` })).found).toEqual([]);
  await pull.pushToBase({ 'other.ts': 'other();\n' });
  await pull.forcePush({ 'a.ts': lines(10, { 5: '  forbidden( 1 )' }) });
  expect((await reviewed(pull)).found).toEqual([]);
  const run = await reviewed(pull, { 'b.ts': renamed('a.ts') });
  expect(run.outcome).toBe('passed');
  expect(run.summary).toMatch(/b\.ts:5.*by `developer`: it is meant/);
  expect(resolved(pull)).toEqual([true]);
  expect(thread.comments).toHaveLength(3);
});

test('it covers no copy, even once the dismissed code is gone', async () => {
  const { pull } = await dismissed();
  const copied = await reviewed(pull, {
    'a.ts': lines(10, { 2: 'forbidden(1);', 5: 'forbidden(1);' }),
  });
  expect(copied.found).toEqual(['a.ts:2']);
  const left = await reviewed(pull, { 'a.ts': lines(10, { 2: 'forbidden(1);' }) });
  expect(left.found).toEqual(['a.ts:2']);
  expect(resolved(pull)).toEqual([true, false]);
});

test('it does not pass to an equal finding that has no thread', async () => {
  const equals = (count: number) =>
    lines(
      20,
      Object.fromEntries(
        [2, 4, 6, 8, 10, 12, 14].slice(0, count).map((at) => [at, 'forbidden(1);']),
      ),
    );
  const { pull, summary } = await failing({ 'a.ts': equals(7) });
  expect((await command(pull, `/ignore ${idIn(summary)} meant`)).summary).toMatch(
    /Dismissed.*\n\n.*a\.ts:12/,
  );
  const run = await reviewed(pull, { 'a.ts': equals(7).replace(/(line11 = 11;\n).*\n/, '$1') });
  expect(run.found).toHaveLength(6);
  expect(run.summary).not.toContain('Dismissed');
});

test('it lapses when the offending code changes, or a limit is passed by more', async () => {
  const { pull } = await dismissed();
  expect((await reviewed(pull, { 'a.ts': lines(10, { 5: 'forbidden(2);' }) })).found).toEqual([
    'a.ts:5',
  ]);
  expect(resolved(pull)).toEqual([true, false]);

  const limit = {
    '.hunkwise/config.yml': 'profile: none\nrules: { quality/too-many-params: error }\n',
  };
  const taking = (names: string, body = '') => ({
    'a.ts': `export function f(${names}) {\n${body}}\n`,
  });
  const long = await dismissed(taking('a, b, c, d, e, f, g, h'), limit);
  expect((await reviewed(long.pull, taking('a, b, c, d, e, f, g, h', 'g();\n'))).found).toEqual([]);
  expect((await reviewed(long.pull, taking('a, b, c, d, e, f, g, h, i'))).found).toEqual([
    'a.ts:1',
  ]);
  expect(long.thread.isResolved).toBe(false);
});

test('other blocking findings keep the failure, and /fix leaves the dismissed one', async () => {
  const { pull } = await dismissed({ 'a.ts': 'stale(1);\nother();\nstale(2);\n' });
  expect(pull.status('hunkwise').state).toBe('failure');
  expect(await commentAndRun(pull, '/fix')).toMatchObject({ status: 'success' });
  expect(await pull.read('a.ts')).toBe('stale(1);\nother();\nfresh(2);\n');
});

test('it needs write access and a reason, and a stranger is refused once', async () => {
  const { pull, thread } = await failing();
  expect((await command(pull, '/ignore mine', { thread, by: 'reader' })).answer).toContain(
    'needs write',
  );
  expect((await command(pull, '/ignore again', { thread, by: 'reader' })).answer).toBeUndefined();
  pull.reply(thread, '/ignore a bot says so', 'helper[bot]');
  expect((await command(pull, '/ignore', { thread })).answer).toContain('Say why');
  expect((await command(pull, '/ignore that')).answer).toContain('/ignore ID REASON');
  expect((await command(pull, '/ignore 00000000 why')).answer).toContain('No finding has the id');
  expect((await command(pull, '/unignore', { thread })).answer).toContain('is not dismissed');
  expect(await reviewed(pull)).toMatchObject({ outcome: 'failed' });

  await command(pull, '/ignore meant', { thread });
  await command(pull, '/unignore', { thread, by: 'reader' });
  expect(await reviewed(pull)).toMatchObject({ outcome: 'passed' });
});

test('where suppressions are denied it needs a maintainer, whose comment a writer cannot borrow', async () => {
  const { pull, thread } = await failing(undefined, denying);
  const refused = await command(pull, '/ignore meant', { thread, by: 'writer' });
  expect(refused).toMatchObject({ status: 'failure', answer: expect.stringContaining('maintain') });
  editComment(pull.reply(thread, 'Looks odd.', 'keeper'), '/ignore meant', 'writer');
  expect(await reviewed(pull)).toMatchObject({ outcome: 'failed' });

  const { status, reply } = await command(pull, '/ignore meant', { thread, by: 'keeper' });
  expect(status).toBe('success');
  editComment(reply, `${reply.body} `, 'writer');
  expect(await reviewed(pull)).toMatchObject({ outcome: 'failed' });
});

test('a copy of our answer, in a comment or a file, dismisses nothing', async () => {
  const { thread: original } = await dismissed();
  const answer = original.comments[2].body;
  const { pull, thread } = await failing({ 'a.ts': bad, 'notes.md': `/ignore meant\n${answer}\n` });
  const asked = pull.reply(thread, '/ignore meant', 'reader');
  const key = String(readMarker('reply', answer)).replace(/\d+/, String(asked.id));
  for (const by of ['reader', 'github-actions[bot]'])
    pull.reply(thread, `${writeMarker('reply', key)}\n${withoutMarker(answer)}`, by);
  expect(await reviewed(pull)).toMatchObject({ outcome: 'failed' });
});

test('a command that woke no workflow takes effect on the next run, however long the conversation', async () => {
  const { pull, thread } = await failing();
  for (let count = 0; count < 120; count++) {
    pull.reply(thread, 'Hm.');
    pull.comment('Hm.');
  }
  pull.reply(thread, '/ignore meant');
  expect(await reviewed(pull, { 'a.ts': `top();\n${bad}` })).toMatchObject({ outcome: 'passed' });
  expect(thread.isResolved).toBe(true);
});

test('a token that may not resolve threads marks the comment instead', async () => {
  const { pull, thread } = await failing();
  const permissions = { ...writePermissions, contents: 'read' };
  expect((await command(pull, '/ignore meant', { thread, permissions })).status).toBe('success');
  expect(thread.comments[0].body).toContain('**Dismissed** as of');
  await command(pull, '/unignore', { thread, permissions });
  expect(thread.comments[0].body).not.toContain('Dismissed');
});

test('it holds in the merge queue, for the pull requests ahead too', async () => {
  const { pull: ahead } = await dismissed(undefined, { ...rules, ...grepRule('other', 'other') });
  const { repository } = ahead;
  const behind = await repository.openPull({ 'b.ts': 'other();\n' });
  const event = await events.mergeGroup(behind, await events.mergeGroup(ahead));
  const { head_sha: head, head_ref: ref, base_sha: parent } = event.payload.merge_group;
  const inQueue = () => reviewMergeGroup(sessionFor(behind), { head, ref, parent });
  expect((await inQueue()).report.findings).toMatchObject([{ path: 'b.ts' }]);

  await reviewed(behind);
  await command(behind, '/ignore meant', { thread: behind.threads[0] });
  expect(await inQueue()).toMatchObject({
    outcome: 'passed',
    title: expect.stringContaining('2 findings dismissed'),
  });
});

test("on a fork, where commands are skipped, the second workflow carries out a reply's /ignore", async () => {
  const repository = await github.createRepository('acme/open', {
    ...rules,
    '.hunkwise/config.yml': 'profile: none\non-skipped: pass\n',
    '.hunkwise/rules/build.yml': 'type: command\ncommand: exit 0\n',
  });
  const from = await repository.fork('stranger');
  const pull = await repository.openPull({ 'a.ts': bad }, { from, author: 'stranger' });
  const after = async (event: string) =>
    (await runAction(pull, { event: await events.workflowRun(pull, { event }) })).status;
  expect(await after('pull_request')).toBe('failure');
  pull.reply(pull.threads[0], '/ignore meant', 'developer');
  expect(await after('pull_request_review_comment')).toBe('success');
});

test("a model's and a tool's findings are dismissed in their threads, though the tool cannot run there", async () => {
  const tool = `type: command\noutput: text\nfiles: '*.js'\ncommand: grep -Hn work $HUNKWISE_CHANGED_FILES\n`;
  const base = {
    ...rules,
    '.hunkwise/rules/ai.yml': JSON.stringify(swallowRule),
    '.hunkwise/rules/tool.yml': tool,
  };
  const pull = await github.openPull(base, { 'a.js': handler('load', 'swallow();') });
  const { apiKey, baseUrl, model } = server.access();
  const inputs = { 'ai-api-key': apiKey, 'ai-base-url': baseUrl, 'ai-model': model };
  const workspace = pull.repository.checkout(await pull.testMerge()).root;
  const { found } = await runAction(pull, { inputs, workspace });
  expect(found).toEqual(['a.js:3 tool', 'a.js:4 no-swallow']);
  const statuses = [];
  for (const thread of pull.threads.toReversed()) {
    const event = await events.reviewComment(pull, pull.reply(thread, '/ignore meant'));
    statuses.push((await runAction(pull, { inputs, event })).status);
  }
  expect(statuses).toEqual(['failure', 'success']);
  expect(resolved(pull)).toEqual([true, true]);
});
