import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { parseDataFile } from '../../src/config/data-file.ts';
import { translateRule } from '../../src/config/dialects/hunkwise.ts';
import { describeProblem } from '../../src/engine/report.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { branch, check, hunkwise, projectRoot, runNode } from '../support/cli.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';
import type { FinishedReview } from './pull.ts';
import { lines, review } from './pull.ts';

const { github } = await sharedFakeGitHub();

function rulesFile(rules: Record<string, object>) {
  return {
    '.hunkwise/rules/all.yml': stringify(
      Object.entries(rules).map(([id, rule]) => ({ id, ...rule })),
    ),
  };
}

async function read(text: string) {
  const { documents, problems } = await parseDataFile('r.yml', text);
  return { spec: translateRule(documents[0], problems), problems: problems.map(describeProblem) };
}

describe('what only our format can say, on a pull request', () => {
  let run: FinishedReview;
  beforeAll(async () => {
    const among = (file: string, functions: object) => ({
      type: 'ast',
      files: file,
      functions,
      rule: { kind: 'max-params', maxParams: 0 },
    });
    const imports = { type: 'structure', check: 'invalidDependency' };
    const rules = rulesFile({
      exported: among('exported.*', { exported: true }),
      async: among('mixed.ts', { async: true, exported: false }),
      named: among('mixed.ts', { name: '^on[A-Z]' }),
      guarded: {
        ...among('mixed.ts', { decorator: '^(Get|Post)$' }),
        rule: { kind: 'requires', requires: '@Guard' },
      },
      mirrored: {
        type: 'file-exists',
        files: 'lib/**/*.py',
        companion: ['tests/{subdir}/test_{name}.{ext}', '{dir}/{name}_test.py'],
      },
      tenants: {
        ...imports,
        isolated: 'tenants/*',
        allow: ['tenants/shared', 'tenants/*/api.ts'],
        allowTypeImports: true,
      },
      host: {
        type: 'grep',
        message: 'Use the new host.',
        pattern: 'old\\.(?<zone>\\w+)',
        fix: 'next.$<zone>',
        globals: ['next'],
      },
      call: { message: 'No alerts.', rule: { pattern: 'alert($A)' } },
    });
    run = await review(
      github,
      {
        ...rules,
        'tsconfig.json': '{ "compilerOptions": { "baseUrl": "." } }',
        'tenants/red/moves.ts': lines("import '../blue/db';", 'a();', 'b();', 'c();', 'd();'),
      },
      {
        'exported.ts': lines(
          'export function a(x) {}',
          'export const b = (x) => {};',
          'function c(x) {}',
          'const d = memo((x) => {});',
          'export class E { f(x) {}',
          '  private g(x) {} #h = (x) => {} }',
          'function i(x) {}',
          'export function j() { const c = (x) => {}; return [].map((x) => x); }',
          'export { c, d as other };',
        ),
        'exported.cjs': lines(
          'exports.a = function (x) {};',
          'function b(x) {}',
          'function c(x) {}',
          'module.exports = { b };',
        ),
        'mixed.ts': lines(
          'async function load(x) {}',
          'export async function save(x) {}',
          'const onClick = (x) => {};',
          'class Routes {',
          '  @Get() open() {}',
          '  @Guard @Post() closed() {}',
          '  helper() {}',
          '}',
        ),
        'lib/net/a.py': 'a\n',
        'tests/net/test_a.py': 'test a\n',
        'lib/b.py': 'b\n',
        'lib/b_test.py': 'test b\n',
        'lib/net/c.py': 'c\n',
        'tenants/red/ui/a.ts': lines(
          "import '../../blue/db';",
          "import 'tenants/blue';",
          "import '../db';",
          "import '../../shared/log';",
          "import '../../blue/api';",
          "import type { Row } from '../../blue/db';",
        ),
        'tenants/red/moves.ts': null,
        'tenants/red/deep/moves.ts': lines(
          "import '../../blue/db';",
          'a();',
          'b();',
          'c();',
          'd();',
        ),
        'main.ts': lines("import './tenants/blue/db';", 'alert(old.example);'),
      },
    );
  });

  test('function filters', () => {
    expect(run.at('exported')).toEqual([
      'exported.cjs:1',
      'exported.cjs:2',
      ...[1, 2, 3, 4, 5].map((line) => `exported.ts:${line}`),
    ]);
    expect(run.at('async')).toEqual(['mixed.ts:1']);
    expect(run.at('named')).toEqual(['mixed.ts:3']);
    expect(run.at('guarded')).toEqual(['mixed.ts:5']);
  });

  test('a companion in another directory', () => {
    expect(run.of('mirrored')).toMatchObject([
      { path: 'lib/net/c.py', message: 'There is no tests/net/test_c.py or lib/net/c_test.py.' },
    ]);
  });

  test("boundaries that depend on the importer's place", () => {
    expect(run.at('tenants')).toEqual(['tenants/red/ui/a.ts:1', 'tenants/red/ui/a.ts:2']);
  });

  test('a fix, and an ast-grep rule', () => {
    expect(run.comments.map(({ body }) => body).join()).toContain('alert(next.example);');
    expect(run.at('call')).toEqual(['main.ts:2']);
  });
});

test("the other formats' spellings mean the same as ours", async () => {
  const ours = await read(
    '{ type: grep, pattern: x, title: T, reason: R, hint: H, files: ./*.ts, severity: off }',
  );
  const theirs = await read(
    '{ type: pattern, pattern: x, name: T, description: R, fixHint: H, fileGlob: "*.ts", enabled: false }',
  );
  expect(ours.spec).toMatchObject({ id: 'r', check: { message: 'T' } });
  expect(theirs).toEqual(ours);
});

test("a YAML block's last line break is no part of a pattern or a message", async () => {
  const { spec } = await read(lines('type: grep', 'pattern: |', '  a+', 'message: >', '  Not a.'));
  expect(spec?.check).toMatchObject({ pattern: 'a+', message: 'Not a.' });
});

test.each([
  ['type: grep\npatern: x', /r\.yml:2:1.*Did you mean "pattern"\? The rule "r" does not run/],
  ['type: forbids\nwhen: a\nforbids: "(b"', /r\.yml:3:1.*unterminated group/],
  ['type: grep\npattern: "[:digit:]"', /two pairs of brackets/],
  ['type: grep\npattern: "[[:digits:]]"', /no POSIX class/],
  ['type: ai-check\nquestion: Why?\ncontentPattern: "*"', /r\.yml:3:1.*nothing to repeat/],
  ['pattern: x', /"type" is missing/],
  ['type: ast\nrule: { kind: max-line, maxLines: 1 }', /r\.yml:2:9.*Did you mean "max-lines"/],
  ['type: ast\nrule: { kind: max-depth, maxLines: 1 }', /"rule.maxDepth" is missing/],
  ['type: structure\ncheck: orphanFile', /Did you mean "orphanedFile"/],
  ['type: structure\ncheck: invalidDependency', /needs "modules" or "isolated"/],
  ['type: file-exists\ncompanion: "t/{nmae}.ts"', /Did you mean "name"/],
  ['type: max-lines\nmaxLines: -1', /r\.yml:2:1.*maxLines/],
  ['just words', /A rule is a mapping/],
])('%j is refused at its place', async (text, fault) => {
  const { spec, problems } = await read(text);
  expect(spec).toBeUndefined();
  expect(problems.join('\n')).toMatch(fault);
});

test.each([
  ['id: no-secrets, pattern: x', true],
  ['id: a, pattern: "AKIA[0-9A-Z]{16}"', true],
  ['id: a, pattern: "token *= *."', true],
  ['id: a, pattern: x, message: No API keys here', true],
  ['id: use-design-tokens, pattern: "#fff"', false],
  ['id: no-secrets, pattern: x, secret: false', false],
])('whether { %s } hunts secrets', async (keys, secret) => {
  expect((await read(`{ type: grep, ${keys} }`)).spec?.secret).toBe(secret);
});

test('a pattern that never ends is stopped, even where it only excludes paths', async () => {
  const { root } = branch(
    {
      '.hunkwise/config.yml': 'profile: none\nlimits: { rule-seconds: 1 }\n',
      ...rulesFile({
        slow: { type: 'file-exists', companionSuffix: '.md', excludePatterns: '^(a+)+$' },
      }),
    },
    { [`${'a'.repeat(60)}.ts`]: '' },
  );
  const run = await check(root);
  expect(run.code).toBe(2);
  expect(run.stderr).toContain('"slow"');
});

test('text rules alone do not load the compiler', async () => {
  const { root } = branch(
    {
      '.caliper/checks.js':
        'export default [{ id: "a", type: "grep", pattern: "x", skipComments: true }];',
      ...rulesFile({
        b: { type: 'file-exists', companionSuffix: '.md' },
        c: { type: 'max-lines', maxLines: 0 },
      }),
    },
    { 'src/a.ts': 'x;\n' },
  );
  const copy = temporaryDirectory();
  const isCompiler = (name: string) => /^typescript\./.test(path.basename(name));
  const left: string[] = [];
  fs.cpSync(path.join(projectRoot, 'dist'), path.join(copy, 'dist'), {
    recursive: true,
    filter: (name) => !(isCompiler(name) && left.push(name)),
  });
  const run = await runNode(root, [
    path.join(copy, 'dist/cli.js'),
    'check',
    '--profile',
    'none',
    '--no-cache',
  ]);
  expect(left).not.toEqual([]);
  expect(run.stdout).toMatch(/3 errors/);
  expect(run.code).toBe(1);
});

test('every rule in the docs is valid, and passes its examples', async () => {
  const blocks = (page: string, language: string) =>
    [
      ...fs
        .readFileSync(path.join(projectRoot, 'docs', page), 'utf8')
        .matchAll(/^```(\w+)\n([^]*?)^```/gm),
    ]
      .filter((match) => match[1] === language)
      .map((match) => match[2]);
  const { root } = new Repository().write({
    '.hunkwise/rules/docs.yml': blocks('rules.md', 'yaml').join('---\n'),
    '.caliper/checks.js': blocks('formats/caliper.md', 'js')[0],
    '.quality/custom-rules.json': blocks('formats/quality-validator.md', 'json')[0],
  });
  for (const command of ['validate', 'test']) {
    const run = await hunkwise(root, [command]);
    expect({ code: run.code, output: run.code ? run.stdout + run.stderr : '' }).toEqual({
      code: 0,
      output: '',
    });
  }
});
