import fs from 'node:fs';
import path from 'node:path';
import { branch, check, cliPath, hunkwise } from '../support/cli.ts';
import { grepRules } from '../support/project-files.ts';
import { Repository, temporaryDirectory, writeFiles } from '../support/repository.ts';

const rules = grepRules({ banned: { pattern: 'banned\\(' } });
const padding = 'one();\ntwo();\nthree();\nfour();\n';

function attempt(repository: Repository, ...args: string[]): string {
  try {
    return repository.git(...args);
  } catch (error) {
    return `refused: ${error.stdout}${error.stderr}`;
  }
}

function installHook(repository: Repository, name: string, command: string) {
  const hooks = path.join(repository.root, '.git/hooks');
  fs.mkdirSync(hooks, { recursive: true });
  const script = command.replace('hunkwise', `"${process.execPath}" "${cliPath}"`);
  fs.writeFileSync(path.join(hooks, name), `#!/bin/sh\n${script} --no-cache\n`, { mode: 0o755 });
}

/** The branch `feature` is checked out, and main has since gained two findings. */
function behindMain() {
  const repository = branch(
    { ...rules, 'a.ts': `start();\n${padding}` },
    { 'a.ts': `ours();\n${padding}` },
  );
  repository.git('checkout', '--quiet', 'main');
  repository.commit({ 'a.ts': `theirs();\n${padding}banned(1);\n`, 'b.ts': 'banned(2);\n' });
  repository.git('checkout', '--quiet', 'feature');
  return repository;
}

describe("main's findings are not the author's", () => {
  test.each(['merge', 'cherry-pick'])(
    'during a conflicted %s, though their own are',
    async (operation) => {
      const repository = behindMain();
      expect(attempt(repository, operation, 'main')).toContain('CONFLICT');
      repository.write({ 'a.ts': `both();\n${padding}banned(1);\n` }).git('add', '.');
      for (const args of [[], ['--staged']])
        expect(await check(repository.root, args)).toMatchObject({ code: 0, found: [] });
      expect(await hunkwise(repository.root, ['hook'], { input: '{}' })).toMatchObject({ code: 0 });

      repository.write({ 'b.ts': 'banned(2);\nbanned(2);\n' }).git('add', '.');
      for (const args of [[], ['--staged']])
        expect((await check(repository.root, args)).found).toEqual(['b.ts:2 banned']);
    },
  );

  test('when a revert brings back what main still has', async () => {
    const repository = branch({ ...rules, 'a.ts': 'banned(1);\n' }, { 'a.ts': 'fine(1);\n' });
    repository.git('revert', '--no-commit', 'HEAD');
    expect((await check(repository.root, ['--staged'])).found).toEqual([]);
  });

  test('but a cherry-pick from elsewhere, or the revert of a fix on main, is', async () => {
    const repository = branch({ ...rules, 'a.ts': 'banned(1);\n' }, { 'b.ts': 'banned(2);\n' });
    repository.git('checkout', '--quiet', 'main');
    repository.commit({ 'a.ts': 'fine(1);\n' });
    repository.git('revert', '--no-commit', 'HEAD');
    repository.git('cherry-pick', '--no-commit', 'feature');
    expect((await check(repository.root, ['--staged'])).found).toEqual([
      'a.ts:1 banned',
      'b.ts:1 banned',
    ]);
  });
});

describe("the team's rules are found", () => {
  test('by a hook that changes directory in a linked worktree', () => {
    const repository = new Repository({ ...rules, 'web/a.ts': 'one();\n' });
    installHook(repository, 'pre-commit', 'cd web && hunkwise check --staged');
    const linked = path.join(temporaryDirectory(), 'linked');
    repository.git('worktree', 'add', '--quiet', linked);
    writeFiles(linked, { 'web/a.ts': 'banned(1);\n' });
    expect(attempt(repository, '-C', linked, 'commit', '-am', 'Edit')).toMatch(
      /refused: [^]*a\.ts:1:1 .*banned/,
    );
  });

  test('in a sparse checkout, which also has its changed files reviewed', async () => {
    const repository = branch({ ...rules, 'web/a.ts': 'one();\n' }, { 'api/b.ts': 'banned(2);\n' });
    repository.git('sparse-checkout', 'set', 'web');
    expect(fs.existsSync(path.join(repository.root, '.hunkwise'))).toBe(false);
    repository.write({ 'web/a.ts': 'banned(1);\n' });
    expect((await check(repository.root)).found).toEqual([
      'api/b.ts:1 banned',
      'web/a.ts:1 banned',
    ]);
  });

  test('in a sparse, partial clone', async () => {
    const origin = new Repository({ ...rules, 'web/a.ts': 'one();\n' });
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const clone = path.join(temporaryDirectory(), 'clone');
    origin.git(
      'clone',
      '--quiet',
      '--filter=blob:none',
      '--sparse',
      `file://${origin.root}`,
      clone,
    );
    writeFiles(clone, { 'a.ts': 'banned(1);\n' });
    expect((await check(clone)).found).toEqual(['a.ts:1 banned']);
  });
});

test('the pre-push hook of the manual checks what is pushed, whatever is checked out', () => {
  const command = /echo '(.*)' > \.husky\/pre-push/.exec(
    fs.readFileSync('docs/hooks.md', 'utf8'),
  )[1];
  const repository = branch({ ...rules, 'a.ts': 'one();\n' }, { 'a.ts': 'banned(1);\n' });
  repository.git('checkout', '--quiet', 'main');
  repository.git('branch', 'clean');
  const remote = temporaryDirectory();
  repository.git('init', '--quiet', '--bare', remote);
  installHook(repository, 'pre-push', command);
  expect(attempt(repository, 'push', remote, 'clean', 'feature')).toMatch(/refused: [^]*a\.ts:1:1/);
  expect(attempt(repository, 'push', remote, 'clean')).not.toContain('refused');
  expect(attempt(repository, 'push', remote, ':clean')).not.toContain('refused');
});

test('backtest counts a commit with a missing blob as incomplete, and replays the others', async () => {
  const repository = new Repository({ ...rules, 'a.ts': padding });
  repository.commit({ 'a.ts': null, 'b.ts': `${padding}five();\n` });
  const blob = repository.git('rev-parse', 'HEAD:b.ts');
  repository.commit({ 'c.ts': 'banned(1);\n' });
  fs.rmSync(path.join(repository.root, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  const run = await hunkwise(repository.root, ['backtest', '--format', 'json']);
  expect(JSON.parse(run.stdout)).toMatchObject({ commits: 3, incomplete: 1, commented: 1 });
  expect(run.code).toBe(2);
});

test("under sgconfig.yml, a glob with no slash names the root's file only", async () => {
  const rule = (id: string, globs: string) =>
    `id: ${id}\nlanguage: ts\n${globs}\nrule: { pattern: f() }\n`;
  const project = {
    '.hunkwise/config.yml': 'profile: none\n',
    'sgconfig.yml': 'ruleDirs: [rules]\n',
    'rules/a.yml': rule('a', 'ignores: [index.ts]'),
    'rules/b.yml': rule('b', 'files: [index.ts, "test*.ts"]'),
  };
  const names = ['index.ts', 'src/index.ts', 'src/test2.ts', 'tests/a.ts'];
  const { root } = branch(project, Object.fromEntries(names.map((name) => [name, 'f();\n'])));
  expect((await check(root)).found).toEqual([
    'index.ts:1 b',
    'src/index.ts:1 a',
    'src/test2.ts:1 a',
    'tests/a.ts:1 a',
    'tests/a.ts:1 b',
  ]);
});
