import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { branch, check, hunkwise } from '../support/cli.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';

const rule = (pattern: string) => ({
  'web/.hunkwise/rules/a.yml': `{ id: shared, type: grep, pattern: ${pattern}, message: No. }`,
});

/** A host on disk that serves the pack as acme/standards. Git may use no other protocol. */
function host() {
  const pack = new Repository(rule('one'));
  const server = temporaryDirectory();
  fs.mkdirSync(path.join(server, 'acme'));
  fs.symlinkSync(pack.root, path.join(server, 'acme/standards'), 'junction');
  const env = {
    GITHUB_SERVER_URL: pathToFileURL(server).href,
    GIT_ALLOW_PROTOCOL: 'file',
    HUNKWISE_CACHE_DIR: temporaryDirectory(),
  };
  const goOffline = () => fs.renameSync(path.join(server, 'acme'), path.join(server, 'gone'));
  return { pack, env, goOffline };
}

const project = (pack: string) =>
  branch(
    { '.hunkwise/config.yml': `profile: none\npacks: ['${pack}']\n` },
    { 'a.ts': 'one\ntwo\n' },
  );

test('a branch is followed as it moves, and its last copy serves offline', async () => {
  const { pack, env, goOffline } = host();
  const { root } = project('acme/standards/web@main');
  expect((await check(root, [], { env })).found).toEqual(['a.ts:1 shared']);
  const commit = pack.commit(rule('two'));
  expect((await check(root, [], { env })).found).toEqual(['a.ts:2 shared']);
  goOffline();
  const offline = await hunkwise(root, ['check'], { env });
  expect(offline.code).toBe(1);
  expect(offline.stdout + offline.stderr).toContain(commit);
});

test('a pinned pack is fetched once, even in a hook, and `rules` shows its commit', async () => {
  const { pack, env, goOffline } = host();
  const commit = pack.git('rev-parse', 'HEAD');
  pack.commit(rule('two'));
  const repository = project(`acme/standards/web@${commit}`);
  const inHook = { ...env, GIT_DIR: path.join(repository.root, '.git') };
  expect((await check(repository.root, [], { env: inHook })).found).toEqual(['a.ts:1 shared']);
  expect(() => repository.git('cat-file', '-e', commit)).toThrow();
  goOffline();
  const listed = await hunkwise(repository.root, ['rules'], { env });
  expect(listed.stdout).toMatch(new RegExp(`^shared .* acme/standards/web@${commit}`, 'm'));
  expect(listed.stderr).toBe('');
});

test('an annotated tag gives its commit; a missing ref or repository names the way out', async () => {
  const { pack, env } = host();
  pack.git('tag', '--annotate', '--message', 'First', 'v1');
  const repository = project('acme/standards/web@v1');
  const { stdout } = await hunkwise(repository.root, ['rules', 'shared', '--json'], { env });
  expect(JSON.parse(stdout).origin.pack.commit).toBe(pack.git('rev-parse', 'HEAD'));
  repository.write({ '.hunkwise/config.yml': 'packs: [acme/standards@v2, acme/other@v1]\n' });
  const run = await hunkwise(repository.root, ['check'], { env });
  expect(run.code).toBe(2);
  expect(run.stdout + run.stderr).toMatch(/no branch or tag "v2"[^]*git\s+credentials/);
});

test('an installed pack is read afresh on each run', async () => {
  const repository = project('@acme/rules');
  const install = (pattern: string) =>
    repository.write({
      '.gitignore': 'node_modules\n',
      'node_modules/@acme/rules/package.json': '{}',
      'node_modules/@acme/rules/.hunkwise/rules/a.yml': Object.values(rule(pattern))[0],
    });
  const { env } = host();
  expect((await check(install('one').root, [], { env })).found).toEqual(['a.ts:1 shared']);
  expect((await check(install('two').root, [], { env })).found).toEqual(['a.ts:2 shared']);
});
