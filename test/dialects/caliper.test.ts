import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { branch, check, hunkwise } from '../support/cli.ts';
import type { FinishedReview } from './pull.ts';
import { lines, review } from './pull.ts';

const { github } = await sharedFakeGitHub();

function checksFile(checks: Record<string, object>) {
  const list = Object.entries(checks).map(([id, check]) => ({
    id,
    name: `Name of ${id}`,
    ...check,
  }));
  return { '.caliper/checks.js': `export const checks = ${JSON.stringify(list, null, 2)};\n` };
}

describe('text checks on a pull request', () => {
  let run: FinishedReview;
  beforeAll(async () => {
    const rules = checksFile({
      alert: {
        type: 'grep',
        pattern: 'alert[[:space:]]*\\(',
        skipComments: true,
        section: 'Dialogs',
        fixHint: 'Show a toast.',
      },
      word: { type: 'grep', pattern: '\\<goto\\>', excludePattern: 'legacy', fileGlob: '*.txt' },
      finally: { type: 'grep', pattern: 'finally\\s*\\{\\s*\\}', multiline: true, severity: 'nit' },
      bare: { type: 'grep', pattern: 'FIXME(?!\\s+by)' },
      key: { type: 'grep', pattern: '(passphrase|password)\\s*=' },
      strict: { type: 'file-contains', fileGlob: 'bin/**/*.sh', pattern: '^set -e' },
      closes: { type: 'requires', when: 'openPool\\(', requires: 'closePool\\(' },
      spans: { type: 'requires', when: '^enum.*Red', requires: 'Red.*Blue', multiline: true },
      pure: { type: 'forbids', when: 'createSlice\\(', forbids: 'Date\\.now' },
      short: { type: 'max-lines', fileGlob: 'notes/*.md', maxLines: 2 },
      spaces: { type: 'file-path', pattern: '[^/]* [^/]*' },
      broken: { type: 'grep', pattern: 'open(' },
      judged: {
        type: 'ai-check',
        contentPattern: 'retry[[:digit:]]',
        question: 'Is it unbounded?',
        severity: 'blocking',
      },
    });
    const slice = lines('const now = Date.now();', 'a();', 'b();');
    run = await review(
      github,
      {
        ...rules,
        'src/ui.ts': lines('alert(1);'),
        'src/slice.ts': slice,
        'src/old-pool.ts': lines('openPool();'),
        'src/pool.ts': lines('openPool();', 'work();', 'closePool();'),
        'bin/old.sh': lines('ls'),
        'bin/lost.sh': lines('set -e', 'ls'),
        'notes/over.md': lines('1', '2', '3'),
        'notes/same.md': lines('a', 'b', 'c'),
        'notes/grows.md': lines('x', 'y'),
        'my docs/a.txt': 'one\n',
        'my docs/before.txt': 'the same text\n',
      },
      {
        'src/ui.ts': lines(
          '// alert(2)',
          'alert(1);',
          'open("//", alert (3));',
          '/*',
          'alert(4)',
          '*/',
        ),
        'lib/ui.ts': lines('alert(5);'),
        'steps.txt': lines('goto 1', 'gotos', 'goto legacy'),
        'deep/steps.txt': lines('goto 2'),
        'src/try.ts': 'try {\r\n  a();\r\n} finally {\r\n}\r\n',
        'src/later.ts': lines('// FIXME', '   by_friday();', '// FIXME soon'),
        'src/login.ts': lines('const password = "tangerine-42";'),
        'src/slice.ts': `${slice}createSlice();\n`,
        'src/clock.ts': lines('Date.now();'),
        'src/old-pool.ts': lines('openPool();', 'more();'),
        'src/pool.ts': lines('openPool();', 'work();'),
        'src/good.ts': lines('enum A {', 'Red,', 'Blue }'),
        'src/bad.ts': lines('enum A {', 'Red }'),
        'bin/old.sh': lines('ls', 'pwd'),
        'bin/lost.sh': lines('ls'),
        'bin/new.sh': lines('#!/bin/sh', 'set -eu'),
        'notes/over.md': lines('1', '2', '3', '4'),
        'notes/same.md': lines('a', 'b', 'd'),
        'notes/grows.md': lines('x', 'y', 'z'),
        'notes/fits.md': lines('p', 'q'),
        'my docs/a.txt': 'two\n',
        'my docs/before.txt': null,
        'my docs/after.txt': 'the same text\n',
        'art/new logo.png': Buffer.from([137, 80, 0, 0]),
      },
    );
  });

  test('grep knows POSIX classes, comments from strings, and srcDirs', () => {
    expect(run.at('alert')).toEqual(['src/ui.ts:3']);
    expect(run.comments.find(({ ruleId }) => ruleId === 'alert')?.body).toMatch(
      /Name of alert[^]*Show a toast/,
    );
    expect(run.of('alert')[0].level).toBe('error');
    expect(run.status).toBe('failure');
  });

  test('a glob with no slash stays at the root, and excludePattern drops lines', () => {
    expect(run.at('word')).toEqual(['steps.txt:1']);
  });

  test('a match spans lines on request, and with lookaround', () => {
    expect(run.at('finally')).toEqual(['src/try.ts:3 info']);
    expect(run.at('bare')).toEqual(['src/later.ts:3']);
  });

  test('the value after a secret name is masked', () => {
    expect(run.at('key')).toEqual(['src/login.ts:1']);
    const written = [run.summary, run.stdout, ...run.comments.map(({ body }) => body)].join();
    expect(written).not.toContain('tangerine');
  });

  test('file-contains and requires report only files that the change made offend', () => {
    expect(run.at('strict')).toEqual(['bin/lost.sh:1']);
    expect(run.at('closes')).toEqual(['src/pool.ts:1']);
    expect(run.at('spans')).toEqual(['src/bad.ts:1']);
  });

  test('forbids reports an old line once the change adds its condition', () => {
    expect(run.at('pure')).toEqual(['src/slice.ts:1']);
  });

  test('max-lines tells new from worse from unchanged', () => {
    expect(run.at('short')).toEqual(['notes/grows.md:1', 'notes/over.md:1 info']);
    expect(run.found).toContain('notes/grows.md:3 short');
  });

  test('file-path covers binaries, and lets an old directory be', () => {
    expect(run.at('spaces')).toEqual(['art/new logo.png:1']);
  });

  test('a bad check and an ai-check with no model are named', () => {
    expect(run.summary).toMatch(/unterminated group.*broken/);
    expect(run.summary).toMatch(/judged.*no model/);
  });
});

describe('ast and file-exists checks on a pull request', () => {
  let run: FinishedReview;
  beforeAll(async () => {
    const ast = (file: string, rule: object) => ({ type: 'ast', fileGlob: `src/${file}.*`, rule });
    const rules = checksFile({
      length: ast('length', { kind: 'max-lines', maxLines: 3 }),
      params: ast('params', { kind: 'max-params', maxParams: 2 }),
      branches: ast('branches', { kind: 'max-complexity', maxComplexity: 2 }),
      depth: ast('depth', { kind: 'max-depth', maxDepth: 1 }),
      unlocks: ast('lock', { kind: 'requires', when: '\\block\\(', requires: 'unlock|using' }),
      blocks: ast('wait', {
        kind: 'forbids',
        when: 'async\\s+function|async\\s*\\(',
        forbids: 'sleepSync',
      }),
      tested: { type: 'file-exists', fileGlob: 'app/**/*.ts', companionSuffix: '.test.ts' },
      undone: { type: 'file-exists', fileGlob: 'sql/*.up.sql', companionSuffix: '.down.sql' },
    });
    run = await review(
      github,
      {
        ...rules,
        'src/length.ts': lines(
          'function a() {',
          'one();',
          '}',
          'function b() {',
          'x();',
          'y();',
          '}',
        ),
        'src/lock.ts': lines('function old(a) {', 'lock(a);', '}'),
        'app/old.ts': 'old();\n',
        'app/moves.ts': 'moves();\n',
        'app/stranded.ts': 'stranded();\n',
        'app/stranded.test.ts': 'test(stranded);\n',
        'app/from.ts': 'renamed();\n',
        'app/from.test.ts': 'test(renamed);\n',
        'app/gone.ts': 'gone();\n',
        'app/gone.test.ts': 'test(gone);\n',
        'spike/enters.ts': 'enters();\n',
      },
      {
        'src/length.ts': lines(
          'function a() {',
          'one();',
          'two();',
          '}',
          'function b() {',
          'x();',
          'y();',
          'z();',
          '}',
        ),
        'src/params.js': lines('const two = (a, b) => 0;', 'class A { three(a, b, c) {} }'),
        'src/branches.tsx': lines(
          'const A = (a) => a && <b />;',
          'const B = (a) => a?.b ?? <b />;',
        ),
        'src/depth.mjs': lines(
          'function a() { if (x) y(); else if (z) y(); }',
          'function b() { for (;;) if (x) y(); }',
        ),
        'src/lock.ts': lines(
          'function old(a, b) {',
          'lock(a, b);',
          '}',
          'function outer() {',
          'return () => lock(1);',
          '}',
          'function fine() { lock(2); unlock(2); }',
        ),
        'src/wait.ts': lines(
          'function plain() { sleepSync(); }',
          'export async function a() {',
          'each(async () => sleepSync(1));',
          '}',
        ),
        'app/old.ts': 'old(1);\n',
        'app/moves.ts': null,
        'app/sub/moves.ts': 'moves();\n',
        'app/stranded.test.ts': null,
        'app/from.ts': null,
        'app/to.ts': 'renamed();\n',
        'app/gone.ts': null,
        'app/gone.test.ts': null,
        'spike/enters.ts': null,
        'app/enters.ts': 'enters();\n',
        'app/user.ts': 'user();\n',
        'app/user.test.ts': 'test(user);\n',
        'app/user.store.ts': 'store();\n',
        'app/flow.spec.ts': 'test(flow);\n',
        'app/globals.d.ts': 'declare const x: 1;\n',
        'sql/001.up.sql': 'create table a ();\n',
        'sql/001.down.sql': 'drop table a;\n',
        'sql/002.up.sql': 'create table b ();\n',
      },
    );
  });

  test('the four limits fire above their figure', () => {
    expect(run.at('length')).toEqual(['src/length.ts:1', 'src/length.ts:5 info']);
    expect(run.of('length')[0].message).toBe(
      'Name of length. The function "a" has 4 lines; the limit is 3.',
    );
    expect(run.found).toContain('src/length.ts:3 length');
    expect(run.at('params')).toEqual(['src/params.js:2']);
    expect(run.at('branches')).toEqual(['src/branches.tsx:2']);
    expect(run.at('depth')).toEqual(['src/depth.mjs:2']);
  });

  test('patterns see the header, and nested functions give one finding', () => {
    expect(run.at('unlocks')).toEqual(['src/lock.ts:5']);
    expect(run.at('blocks')).toEqual(['src/wait.ts:3']);
  });

  test('file-exists reports what the change left without its companion', () => {
    expect(run.at('tested')).toEqual([
      'app/enters.ts:1',
      'app/stranded.ts:1',
      'app/to.ts:1',
      'app/user.store.ts:1',
    ]);
    expect(run.at('undone')).toEqual(['sql/002.up.sql:1']);
    expect(run.of('undone')[0].message).toContain('There is no sql/002.down.sql.');
  });
});

test('config.yaml chooses the files', async () => {
  const offending = 'lib/a.ts pkg/web/a.ts src/a.ts lib/a.py lib/old/a.ts lib/a.mock.ts'.split(' ');
  const { root } = branch(
    {
      ...checksFile({
        todo: { type: 'grep', pattern: 'TODO' },
        doc: { type: 'file-exists', companionSuffix: '.md' },
      }),
      '.caliper/config.yaml': lines(
        'srcDirs: [lib, ./pkg/web/]',
        'excludeDirs: [old]',
        'fileIncludes: ["*.ts"]',
        "excludeFiles: ['\\.mock\\.']",
        'preset: typescript',
      ),
    },
    Object.fromEntries(offending.map((path) => [path, '// TODO\n'])),
  );
  const { found } = await check(root, ['--profile', 'none']);
  expect(found.toSorted()).toEqual([
    'lib/a.ts:1 doc',
    'lib/a.ts:1 todo',
    'pkg/web/a.ts:1 doc',
    'pkg/web/a.ts:1 todo',
  ]);
});

test('a checks.js that is a program is run, with what it imports', async () => {
  const { root } = branch(
    {
      '.caliper/words.js': 'export const words = ["foo", "bar"];\n',
      '.caliper/checks.js': lines(
        'import { words } from "./words.js";',
        'export default words.map((id) => ({ id, name: id, type: "grep", pattern: new RegExp(id, "i") }));',
      ),
    },
    { 'src/a.ts': lines('FOO;', 'bar;') },
  );
  expect((await check(root, ['--profile', 'none'])).found).toEqual([
    'src/a.ts:1 foo',
    'src/a.ts:2 bar',
  ]);
});

test.each([
  ['export const checks = [\n{ id: "a" type: 1 }];', /checks\.js:2:11.*Syntax error/],
  ['export const rules = [];', /exports no list of checks/],
  ['export default [{ id: "a",\n type: "gerp" }];', /checks\.js:2:2.*Did you mean "grep"/],
  ['export default [{ id: "a", type: "grep",\n pattern: "\\bx" }];', /checks\.js:2:2.*backspace/],
  [
    'export default [{ id: "a", type: "grep", pattern: "x",\n fileGlobs: "a" }];',
    /:2:2.*Did you mean "fileGlob"/,
  ],
])('validate places the fault in %j', async (text, fault) => {
  const run = await hunkwise(branch({ '.caliper/checks.js': text }, {}).root, ['validate']);
  expect(run.stdout + run.stderr).toMatch(fault);
  expect(run.code).toBe(1);
});
