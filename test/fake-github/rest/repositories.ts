import { commitsBetween, mergeBase, readCommit } from '../git/commits.ts';
import { diffCommits } from '../git/diffs.ts';
import type { HostedRepository } from '../model/hosted-repository.ts';
import { found, Refusal } from '../model/refusals.ts';
import { Answer, created, paged, type Call, type Routes } from './route.ts';
import {
  commitShape,
  fileShape,
  fullPullShape,
  pullShape,
  repositoryShape,
  userShape,
} from './shapes.ts';

export async function existingCommit(repository: HostedRepository, revision: string) {
  const commit = await repository.commit(revision);
  if (!commit) throw new Refusal(422, `No commit found for SHA: ${revision}`);
  return commit;
}

const wantsDiff = ({ accept }: Call) => /\.(diff|patch)\b/.test(accept);

function diffAnswer(
  { site: { limits } }: Call,
  { files, text }: { files: unknown[]; text: string },
) {
  const excess =
    (files.length > limits.diffFiles && `files (${limits.diffFiles})`) ||
    (text.split('\n').length > limits.diffLines && `lines (${limits.diffLines})`);
  if (excess) {
    throw new Refusal(406, `Sorry, the diff exceeded the maximum number of ${excess}.`, {
      errors: [{ resource: 'PullRequest', field: 'diff', code: 'too_large' }],
    });
  }
  return new Answer(200, Buffer.from(text), {
    'content-type': 'application/vnd.github.diff; charset=utf-8',
  });
}

async function compare(call: Call) {
  const { repository, params, site } = call;
  const { store } = repository;
  const end = async (name = '') => {
    const [ref, owner] = name.split(':').reverse();
    const holder = owner
      ? site.repositories.find((each) => each.store === store && each.owner === owner)
      : repository;
    return found(await holder?.commit(ref));
  };
  const names = params.basehead.split('...');
  const [base, head] = [await end(names[0]), await end(names[1])];
  const common = found(await mergeBase(store, base.oid, head.oid), 'No common ancestor');
  const diff = await diffCommits(store, common, head.oid);
  if (/\.patch\b/.test(call.accept)) {
    const text = await store.git('format-patch', '--stdout', `${common}..${head.oid}`);
    return diffAnswer(call, { files: diff.files, text });
  }
  if (wantsDiff(call)) return diffAnswer(call, diff);
  const ahead = await commitsBetween(store, common, head.oid);
  const behind = common === base.oid ? [] : await commitsBetween(store, head.oid, base.oid);
  const files = params.page > 1 ? [] : diff.files.slice(0, site.limits.compareFiles);
  const comparison = {
    status: ahead.length
      ? behind.length
        ? 'diverged'
        : 'ahead'
      : behind.length
        ? 'behind'
        : 'identical',
    ahead_by: ahead.length,
    behind_by: behind.length,
    total_commits: ahead.length,
    base_commit: commitShape(repository, base),
    merge_base_commit: commitShape(repository, await readCommit(store, common)),
    files: files.map((file) => fileShape(repository, file)),
  };
  const commits = ahead.map((commit) => commitShape(repository, commit));
  if (!params.page && !params.per_page) return { ...comparison, commits: commits.slice(-250) };
  return paged(call, commits, undefined, (page) => ({ ...comparison, commits: page }));
}

export const repositoryRoutes: Routes = {
  'repos/get': [
    'metadata:read',
    ({ repository }) => ({
      ...repositoryShape(repository),
      parent: repository.parent && repositoryShape(repository.parent),
    }),
  ],
  'repos/get-collaborator-permission-level': [
    'metadata:read',
    ({ repository, params }) => {
      const role = repository.roleOf(params.username);
      const permission = role === 'maintain' ? 'write' : role === 'triage' ? 'read' : role;
      return { permission, role_name: role, user: userShape(params.username) };
    },
  ],
  'repos/get-branch': [
    'contents:read',
    async ({ repository, params: { branch } }) => {
      const commit = found(await repository.commit(`refs/heads/${branch}`), 'Branch not found');
      const isProtected = repository.protectedBranches.has(branch);
      return { name: branch, commit: commitShape(repository, commit), protected: isProtected };
    },
  ],
  'repos/get-commit': [
    'contents:read',
    async (call) => {
      const { repository, params, site } = call;
      const commit = await existingCommit(repository, params.ref);
      if (/\.sha\b/.test(call.accept)) {
        return new Answer(200, Buffer.from(commit.oid), { 'content-type': 'text/plain' });
      }
      const diff = await diffCommits(repository.store, commit.parents[0], commit.oid);
      if (wantsDiff(call)) return diffAnswer(call, diff);
      const files = diff.files.slice(0, site.limits.compareFiles);
      return {
        ...commitShape(repository, commit),
        files: files.map((file) => fileShape(repository, file)),
      };
    },
  ],
  'repos/compare-commits-with-basehead': ['contents:read', compare],
  'repos/list-pull-requests-associated-with-commit': [
    'pull_requests:read',
    async (call) => {
      const { repository, params } = call;
      const { oid } = await existingCommit(repository, params.commit_sha);
      const pulls = [];
      // Asked in the base repository, GitHub does not find a pull request by a fork's commit.
      for (const pull of [...repository.pulls, ...(repository.parent?.pulls ?? [])]) {
        if (!pull.merged && (pull.state !== 'open' || pull.headRepository !== repository)) continue;
        const commits = await commitsBetween(repository.store, pull.mergeBaseSha, pull.headSha);
        if (commits.some((commit) => commit.oid === oid)) pulls.push(pull);
      }
      return paged(call, pulls, pullShape);
    },
  ],
  'pulls/list': [
    'pull_requests:read',
    (call) => {
      const { state = 'open', head, base, direction } = call.params;
      const pulls = call.repository.pulls.filter(
        (pull) =>
          (state === 'all' || pull.state === state) &&
          (!base || pull.base === base) &&
          // GitHub ignores a `head` that names no owner.
          (!head?.includes(':') || head === `${pull.headRepository.owner}:${pull.branch}`),
      );
      return paged(call, direction === 'asc' ? pulls : pulls.reverse(), pullShape);
    },
  ],
  'pulls/create': [
    'pull_requests:write',
    async ({ repository, identity, body: { title, base, head: branch } }) => {
      const options = { title, base, branch, author: identity.login };
      return created(await fullPullShape(await repository.openPull(undefined, options)));
    },
  ],
  'pulls/update': [
    'pull_requests:write',
    ({ pull, body }) => fullPullShape(Object.assign(pull, body)),
  ],
  'pulls/get': [
    ['pull_requests:read', 'contents:read'],
    async (call) =>
      wantsDiff(call) ? diffAnswer(call, await call.pull.diff()) : fullPullShape(call.pull),
  ],
  'pulls/list-files': [
    'pull_requests:read',
    async (call) => {
      const files = (await call.pull.diff()).files.slice(0, call.site.limits.pullFiles);
      return paged(call, files, (file) => fileShape(call.repository, file));
    },
  ],
  'pulls/list-commits': [
    'pull_requests:read',
    async (call) => {
      const { repository, pull } = call;
      const commits = await commitsBetween(repository.store, pull.mergeBaseSha, pull.headSha);
      return paged(call, commits.slice(0, 250), (commit) => commitShape(repository, commit));
    },
  ],
};
