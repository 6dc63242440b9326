import { stringify } from 'yaml';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { commentAndRun, reviewPull } from '../support/action.ts';

const { github } = await sharedFakeGitHub();
const options = { inputs: { profile: 'none' } };

function vibecopRule(id: string, languages: string[], rule: object) {
  const about = { name: id, description: 'Why.', severity: 'warning', category: 'quality' };
  return {
    [`lint/${id}.yaml`]: stringify({
      id,
      ...about,
      languages,
      message: 'No.',
      suggestion: 'Do otherwise.',
      rule,
    }),
  };
}

test("vibecop's rules do what its manual says, and a bad one is a named warning", async () => {
  const scripts = ['typescript', 'javascript'];
  const requests = `async function load() {
  await request('bare');
  try { const reply = await request('guarded'); } catch { await request('in catch'); }
  try { await request('no handler'); } finally { close(); }
  try { list.map(async () => await request('callback')); } catch (error) {}
  try { if (ready) ping(url); } catch {}
  ping(url);
}
`;
  const run = await reviewPull(
    github,
    {
      '.vibecop.yml': stringify({
        'custom-rules-dir': './lint/',
        rules: {
          'no-alert': { severity: 'error' },
          silenced: { severity: 'off' },
          'god-function': { maxLines: 9 },
        },
        ignore: ['old/**'],
      }),
      ...vibecopRule('no-alert', scripts, { pattern: 'window.alert($$$ARGS)' }),
      ...vibecopRule('silenced', scripts, { pattern: 'window.alert($$$ARGS)' }),
      ...vibecopRule('no-poll', scripts, { pattern: 'setInterval($TASK, $PERIOD)' }),
      ...vibecopRule('untyped', ['typescript', 'tsx'], { pattern: '$ID: any' }),
      ...vibecopRule('unguarded', scripts, {
        pattern: 'await request($$$ARGS)',
        not: { inside: { kind: 'try_statement' } },
      }),
      ...vibecopRule('unguarded-ping', scripts, {
        pattern: 'ping($URL)',
        not: { inside: { pattern: 'try { $$$ } catch ($E) { $$$ }' } },
      }),
      ...vibecopRule('unguarded-open', ['python'], {
        pattern: 'open($PATH)',
        not: { inside: { kind: 'try_statement' } },
      }),
      ...vibecopRule('broken', scripts, { kind: 'call_expresion' }),
      'src/a.js': 'window.alert("old");\n',
    },
    {
      'src/a.js':
        'setInterval(tick, 5);\nsetInterval(tick);\nwindow.alert( "old" );\nwindow.alert("new");\n',
      'src/b.ts': requests,
      'src/c.tsx':
        'const a: any = 1;\nconst b: string = "";\nfunction f(c?: any) { window.alert(<p />); }\n',
      'src/d.py': 'try:\n    data = open(a)\nexcept OSError:\n    data = open(b)\n',
      'old/e.ts': 'window.alert(1);\n',
    },
    options,
  );
  expect(run.found.toSorted()).toEqual([
    'src/a.js:1 no-poll',
    'src/a.js:4 no-alert',
    'src/b.ts:2 unguarded',
    'src/b.ts:3 unguarded',
    'src/b.ts:4 unguarded',
    'src/b.ts:5 unguarded',
    'src/b.ts:7 unguarded-ping',
    'src/c.tsx:1 untyped',
    'src/c.tsx:3 untyped',
    'src/d.py:4 unguarded-open',
  ]);
  expect(run.comments[0].body).toContain('Do otherwise.');
  expect(run.outputs).toMatchObject({ errors: '1', warnings: '9' });
  expect(run.summary.replaceAll('\\', '')).toMatch(/lint\/broken\.yaml.*call_expression/);
  expect(run.status).toBe('failure');
});

test("an ast-grep project's rules and our own are enforced and fixed, with no node_modules", async () => {
  const run = await reviewPull(
    github,
    {
      'sgconfig.yml': 'ruleDirs: [checks]',
      'checks/python/log.yml': `id: use-log
language: Python
severity: error
message: Log $WHAT, do not print it.
rule: { pattern: print($WHAT) }
fix: log($WHAT)`,
      'checks/zig.yml':
        'id: no-panic\nlanguage: zig\nseverity: error\nrule: { pattern: panic($A) }',
      '.hunkwise/rules/use-clock.yml': `message: Ask the clock.
ignores: [clock.ts]
rule: { pattern: Date.now() }
fix: clock.now()
globals: [clock]`,
      'job.py': 'print(old)\n',
    },
    {
      'job.py': 'print(old)\nprint(total)\n',
      'a.cjs': 'use(Date.now());\n',
      'b.ts': 'use(<number>Date.now());\n',
      'c.tsx': 'use(<p>😀 {Date.now()}</p>);\n',
      'clock.ts': 'use(Date.now());\n',
    },
    options,
  );
  expect(run.found.toSorted()).toEqual([
    'a.cjs:1 use-clock',
    'b.ts:1 use-clock',
    'c.tsx:1 use-clock',
    'job.py:2 use-log',
  ]);
  expect(run.comments.find(({ path }) => path === 'job.py')?.body).toContain('Log total, do not');
  expect(run.summary).toMatch(/no-panic.*no grammar for zig/);

  const { pull } = await commentAndRun(run.pull, '/fix', options);
  expect(await pull.read('job.py')).toBe('print(old)\nlog(total)\n');
  expect(await pull.read('c.tsx')).toBe('use(<p>😀 {clock.now()}</p>);\n');
  expect(pull.status('hunkwise')?.state).toBe('success');
});
