import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { runAction, runStep } from '../support/action.ts';
import { hunkwise } from '../support/cli.ts';
import { Repository } from '../support/repository.ts';
import { command, reviewed } from './in-process.ts';
import { lines } from './scenario.ts';

const { github } = await sharedFakeGitHub();

const withRule = (rule: string, name = 'rule.yml') => ({
  '.hunkwise/config.yml': 'profile: none\nlimits: { rule-seconds: 1 }\n',
  [`.hunkwise/rules/${name}`]: rule,
  'db/schema.prisma': 'one\n',
  'db/migrations/1.sql': 'one\n',
});
const title = `type: pull-request\ntitle: '^(feat|fix): '\n`;
const together = `type: changed-together\nfiles: db/schema.prisma\nrequires: db/migrations/**\n`;
const excusable = `${together}unlessLabel: no-migration\n`;
const edit = { 'a.ts': lines(3) };
const schema = { 'db/schema.prisma': 'two\n' };

function opened(files: object, changes: any = edit, options: object = {}) {
  return github.openPull(files as any, changes, options);
}

async function messagesOf(rule: string, options: object, changes?: object) {
  const { report } = await reviewed(await opened(withRule(rule), changes, options));
  return [...report.failures, ...report.problems, ...report.findings].map(({ message }) => message);
}

test.each([
  ["title: '^feat: '", { title: 'feat: x' }, []],
  ["title: '^feat: '", { title: 'x' }, ['The title `x` does not match `^feat: `.']],
  ["title: '^feat: '\nmessage: Say what kind", { title: 'x' }, [/^Say what kind\. The title/]],
  ["title: '^feat: '\nunlessLabel: [bot]", { title: 'x', labels: ['Bot'] }, []],
  ["title: '^feat: '\nfiles: web/**", { title: 'x' }, []],
  ["body: '^Fixes #\\d+$'", { body: 'Why.\r\nFixes #1\r\nMore.' }, []],
  ["body: 'Fixes #\\d+'", { body: '<!--\nFixes #1\n-->' }, [/description does not match/]],
  ["body: '\\S'", {}, [/description does not match/]],
  ['branch: ^feature/', { branch: 'topic' }, [/branch name `topic`/]],
  ["commits: '^feat: .{1,9}$'", { message: 'feat: short\n\nA long body.' }, []],
  ["commits: '^feat: '", { message: 'wip\n\nfeat: squashed' }, [/commit message `wip`/]],
  ["commits: 'Signed-off-by: '", { message: 'x\n\nSigned-off-by: A' }, []],
  ['labels: [bug, 2.5]', { labels: ['2.5'] }, []],
  ['labels: [bug, chore]', { labels: ['other'] }, [/one of the labels `bug`, `chore`/]],
  ['forbiddenLabels: wip', { labels: ['WIP'] }, [/has the label `WIP`/]],
  ["title: '^(a+)+$'", { title: `${'a'.repeat(60)}!` }, [/"rule" failed: .*Simplify the pattern/]],
])('pull-request with %j on %j', async (fields, options, expected) => {
  expect(await messagesOf(`type: pull-request\n${fields}\n`, options)).toEqual(
    expected.map((each) => (typeof each === 'string' ? each : expect.stringMatching(each))),
  );
});

test('size counts added and removed lines, but not those of ignored files', async () => {
  const changes = {
    ...edit,
    ...schema,
    'db/migrations/1.sql': null,
    'a.snap': lines(50),
    'package-lock.json': lines(50),
  };
  const rule = (max: number) => `type: pull-request\nmaxChangedLines: ${max}\nignores: '*.snap'\n`;
  expect(await messagesOf(rule(6), {}, changes)).toEqual([]);
  expect(await messagesOf(rule(5), {}, changes)).toEqual([
    'It changes 6 lines, and the limit is 5.',
  ]);
});

test.each([
  [edit, 0],
  [schema, 1],
  [{ 'db/schema.prisma': null }, 1],
  [{ ...schema, 'db/migrations/2.sql': 'two\n' }, 0],
  [{ ...schema, 'db/migrations/1.sql': null }, 1],
])('changed-together on %j', async (changes, count) => {
  expect(await messagesOf(together, {}, changes)).toHaveLength(count);
});

test('a merge of the base and a /fix commit are not held to the commit pattern', async () => {
  const pull = await opened(withRule("type: pull-request\ncommits: '^feat: '\n"), edit, {
    message: 'feat: x',
  });
  await pull.pushToBase({ 'b.ts': 'b();\n' });
  await pull.mergeBaseIn();
  await pull.push({ 'a.ts': lines(4) }, { message: 'Fix a-rule\n\nHunkwise-Fix: v1 auto' });
  expect(await reviewed(pull)).toMatchObject({ outcome: 'passed' });
});

test('in the Action, they run again on an edit or a label, and the title stays text', async () => {
  const rules = withRule(`id: a\n${title}---\nid: b\n${excusable}`);
  const hostile = '` @octocat #1 <img src=x> [a](http://b) <!-- hunkwise:v1 x -->';
  const pull = await opened(rules, schema, { title: hostile });
  const first = await runAction(pull);
  expect(first).toMatchObject({ status: 'failure', outputs: { errors: '2' } });
  const [{ body }] = pull.issueComments;
  expect(body).toContain('add the label `no-migration`');
  for (const text of [body, first.summary]) {
    expect(text).toContain('@octocat');
    expect(text.replace(/`[^`\n]*`/g, '')).not.toMatch(/@octocat|<img|\]\(http:\/\/b\)|v1 x/);
  }

  pull.title = 'feat: x';
  const edited = await runAction(pull, { event: await events.pullRequest(pull, 'edited') });
  expect(edited).toMatchObject({ status: 'failure', outputs: { errors: '1' } });
  pull.labels.push('no-migration');
  const labelled = await runAction(pull, { event: await events.pullRequest(pull, 'labeled') });
  expect(labelled.status).toBe('success');
  expect(pull.issueComments).toMatchObject([{ body: expect.stringContaining('Passed') }]);
  const queued = await runStep(pull.repository, { event: await events.mergeGroup(pull) });
  expect(queued.outputs.conclusion).toBe('success');
});

test('a label that arrives during the review counts', async () => {
  const pull = await opened(withRule(excusable), schema);
  github.faults.before('reviewThreads', () => void pull.labels.push('no-migration'));
  expect(await reviewed(pull)).toMatchObject({ outcome: 'passed' });
});

test('a dismissal of a title lapses with that title', async () => {
  const pull = await opened(withRule(title), edit, { title: 'Release' });
  const [, id] = /\(id `(\w+)`\)/.exec((await reviewed(pull)).summary)!;
  expect((await command(pull, `/ignore ${id} releases differ`)).status).toBe('success');
  expect(await reviewed(pull, { 'a.ts': lines(4) })).toMatchObject({ outcome: 'passed' });
  pull.title = 'Other';
  expect(await reviewed(pull)).toMatchObject({ outcome: 'failed' });
});

test.each([
  ['eslint', 'DebuggerStatement'],
  ['typescript', 'DebuggerStatement'],
])('a rule written as code for the %s tree reads the same facts', async (ast, listener) => {
  const rule = `module.exports = { meta: { ast: '${ast}' }, create: (context) => ({ ${listener}(node) {
    const { title, labels, commits } = context.pullRequest;
    if (!labels.includes('debug')) context.report({ node, message: title + ' ' + commits[0].message });
  } }) };`;
  const options = { title: 'One', message: 'two' };
  const pull = await opened(withRule(rule, 'rule.cjs'), { 'a.js': 'debugger;\n' }, options);
  expect((await reviewed(pull)).report.findings).toMatchObject([{ message: 'One two' }]);
  pull.labels.push('debug');
  expect(await reviewed(pull)).toMatchObject({ outcome: 'passed' });
});

describe('locally', () => {
  test('what needs a pull request is listed as not run, and the rest is checked', async () => {
    const rules = `id: a\n${title}labels: bug\nbranch: ^feature/\ncommits: '^feat: '\n---\nid: b\n${excusable}`;
    const repository = new Repository(withRule(rules));
    repository.git('checkout', '-qb', 'feature/x');
    repository.commit(schema, 'feat: x');
    const check = async (...flags: string[]) => {
      const { code, stdout, stderr } = await hunkwise(repository.root, ['check', ...flags]);
      return { code, text: stdout + stderr };
    };
    const passed = await check();
    expect(passed.code).toBe(0);
    expect(passed.text).toContain('not run: a: checking its title, labels needs a pull request');
    expect(passed.text).toMatch(/warning.*schema\.prisma. changed/);

    repository.git('checkout', '-qb', 'topic');
    repository.commit(edit, 'wip');
    expect(await check()).toEqual({ code: 1, text: expect.stringMatching(/`topic`[^]*`wip`/) });
    expect(await check('--staged')).toEqual({
      code: 0,
      text: expect.stringContaining('a whole pull request'),
    });
  });

  test('hunkwise test runs their examples', async () => {
    const rules = `id: a\n${title}maxChangedLines: 10\nunlessLabel: bot
examples:
  valid: ['feat: x', { title: x, labels: [bot] }, { changedLines: 10 }]
  invalid: [x, { title: x, changedLines: 11, count: 2 }]
---\nid: b\n${together}examples:
  valid: [{ files: [db/schema.prisma, db/migrations/2.sql] }, db/schema.prisma]
  invalid: [db/schema.prisma]
`;
    const { code, stdout } = await hunkwise(new Repository(withRule(rules)).root, ['test']);
    expect(stdout).toContain('✓ a: 2 invalid examples matched, 3 valid examples clean');
    expect(stdout).toMatch(
      /✗ b: valid example 2 was reported: .*\n.*db\/schema\.prisma.*\n1 rule passed/,
    );
    expect(code).toBe(1);
  });
});
