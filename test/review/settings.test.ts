import { found, grepRules, lines, review } from '../support/in-memory.ts';

const withSettings = (text: string, files, options = {}) =>
  review({ '.hunkwise/config.yml': text }, files, options);
const evalAndParams = { 'a.ts': 'eval(x);\nfunction f(a, b, c) {}\n' };
const levels = ({ findings }) => findings.map(({ ruleId, severity }) => `${ruleId} ${severity}`);

test.each([
  ['warning', 'warning'],
  ['Warn', 'warning'],
  ['1', 'warning'],
  ['[info]', 'info'],
  ['{ severity: BLOCKING }', 'error'],
])('a severity written as %s is %s', async (written, severity) => {
  expect(
    levels(
      await withSettings(`rules:\n  security/eval-usage: ${written}\n`, { 'a.ts': 'eval(x);\n' }),
    ),
  ).toEqual([`security/eval-usage ${severity}`]);
});

test.each(['{ severity: error, max: 2 }', '[error, { max: 2 }]', '[2, 2]'])(
  'options can be written as %s',
  async (written) => {
    const report = await withSettings(
      `profile: none\nrules:\n  quality/too-many-params: ${written}\n`,
      evalAndParams,
    );
    expect(levels(report)).toEqual(['quality/too-many-params error']);
  },
);

test('overrides apply in order to their files, and globs match dotfiles', async () => {
  const settings = lines(
    'overrides:',
    '  - { files: "scripts/**", rules: { security/eval-usage: off } }',
    '  - { files: ["*.job.ts"], rules: { security/eval-usage: info } }',
  );
  const report = await withSettings(settings, {
    'scripts/.a.ts': 'eval(a);\n',
    'scripts/b.job.ts': 'eval(b);\n',
    'c.ts': 'eval(c);\n',
  });
  expect(report.findings.map(({ path, severity }) => `${path} ${severity}`)).toEqual([
    'c.ts error',
    'scripts/b.job.ts info',
  ]);
});

test('dependencies and build output are ignored, a src/build is not, and ! brings files back', async () => {
  const paths = [
    'node_modules/a/i.js',
    'dist/a.js',
    'pkg/build/a.js',
    'a.min.js',
    'gen/a.ts',
    'src/build/a.ts',
    'vendor/ours/a.ts',
  ];
  const report = await review(
    { '.hunkwise/config.yml': 'ignore: [gen, "!vendor/ours/**"]\n', 'pkg/.gitignore': 'build/\n' },
    Object.fromEntries(paths.map((path) => [path, 'eval(x);\n'])),
  );
  expect(report.findings.map(({ path }) => path)).toEqual(['src/build/a.ts', 'vendor/ours/a.ts']);
});

test('a profile is chosen by option, then HUNKWISE_PROFILE, then settings, and teams can define their own', async () => {
  const settings = lines(
    'profile: none',
    'profiles:',
    '  dev: { extends: lenient, fail-on: never }',
    '  prod: { extends: dev, rules: { quality/too-many-params: [error, 2] }, fail-on: error }',
  );
  const run = async (options = {}) => {
    const report = await withSettings(settings, evalAndParams, options);
    return [report.profile, report.findings.length, report.outcome];
  };
  expect(await run()).toEqual(['none', 0, 'passed']);
  process.env.HUNKWISE_PROFILE = 'Dev';
  try {
    expect(await run()).toEqual(['dev', 1, 'passed']);
    expect(await run({ profile: 'prod' })).toEqual(['prod', 2, 'failed']);
  } finally {
    delete process.env.HUNKWISE_PROFILE;
  }
  await expect(run({ profile: 'strcit' })).rejects.toThrow('Did you mean "strict"?');
});

test('naming rules runs only those, even if they are off', async () => {
  expect(
    found(
      await withSettings(
        'rules: { security/eval-usage: off }',
        { 'a.ts': 'eval(x as any);\n' },
        { only: ['security/eval-usage'] },
      ),
    ),
  ).toEqual(['a.ts:1 security/eval-usage']);
  await expect(withSettings('', evalAndParams, { only: ['eval-usage'] })).rejects.toThrow(
    'Did you mean "security/eval-usage"?',
  );
});

test.each([
  [
    'scope: new\nfail_on: error\n',
    'config.yml:2:1: Unknown key "fail_on". Did you mean "fail-on"?',
  ],
  ['scope: nwe\n', 'config.yml:1:1: "scope": "nwe" is not one of: new, lines, files.'],
  ['limits:\n  file-mb: lots\n', 'config.yml:2:3: "limits.file-mb": It must be a number'],
  [
    'rules:\n  quality/too-many-params: { maxx: 3 }\n',
    'config.yml:2:30: "quality/too-many-params" has no option "maxx". Did you mean "max"?',
  ],
  ['rules:\n  no-explicit-any: eror\n', 'config.yml:2:3:'],
  ['profile: modrate\n', 'Did you mean "moderate"?'],
  ['profiles: { a: { extends: b }, b: { extends: a } }\n', 'extends itself'],
  ['ignore:\n  - *.md\n', "Put the value in quotes: - '*.md'"],
  ['ignore:\n  - !dist/**\n', 'config.yml:2:5'],
  ['scope: new\nscope: files\n', 'config.yml:2:1'],
  ['scope: new\n---\nscope: files\n', 'must be one YAML document'],
  ['- scope\n', 'It must be a mapping'],
])('the settings %j are refused: %s', async (text, message) => {
  await expect(withSettings(text, evalAndParams)).rejects.toThrow(message);
});

test('empty settings, empty keys and config.yaml are fine; two settings files are not', async () => {
  expect((await withSettings('# nothing yet\nrules:\nignore:\n', evalAndParams)).outcome).toBe(
    'failed',
  );
  expect(
    (await review({ '.hunkwise/config.yaml': 'fail-on: Never\n' }, evalAndParams)).outcome,
  ).toBe('passed');
  await expect(
    review({ '.hunkwise/config.yaml': '', '.hunkwise/config.yml': '' }, evalAndParams),
  ).rejects.toThrow('only one can be the settings');
});

test.each([
  ['.hunkwise.yml', 'Settings belong in .hunkwise/config.yml'],
  ['.github/hunkwise.yml', 'Settings belong in'],
  ['.hunkwise/confg.yml', 'Settings belong in'],
  ['.hunkwise/config.json', 'Settings belong in'],
  ['.hunkwise/config.yml.txt', 'Settings belong in'],
  ['.hunkwise/rule/a.yml', 'Rules belong in .hunkwise/rules/'],
])('%s gets a hint', async (path, hint) => {
  expect((await review({ [path]: 'profile: none\n' }, evalAndParams)).problems).toMatchObject([
    { path, message: expect.stringContaining(hint) },
  ]);
});

test('an invalid rule, a duplicate id and an unknown id are named warnings, and the other rules run', async () => {
  const base = {
    ...grepRules(
      { good: { pattern: 'banned', severity: 'info' }, bad: { pattern: '(' } },
      { rules: { god: 'off' } },
    ),
    '.hunkwise/rules/twin.yml': 'id: good\ntype: grep\npattern: x\nmessage: x\n',
  };
  const report = await review(base, { 'a.ts': 'banned();\n' });
  expect([report.outcome, ...found(report)]).toEqual(['passed', 'a.ts:1 good']);
  expect(report.problems.map(({ path }) => path).sort()).toEqual([
    '.hunkwise/config.yml',
    '.hunkwise/rules/team.yml',
    '.hunkwise/rules/twin.yml',
  ]);
});

test("at the same position the team's rule speaks alone, unless the built-in one is more severe", async () => {
  const run = async (severity) =>
    found(
      await review(grepRules({ ours: { pattern: 'eval\\(', severity } }, { profile: 'lenient' }), {
        'a.ts': 'eval(x);\n',
      }),
    );
  expect(await run('error')).toEqual(['a.ts:1 ours']);
  expect(await run('warning')).toContain('a.ts:1 security/eval-usage');
});

test("the score takes off built-in points for each 1,000 lines, and at most 10 for the team's rules", async () => {
  const run = (text, settings = {}) =>
    review(
      grepRules(
        { ours: { pattern: 'OURS', severity: 'warning' } },
        { profile: 'lenient', 'fail-on': 'never', ...settings },
      ),
      { 'a.ts': text },
    );
  expect(await run('eval(x);\n'.repeat(3) + 'OURS;\n')).toMatchObject({
    score: 93,
    grade: 'A',
    outcome: 'passed',
  });
  expect(await run('eval(x);\n'.repeat(3) + 'ok;\n'.repeat(1997))).toMatchObject({ score: 97 });
  expect(await run('eval(x);\n' + 'OURS;\n'.repeat(30), { 'min-score': 90 })).toMatchObject({
    score: 88,
    grade: 'B',
    outcome: 'failed',
  });
});

test('a file with a syntax error gets one warning, is checked as far as it parses, and is not nagged about again', async () => {
  const broken = 'eval(x);\nfunction ( {\n';
  expect(levels(await review({}, { 'a.ts': broken }))).toEqual([
    'security/eval-usage error',
    'hunkwise/syntax-error warning',
  ]);
  const later = await review({ 'a.ts': broken }, { 'a.ts': `ok();\n${broken}` });
  expect([later.findings, later.notes]).toEqual([
    [],
    ['a.ts has a syntax error, and was checked as far as it parses.'],
  ]);
});
