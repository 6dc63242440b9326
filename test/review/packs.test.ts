import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import type { OpenPack } from '../../src/change/pack.ts';
import { subtree } from '../../src/change/subtree.ts';
import { UserError } from '../../src/change/user-error.ts';
import { parsePackReference } from '../../src/config/pack-reference.ts';
import { found, review, snapshotOf, withPullRequest } from '../support/in-memory.ts';
import type { Files } from '../support/repository.ts';
import { temporaryDirectory } from '../support/repository.ts';

const json = JSON.stringify;
const commit = 'a'.repeat(40);
const grep = (id: string, pattern: string, more: object = {}) => ({
  id,
  type: 'grep',
  pattern,
  message: `No ${pattern}.`,
  ...more,
});
const config = (settings: object, ...rules: object[]): Files => ({
  '.hunkwise/config.yml': json(settings),
  ...(rules.length > 0 && { '.hunkwise/rules/team.yml': json(rules) }),
});
const using = (...packs: string[]) => config({ profile: 'none', packs });

/** By repository name. Every ref means the one commit. */
function hosting(packs: Record<string, Files>) {
  const openPack: OpenPack = async ({ repo, path }) => {
    if (!packs[repo]) throw new UserError('there is no access.');
    return { commit, snapshot: subtree(snapshotOf(packs[repo]), path) };
  };
  return { openPack, workspace: temporaryDirectory() };
}

test.each([
  ['acme/standards@v1', { name: 'acme/standards', location: { path: '', ref: 'v1' } }],
  ['acme/.github/a/b/@release/1', { location: { repo: '.github', path: 'a/b', ref: 'release/1' } }],
  ['@acme/rules', { name: '@acme/rules' }],
])('%s names a pack', (written, expected) => {
  expect(parsePackReference(written)).toMatchObject(expected);
});

test.each(['acme/standards', 'acme/../x@v1', 'a/b@-x', 'a/b@', 'rules@1.0', './rules', ''])(
  '"%s" is refused with the right forms',
  async (written) => {
    await expect(review(using(written), {})).rejects.toThrow(/config\.yml:1.*OWNER\/REPO@REF/);
  },
);

test("the repository's settings and rules win over a pack's, and a later pack over an earlier", async () => {
  const first = config(
    {
      profile: 'shared',
      profiles: { shared: { extends: 'none', 'min-score': 99, rules: { b: 'error' } } },
      'fail-on': 'warning',
      ignore: ['old/**'],
      rules: { 'security/eval-usage': 'warning' },
      overrides: [{ files: '*.ts', rules: { b: 'error' } }],
    },
    ...['a', 'b', 'c', 'd'].map((id) => grep(id, `first_${id}`)),
  );
  const second = config({ 'fail-on': 'info' }, grep('c', 'second_c'));
  const settings = { packs: ['o/first@v1', 'o/second@v1'], 'min-score': 1, rules: { b: 'off' } };
  const text = 'first_a;\nown_a;\nfirst_b;\nfirst_c;\nsecond_c;\nfirst_d;\neval(location.hash);\n';
  const report = await review(
    config(settings, grep('a', 'own_a')),
    { 'a.ts': text, 'old/a.ts': text },
    hosting({ first, second }),
  );
  expect(found(report)).toEqual(['a.ts:2 a', 'a.ts:5 c', 'a.ts:6 d', 'a.ts:7 security/eval-usage']);
  expect(report).toMatchObject({ profile: 'shared', failOn: 'info', minScore: 1, problems: [] });
  expect(report.rules.get('c')?.origin.pack).toMatchObject({ name: 'o/second', commit });
});

test("limits are taken one by one, the repository's first", async () => {
  const pack = config({ limits: { 'file-mb': 7, 'rule-seconds': 70 } });
  const files = config({ packs: 'o/pack@v1', limits: { 'rule-seconds': 10 } });
  const limits = await withPullRequest(
    files,
    {},
    hosting({ pack }),
    async ({ config }) => config.settings.limits,
  );
  expect(limits).toMatchObject({ 'file-mb': 7, 'rule-seconds': 10, 'command-seconds': 600 });
});

test("a folder's pack holds for that folder, and its globs start there", async () => {
  const pack = { 'web/.hunkwise/rules/a.yml': json(grep('a', 'bad', { files: 'src/**' })) };
  const files = { ...using(), 'app/.hunkwise/config.yml': 'packs: o/pack/web@v1' };
  const report = await review(
    files,
    { 'src/a.ts': 'bad', 'app/src/a.ts': 'bad' },
    hosting({ pack }),
  );
  expect(found(report)).toEqual(['app/src/a.ts:1 a']);
});

test.each([
  [{ 'sgconfig.yml': 'ruleDirs: [lint]' }, 'lint', ''],
  [{ '.github/workflows/ci.yml': 'on: push' }, 'rules', ''],
  [{}, 'rules/ts', '/rules/ts'],
])('plain ast-grep rules are a pack (%j, in %s)', async (more, directory, path) => {
  const rule = 'id: no-alert\nlanguage: ts\nrule: { pattern: alert($A) }';
  const pack = { ...more, [`${directory}/a.yml`]: rule };
  const edits = { [`${directory}/a.yml`]: 'a: 1', 'a.ts': 'alert(1);' };
  const report = await review(using(`o/pack${path}@v1`), edits, hosting({ pack }));
  expect(found(report)).toEqual(['a.ts:1 no-alert']);
  expect(report).toMatchObject({ problems: [], notExamined: [] });
});

describe('code and commands', () => {
  const pack = {
    ...config({}, grep('text', 'debugger'), { id: 'run', type: 'command', command: 'false' }),
    '.hunkwise/rules/code.js': `module.exports = { create: (context) => ({
      DebuggerStatement: (node) => context.report({ node, message: require('../say.js') }) }) };`,
    '.hunkwise/say.js': 'module.exports = "No.";',
  };
  const edits = { 'a.js': 'debugger;\n' };
  const all = ['.hunkwise/config.yml:1 run', 'a.js:1 text', 'a.js:1 code'];

  test('run from a pinned pack, where they may run at all', async () => {
    const files = using(`o/pack@${commit}`);
    expect(found(await review(files, edits, hosting({ pack })))).toEqual(all);
    const allow = { code: 'not here', commands: 'not here' };
    const refused = await review(files, edits, { ...hosting({ pack }), allow });
    expect(refused.notRun.map(({ reason }) => reason)).toEqual(['not here', 'not here']);
  });

  test.each(['main', 'aaaaaaa', 'b'.repeat(40)])('do not run from the ref %s', async (ref) => {
    const report = await review(using(`o/pack@${ref}`), edits, hosting({ pack }));
    expect(found(report)).toEqual(['a.js:1 text']);
    expect(report.outcome).toBe('incomplete');
    expect(report.notRun.map(({ ruleId }) => ruleId)).toEqual(['run', 'code']);
    expect(report.notRun[0].reason).toContain(`write it as o/pack@${commit}`);
  });

  test('run from an installed pack', async () => {
    const files = using('@o/pack');
    const installed = Object.entries({ ...pack, 'package.json': '{ "version": "1.2.3" }' }).map(
      ([path, text]) => [`node_modules/@o/pack/${path}`, text as string] as const,
    );
    const rules = { trusted: new MemorySnapshot(installed, snapshotOf(files)) };
    const report = await review(files, edits, { ...hosting({}), rules });
    expect(found(report)).toEqual(all);
    expect(report.packs).toEqual([{ name: '@o/pack', version: '1.2.3' }]);
  });

  test('are not excused by an edit to the settings that leaves the pack as it is', async () => {
    const files = using(`o/pack@${commit}`);
    const report = await review(files, using('o/pack@main'), hosting({ pack }));
    expect(report).toMatchObject({ outcome: 'failed', findings: [{ ruleId: 'run' }] });
    expect(report.problems).toMatchObject([{ message: expect.stringContaining('Pin it') }]);
  });
});

test.each([
  ['o/gone@v1', 'there is no access'],
  ['o/pack/wbe@v1', 'Correct its path'],
  ['o/broken@v1', 'Unknown key "nonsense"'],
  ['o/chained@v1', 'needs the pack "o/pack@v1"'],
  ['@o/missing', 'it is not installed'],
])('%s makes the review incomplete, and the other rules run', async (name, cause) => {
  const packs = { pack: config({}), broken: config({ nonsense: 1 }), chained: using('o/pack@v1') };
  const files = config({ profile: 'none', packs: [name] }, grep('a', 'bad'));
  const report = await review(files, { 'a.ts': 'bad' }, hosting(packs));
  expect(found(report)).toEqual(['a.ts:1 a']);
  expect(report).toMatchObject({ outcome: 'incomplete', rulesNotRunCount: 1 });
  expect(report.failures).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

describe('a pull request that edits packs', () => {
  const packs = hosting({ pack: config({}, grep('a', 'bad')), broken: config({ hidden: 1 }) });

  test('neither drops nor adds their rules', async () => {
    const edit = { 'a.ts': 'bad' };
    const dropping = await review(using('o/pack@v1'), { ...using(), ...edit }, packs);
    expect(found(dropping)).toEqual(['a.ts:1 a']);
    expect(found(await review(using(), { ...using('o/pack@v1'), ...edit }, packs))).toEqual([]);
  });

  test('fails if a new one cannot be read, and is shown nothing from inside it', async () => {
    const report = await review(using(), using('o/broken@v1'), packs);
    expect(found(report)).toEqual(['.hunkwise/config.yml:1 hunkwise/invalid-config']);
    expect(json([report.findings, report.problems])).not.toContain('hidden');
  });

  test('passes if it corrects one that cannot be read, and not if it only touches the file', async () => {
    const files = using('o/gone@v1');
    expect((await review(files, using('o/pack@v1'), packs)).outcome).toBe('passed');
    const touched = { '.hunkwise/config.yml': `${files['.hunkwise/config.yml']} # note` };
    expect((await review(files, touched, packs)).outcome).toBe('incomplete');
  });
});
