import { executable, renamed, submodule, symlink } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull, runAction } from '../support/action.ts';
import { grepRule, lines, manyFiles, pushAndRun, rules } from './scenario.ts';

const { github } = await sharedFakeGitHub();
const lastIsBad = (count: number) =>
  manyFiles(count, (index) => (index === count - 1 ? 'forbidden(1);\n' : `use(${index});\n`));

test('a first review of 20 files takes at most 16 requests', async () => {
  const pull = await github.openPull(
    { ...rules, '.gitattributes': '* text\n', ...manyFiles(20, (at) => lines(9, {}, `f${at}_`)) },
    manyFiles(20, (at) => lines(9, { 4: at % 2 ? `stale(${at});` : 'shaky(1);' }, `f${at}_`)),
  );
  await pull.pushToBase({ 'other.ts': 'other();\n' });
  const run = await runAction(pull);
  expect(run.outputs).toMatchObject({ errors: '10', warnings: '10' });
  expect(run.comments).toHaveLength(10);
  expect(github.requests().length).toBeLessThanOrEqual(16);
});

test('a first review of 3,000 files, each with a finding, takes at most 150 requests', async () => {
  const run = await reviewPull(
    github,
    { ...rules, ...manyFiles(3000, (at) => `use(${at});\nforbidden(0);\n`) },
    manyFiles(3000, (at) => `shaky(${at});\nforbidden(0);\n`),
  );
  expect(run.outputs).toMatchObject({ errors: '0', warnings: '3000' });
  expect(github.requests().length).toBeLessThanOrEqual(150);
});

test.each([
  ['one page of files', 101],
  ['the 300 files that a diff can hold', 350],
  ['the 3,000 files that GitHub lists', 3001],
])('finds an error in the last file, past %s', async (_, count) => {
  const files = lastIsBad(count);
  const run = await reviewPull(github, rules, files);
  expect(run.found).toEqual([`${Object.keys(files).at(-1)}:1 no-forbidden`]);
  expect(run).toMatchObject({ code: 1, status: 'failure' });
});

test('pairs renames and sees deletions that the file list leaves out', async () => {
  github.limits.pullFiles = 0;
  const old = lines(20, { 3: 'forbidden(1);' });
  const other = lines(20, { 3: 'forbidden(2);' }, 'other');
  const run = await reviewPull(
    github,
    { ...rules, 'z/same.ts': old, 'z/edited.ts': other, 'z/gone.ts': 'gone();\n' },
    {
      ...manyFiles(300, (at) => `use(${at});\n`),
      'zz/same.ts': renamed('z/same.ts'),
      'zz/edited.ts': renamed('z/edited.ts', `${other}forbidden(3);\n`),
      'z/gone.ts': null,
    },
  );
  expect(run.found).toEqual(['zz/edited.ts:21 no-forbidden']);
  expect(run.outputs.errors).toBe('1');
  expect(run.summary).toContain('Not examined: 1 deleted.');
});

test('a push between the pages of the file list hides nothing', async () => {
  const files = lastIsBad(350);
  const pull = await github.openPull(rules, files);
  const last = Object.keys(files).at(-1)!;
  github.faults.before('pulls/list-files', () => pull.push({ [last]: null }), { skip: 1 });
  const run = await runAction(pull);
  expect(run).toMatchObject({ code: 1, outputs: { errors: '1' }, comments: [] });
});

test('reviews a diff that is too large for GitHub to make', async () => {
  const tooLarge = { status: 422, message: 'Sorry, this diff is taking too long to generate.' };
  github.faults.fail('repos/compare-commits-with-basehead', tooLarge);
  const run = await reviewPull(github, rules, { 'a.ts': 'forbidden(1);\n' });
  expect(run.found).toEqual(['a.ts:1 no-forbidden']);
});

test('files with no patch: a long one is reviewed, and a picture and a rename raise nothing', async () => {
  const run = await reviewPull(
    github,
    { ...rules, 'old.ts': 'forbidden(1);\n' },
    {
      'long.ts': lines(5000, { 4500: 'forbidden(2);' }),
      'logo.png': Buffer.from([0x89, 0x50, 0, 0, 1]),
      'new.ts': renamed('old.ts'),
    },
  );
  expect(run.found).toEqual(['long.ts:4500 no-forbidden']);
  expect(run).toMatchObject({ code: 1, outputs: { errors: '1' } });
});

test('links and submodules are named and not followed; odd paths and modes are reviewed', async () => {
  const odd = 'src/a "b" #1/日本語 %20.ts';
  const run = await reviewPull(
    github,
    { ...rules, 'bad.ts': 'forbidden(1);\n', 'was-link.ts': symlink('bad.ts') },
    {
      'link.ts': symlink('bad.ts'),
      library: submodule(),
      'run.sh': executable('forbidden(2)\n'),
      'was-link.ts': 'forbidden(4);\n',
      [odd]: 'forbidden(3);\n',
    },
  );
  expect(run.found).toEqual(['run.sh', odd, 'was-link.ts'].map((path) => `${path}:1 no-forbidden`));
  expect(run.summary).toContain('Not examined: 1 submodule, 1 symlink.');
});

test('fetches the bytes of a file whose batched text is missing, altered or cut short', async () => {
  github.limits.blobTextBytes = 2000;
  const run = await reviewPull(github, rules, {
    'cut.ts': lines(300, { 300: 'forbidden(1);' }),
    'latin.ts': Buffer.from('// caf\xe9\nforbidden(2);\n', 'latin1'),
    'mac.ts': 'one();\rforbidden(4);\r',
    'wide.ts': Buffer.from('\ufeffforbidden(3);\n', 'utf16le'),
  });
  expect(run.found).toEqual(['cut.ts:300 no-forbidden', 'latin.ts:2 no-forbidden']);
  expect(run.summary).toMatch(/without a comment \(2\)[^]*mac\.ts:2[^]*wide\.ts:1/);
  expect(github.requests('git/get-blob')).toHaveLength(3);
});

test('a file that cannot be read fails the review by name, and the rest is reported', async () => {
  github.faults.fail('git/get-blob', { status: 404, times: Infinity });
  const run = await reviewPull(github, rules, {
    'a.ts': 'shaky(1);\n',
    'wide.ts': Buffer.from('\ufeffone();\n', 'utf16le'),
  });
  expect(run).toMatchObject({ code: 2, status: 'failure', found: ['a.ts:1 no-shaky'] });
  expect(run.pull.status('hunkwise').description).toContain('wide.ts was not reviewed');
});

test('in a repository whose tree is truncated, only the directories that matter are fetched', async () => {
  github.limits.treeEntries = 500;
  const deep = 'src/a/b/c/d/e/deep.ts';
  const run = await reviewPull(
    github,
    { ...manyFiles(2000, (at) => `use(${at});\n`), ...rules, [deep]: 'forbidden(1);\n' },
    { [deep]: 'forbidden(1);\nforbidden(2);\n', 'src/part003/new.ts': 'forbidden(3);\n' },
  );
  expect(run.found).toEqual([`${deep}:2 no-forbidden`, 'src/part003/new.ts:1 no-forbidden']);
  expect(github.requests().length).toBeLessThanOrEqual(16);

  const many = await pushAndRun(run.pull, {
    ...manyFiles(400, (at) => `used(${at});\n`),
    'zz/last.ts': 'forbidden(4);\n',
  });
  expect(many.found).toEqual(['zz/last.ts:1 no-forbidden']);
});

test("comments on the head's line when the base has shifted the file in the test merge", async () => {
  const pull = await github.openPull(
    { ...rules, 'a.ts': lines(30) },
    { 'a.ts': lines(30, { 20: 'stale(1);' }) },
  );
  await pull.pushToBase({ 'a.ts': lines(10, {}, 'top') + lines(30) });
  const workspace = pull.repository.checkout(await pull.testMerge()).root;
  const run = await runAction(pull, { workspace });
  expect(run.found).toEqual(['a.ts:20 use-fresh']);
  expect(run.comments[0].body).toContain('```suggestion\nfresh(1);\n```');
});

test('is not blamed for what the base gained, before or after merging it in', async () => {
  const pull = await github.openPull({ ...rules, 'a.ts': lines(30) }, { 'a.ts': lines(31) });
  await pull.pushToBase({ 'a.ts': lines(30, { 2: 'forbidden(1);' }) });
  expect(await runAction(pull)).toMatchObject({ code: 0, comments: [] });
  await pull.mergeBaseIn();
  expect(await runAction(pull)).toMatchObject({ code: 0, comments: [], status: 'success' });
});

test('reports what a deletion causes on an untouched line, and not its older twin', async () => {
  const unused = grepRule('unused', String.raw`import (\w+)(?![^]*\b\1\()`, { multiline: true });
  const imports = { 1: "import used from 'a';", 2: "import never from 'b';" };
  const run = await reviewPull(
    github,
    { ...rules, ...unused, 'a.ts': lines(40, { ...imports, 30: 'used();' }) },
    { 'a.ts': lines(40, imports) },
  );
  expect(run).toMatchObject({ code: 1, comments: [], outputs: { errors: '1' } });
  expect(run.summary).toContain(`/blob/${run.pull.headSha}/a.ts#L1) Found unused.`);
  expect(run.pull.reviews).toEqual([]);
});

test('works against the URLs of GitHub Enterprise Server, rate limits included', async () => {
  const limit = github.faults.primaryLimit('graphql', { resetSeconds: 0 });
  const env = github.environment({ enterprise: true });
  const run = await reviewPull(github, rules, { 'a.ts': 'forbidden(1);\n' }, { env });
  expect(run).toMatchObject({ status: 'failure', found: ['a.ts:1 no-forbidden'] });
  expect(limit.hits).toBe(1);
});

test('a list of files that is shorter than the pull request does not pass for whole', async () => {
  github.limits.compareFiles = 2;
  const run = await reviewPull(github, rules, lastIsBad(3));
  expect(run).toMatchObject({ code: 1, comments: { length: 1 } });
});

test('a query for text that exceeds the resource limits is made again in parts', async () => {
  const body = { errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Too much' }] };
  const isLarge = ({ params }: any) => 'o20' in (params ?? {});
  const fault = github.faults.fail(isLarge, { status: 200, body, times: Infinity });
  const run = await reviewPull(github, rules, lastIsBad(30));
  expect(fault.hits).toBeGreaterThan(0);
  expect(run).toMatchObject({ code: 1, comments: { length: 1 } });
});
