import { execFileSync } from 'node:child_process';
import { events, executable, writePermissions, type PullRequest } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { commentAndRun, reviewPull, runAction } from '../support/action.ts';
import { grepRule, lines, resolved, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const stale = { 'a.ts': 'stale(1);\n' };
const headCommit = async (pull: PullRequest) => (await pull.repository.commit(pull.headSha))!;

async function replyAndRun(pull: PullRequest, thread: number, body = '/fix') {
  const comment = pull.reply(pull.threads[thread], body);
  return runAction(pull, { event: await events.reviewComment(pull, comment) });
}

test('commits once, reviews the new head in the same run, and says that CI did not start', async () => {
  const { pull } = await reviewPull(github, rules, { 'a.ts': 'stale(1);\nshaky(2);\n' });
  const before = pull.headSha;
  github.clearRequests();
  const run = await commentAndRun(pull, 'Thanks!\n/FIX');
  expect(await pull.read('a.ts')).toBe('fresh(1);\nshaky(2);\n');
  expect(await headCommit(pull)).toMatchObject({
    parents: [before],
    message: expect.stringMatching(/^Fix use-fresh\n[^]*Requested by @developer/),
  });
  expect(run).toMatchObject({ code: 0, status: 'success', outputs: { 'fix-sha': pull.headSha } });
  expect(pull.checkRun('hunkwise report').conclusion).toBe('success');
  expect(resolved(pull)).toEqual([true, false]);
  expect(github.requests(({ isWrite }) => isWrite)[0].body).toEqual({ content: 'eyes' });
  expect(run.reply).toMatch(
    /Fixed 1 finding[^]*approval[^]*App token[^]*`use-fresh`: 1[^]*a\.ts:2.*no automatic fix/,
  );
});

test('keeps modes, encodings and line endings', async () => {
  const wide = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const latin = (call: string) => Buffer.from(`// caf\xe9\r\n${call}(2);`, 'latin1');
  const pull = await github.openPull(rules, {
    'run.sh': executable('stale(1)\n'),
    'latin.ts': latin('stale'),
    'wide.ts': wide('stale(3);\r\n'),
    'marked.ts': '\ufeffstale(4);\r\n',
  });
  const { reply } = await commentAndRun(pull, '/fix', {
    inputs: { token: github.tokens.installation('acme') },
  });
  const bytes = (path: string) => pull.repository.readBytes(path, pull.headSha);
  expect(await bytes('latin.ts')).toEqual(latin('fresh'));
  expect(await bytes('wide.ts')).toEqual(wide('fresh(3);\r\n'));
  expect(await pull.read('marked.ts')).toBe('\ufefffresh(4);\r\n');
  expect(await pull.repository.store.git('ls-tree', pull.headSha, 'run.sh')).toMatch(/^100755/);
  expect(reply).not.toContain('approval');
});

test('fixes on one line, overlapping fixes and shrinking fixes give the exact text', async () => {
  const more = {
    ...grepRule('flat', String.raw`\[\n\s*(\w+),\n\]`, { multiline: true, fix: '[$1]' }),
    ...grepRule('unwrap', String.raw`wrap\((\w+\(\d\))\)`, { fix: '$1' }),
  };
  const pull = await github.openPull(
    { ...rules, ...more },
    { 'a.ts': 'stale(1) + stale(2);\nwrap(stale(3));\nx = [\n  a,\n];\ny = [\n  b,\n];\n' },
  );
  expect((await commentAndRun(pull)).status).toBe('success');
  expect(await pull.read('a.ts')).toBe('fresh(1) + fresh(2);\nfresh(3);\nx = [a];\ny = [b];\n');
});

test('a fix that exposes another makes one commit; a second /fix, a redelivery and its own reply make none', async () => {
  const pull = await github.openPull(
    { ...rules, ...grepRule('ancient', 'ancient', { fix: 'stale' }) },
    { 'a.ts': 'ancient(1);\n' },
    { collaborators: { ci: 'write' } },
  );
  const [before, inputs] = [pull.headSha, { token: github.tokens.personal('ci') }];
  await commentAndRun(pull, '/fix', { inputs });
  expect(await pull.read('a.ts')).toBe('fresh(1);\n');
  expect((await commentAndRun(pull, '/fix', { inputs })).reply).toContain('nothing to fix');
  const [asked, answered] = pull.issueComments;
  answered.body += '\n/fix';
  for (const comment of [asked, answered])
    await runAction(pull, { inputs, event: await events.issueComment(pull, comment) });
  expect(pull.issueComments).toHaveLength(4);
  expect((await headCommit(pull)).parents).toEqual([before]);
});

test('leaves 200 old violations alone, while a whole-file rule reports all of its own', async () => {
  const legacy = Array.from({ length: 200 }, (_, at) => `stale(${at});\n`).join('');
  const settings = 'profile: none\nrules: { no-shaky: { scope: files } }\n';
  const run = await reviewPull(
    github,
    { ...rules, '.hunkwise/config.yml': settings, 'a.ts': `shaky(1);\nshaky(2);\n${legacy}` },
    { 'a.ts': `shaky(1);\nshaky(2);\n${legacy}stale(200);\n` },
  );
  expect(run).toMatchObject({ found: ['a.ts:203 use-fresh'], outputs: { warnings: '2' } });
  await commentAndRun(run.pull);
  expect(await run.pull.read('a.ts')).toBe(`shaky(1);\nshaky(2);\n${legacy}fresh(200);\n`);
});

test('rules and paths narrow it, and a word that is neither commits nothing', async () => {
  const both = 'stale(1);\ndusty(1);\n';
  const pull = await github.openPull(
    { ...rules, ...grepRule('dusty', 'dusty', { fix: 'clean' }) },
    { 'my app/a.ts': both, 'lib/b.ts': both },
  );
  const contents = () => Promise.all([pull.read('my app/a.ts'), pull.read('lib/b.ts')]);
  expect((await commentAndRun(pull, '/fix use-frsh')).reply).toContain('Did you mean "use-fresh"');
  await commentAndRun(pull, '/fix dusty "my app"');
  expect(await contents()).toEqual(['stale(1);\nclean(1);\n', both]);
  await commentAndRun(pull, '/fix `lib/*.ts`');
  expect(await contents()).toEqual(['stale(1);\nclean(1);\n', 'fresh(1);\nclean(1);\n']);
});

test("a reply in our thread fixes that finding alone, and one in a person's thread does nothing", async () => {
  const twins = { 3: 'stale(1);', 15: 'stale(1);' };
  const { pull } = await reviewPull(github, rules, { 'a.ts': lines(20, twins) });
  await pull.push({ 'a.ts': `top();\n${lines(20, twins)}` });
  await pull.commentOnLine({ path: 'a.ts', line: 1, body: 'Why?' });
  expect((await replyAndRun(pull, 2)).outputs.conclusion).toBe('skipped');
  await replyAndRun(pull, 1);
  expect(await pull.read('a.ts')).toBe(`top();\n${lines(20, { ...twins, 15: 'fresh(1);' })}`);
  expect(resolved(pull)).toEqual([false, true, false]);
  expect(pull.threads.map(({ comments }) => comments.length)).toEqual([1, 3, 2]);
  expect(pull.threads[1].comments[1].reactions).toMatchObject([{ content: 'eyes' }]);
});

test('goes by permission, not by association, and refuses a person once', async () => {
  const collaborators = { writer: 'maintain', reader: 'triage' } as const;
  const pull = await github.openPull(rules, stale, { collaborators });
  const asReader = () => commentAndRun(pull, '/fix', { by: 'reader', association: 'MEMBER' });
  expect((await asReader()).reply).toContain('write access');
  expect((await asReader()).reply).toBeUndefined();
  expect((await commentAndRun(pull, '/fix', { inputs: { fix: 'off' } })).reply).toBeUndefined();
  expect(await pull.read('a.ts')).toBe('stale(1);\n');
  await commentAndRun(pull, '/fix', { by: 'writer', association: 'CONTRIBUTOR' });
  expect(await pull.read('a.ts')).toBe('fresh(1);\n');
});

describe('when the branch moves meanwhile', () => {
  test('a push is kept, and the fix is worked out again on top of it', async () => {
    const pull = await github.openPull(rules, stale);
    let pushed = '';
    github.faults.before(
      'updateRefs',
      async () => (pushed = await pull.push({ 'b.ts': 'stale(2);\n' })),
    );
    await commentAndRun(pull);
    expect((await headCommit(pull)).parents).toEqual([pushed]);
    expect(await pull.read('b.ts')).toBe('fresh(2);\n');
  });

  test('a commit that the author dropped does not come back', async () => {
    const pull = await github.openPull(rules, stale);
    const kept = pull.headSha;
    await pull.push({ 'dropped.ts': 'oops();\n' });
    github.faults.before('updateRefs', () => pull.rewind());
    await commentAndRun(pull);
    expect((await headCommit(pull)).parents).toEqual([kept]);
    expect(await pull.read('dropped.ts')).toBeUndefined();
  });

  test('it gives up on a branch that never rests', async () => {
    const pull = await github.openPull(rules, stale);
    github.faults.before('updateRefs', () => pull.push({}), { times: Infinity });
    expect((await commentAndRun(pull)).reply).toContain('kept moving');
    expect(await pull.read('a.ts')).toBe('stale(1);\n');
  });
});

test('a 502 after the branch moved or the reply was stored repeats neither', async () => {
  const pull = await github.openPull(rules, stale);
  const before = pull.headSha;
  for (const write of ['updateRefs', 'issues/create-comment'])
    github.faults.fail(write, { when: 'after' });
  expect((await commentAndRun(pull)).reply).toContain('Fixed 1 finding');
  expect((await headCommit(pull)).parents).toEqual([before]);
  expect(pull.issueComments).toHaveLength(2);
});

test('a run that was stopped after its commit is finished by the next', async () => {
  const pull = await github.openPull(rules, stale);
  github.faults.fail('issues/create-comment', { status: 400 });
  await commentAndRun(pull);
  const fixed = pull.headSha;
  await runAction(pull, { event: await events.issueComment(pull, pull.issueComments[0]) });
  expect(pull.headSha).toBe(fixed);
  expect(pull.issueComments[1].body).toContain(`Fixed in ${fixed}`);
});

test('steps for two directories each carry out the one command', async () => {
  const within = (root: string) =>
    Object.entries(rules).map(([path, text]) => [`${root}/${path}`, text]);
  const pull = await github.openPull(Object.fromEntries([...within('api'), ...within('my web')]), {
    'api/a.ts': 'stale(1);\n',
    'my web/a.ts': 'stale(2);\n',
  });
  const event = await events.issueComment(pull, pull.comment('/fix'));
  for (const root of ['api', 'my web'])
    await runAction(pull, { event, inputs: { 'working-directory': root } });
  expect(await pull.read('api/a.ts')).toBe('fresh(1);\n');
  expect(await pull.read('my web/a.ts')).toBe('fresh(2);\n');
});

test('a fault is answered, not left in the log', async () => {
  const pull = await github.openPull(rules, stale);
  github.faults.fail('git/create-commit', { status: 400, message: 'Out of order' });
  const run = await commentAndRun(pull);
  expect(run.code).toBe(2);
  expect(run.reply).toMatch(/could not be completed.*Out of order/);
});

describe('where it may not push, the reply has the reason, the command and a patch that applies', () => {
  const fromFork = (options: object) => async () => {
    const { repository } = await github.openPull(rules, {});
    return repository.openPull(stale, { from: repository.fork('other', options), ...options });
  };
  const plain = () => github.openPull(rules, stale);
  const guarded = async () => {
    const pull = await plain();
    pull.repository.protectedBranches.add(pull.branch);
    return pull;
  };
  const fromDefault = async () => {
    const { repository } = await github.openPull(rules, {});
    await repository.setBranch('release', repository.tip());
    return repository.openPull(stale, { branch: 'main', base: 'release' });
  };

  test.each([
    ["an organisation's fork", fromFork({ ownerType: 'Organization' }), 'in a fork', 'write'],
    ['a fork open to maintainers', fromFork({ maintainerCanModify: true }), 'in a fork', 'write'],
    ['a protected branch', guarded, 'protected', 'write'],
    ['the default branch', fromDefault, 'default branch', 'write'],
    ['a token that only reads', plain, '`contents: write`', 'read'],
  ] as const)('%s', async (_, open, reason, contents) => {
    const pull = await open();
    const refs = () => [...pull.repository.refs, ...pull.headRepository.refs];
    const before = refs();
    const permissions = { ...writePermissions, contents };
    const { reply = '' } = await commentAndRun(pull, '/fix', { permissions, by: 'developer' });
    expect(refs()).toEqual(before);
    expect(reply).toContain(reason);
    expect(reply).toContain(`hunkwise check --fix --base origin/${pull.base}`);
    const local = pull.repository.checkout(pull.headSha);
    execFileSync('git', ['apply'], {
      cwd: local.root,
      input: /```diff\n([^]*?)```/.exec(reply)![1],
    });
    expect(local.read('a.ts')).toBe('fresh(1);\n');
  });

  test('but no patch shows a secret, even as context', async () => {
    const pull = await guarded();
    await pull.pushToBase({ '.hunkwise/config.yml': 'profile: moderate\n' });
    await pull.push({ 'key.ts': `use('ghp_${'a1B2c3D4e5F6'.repeat(3)}');\nstale(2);\n` });
    const { reply } = await commentAndRun(pull);
    expect(reply).toMatch(/\+fresh\(1\);[^]*no patch for 1 file/);
    expect(reply).not.toContain('a1B2c3');
  });
});

test('skips workflow files that the token may not write, and says so', async () => {
  const workflow = '.github/workflows/ci.yml';
  const pull = await github.openPull(rules, { ...stale, [workflow]: 'run: stale(2)\n' });
  const { reply } = await commentAndRun(pull);
  expect(await pull.read('a.ts')).toBe('fresh(1);\n');
  expect(reply).toMatch(/ci\.yml:1.*may not change workflow files/);
  const token = github.tokens.installation('acme', { ...writePermissions, workflows: 'write' });
  await commentAndRun(pull, '/fix', { inputs: { token } });
  expect(await pull.read(workflow)).toBe('run: fresh(2)\n');
});

describe('fix: auto', () => {
  const inputs = { fix: 'auto' };

  test('pushes unasked, and comments only on what is left', async () => {
    const run = await reviewPull(github, rules, { 'a.ts': 'stale(1);\nshaky(2);\n' }, { inputs });
    expect(await run.pull.read('a.ts')).toBe('fresh(1);\nshaky(2);\n');
    expect(run).toMatchObject({ code: 0, status: 'success', found: ['a.ts:2 no-shaky'] });
    expect(run.outputs['fix-sha']).toBe(run.pull.headSha);
    expect(run.pull.issueComments).toHaveLength(1);
  });

  test('never answers its own commit with another', async () => {
    const endless = grepRule('endless', String.raw`grow\(`, { fix: 'grow(1, ' });
    const head = { 'a.ts': 'grow(0);\n' };
    const { pull, outputs } = await reviewPull(github, { ...rules, ...endless }, head, { inputs });
    expect(outputs).toMatchObject({ 'fix-sha': pull.headSha, fixable: '1' });
    await runAction(pull, { inputs });
    expect(pull.headSha).toBe(outputs['fix-sha']);
  });

  test('falls back on comments where the commit cannot be made', async () => {
    const pull = await github.openPull(rules, stale);
    pull.repository.protectedBranches.add(pull.branch);
    const run = await runAction(pull, { inputs });
    expect(run).toMatchObject({ code: 1, found: ['a.ts:1 use-fresh'] });
    expect(run.summary).toContain('were not committed');
    expect(pull.issueComments).toEqual([]);

    pull.repository.protectedBranches.clear();
    github.faults.fail('git/create-tree', { status: 400, message: 'Out of order' });
    const failing = await runAction(pull, { inputs });
    expect(failing.code).toBe(1);
    expect(failing.summary).toMatch(/were not committed.*Out of order/);
  });
});
