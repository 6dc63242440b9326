import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { check } from '../support/cli.ts';
import { grepRules } from '../support/project-files.ts';
import type { Files } from '../support/repository.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';

const probe = `const fs = require('node:fs');
const { readFileSync } = fs;
fs.readFileSync = (file, ...rest) => {
  const name = /[\\\\/]src[\\\\/](\\w+\\.ts)$/.exec(file)?.[1];
  if (name) fs.appendFileSync(process.env.READS, name + ' ');
  return readFileSync(file, ...rest);
};`;

const sources = { 'src/a.ts': 'banned();\n', 'src/b.ts': 'honest();\n', 'src/c.ts': 'plain();\n' };

async function setUp(
  files: Files = { ...grepRules({ banned: { pattern: 'banned' } }), ...sources },
) {
  const repository = new Repository(files);
  const scratch = temporaryDirectory();
  const [cache, reads, probeFile] = ['cache', 'reads', 'probe.cjs'].map((name) =>
    path.join(scratch, name),
  );
  fs.writeFileSync(probeFile, probe);
  const env = { HUNKWISE_CACHE_DIR: cache, READS: reads, NODE_OPTIONS: `--require "${probeFile}"` };
  const run = async (args: string[] = [], more = {}) => {
    fs.writeFileSync(reads, '');
    const checked = await check(repository.root, ['--all', ...args], { env: { ...env, ...more } });
    const read = fs.readFileSync(reads, 'utf8').split(' ').filter(Boolean);
    return { ...checked, read: [...new Set(read)].sort() };
  };
  const index = path.join(repository.root, '.git/index');
  /** As any later `git add` does. */
  const rewriteIndex = async () => {
    await setTimeout(20);
    fs.utimesSync(index, new Date(), new Date());
  };
  await rewriteIndex();
  return { repository, cache, index, run, rewriteIndex };
}

test('with nothing changed no file is read, and all is printed again', async () => {
  const { run } = await setUp({
    ...grepRules({ banned: { pattern: 'banned' } }),
    ...sources,
    'dist/out.js': 'banned();\n',
  });
  const { read, ...first } = await run();
  expect([read, first.code, first.found]).toEqual([
    ['a.ts', 'b.ts', 'c.ts'],
    1,
    ['src/a.ts:1 banned'],
  ]);
  expect(first.stderr).toContain('dist/out.js');
  expect(await run()).toEqual({ ...first, read: [] });
});

test('after an edit, only that file and those with findings are read', async () => {
  const { repository, run } = await setUp();
  await run();
  repository.write({ 'src/b.ts': 'honest();\nbanned();\n' });
  const { read, stdout } = await run();
  expect(read).toEqual(['a.ts', 'b.ts']);
  expect(stdout).toBe((await run(['--no-cache'])).stdout);
});

test('an edit that keeps the size and the time is seen, also once the index is newer', async () => {
  const { repository, run, rewriteIndex } = await setUp();
  const file = path.join(repository.root, 'src/b.ts');
  const write = async (text: string) => {
    fs.writeFileSync(file, text);
    fs.utimesSync(file, 1000, 1000);
    await rewriteIndex();
  };
  await write('honest();\n');
  await run();
  await write('banned();\n');
  expect((await run()).found).toEqual(['src/a.ts:1 banned', 'src/b.ts:1 banned']);
});

test('a file that is no older than the index is read every time', async () => {
  const { index, run } = await setUp();
  fs.utimesSync(index, 1000, 1000);
  await run();
  expect((await run()).read).toEqual(['a.ts', 'b.ts', 'c.ts']);
});

test('a new, deleted or newly ignored file, a new rule and other flags are all seen', async () => {
  const { repository, run, rewriteIndex } = await setUp();
  const foundAfter = async (files: Files) => {
    repository.write(files);
    await rewriteIndex();
    return (await run()).found;
  };
  await run();
  expect(await foundAfter({ 'src/d.ts': 'banned();\n', 'src/a.ts': null })).toEqual([
    'src/d.ts:1 banned',
  ]);
  expect(await foundAfter({ '.git/info/exclude': 'd.ts\n' })).toEqual([]);
  const rule = (pattern: string) => `type: grep\npattern: ${pattern}\nmessage: No.\n`;
  expect(await foundAfter({ '.git/info/exclude': 'd.ts\n.hunkwise\n' })).toEqual([]);
  expect(await foundAfter({ 'src/.hunkwise/rules/inner.yml': rule('plain') })).toEqual([
    'src/c.ts:1 inner',
  ]);
  expect(await foundAfter({ 'src/.hunkwise/rules/inner.yml': rule('hones') })).toEqual([
    'src/b.ts:1 inner',
  ]);
  expect(await foundAfter({ 'src/b.ts': 'debugger;\n' })).toEqual([]);
  const moderate = await run([], { HUNKWISE_PROFILE: 'moderate' });
  expect(moderate.found).toEqual(['src/b.ts:1 quality/debugger']);
  expect((await run(['--rule', 'banned'], { HUNKWISE_PROFILE: 'moderate' })).found).toEqual([]);
});

test('a clean file gets a finding when the file that it imports changes', async () => {
  const { repository, run, rewriteIndex } = await setUp({
    'src/a.ts': "import { total } from './b';\ntotal();\n",
    'src/b.ts': 'export function total() {}\n',
  });
  expect((await run()).found).toEqual([]);
  expect((await run()).read).toEqual([]);
  repository.write({ 'src/b.ts': 'export function other() {}\n' });
  await rewriteIndex();
  expect((await run()).found).toEqual(['src/a.ts:1 quality/unresolved-import']);
});

test('a command runs every time', async () => {
  const marker = path.join(temporaryDirectory(), 'fail');
  const { run } = await setUp({
    '.hunkwise/config.yml': 'profile: none\n',
    '.hunkwise/rules/gate.yml': JSON.stringify({
      type: 'command',
      command: `node -e "process.exit(+fs.existsSync(process.env.MARKER))"`,
      message: 'No.',
    }),
    ...sources,
  });
  expect((await run([], { MARKER: marker })).code).toBe(0);
  fs.writeFileSync(marker, '');
  expect((await run([], { MARKER: marker })).code).toBe(1);
});

test('no secret reaches the cache', async () => {
  const password = ['kX9vQ2mZ', '7rTb4LpW'].join('');
  const { cache, run } = await setUp({ 'src/a.ts': `export const dbPassword = '${password}';\n` });
  expect((await run()).found).toEqual(['src/a.ts:1 security/hardcoded-secret']);
  const stored = fs
    .readdirSync(cache, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => fs.readFileSync(path.join(parentPath, name), 'latin1'));
  expect(stored.some((text) => text.includes('dbPassword'))).toBe(true);
  expect(stored.filter((text) => text.includes(password))).toEqual([]);
});

test('a tracked file that became a link, a folder or executable is listed as it is on disk', async () => {
  const { repository, run } = await setUp();
  const at = (name: string) => path.join(repository.root, 'src', name);
  repository.write({ 'src/b.ts': null, 'src/c.ts': null, 'src/c.ts/d.ts': 'banned();\n' });
  fs.symlinkSync('a.ts', at('b.ts'));
  fs.chmodSync(at('a.ts'), 0o755);
  const { code, found } = await run();
  expect([code, found.sort()]).toEqual([1, ['src/a.ts:1 banned', 'src/c.ts/d.ts:1 banned']]);
});
