import { applySuggestions, suggestionsIn } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull, runAction } from '../support/action.ts';
import { hunkwise } from '../support/cli.ts';
import { grepRule, lines, manyFiles, pushAndRun, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();

test('posts one review, most severe first, with a status, a report and outputs', async () => {
  const run = await reviewPull(github, rules, {
    'a.ts': 'shaky(1);\n// hunkwise-ignore-next-line no-forbidden -- legacy\nforbidden(1);\n',
    'b.py': 'forbidden(2)\n',
    'package-lock.json': '{}\n',
  });
  const { pull } = run;
  expect(pull.reviews).toMatchObject([{ state: 'COMMENTED', commit: pull.headSha }]);
  expect(run.found).toEqual(['b.py:1 no-forbidden', 'a.ts:1 no-shaky']);
  expect(run.comments[0].body).toMatch(
    /Do not call forbidden\.[^]*It was withdrawn\.[^]*Call allowed instead\.[^]*`# hunkwise-ignore-next-line no-forbidden/,
  );
  expect(run.outputs).toEqual({
    ...{ conclusion: 'failure', errors: '1', warnings: '1' },
    ...{ fixable: '0', score: '97', 'fix-sha': '' },
  });
  expect(run).toMatchObject({ code: 1, status: 'failure' });
  expect(pull.status('hunkwise').target_url).toBe(`${pull.repository.webUrl}/actions/runs/1?pr=1`);
  const { conclusion, output } = pull.checkRun('hunkwise report');
  expect(conclusion).toBe('failure');
  expect(output.summary.trim()).toBe(run.summary.trim());
  expect(run.summary).toContain('| `no-forbidden` | error | 1 | 1 |');
  expect(run.summary).toMatch(/Suppressions added\n\n- \[`a.ts:2`\].* no-forbidden: legacy/);
  expect(run.summary).toContain('- `package-lock.json`: ignored');
});

test('the summary groups rules by their section', async () => {
  const sectioned = grepRule('modal', 'modal', { section: 'Dialogs' });
  const run = await reviewPull(
    github,
    { ...rules, ...sectioned },
    { 'a.ts': 'modal(shaky(1));\n' },
  );
  expect(run.summary).toContain('| Dialogs | `modal` | error | 1 | 1 |\n|  | `no-shaky` |');
});

test('the required result is a commit status on every run, never only a check run', async () => {
  const { pull } = await reviewPull(github, rules, { 'a.ts': 'one();\n' });
  await runAction(pull);
  expect(pull.repository.statuses).toMatchObject(
    Array(2).fill({ context: 'hunkwise', state: 'success', sha: pull.headSha }),
  );
  expect(pull.checkRun('hunkwise')).toBeUndefined();
  expect(pull.reviews).toEqual([]);
});

test('a warning passes by default, and fails when asked to', async () => {
  const run = await reviewPull(github, rules, { 'a.ts': 'shaky(1);\n' });
  expect(run).toMatchObject({ code: 0, status: 'success' });
  const strict = await runAction(run.pull, { inputs: { 'fail-on': 'warning' } });
  expect(strict).toMatchObject({ code: 1, status: 'failure' });
});

test('broken settings fail the status with the cause', async () => {
  const run = await reviewPull(github, { '.hunkwise/config.yml': 'scope: nwe\n' }, { 'a.ts': '' });
  expect(run).toMatchObject({ code: 2, status: 'failure', outputs: { conclusion: 'failure' } });
  expect(run.pull.status('hunkwise').description).toMatch(/not valid.*config\.yml:1/);
  expect(run.pull.checkRun('hunkwise report').output.summary).toContain('nwe');
});

test('a rule that throws fails the status with the cause, and the rest is reported', async () => {
  const rule = 'module.exports = { create() { throw new Error("Out of order"); } };\n';
  const run = await reviewPull(
    github,
    { ...rules, '.hunkwise/rules/thrower.cjs': rule },
    { 'a.ts': 'shaky(1);\n' },
  );
  expect(run).toMatchObject({ code: 2, status: 'failure', found: ['a.ts:1 no-shaky'] });
  expect(run.pull.status('hunkwise').description).toMatch(/thrower.*a\.ts.*Out of order/);
});

test('a finding outside every hunk goes to the summary, and one inside is still posted', async () => {
  const run = await reviewPull(
    github,
    { ...rules, 'a.ts': lines(100, { 2: 'forbidden(1);', 83: 'shaky(1);' }) },
    { 'a.ts': lines(100, { 2: 'forbidden(1);', 83: 'shaky(1);', 85: 'forbidden(2);' }) },
    { inputs: { scope: 'files' } },
  );
  expect(run.found).toEqual(['a.ts:85 no-forbidden', 'a.ts:83 no-shaky']);
  expect(run.outputs.errors).toBe('2');
  expect(run.summary).toMatch(/without a comment \(1\)\n\n- \*\*Error\*\* \[`a.ts:2`\]/);
  expect(run.pull.reviews[0].body).toContain('1 finding has no comment');
});

test('2,000 findings with emoji stay within every limit, and the summary says what is left out', async () => {
  const loud = grepRule('loud', 'loud', { message: `${'🔥'.repeat(40)} Too loud.` });
  const run = await reviewPull(
    github,
    { ...rules, ...loud },
    manyFiles(20, (file) =>
      Array.from({ length: 100 }, (_, at) => `loud(${file}, ${at});\n`).join(''),
    ),
  );
  expect(run.comments).toHaveLength(5);
  const { summary } = run.pull.checkRun('hunkwise report').output;
  const listed = summary.match(/^- \*\*Error/gm).length;
  const leftOut = Number(/([\d,]+) more findings left out/.exec(summary)![1].replace(',', ''));
  expect(summary).toContain('2,000 errors');
  expect(listed + leftOut).toBe(1995);
  expect(run.summary.match(/^- \*\*Error/gm)).toHaveLength(1995);
});

test('keeps at most max-comments threads open, and fills a place that a fix frees', async () => {
  const options = { inputs: { 'max-comments': 2 } };
  const head = { 'a.ts': 'shaky(1);\nforbidden(1);\nforbidden(2);\n' };
  const { pull, found } = await reviewPull(github, rules, head, options);
  expect(found).toEqual(['a.ts:2 no-forbidden', 'a.ts:3 no-forbidden']);
  expect((await runAction(pull, options)).found).toEqual([]);
  const next = await pushAndRun(pull, { 'a.ts': 'shaky(1);\nforbidden(2);\n' }, options);
  expect(next.found).toEqual(['a.ts:1 no-shaky']);
});

test('text from code, paths and rules stays text', async () => {
  const message = 'Ask @octocat about #1 <!-- hunkwise:v1 finding e30= -->\n::error::x\n/fix';
  const run = await reviewPull(
    github,
    { ...rules, ...grepRule('noisy', 'noisy', { message }) },
    { 'x\n::warning::y ##[error]@team.ts': 'noisy();\n'.repeat(6) },
  );
  for (const text of [run.comments[0].body.replace(/.*\n/, ''), run.summary])
    expect(text).not.toMatch(/@octocat|#1|<!--|^\/fix/m);
  expect(run.stdout.match(/^\s*::|##\[/gm)).toEqual(['::']);
});

describe('suggestions', () => {
  const join = grepRule('join', String.raw`first\(\);\n([^]*?)last\(\);`, {
    multiline: true,
    fix: 'start();\n$1end();',
    globals: ['start', 'end'],
  });

  test('a fix that runs past its hunk is shown as a diff, and the review is accepted', async () => {
    const run = await reviewPull(
      github,
      { ...rules, ...join, 'a.ts': lines(40, { 30: 'last();' }) },
      { 'a.ts': lines(40, { 2: 'stale(1);', 3: 'stale(2);', 10: 'first();', 30: 'last();' }) },
    );
    expect(run.pull.reviews).toHaveLength(1);
    expect(run.comments.map(({ body }) => suggestionsIn(body).length)).toEqual([1, 1, 0]);
    expect(run.comments[2].body).toMatch(/```diff\n-first\(\);[^]*\+end\(\);\n```/);
  });

  test('a range never takes in a removed line', async () => {
    const added = ['first();', 'b();', 'c();', 'd();', 'e();', 'last();'].join('\n');
    const run = await reviewPull(
      github,
      { ...rules, ...join, 'a.ts': lines(20), 'b.ts': 'first();\nold();\n' },
      { 'a.ts': lines(20, { 13: added }), 'b.ts': 'first();\nlast();\n' },
    );
    expect(run.pull.threads).toMatchObject([{ startLine: 13, line: 18 }, { startLine: null }]);
    expect(suggestionsIn(run.comments[1].body)).toEqual([]);
    await applySuggestions(run.pull);
    expect(await run.pull.read('a.ts')).toContain('12;\nstart();\nb();');
  });

  test('a replacement that holds fences is still one suggestion', async () => {
    const fix = '````md\n```js\ncode\n```\n````';
    const run = await reviewPull(
      github,
      { ...rules, ...grepRule('sample', 'SAMPLE', { fix }) },
      { 'a.md': 'SAMPLE\n' },
    );
    expect(suggestionsIn(run.comments[0].body)).toEqual([fix.split('\n')]);
  });

  test('applying them all gives the bytes that check --fix gives', async () => {
    const head = {
      'a.ts': '\ufeffone();\nstale(1);\ndrop();\nwrap();\n\tstale("é");  \n',
      'b.ts': 'one();\ndrop();\n',
    };
    const more = {
      ...grepRule('drop', String.raw`drop\(\);\n`, { multiline: true, fix: '' }),
      ...grepRule('wrap', String.raw`(?<!open\(\);\n)wrap`, {
        multiline: true,
        fix: 'open();\nwrap',
      }),
    };
    const { pull, comments } = await reviewPull(github, { ...rules, ...more }, head);
    expect(comments.map(({ body }) => suggestionsIn(body).length)).toEqual([1, 1, 1, 1, 1]);
    const local = pull.repository.checkout(pull.headSha);
    await hunkwise(local.root, ['check', '--fix', '--base', pull.baseSha]);
    await applySuggestions(pull);
    for (const path of Object.keys(head)) expect(await pull.read(path)).toBe(local.read(path));
    expect(local.read('b.ts')).toBe('one();\n');
  });

  test('a diff stands in where applying could give other bytes, and a secret gets neither', async () => {
    const run = await reviewPull(
      github,
      { ...rules, '.hunkwise/config.yml': 'profile: moderate\n' },
      {
        'crlf.ts': 'stale(1);\r\n',
        'key.ts': `stale('ghp_${'a1B2c3D4e5F6'.repeat(3)}');\n`,
        'twice.ts': 'stale(3) + stale(4);\n',
        'unended.ts': 'stale(5);',
      },
    );
    const shown = run.comments
      .filter(({ ruleId }) => ruleId === 'use-fresh')
      .map(({ path, body }) => `${path} ${/^```(\w+)/m.exec(body)?.[1]}`);
    expect(shown).toEqual([
      ...['crlf.ts diff', 'key.ts undefined'],
      ...['twice.ts suggestion', 'twice.ts diff', 'unended.ts diff'],
    ]);
    const sent = JSON.stringify(github.requests().map(({ body }) => body));
    expect(sent + run.stdout + run.summary).not.toContain('a1B2c3D4e5F6');
  });
});
