import type { Snapshot } from '../../src/change/snapshot.ts';
import { hintOf } from '../../src/report/wording.ts';
import { changeOf, found, review, withPullRequest } from '../support/in-memory.ts';
import type { Files } from '../support/repository.ts';

const json = JSON.stringify;
const grep = (id: string, pattern: string, more: object = {}) => ({
  id,
  type: 'grep',
  pattern,
  message: `No ${pattern}.`,
  ...more,
});
const folder = (at: string, settings: object | undefined, ...rules: object[]): Files => ({
  ...(settings && { [`${at}.hunkwise/config.yml`]: json(settings) }),
  ...(rules.length > 0 && { [`${at}.hunkwise/rules/team.yml`]: json(rules) }),
});
const root = folder('', { profile: 'none' }, grep('no-root', 'rooty'));
const everywhere = (text: string) => ({ 'a.ts': text, 'web/a.ts': text, 'api/a.ts': text });

test("a folder's rules add to the root's, with globs that start at the folder", async () => {
  const files = {
    ...root,
    ...folder('web/', undefined, grep('no-web', 'webby', { files: ['src/**'] })),
    ...folder('web/src/deep/', undefined, grep('no-deep', 'webby')),
  };
  const text = 'rooty();\nwebby();\n';
  const report = await review(files, {
    'src/a.ts': text,
    'web/a.ts': text,
    'web/src/deep/a.ts': text,
  });
  expect(found(report)).toEqual([
    'src/a.ts:1 no-root',
    'web/a.ts:1 no-root',
    'web/src/deep/a.ts:1 no-root',
    'web/src/deep/a.ts:2 no-web',
    'web/src/deep/a.ts:2 no-deep',
  ]);
  expect(report).toMatchObject({ outcome: 'failed', counts: { error: 5 }, problems: [] });
  expect(report.examined).toHaveLength(3);
});

test('ast-grep, code and pull request rules run from a folder, and only on what is new', async () => {
  const files = {
    ...root,
    'web/sgconfig.yml': 'ruleDirs: [lint]',
    'web/lint/alert.yml':
      'id: no-alert\nlanguage: ts\nseverity: error\nrule: { pattern: alert($A) }',
    'web/.hunkwise/rules/no-with.js': `module.exports = { create: (context) => ({
      DebuggerStatement: (node) => context.report({ node, message: context.filename }) }) };`,
    ...folder('web/', undefined, {
      id: 'needs-migration',
      type: 'changed-together',
      files: 'db/schema.sql',
      requires: 'db/migrations/**',
      message: 'Add a migration.',
    }),
    'web/a.ts': 'alert(1);\n',
  };
  const text = 'alert(1);\nalert(2);\ndebugger;\n';
  const report = await review(
    files,
    { ...everywhere(text), 'web/db/schema.sql': 'x\n' },
    { pullRequest: { number: 1, title: 'A', labels: [] } as any },
  );
  expect(report.findings.map(({ path, ruleId }) => `${path} ${ruleId}`)).toEqual([
    'web/.hunkwise/rules/team.yml needs-migration',
    'web/a.ts no-alert',
    'web/a.ts no-with',
  ]);
});

test("a folder's project rule sees that folder as its project", async () => {
  const rule = {
    id: 'tested',
    type: 'file-exists',
    files: 'src/*.ts',
    companion: 'test/{name}.ts',
  };
  const files = {
    ...root,
    ...folder('web/', undefined, rule),
    'web/test/a.ts': '',
    'test/b.ts': '',
  };
  const report = await review(files, {
    'web/src/a.ts': 'a;\n',
    'web/src/b.ts': 'b;\n',
    'src/c.ts': 'c;\n',
  });
  expect(found(report)).toEqual(['web/src/b.ts:1 tested']);
});

describe('equal ids', () => {
  const files = {
    ...folder('', { profile: 'none' }, grep('banned', 'rooty')),
    ...folder('web/', undefined, grep('banned', 'webby', { hint: 'Ask web.', fix: 'fine' })),
    ...folder('api/', undefined, grep('banned', 'apish', { hint: 'Ask api.', fix: 'good' })),
  };
  const edits = everywhere('rooty();\nwebby();\napish();\n');
  const expected = ['a.ts:1 banned', 'api/a.ts:3 banned', 'web/a.ts:2 banned'];

  test("each keeps its own hint, and the nearest takes the root's place", async () => {
    const report = await review(files, edits);
    expect(found(report)).toEqual(expected);
    expect(report.problems).toEqual([]);
    const hints = report.findings.map((finding) => hintOf(finding, report));
    expect(hints).toEqual([undefined, 'Ask api.', 'Ask web.']);
    expect(found(await review(files, edits, { only: ['banned'] }))).toEqual(expected);
  });

  test('a finding has the fingerprint that it has under working-directory', async () => {
    const whole = await review(files, edits);
    const alone = await review(files, edits, { root: 'web' });
    expect(alone.findings).toEqual([whole.findings[2]]);
    expect(alone.notes).toEqual([
      expect.stringContaining('Those above it (.hunkwise/) were not applied'),
    ]);
  });

  test('each fixes its own files', async () => {
    const plan = await withPullRequest(files, edits, {}, async (reviewer, change) =>
      reviewer.fix(change, await reviewer.review(change)),
    );
    expect(plan.files.map(({ afterText }) => afterText)).toEqual([
      'rooty();\nwebby();\ngood();\n',
      'rooty();\nfine();\napish();\n',
    ]);
  });
});

test("a comment suppresses a folder's rule and the root's, and is listed once with no warning", async () => {
  const files = { ...root, ...folder('web/', undefined, grep('no-web', 'webby')) };
  const report = await review(files, {
    'web/a.ts':
      'webby(); // hunkwise-ignore no-web\nrooty(webby); // hunkwise-ignore no-web, no-root\n',
    'web/b.ts': 'webby(); // hunkwise-ignore no-wbe\n',
  });
  expect(found(report)).toEqual(['web/b.ts:1 no-web']);
  expect(report.suppressionsAdded.map(({ line }) => line)).toEqual([1, 2]);
  expect(report.notes).toEqual([expect.stringContaining('Did you mean "no-web"?')]);
});

test("--rule finds a folder's rule, even one named like ESLint's, and still refuses a typo", async () => {
  const files = { ...root, ...folder('web/', undefined, grep('no-var', 'webby')) };
  const edits = everywhere('var rooty;\nwebby();\n');
  expect(found(await review(files, edits, { only: ['no-var'] }))).toEqual(['web/a.ts:2 no-var']);
  await expect(review(files, edits, { only: ['no/var'] })).rejects.toThrow('Did you mean "no-var"');
});

describe('nested settings', () => {
  test('rules, overrides and ignore reach the rules above, in that folder only', async () => {
    const settings = {
      rules: { 'no-root': 'warning' },
      overrides: [{ files: ['./scripts/**'], rules: { 'no-root': 'off' } }],
      ignore: ['./old/**'],
    };
    const paths = ['old/a.ts', 'scripts/a.ts', 'web/a.ts', 'web/old/a.ts', 'web/scripts/a.ts'];
    const edits = Object.fromEntries(paths.map((path) => [path, 'rooty();\n']));
    const report = await review({ ...root, ...folder('web/', settings) }, edits);
    expect(report.findings.map(({ path, severity }) => `${path} ${severity}`)).toEqual([
      'old/a.ts error',
      'scripts/a.ts error',
      'web/a.ts warning',
    ]);
    expect(report).toMatchObject({ problems: [], notExamined: [] });
  });

  test("the root's settings reach a folder's rule, with no warning when it is not loaded", async () => {
    const overrides = [{ files: ['web/old/**'], rules: { 'web/own': 'off' } }];
    const files = {
      ...folder('', { profile: 'none', overrides }),
      ...folder('web/', undefined, grep('web/own', 'webby')),
    };
    const report = await review(files, { 'web/a.ts': 'webby\n', 'web/old/a.ts': 'webby\n' });
    expect(found(report)).toEqual(['web/a.ts:1 web/own']);
    expect((await review(files, { 'a.ts': 'x\n' })).problems).toEqual([]);
  });

  test("a profile, which the root may define, holds for the folder unless the caller's wins", async () => {
    const profiles = { safe: { extends: 'none', rules: { 'security/eval-usage': 'error' } } };
    const files = {
      ...folder('', { profile: 'none', profiles }),
      ...folder('web/', { profile: 'safe' }),
      ...folder('api/', { profile: 'moderate' }),
    };
    const edits = everywhere('eval(location.hash);\n');
    expect(found(await review(files, edits))).toEqual([
      'api/a.ts:1 security/eval-usage',
      'web/a.ts:1 security/eval-usage',
    ]);
    expect(found(await review(files, edits, { profile: 'none' }))).toEqual([]);
  });

  test('what only the root may set is named, and not applied', async () => {
    const files = { ...root, ...folder('web/', { 'fail-on': 'never' }) };
    const report = await review(files, { 'web/a.ts': 'rooty\n' });
    expect(report.outcome).toBe('failed');
    expect(report.notes).toEqual([expect.stringMatching(/^In web\/: .*"fail-on"/)]);
  });

  test('broken ones stop only the reviews that need them', async () => {
    const files = { ...root, ...folder('web/', { profile: 'strcit' }) };
    await expect(review(files, { 'web/a.ts': 'x\n' })).rejects.toThrow(
      /web\/\.hunkwise\/config\.yml:1.*Did you mean "strict"/,
    );
    expect((await review(files, { 'api/a.ts': 'x\n' })).outcome).toBe('passed');
    const repair = { ...folder('web/', { ignore: ['**'] }), 'web/a.ts': 'rooty\n' };
    expect(found(await review(files, repair))).toEqual(['web/a.ts:1 no-root']);
  });
});

test('rules in an ignored folder do not load, unless the settings bring a file there back', async () => {
  const files = {
    ...folder('', { profile: 'none', ignore: ['fixtures/**', '*.yml', '!fixtures/real/a.ts'] }),
    ...folder('fixtures/broken/', { nonsense: true, ignore: ['!**'] }),
    ...folder('vendor/lib/', { nonsense: true }),
    ...folder('fixtures/real/', undefined, grep('no-x', 'x')),
  };
  const report = await review(files, {
    'fixtures/broken/a.ts': 'x\n',
    'fixtures/new/.hunkwise/config.yml': 'also: nonsense',
    'vendor/lib/a.ts': 'x\n',
    'fixtures/real/a.ts': 'x\n',
  });
  expect(found(report)).toEqual(['fixtures/real/a.ts:1 no-x']);
});

test('only the folders above a changed file are read', async () => {
  const files = { ...root, ...folder('web/', {}, grep('a', 'a')), ...folder('api/', {}) };
  const edits = { 'web/src/a.ts': 'b\n' };
  const { base } = await changeOf(files, edits);
  const asked: string[] = [];
  const trusted: Snapshot = {
    stat: (paths) => (asked.push(...paths), base!.stat(paths)),
    list: (directory) => (asked.push(`${directory}/`), base!.list(directory)),
    read: (paths, max) => (asked.push(...paths), base!.read(paths, max)),
  };
  await review(files, edits, { rules: { trusted } });
  expect(asked).toContain('web/.hunkwise/rules/team.yml');
  expect(asked.filter((path) => /^(api)?\//.test(path))).toEqual([]);
});

describe('a pull request that edits nested rules', () => {
  const files = { ...root, ...folder('web/', {}, grep('no-web', 'webby')) };

  test.each([
    ['turns them off', folder('web/', { rules: { 'no-web': 'off', 'no-root': 'off' } })],
    ['deletes them', { 'web/.hunkwise/config.yml': null, 'web/.hunkwise/rules/team.yml': null }],
    ['adds a folder', folder('web/src/', { ignore: ['**'] }, grep('no-root', 'webby'))],
  ])('is judged by the base when it %s', async (_, edit) => {
    const report = await review(files, { ...edit, 'web/src/a.ts': 'webby();\nrooty();\n' });
    expect(found(report)).toEqual(['web/src/a.ts:1 no-web', 'web/src/a.ts:2 no-root']);
    expect(report).toMatchObject({ problems: [], notExamined: [] });
    expect(report.notes.join()).toContain('apply after merging');
  });

  test('fails if they are not valid', async () => {
    const report = await review(files, folder('api/', undefined, grep('bad', '(')));
    expect(found(report)).toEqual(['api/.hunkwise/rules/team.yml:1 hunkwise/invalid-config']);
  });
});

test("a secret that the root's rule knows is masked in what a folder's rule reports", async () => {
  const files = {
    ...folder('', { profile: 'none' }, grep('key', 'zq-\\w+', { secret: true, message: 'Key.' })),
    ...folder('web/', undefined, {
      id: 'no-send',
      language: 'ts',
      rule: { pattern: 'send($A)' },
      message: 'Do not send $A.',
    }),
  };
  const report = await review(files, { 'web/a.ts': 'send("zq-abcdefgh");\n' });
  expect(report.findings).toHaveLength(2);
  expect(json([report.findings.map(({ message }) => message), ...report.sources])).not.toContain(
    'abcdefgh',
  );
});

test("a folder's rule that cannot run here withholds success", async () => {
  const files = {
    ...root,
    ...folder('web/', undefined, { id: 'c', type: 'command', command: 'true' }),
  };
  const allow = { code: true, commands: 'there is no checkout' } as const;
  expect(await review(files, { 'web/a.ts': 'x\n' }, { allow })).toMatchObject({
    outcome: 'incomplete',
    rulesNotRunCount: 1,
    notRun: [{ ruleId: 'c', reason: 'in web/, there is no checkout' }],
  });
});
