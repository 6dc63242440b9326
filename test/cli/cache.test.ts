import fs from 'node:fs';
import path from 'node:path';
import { branch, check } from '../support/cli.ts';
import { grepRules } from '../support/project-files.ts';
import { temporaryDirectory } from '../support/repository.ts';

function setUp() {
  const repository = branch(grepRules({ banned: { pattern: 'one' } }), {
    'a.ts': 'one();\ntwo();\n',
  });
  const cache = temporaryDirectory();
  const run = (args: string[] = [], env = {}) =>
    check(repository.root, ['--timing', ...args], { env: { HUNKWISE_CACHE_DIR: cache, ...env } });
  return { repository, cache, run };
}

/** Only a rule that ran has a time. */
const ranTheRule = ({ stderr }) => /ms {2}banned/.test(stderr);

test('a second run reuses results, and any change to the file or the rule is seen', async () => {
  const { repository, run } = setUp();
  const [first, second] = [await run(), await run()];
  expect([ranTheRule(first), ranTheRule(second), second.stdout]).toEqual([
    true,
    false,
    first.stdout,
  ]);
  expect(ranTheRule(await run(['--no-cache']))).toBe(true);

  const file = path.join(repository.root, 'a.ts');
  const { atime, mtime } = fs.statSync(file);
  fs.writeFileSync(file, 'two();\none();\n');
  fs.utimesSync(file, atime, mtime);
  expect((await run()).found).toEqual(['a.ts:2 banned']);
  repository.write(grepRules({ banned: { pattern: 'two' } }));
  expect((await run()).found).toEqual(['a.ts:1 banned']);
  repository.write({ '.hunkwise/config.yml': 'profile: none\nrules: { banned: warning }\n' });
  expect(await run()).toMatchObject({ code: 0, messages: [{ level: 'warning' }] });
  repository.write({ '.hunkwise/rules/more.yml': 'type: grep\npattern: one\nmessage: No.\n' });
  expect((await run()).found).toEqual(['a.ts:1 banned', 'a.ts:2 more']);
  repository.write({ '.hunkwise/rules/team.yml': null });
  for (const { found, stderr } of [await run(), await run()]) {
    expect([found, stderr]).toEqual([
      ['a.ts:2 more'],
      expect.stringContaining('config.yml:2:10: There is no rule "banned"'),
    ]);
  }
});

test('the kept scan of an imported file is not used once that file changes', async () => {
  const repository = branch(
    { 'users.ts': 'export function isAdmin() {}\n' },
    { 'a.ts': "import { isAdmin } from './users';\nif (isAdmin()) console.error('in');\n" },
  );
  const env = { HUNKWISE_CACHE_DIR: temporaryDirectory() };
  const foundWith = async (users: string) =>
    (await check(repository.write({ 'users.ts': users }).root, [], { env })).found;
  expect(await foundWith('export function isAdmin() {}\n')).toEqual([]);
  // The second time, the scans come from the cache.
  for (let round = 0; round < 2; round++) {
    expect(await foundWith('export async function isAdmin() {}\n')).toEqual([
      'a.ts:2 quality/missing-await',
    ]);
    expect(await foundWith('export function other() {}\n')).toEqual([
      'a.ts:1 quality/unresolved-import',
    ]);
  }
});

test('parallel runs agree, and a damaged cache is ignored', async () => {
  const { cache, run } = setUp();
  for (const { found } of await Promise.all([run(), run(), run()]))
    expect(found).toEqual(['a.ts:1 banned']);
  const files = fs
    .readdirSync(cache, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile());
  expect(files.length).toBeGreaterThan(1);
  for (const { parentPath, name } of files) {
    const bytes = fs.readFileSync(path.join(parentPath, name));
    bytes[bytes.length >> 1] ^= 0xff;
    fs.writeFileSync(path.join(parentPath, name), bytes);
  }
  const after = await run();
  expect([after.found, ranTheRule(after)]).toEqual([['a.ts:1 banned'], true]);
});

test('no results are kept inside the repository, or on an Actions runner', async () => {
  const { repository, cache, run } = setUp();
  for (const env of [
    { HUNKWISE_CACHE_DIR: path.join(repository.root, 'node_modules/cache') },
    { HUNKWISE_CACHE_DIR: undefined, XDG_CACHE_HOME: cache, GITHUB_ACTIONS: 'true' },
  ]) {
    await run([], env);
    expect(ranTheRule(await run([], env))).toBe(true);
  }
});

test('the oldest files go when the cache is full', async () => {
  const { cache, run } = setUp();
  const results = path.join(cache, 'results');
  fs.mkdirSync(results);
  const old = path.join(results, 'old');
  fs.writeFileSync(old, '');
  fs.truncateSync(old, 300 * 1024 * 1024);
  fs.utimesSync(old, 0, 0);
  await run();
  expect([fs.existsSync(old), fs.readdirSync(results).length]).toEqual([false, 1]);
});
