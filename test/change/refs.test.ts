import fs from 'node:fs';
import path from 'node:path';
import { findCommit, findDefaultBranch } from '../../src/change/git/merge-base.ts';
import { refOnDisk } from '../../src/change/git/refs.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';

function setUp() {
  const repository = new Repository({ 'a.txt': 'one\n' });
  repository.git('update-ref', 'refs/remotes/origin/release/v1.2', 'HEAD');
  repository.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/release/v1.2');
  repository.git('branch', 'develop/next');
  return repository;
}

const refs = [
  'HEAD',
  'refs/heads/main',
  'refs/heads/mai',
  'refs/heads/develop',
  'refs/heads/develop/next',
  'refs/remotes/origin/HEAD',
];

function expectGitsAnswers(repository: Repository, root = repository.root) {
  const byGit = (ref: string) => repository.git('-C', root, 'rev-parse', '--revs-only', ref);
  expect(refs.map((ref) => refOnDisk(root, ref))).toEqual(
    refs.map((ref) => ({ commit: byGit(ref) || undefined })),
  );
}

test('refs read as git reads them: loose, packed, moved since, detached and in a linked worktree', () => {
  const repository = setUp();
  expectGitsAnswers(repository);
  repository.git('pack-refs', '--all');
  expectGitsAnswers(repository);
  repository.commit({ 'a.txt': 'two\n' });
  expectGitsAnswers(repository);

  const linked = path.join(temporaryDirectory(), 'linked');
  repository.git('worktree', 'add', '--quiet', '--detach', linked, 'HEAD^');
  expectGitsAnswers(repository, linked);
});

test("a remote's HEAD that points at a deleted branch is passed over", async () => {
  const repository = setUp();
  expect(await findDefaultBranch(repository.root)).toBe('refs/remotes/origin/HEAD');
  repository.git('update-ref', '-d', 'refs/remotes/origin/release/v1.2');
  expect(await findDefaultBranch(repository.root)).toBe('refs/heads/main');
});

test('git is asked about revisions, unusual names and a table of refs', async () => {
  const repository = setUp();
  const { root } = repository;
  const tip = repository.git('rev-parse', 'HEAD');
  repository.git('checkout', '--quiet', '-b', 'größe');
  for (const ref of ['main', 'refs/heads/main~0', 'HEAD'])
    expect([refOnDisk(root, ref), await findCommit(root, ref)]).toEqual([undefined, tip]);

  fs.mkdirSync(path.join(root, '.git/reftable'));
  expect(refOnDisk(root, 'refs/heads/main')).toBeUndefined();
  expect(await findDefaultBranch(root)).toBe('refs/remotes/origin/HEAD');
});
