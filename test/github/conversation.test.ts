import { events, renamed, writePermissions } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull, runAction } from '../support/action.ts';
import { grepRule, lines, pushAndRun, resolved, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const bad = lines(10, { 5: 'forbidden(1);' });

test('a finding that a rebase moves is not repeated, however often the event comes', async () => {
  const { pull } = await reviewPull(github, rules, { 'a.ts': bad });
  await pull.pushToBase({ 'other.ts': 'other();\n' });
  await pull.forcePush({ 'a.ts': lines(5, {}, 'top') + bad });
  const event = await events.pullRequest(pull, 'synchronize');
  await runAction(pull, { event });
  expect(await runAction(pull, { event })).toMatchObject({ code: 1, comments: [] });
  expect(pull.reviews).toHaveLength(1);
  expect(resolved(pull)).toEqual([false]);
});

test('an edit on its line, a rename and a move to another file repeat nothing', async () => {
  const vague = grepRule('vague', String.raw`\bvague\b`);
  const { pull } = await reviewPull(
    github,
    { ...rules, ...vague },
    { 'a.ts': lines(10, { 2: 'let x: vague;', 5: 'forbidden(1);' }) },
  );
  const edited = lines(10, { 2: '  let x: vague = start(1, 2);' });
  const run = await pushAndRun(pull, {
    'b.ts': renamed('a.ts', `top();\n${edited}`),
    'c.ts': 'forbidden( 1 );\n',
  });
  expect(run).toMatchObject({ comments: [], outputs: { errors: '2' } });
  expect(resolved(pull)).toEqual([false, false]);
});

test.each(['workflow', 'installation', 'personal'] as const)(
  "knows its own comments with a %s token, and never touches a person's copy of one",
  async (kind) => {
    const pull = await github.openPull(rules, { 'a.ts': bad }, { collaborators: { ci: 'write' } });
    const { tokens } = github;
    const token = {
      workflow: () => tokens.workflow(pull.repository),
      installation: () => tokens.installation('acme'),
      personal: () => tokens.personal('ci'),
    }[kind]();
    const [{ body }] = (await runAction(pull, { inputs: { token } })).comments;
    const copy = await pull.commentOnLine({ path: 'a.ts', line: 1, body });
    expect((await runAction(pull, { inputs: { token } })).comments).toEqual([]);
    await pushAndRun(pull, { 'a.ts': lines(10) }, { inputs: { token } });
    expect(resolved(pull)).toEqual([true, false]);
    expect(copy.body).toBe(body);
    expect((await pushAndRun(pull, { 'a.ts': bad }, { inputs: { token } })).comments).toEqual([]);
    expect(resolved(pull)).toEqual([false, false]);
  },
);

describe('a finding that is fixed on another line', () => {
  const unclosed = grepRule('unclosed', String.raw`open\(\)(?![^]*close\(\))`, { multiline: true });
  const broken = { 'a.ts': lines(20, { 1: 'open();' }) };
  const mended = { 'a.ts': lines(20, { 1: 'open();', 20: 'close();' }) };

  test('has its thread resolved, and leaves a green check and no blocking review', async () => {
    const { pull } = await reviewPull(github, { ...rules, ...unclosed }, broken);
    expect(await pushAndRun(pull, mended)).toMatchObject({ code: 0, status: 'success' });
    expect(pull.threads).toMatchObject([{ isResolved: true, isOutdated: false }]);
    expect(pull.reviews.map(({ state }) => state)).toEqual(['COMMENTED']);
  });

  test('is marked fixed where the token may not resolve, and unmarked when it returns', async () => {
    const options = { permissions: { ...writePermissions, contents: 'read' as const } };
    const { pull, comments } = await reviewPull(github, { ...rules, ...unclosed }, broken, options);
    const run = await pushAndRun(pull, mended, options);
    expect(run).toMatchObject({ code: 0, status: 'success' });
    expect(run.stdout).not.toContain('::');
    expect(resolved(pull)).toEqual([false]);
    expect(pull.reviewComments[0].body).toContain(`**Fixed** as of ${pull.headSha.slice(0, 7)}`);
    await pushAndRun(pull, broken, options);
    expect(pull.reviewComments.map(({ body }) => body)).toEqual([comments[0].body]);
  });
});

test('fixing one of two equal findings resolves its own thread', async () => {
  const twice = lines(20, { 3: 'forbidden(1);', 15: 'forbidden(1);' });
  const { pull } = await reviewPull(github, rules, { 'a.ts': twice });
  await pushAndRun(pull, { 'a.ts': twice.replace('forbidden(1);\n', '') });
  expect(resolved(pull)).toEqual([true, false]);
  const elsewhere = await pushAndRun(pull, { 'b.ts': 'forbidden(1);\n' });
  expect(elsewhere.found).toEqual(['b.ts:1 no-forbidden']);
  expect((await pushAndRun(pull, { 'a.ts': twice })).comments).toEqual([]);
  expect(resolved(pull)).toEqual([false, false, false]);
});

test("a person's decision stands: resolved stays resolved and counts, reopened stays open", async () => {
  const { pull } = await reviewPull(github, rules, { 'a.ts': bad, 'b.ts': 'shaky(1);\n' });
  pull.resolve(pull.threads[0]);
  await pushAndRun(pull, { 'b.ts': null });
  expect(resolved(pull)).toEqual([true, true]);
  pull.unresolve(pull.threads[1]);
  expect(await runAction(pull)).toMatchObject({ code: 1, comments: [], outputs: { errors: '1' } });
  expect(resolved(pull)).toEqual([true, false]);
});

test('a comment that a person deleted is not posted again, and its finding still counts', async () => {
  const { pull } = await reviewPull(github, rules, { 'a.ts': bad, 'b.ts': bad });
  pull.deleteComment(pull.reviewComments[0]);
  const run = await pushAndRun(pull, { 'a.ts': `top();\n${bad}`, 'b.ts': `forbidden(1);\n${bad}` });
  expect(run.found).toEqual(['b.ts:1 no-forbidden']);
  expect(run.outputs.errors).toBe('3');
  expect(run.summary).toMatch(/without a comment \(1\)\n\n.*a\.ts:6/);
});

describe('a finding that is no longer looked for', () => {
  const head = { 'a.ts': bad, 'b.ts': 'shaky(1);\n', 'c.ts': 'stale(1);\n', 'd.ts': 'odd;\n' };
  const base = { ...rules, ...grepRule('odd', 'odd') };
  const withdrawn = {
    '.hunkwise/rules/odd.yml': null,
    '.hunkwise/config.yml': JSON.stringify({
      profile: 'none',
      ignore: ['a.ts'],
      rules: { 'no-shaky': 'off' },
      overrides: [{ files: ['c.ts'], rules: { 'use-fresh': 'off' } }],
    }),
  };

  test('has its thread resolved when the settings say so, and reopened when they are back', async () => {
    const { pull } = await reviewPull(github, base, head);
    await pull.pushToBase(withdrawn);
    expect((await runAction(pull)).code).toBe(0);
    expect(resolved(pull)).toEqual([true, true, true, true]);
    await pull.pushToBase(base);
    await runAction(pull);
    expect(resolved(pull)).toEqual([false, false, false, false]);
  });

  test('is not called fixed where the token may not resolve', async () => {
    const options = { permissions: { ...writePermissions, contents: 'read' as const } };
    const { pull, comments } = await reviewPull(github, base, { 'a.ts': bad }, options);
    await pull.pushToBase(withdrawn);
    await runAction(pull, options);
    expect(pull.reviewComments[0].body).toContain('**No longer checked** as of');
    await pull.pushToBase(base);
    await runAction(pull, options);
    expect(pull.reviewComments[0].body).toBe(comments[0].body);
  });

  test('keeps its thread when its rule file is broken, or its file has become a binary', async () => {
    const { pull } = await reviewPull(github, base, head);
    await pull.pushToBase({ '.hunkwise/rules/odd.yml': 'type: [' });
    await pushAndRun(pull, { 'a.ts': `\0\0\0\x01${bad}`, 'c.ts': 'fresh(1);\n' });
    expect(pull.threads.filter(({ isResolved }) => isResolved)).toMatchObject([{ path: 'c.ts' }]);
  });
});

test("a run that a newer push overtook posts and resolves nothing, and the newer one's check stands", async () => {
  const { pull } = await reviewPull(github, rules, { 'a.ts': bad });
  await pull.push({ 'a.ts': 'forbidden(2);\n' });
  const slow = await events.pullRequest(pull, 'synchronize');
  await pushAndRun(pull, { 'a.ts': bad });
  github.clearRequests();
  const run = await runAction(pull, { event: slow });
  expect(github.requests(({ isWrite }) => isWrite)).toEqual([]);
  expect(run.stdout).toContain('has moved on');
  expect(resolved(pull)).toEqual([false]);
});

test('a push or a new base during the review makes it post nothing', async () => {
  const pull = await github.openPull(rules, { 'a.ts': bad });
  await pull.repository.push({ 'other.ts': '' }, { branch: 'release' });
  for (const move of [() => pull.push({ 'b.ts': '' }), () => pull.retarget('release')]) {
    github.faults.before('reviewThreads', move);
    await runAction(pull);
  }
  expect(github.requests(({ isWrite }) => isWrite)).toEqual([]);
});

test('two runs at once on one commit leave each comment once', async () => {
  const pull = await github.openPull(rules, { 'a.ts': `${bad}shaky(1) + shaky(1);\n` });
  github.faults.before('pulls/create-review', () => runAction(pull));
  await runAction(pull);
  expect(pull.threads.map(({ line }) => line)).toEqual([5, 11, 11]);
});

test("steps for two directories leave each other's threads alone", async () => {
  const within = (root: string) =>
    Object.entries(rules).map(([path, text]) => [`${root}/${path}`, text]);
  const pull = await github.openPull(Object.fromEntries([...within('api'), ...within('web')]), {
    'api/a.ts': bad,
    'web/a.ts': bad,
  });
  const step = (root: string) => runAction(pull, { inputs: { 'working-directory': root } });
  expect((await step('./api/')).found).toEqual(['api/a.ts:5 no-forbidden']);
  expect((await step('web')).found).toEqual(['web/a.ts:5 no-forbidden']);
  expect(resolved(pull)).toEqual([false, false]);
  const mistyped = await step('wbe');
  expect(mistyped.code).toBe(2);
  expect(mistyped.stdout).toContain('no directory "wbe"');
});
