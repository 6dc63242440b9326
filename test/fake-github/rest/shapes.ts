import { createHash } from 'node:crypto';
import { commitsBetween, loginOf, type Commit, type Signature } from '../git/commits.ts';
import type { FileDiff } from '../git/diffs.ts';
import { isBot } from '../model/access.ts';
import type { Comment, Review, ReviewComment } from '../model/conversation.ts';
import type { HostedRepository } from '../model/hosted-repository.ts';
import type { PullRequest } from '../model/pull-request.ts';

export function userShape(login: string, type = isBot(login) ? 'Bot' : 'User') {
  const id = createHash('sha1').update(login).digest().readUIntBE(0, 3);
  return { login, id, node_id: `U_${id}`, type, site_admin: false };
}

export function repositoryShape(repository: HostedRepository) {
  return {
    id: repository.id,
    node_id: repository.nodeId,
    name: repository.name,
    full_name: repository.fullName,
    owner: userShape(repository.owner, repository.ownerType),
    private: repository.isPrivate,
    visibility: repository.isPrivate ? 'private' : 'public',
    fork: Boolean(repository.parent),
    archived: false,
    default_branch: repository.defaultBranch,
    url: repository.apiUrl,
    html_url: repository.webUrl,
    clone_url: `${repository.webUrl}.git`,
  };
}

export function associationOf(
  repository: HostedRepository,
  comment: { author: string; association?: string },
) {
  if (comment.association) return comment.association;
  if (comment.author === repository.owner) return 'OWNER';
  return comment.author in repository.collaborators ? 'COLLABORATOR' : 'NONE';
}

/** A pull request as lists give it: without the counts. */
export function pullShape(pull: PullRequest) {
  const end = (repository: HostedRepository, ref: string, sha: string) => ({
    label: `${repository.owner}:${ref}`,
    ref,
    sha,
    user: userShape(repository.owner, repository.ownerType),
    repo: repositoryShape(repository),
  });
  return {
    id: pull.id,
    node_id: pull.nodeId,
    number: pull.number,
    url: `${pull.repository.apiUrl}/pulls/${pull.number}`,
    html_url: pull.webUrl,
    state: pull.state,
    locked: false,
    draft: pull.draft,
    title: pull.title,
    body: pull.body,
    labels: [],
    user: userShape(pull.author),
    author_association: associationOf(pull.repository, pull),
    created_at: pull.createdAt,
    updated_at: pull.createdAt,
    merged_at: pull.merged ? pull.createdAt : null,
    head: end(pull.headRepository, pull.branch, pull.headSha),
    base: end(pull.repository, pull.base, pull.baseSha),
  };
}

export async function fullPullShape(pull: PullRequest) {
  const shape = pullShape(pull);
  const [{ files }, commits] = await Promise.all([
    pull.diff(),
    commitsBetween(pull.repository.store, pull.mergeBaseSha, pull.headSha),
  ]);
  return {
    ...shape,
    merged: pull.merged,
    mergeable: null,
    maintainer_can_modify: pull.maintainerCanModify,
    comments: pull.issueComments.length,
    review_comments: pull.reviewComments.length,
    commits: commits.length,
    changed_files: files.length,
    additions: files.reduce((sum, file) => sum + file.additions, 0),
    deletions: files.reduce((sum, file) => sum + file.deletions, 0),
  };
}

/** The pull requests that check runs and workflow runs list: never one from a fork. */
export function linkedPulls(repository: HostedRepository, sha: string) {
  const repo = { id: repository.id, name: repository.name, url: repository.apiUrl };
  return repository.pulls
    .filter(
      (pull) => pull.state === 'open' && pull.headSha === sha && pull.headRepository === repository,
    )
    .map((pull) => ({
      id: pull.id,
      number: pull.number,
      head: { ref: pull.branch, sha, repo },
      base: { ref: pull.base, sha: pull.baseSha, repo },
    }));
}

export function fileShape({ site: { limits } }: HostedRepository, file: FileDiff) {
  const changes = file.additions + file.deletions;
  const fits = changes <= limits.patchLines && Buffer.byteLength(file.patch) <= limits.patchBytes;
  return {
    sha: file.oid,
    filename: file.path,
    previous_filename: file.previousPath,
    status: file.status,
    additions: file.additions,
    deletions: file.deletions,
    changes,
    patch: (fits && file.patch) || undefined,
  };
}

export function gitCommitShape(repository: HostedRepository, commit: Commit) {
  return {
    sha: commit.oid,
    node_id: `C_${commit.oid}`,
    html_url: `${repository.webUrl}/commit/${commit.oid}`,
    message: commit.message,
    author: commit.author,
    committer: commit.committer,
    tree: { sha: commit.tree },
    parents: commit.parents.map((sha) => ({ sha })),
    verification: commit.author.name.endsWith('[bot]')
      ? { verified: true, reason: 'valid' }
      : { verified: false, reason: 'unsigned' },
  };
}

export function commitShape(repository: HostedRepository, commit: Commit) {
  const { sha, node_id, html_url, parents, ...inner } = gitCommitShape(repository, commit);
  const account = (signature: Signature) => {
    const login = loginOf(signature);
    return login ? userShape(login) : null;
  };
  const [author, committer] = [commit.author, commit.committer].map(account);
  return { sha, node_id, html_url, parents, commit: inner, author, committer };
}

function commentShape(pull: PullRequest, comment: Comment, fragment: string) {
  return {
    id: comment.id,
    node_id: comment.nodeId,
    html_url: `${pull.webUrl}#${fragment}${comment.id}`,
    body: comment.body,
    user: userShape(comment.author),
    author_association: associationOf(pull.repository, comment),
    created_at: comment.createdAt,
    updated_at: comment.updatedAt,
  };
}

export function issueCommentShape(pull: PullRequest, comment: Comment) {
  const issue_url = `${pull.repository.apiUrl}/issues/${pull.number}`;
  return { ...commentShape(pull, comment, 'issuecomment-'), issue_url };
}

export function reviewShape(pull: PullRequest, review: Review) {
  return {
    ...commentShape(pull, review, 'pullrequestreview-'),
    state: review.state,
    commit_id: review.commit,
    submitted_at: review.state === 'PENDING' ? undefined : review.createdAt,
  };
}

export function reviewCommentShape(pull: PullRequest, comment: ReviewComment) {
  const { thread } = comment;
  const { original } = thread;
  return {
    ...commentShape(pull, comment, 'discussion_r'),
    pull_request_review_id: comment.review.id,
    pull_request_url: `${pull.repository.apiUrl}/pulls/${pull.number}`,
    in_reply_to_id: thread.comments[0] === comment ? undefined : thread.comments[0].id,
    path: thread.path,
    diff_hunk: original.diffHunk,
    commit_id: thread.isOutdated ? original.commit : pull.headSha,
    original_commit_id: original.commit,
    subject_type: original.line === null ? 'file' : 'line',
    side: original.side,
    start_side: original.startSide,
    line: thread.line,
    start_line: thread.startLine,
    position: thread.position,
    original_line: original.line,
    original_start_line: original.startLine,
    original_position: original.position,
  };
}

export function checkRunShape(repository: HostedRepository, { annotations, ...run }: any) {
  return {
    ...run,
    // Buttons can be set but not read back.
    actions: undefined,
    output: { ...run.output, annotations_count: annotations.length },
    pull_requests: linkedPulls(repository, run.head_sha),
  };
}
