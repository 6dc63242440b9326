import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { baseEnvironment, cliPath, hunkwise, projectRoot } from '../support/cli.ts';
import { grepRules, lines } from '../support/project-files.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';

const rules = grepRules({
  'to-slice': { pattern: '\\.substring\\(', fix: '.slice(' },
  'two-lines': { pattern: 'one\\(\\); two\\(\\);', fix: 'one();\ntwo();' },
});
const fixCommand = `"${process.execPath}" "${cliPath}" check --staged --fix`;
const binary = (name: string) => path.join(projectRoot, 'node_modules/.bin', name);
const env = { ...baseEnvironment, HOME: temporaryDirectory() };

function run({ root }: Repository, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: root, env, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}
const commit = (repository: Repository, ...args: string[]) =>
  run(repository, 'git', 'commit', '--message', 'Work', ...args);
const status = (repository: Repository) => repository.git('status', '--porcelain');

function withHook(repository: Repository, command: string, name = 'pre-commit') {
  repository.write({ [`.git/hooks/${name}`]: `#!/bin/sh\n${command}\n` });
  fs.chmodSync(path.join(repository.root, '.git/hooks', name), 0o755);
  return repository;
}

const gap = Array.from({ length: 8 }, (_, index) => `step(${index});`);

/** Stages `staged` as a.js, and leaves `unstaged` there and an edit in b.js. */
function partlyStaged(repository: Repository, staged: string, unstaged: string) {
  repository.write({ 'a.js': staged }).git('add', 'a.js');
  return repository.write({ 'a.js': unstaged, 'b.js': 'mine();\n' });
}

const hasPreCommit = spawnSync('pre-commit', ['--version']).status === 0;
if (!hasPreCommit && !process.env.CI)
  process.stderr.write('Skipping the pre-commit tests: pre-commit is not installed.\n');

(hasPreCommit || process.env.CI ? describe : describe.skip)('the pre-commit framework', () => {
  let source: { repo: string; rev: string };

  // The real manifest and bundle. The bundle needs no package, so none is listed or fetched.
  beforeAll(() => {
    const hooks = new Repository();
    for (const name of ['dist', '.pre-commit-hooks.yaml'])
      fs.cpSync(path.join(projectRoot, name), path.join(hooks.root, name), { recursive: true });
    const { name, version, type, bin } = JSON.parse(
      fs.readFileSync(path.join(projectRoot, 'package.json'), 'utf8'),
    );
    const files = { 'package.json': JSON.stringify({ name, version, type, bin }) };
    source = { repo: hooks.root, rev: hooks.commit(files) };
    Object.assign(env, { npm_config_offline: 'true', npm_config_audit: 'false' });
  });

  function using(id: string) {
    const config = { repos: [{ ...source, hooks: [{ id, language_version: 'system' }] }] };
    const repository = new Repository({
      ...rules,
      '.pre-commit-config.yaml': stringify(config),
      'b.js': '',
    });
    expect(run(repository, 'pre-commit', 'install')).toMatchObject({ status: 0 });
    return repository;
  }

  test('the hook "hunkwise" stops a commit with a finding, and lets a clean one through', () => {
    const repository = using('hunkwise');
    repository.write({ 'b.js': 's.substring(1);\n' });
    expect(commit(repository, '--all')).toEqual({
      status: 1,
      output: expect.stringContaining('to-slice'),
    });
    expect(commit(repository.write({ 'b.js': 's.slice(1);\n' }), '--all').status).toBe(0);
  });

  test('"hunkwise-fix" edits the file and stages nothing', () => {
    const staged = lines('s.substring(1);', ...gap);
    const repository = partlyStaged(using('hunkwise-fix'), staged, `${staged}mine();\n`);
    expect(commit(repository)).toEqual({
      status: 1,
      output: expect.stringContaining('The fixes are not staged'),
    });
    expect(repository.read('a.js')).toBe(lines('s.slice(1);', ...gap, 'mine();'));
    expect(repository.git('show', ':a.js')).toBe(staged.trimEnd());
    repository.git('add', 'a.js');
    expect([commit(repository).status, status(repository)]).toEqual([0, ' M b.js']);
  });

  test('when its fix clashes with an unstaged line, all unstaged work comes back', () => {
    const unstaged = lines('s.substring(1);', 'mine();');
    const repository = partlyStaged(using('hunkwise-fix'), lines('s.substring(1);'), unstaged);
    expect(commit(repository).output).toContain('Rolling back fixes');
    expect([repository.read('a.js'), repository.read('b.js')]).toEqual([unstaged, 'mine();\n']);
    expect(status(repository)).toBe('AM a.js\n M b.js');
  });
});

describe('husky', () => {
  function usingHusky() {
    const repository = new Repository({ ...rules, '.husky/pre-commit': fixCommand, 'b.js': '' });
    expect(run(repository, binary('husky'))).toEqual({ status: 0, output: '' });
    return repository;
  }

  test('the commit is fixed, and unstaged work stays unstaged', () => {
    const staged = lines('s.substring(1);');
    const repository = partlyStaged(usingHusky(), staged, `${staged}mine();\n`);
    expect(commit(repository).status).toBe(0);
    expect(repository.git('show', 'HEAD:a.js')).toBe('s.slice(1);');
    expect(repository.read('a.js')).toBe(lines('s.slice(1);', 'mine();'));
    expect(status(repository)).toBe(' M a.js\n M b.js');
  });

  test.each([
    [['b.js'], 'A  c.js'],
    [['--include', 'b.js'], ''],
    [['--all'], ''],
  ])('git commit %j leaves no reversal of the fix in the index', (args, expected) => {
    const repository = usingHusky().write({ 'b.js': 's.substring(1);\n', 'c.js': 'other();\n' });
    repository.git('add', 'c.js');
    expect(commit(repository, ...args).status).toBe(0);
    expect(repository.git('show', 'HEAD:b.js')).toBe('s.slice(1);');
    expect(status(repository)).toBe(expected);
  });
});

describe('lint-staged', () => {
  const usingLintStaged = (command = fixCommand) =>
    withHook(
      new Repository({
        ...rules,
        '.lintstagedrc.json': JSON.stringify({ '*.js': command }),
        'b.js': '',
      }),
      binary('lint-staged'),
    );

  test.each([fixCommand, fixCommand.replace('--staged', '--base HEAD')])(
    'a partly staged file is fixed, and keeps its unstaged line: %#',
    (command) => {
      const staged = lines('s.substring(1);', ...gap);
      const repository = partlyStaged(usingLintStaged(command), staged, `${staged}mine();\n`);
      expect(commit(repository).status).toBe(0);
      expect(repository.git('show', 'HEAD:a.js')).toBe(['s.slice(1);', ...gap].join('\n'));
      expect(repository.read('a.js')).toBe(lines('s.slice(1);', ...gap, 'mine();'));
      expect([status(repository), repository.git('stash', 'list')]).toEqual([
        ' M a.js\n M b.js',
        '',
      ]);
    },
  );

  test('a fix that would shift an unstaged line out of its place is left to the user', () => {
    const staged = lines('one(); two();', 'if (a) {', '}');
    const unstaged = lines('one(); two();', 'if (a) {', '  mine();', '}');
    const repository = partlyStaged(usingLintStaged(), staged, unstaged);
    expect(commit(repository)).toEqual({
      status: 1,
      output: expect.stringContaining('Stage the whole file'),
    });
    expect([repository.read('a.js'), status(repository)]).toEqual([unstaged, 'AM a.js\n M b.js']);
  });

  test('git commit PATH leaves a clean status', () => {
    const repository = usingLintStaged().write({ 'b.js': 's.substring(1);\n' });
    expect([commit(repository, 'b.js').status, status(repository)]).toEqual([0, '']);
    expect(repository.git('show', 'HEAD:b.js')).toBe('s.slice(1);');
  });
});

describe('the code of another branch', () => {
  const theirs = 'theirs.substring(1);';

  /** Both branches change the last line of a.js, and main adds a finding there and in a new file. */
  function diverged() {
    const repository = new Repository({ ...rules, 'a.js': lines(...gap, 'end(0);') });
    repository.git('branch', 'feature');
    repository.commit({ 'a.js': lines(theirs, ...gap, 'end(1);'), 'main.js': lines(theirs) });
    repository.git('checkout', '--quiet', 'feature');
    repository.commit({ 'a.js': lines(...gap, 'end(2);') });
    return repository;
  }

  async function expectOnlyOwnLineFixed(repository: Repository, name = 'a.js') {
    repository.write({ [name]: lines(theirs, ...gap, 'end(own.substring(1));') }).git('add', '.');
    // With --all, nothing but the planner keeps the other side's findings from being fixed.
    const { stderr } = await hunkwise(repository.root, ['check', '--staged', '--all', '--fix']);
    expect(stderr).toContain('in progress brings in');
    expect(repository.read(name)).toBe(lines(theirs, ...gap, 'end(own.slice(1));'));
    expect(repository.git('show', ':main.js')).toBe(theirs);
  }

  test.each(['merge', 'merge --squash', 'rebase', 'rebase --apply', 'cherry-pick'])(
    'is not rewritten during a %s',
    async (operation) => {
      const repository = diverged();
      expect(() => repository.git(...operation.split(' '), 'main')).toThrow();
      await expectOnlyOwnLineFixed(repository);
    },
  );

  test('is not rewritten when a revert brings it back', async () => {
    const repository = diverged();
    repository.git('checkout', '--quiet', 'main');
    repository.commit({ 'a.js': lines(...gap, 'end(1);'), 'main.js': null });
    repository.git('revert', '--no-commit', 'HEAD');
    await expectOnlyOwnLineFixed(repository);
  });

  test('is followed into a file that this branch renamed', async () => {
    const repository = diverged();
    repository.git('mv', 'a.js', 'moved.js');
    repository.commit();
    expect(() => repository.git('merge', 'main')).toThrow();
    await expectOnlyOwnLineFixed(repository, 'moved.js');
  });

  test('is not rewritten by a pre-merge-commit hook', () => {
    const repository = withHook(diverged(), `${fixCommand} --all; true`, 'pre-merge-commit');
    expect(run(repository, 'git', 'merge', '--no-edit', '-X', 'ours', 'main').status).toBe(0);
    expect([repository.read('main.js'), status(repository)]).toEqual([lines(theirs), '']);
  });
});
