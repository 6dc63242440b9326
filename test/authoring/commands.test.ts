import fs from 'node:fs';
import path from 'node:path';
import { parse, stringify } from 'yaml';
import { hunkwise } from '../support/cli.ts';
import type { Files } from '../support/repository.ts';
import { Repository, temporaryDirectory, writeFiles } from '../support/repository.ts';

function project(files: Files) {
  const root = temporaryDirectory();
  writeFiles(root, files);
  return root;
}

const vibecop = (id: string, rest: object) =>
  stringify({
    ...{ id, name: 'A name', description: 'A reason.', severity: 'info', category: 'quality' },
    ...{ languages: ['typescript'], message: 'No.', ...rest },
  });

describe('init', () => {
  test('writes files that validate and pass their tests, and overwrites nothing', async () => {
    const repository = new Repository({ 'src/a.ts': '' });
    const first = await hunkwise(path.join(repository.root, 'src'), [
      'init',
      '--action',
      'acme/hunkwise@v1',
    ]);
    expect(first.stdout.match(/^created/gm)).toHaveLength(4);
    expect(parse(repository.read('.github/workflows/hunkwise.yml')).jobs.review).toEqual({
      if: expect.stringMatching(/^!github.event.comment \|\| .*'\/fix'.*'\/ignore'.*'\/unignore'/),
      'runs-on': 'ubuntu-latest',
      steps: [{ uses: 'acme/hunkwise@v1' }],
    });
    expect(await hunkwise(repository.root, ['validate'])).toMatchObject({ code: 0 });
    expect(await hunkwise(repository.root, ['test'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1 rule passed'),
    });

    repository.write({
      '.hunkwise/config.yml': null,
      '.hunkwise/config.yaml': 'profile: strict',
      '.github/workflows/hunkwise.yml': 'mine',
    });
    const second = await hunkwise(repository.root, ['init']);
    expect(second.stdout.match(/^kept/gm)).toHaveLength(4);
    expect(repository.read('.github/workflows/hunkwise.yml')).toBe('mine');
    expect(fs.existsSync(path.join(repository.root, '.hunkwise/config.yml'))).toBe(false);
  });

  test('names a file that it cannot write', async () => {
    const run = await hunkwise(project({ '.github': 'a file' }), ['init']);
    expect(run).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('hunkwise.yml could not be written'),
    });
  });
});

describe('rules', () => {
  let root: string;
  beforeAll(() => {
    root = project({
      '.hunkwise/config.yml': 'rules: { use-clock: warning, use-isnan: off }',
      '.hunkwise/rules/use-clock.yml':
        'message: Ask the clock.\nreason: Tests set the time.\nrule: { pattern: Date.now() }\nfix: clock.now()\nexamples: { invalid: [Date.now()] }',
      '.vibecop/rules/zig.yml': vibecop('no-panic', {
        languages: ['zig'],
        rule: { pattern: 'panic($A)' },
      }),
    });
  });

  test('lists each rule with its severity after settings, its fixability and its origin', async () => {
    const { stdout } = await hunkwise(root, ['rules']);
    expect(stdout).toMatch(
      /^use-clock +warning +yes +\.hunkwise\/rules\/use-clock\.yml:1 \(hunkwise\)$/m,
    );
    expect(stdout).toMatch(
      /^no-panic +info +no +.*\(vibecop\); not run: there is no grammar for zig/m,
    );
    expect(stdout).toMatch(/^use-isnan +off +no +built-in$/m);
  });

  test('explains one, and suggests the id that was meant', async () => {
    const { stdout } = await hunkwise(root, ['rules', 'use-clock']);
    expect(stdout).toMatch(/Ask the clock[^]*Tests set the time[^]*invalid +Date\.now\(\)/);
    const json = await hunkwise(root, ['rules', 'use-clock', '--json']);
    expect(JSON.parse(json.stdout)).toMatchObject({ severity: 'warning', fixable: true });
    expect(await hunkwise(root, ['rules', 'use-clok'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "use-clock"?'),
    });
  });
});

describe('validate', () => {
  const rule = (id: string, body: string) => `id: ${id}\nmessage: No.\n${body}\n`;

  test('gives the place and the way out of every fault', async () => {
    const root = project({
      '.hunkwise/config.yml': 'profile: none\nrules:\n  twise: off',
      '.hunkwise/rules/a.yml': [
        rule('key', 'rule:\n  inside: { kind: program, stopby: end }'),
        rule('kind', 'rule: { kind: call_expresion }\nseverity: off'),
        rule('pattern', 'rule: { pattern: "log(" }'),
        rule('fix', 'rule: { pattern: log($ARGS) }\nfix: say($ARG)'),
        rule('language', 'rule: { pattern: a }\nlanguage: typscript'),
        rule('twice', 'rule: { pattern: a }'),
        rule('twice', 'rule: { pattern: b }'),
      ].join('---\n'),
      'sgconfig.yml': 'ruleDirs:\n  - lost',
      '.vibecop.yml': 'custom-rules-dir: ../elsewhere',
      '.vibecop/rules/b.yml': vibecop('loose', { rule: { pattern: 'a' }, sugestion: 'Do.' }),
    });
    const { code, stdout } = await hunkwise(root, ['validate']);
    expect(stdout.trimEnd().split('\n')).toEqual(
      [
        /^\.hunkwise\/config\.yml:3:3: .*Did you mean "twice"\?$/,
        /^\.hunkwise\/rules\/a\.yml:4:28: .*Did you mean "stopBy"\?/,
        /a\.yml:8: .*Did you mean "call_expression"\?$/,
        /a\.yml:13: .*"log\(" is not complete code/,
        /a\.yml:18: .*\$ARG, .*Did you mean "ARGS"\?$/,
        /a\.yml:23:1: .*Did you mean "typescript"\?/,
        /a\.yml:29: The id "twice" is already used at \.hunkwise\/rules\/a\.yml:25/,
        /^\.vibecop\.yml:1:1: .*inside this project/,
        /b\.yml:11:1: .*Did you mean "suggestion"\?$/,
        /^sgconfig\.yml:2:5: The directory "lost" is missing/,
        /^10 problems found/,
      ].map((line) => expect.stringMatching(line)),
    );
    expect(code).toBe(1);
  });

  test('checks the rules even when the settings are broken', async () => {
    const root = project({
      '.hunkwise/config.yml': 'fail_on: error',
      '.hunkwise/rules/a.yml': rule('a', 'rule: { patern: a }'),
    });
    const { code, stdout } = await hunkwise(root, ['validate']);
    expect(stdout).toMatch(/config\.yml:1:1: .*"fail-on"\?\n.*a\.yml:3:9: .*"pattern"\?/);
    expect(code).toBe(1);
  });

  test("prints a plain ast-grep spelling of vibecop's idioms, which finds the same", async () => {
    const idioms = [
      {
        rule: { pattern: '$ID: any' },
        examples: { valid: ['let a: string'], invalid: ['let a: any'] },
      },
      {
        rule: { pattern: 'save()', not: { inside: { kind: 'try_statement' } } },
        examples: { valid: ['try { save() } catch {}'], invalid: ['try {} catch { save() }'] },
      },
    ];
    const root = project(
      Object.fromEntries(
        idioms.map((each, index) => [`.vibecop/rules/${index}.yml`, vibecop(`r${index}`, each)]),
      ),
    );
    const { code, stdout } = await hunkwise(root, ['validate']);
    expect(code).toBe(0);
    const [annotation, guard] = [...stdout.matchAll(/note: .* as: (.*)/g)].map(([, plain]) =>
      parse(plain),
    );
    writeFiles(root, {
      '.hunkwise/rules/plain.yml': stringify([
        { id: 'p0', message: 'No.', ...idioms[0], rule: annotation },
        { id: 'p1', message: 'No.', ...idioms[1], rule: { pattern: 'save()', ...guard } },
        { id: 'as-written', message: 'No.', ...idioms[0] },
      ]),
    });
    const tested = await hunkwise(root, ['test']);
    expect(tested.stdout).toContain('✗ as-written: invalid example 1 did not match');
    expect(tested.stdout).toContain('4 rules passed, 1 rule failed');
  });
});

describe('test', () => {
  test('says which example failed, in which language and how', async () => {
    const rules = {
      good: {
        rule: { pattern: '$A as any' },
        fix: '$A as unknown',
        files: ['lib/**'],
        examples: {
          valid: [{ code: 'a as any', path: 'scripts/a.ts' }],
          invalid: [
            { code: 'f(a as any, b as any)\n', output: 'f(a as unknown, b as unknown)', count: 2 },
          ],
        },
      },
      text: {
        type: 'grep',
        pattern: 'SELECT \\*',
        fix: 'SELECT id',
        examples: { invalid: [{ code: 'SELECT * FROM a b;', output: 'SELECT id FROM a b;' }] },
      },
      noisy: { rule: { pattern: 'f($$$)' }, examples: { valid: ['g()', 'g(f())'] } },
      partial: {
        languages: ['js', 'python'],
        rule: { pattern: 'f($A)', inside: { kind: 'expression_statement' }, regex: '^f' },
        constraints: { A: { not: { kind: 'identifier' } } },
        examples: { invalid: ['f(None)'] },
      },
      miscounted: { rule: { pattern: 'f()' }, examples: { invalid: [{ code: 'f()', count: 2 }] } },
      misfixed: {
        rule: { pattern: 'f()' },
        fix: 'g()',
        examples: { invalid: [{ code: 'f()', output: 'h()' }] },
      },
      unfixed: {
        rule: { pattern: 'f()' },
        examples: { invalid: [{ code: 'f()', output: 'h()' }] },
      },
      breaking: { rule: { pattern: 'f()' }, fix: 'g(', examples: { invalid: ['f()'] } },
      bare: { rule: { pattern: 'f()' } },
    };
    const root = project({
      '.hunkwise/config.yml': 'rules: { noisy: off }\nignore: ["**"]',
      '.hunkwise/rules/all.yml': stringify(
        Object.entries(rules).map(([id, rule]) => ({ id, message: 'No.', ...rule })),
      ),
    });
    const { code, stdout } = await hunkwise(root, ['test']);
    expect(stdout.split('\n').filter((line) => /^\S/.test(line))).toEqual([
      '✓ good: 1 invalid example matched, 1 valid example clean',
      '✓ text: 1 invalid example matched, 0 valid examples clean',
      '✗ noisy: valid example 2 was reported at 1:3: No.',
      '✗ partial: invalid example 1 did not match',
      '✗ miscounted: invalid example 1 had 1 finding, not 2',
      '✗ misfixed: invalid example 1 was fixed to other code than its output',
      '✗ unfixed: invalid example 1 was not fixed: the rule offers no fix for it',
      expect.stringMatching(/^✗ breaking: invalid example 1 could not be fixed: .*syntax error/),
      '- bare: not tested, as it has no examples',
      '2 rules passed, 6 rules failed, 1 rule not tested',
    ]);
    expect(stdout).toMatch(/did not match\n +as +src\/example\.js\n/);
    expect(stdout).toMatch(/expected +h\(\)\n +got +g\(\)/);
    expect(code).toBe(1);
    expect(await hunkwise(root, ['test', 'good', 'use-isnan'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('2 rules passed'),
    });
  });

  test("runs ast-grep's test files and snapshots, and any directory that --rules-dir names", async () => {
    const examples = { valid: ['wait()'], invalid: ['sleep(1)'] };
    const root = project({
      'sgconfig.yml': 'ruleDirs: [sg/rules]\ntestConfigs: [{ testDir: sg/tests }]',
      'sg/rules/nap.yml': 'id: nap\nlanguage: ts\nrule: { pattern: sleep($A) }\nfix: pause($A)',
      'sg/tests/nap-test.yml':
        'id: nap\nvalid: [wait()]\ninvalid: ["sleep(1); sleep(2)", sleep(3)]',
      'sg/tests/__snapshots__/nap-snapshot.yml': stringify({
        id: 'nap',
        snapshots: {
          'sleep(1); sleep(2)': { fixed: 'pause(1); sleep(2)' },
          'sleep(3)': { fixed: 'stale(3)' },
        },
      }),
      'my drafts/a.yaml': vibecop('theirs', { rule: { pattern: 'sleep($A)' }, examples }),
      'my drafts/ours.yml': stringify({ message: 'No.', rule: { pattern: 'sleep($A)' }, examples }),
      'my drafts/typo.yml': 'message: No.\nrule: { patern: a }',
    });
    const own = await hunkwise(root, ['test', '--rules-dir', 'sg/rules']);
    expect(own.stdout.match(/^✗.*/gm)).toEqual([
      '✗ nap: invalid example 2 was fixed to other code than its output',
    ]);

    const drafts = await hunkwise(root, ['test', '--rules-dir', 'my drafts']);
    expect(drafts.stdout).toMatch(/^✗ my drafts\/typo\.yml:2:9: /);
    expect(drafts.stdout).toContain('2 rules passed, 1 problem in rule files');
    expect(drafts.code).toBe(1);
    expect(await hunkwise(root, ['test', '--rules-dir', 'lost'])).toMatchObject({ code: 2 });
  });
});
