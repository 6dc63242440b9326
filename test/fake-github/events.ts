import { mergeBase, readCommit, writeMerge } from './git/commits.ts';
import type { Comment, ReviewComment } from './model/conversation.ts';
import { defaultPerson, type HostedRepository } from './model/hosted-repository.ts';
import type { PullRequest } from './model/pull-request.ts';
import { noCommit } from './model/ref-updates.ts';
import { nextId } from './model/stamps.ts';
import type { WebhookEvent } from './model/webhooks.ts';
import {
  checkRunShape,
  fullPullShape,
  issueCommentShape,
  linkedPulls,
  pullShape,
  repositoryShape,
  reviewCommentShape,
  userShape,
} from './rest/shapes.ts';

function event(
  name: string,
  repository: HostedRepository,
  sender: string,
  fields: object,
): WebhookEvent {
  const id = repository.site.app.installationId(repository.owner);
  const common = {
    repository: repositoryShape(repository),
    sender: userShape(sender),
    ...(repository.ownerType === 'Organization' && { organization: { login: repository.owner } }),
    ...(id && { installation: { id } }),
  };
  // A copy, so that the event stays as it was when the pull request moves on.
  return { name, payload: JSON.parse(JSON.stringify({ ...common, ...fields })) };
}

/** `extra` is laid over the payload: `changes` for `edited`, or another `sender`. */
export async function pullRequest(pull: PullRequest, action = 'opened', extra: object = {}) {
  const { oid, author } = await readCommit(pull.repository.store, pull.headSha);
  const isPush = action === 'synchronize';
  return event('pull_request', pull.repository, isPush ? author.name : pull.author, {
    action,
    number: pull.number,
    pull_request: await fullPullShape(pull),
    ...(isPush && { before: pull.previousHeadSha || pull.baseSha, after: oid }),
    ...extra,
  });
}

export async function pullRequestTarget(pull: PullRequest, action?: string, extra?: object) {
  return { ...(await pullRequest(pull, action, extra)), name: 'pull_request_target' };
}

/** The end of the workflow run that the pull request started. `extra` is laid over the run. */
export async function workflowRun(pull: PullRequest, extra: object = {}) {
  return event('workflow_run', pull.repository, pull.author, {
    action: 'completed',
    workflow: { name: 'Hunkwise', path: '.github/workflows/hunkwise.yml' },
    workflow_run: {
      id: nextId(),
      name: 'Hunkwise',
      event: 'pull_request',
      status: 'completed',
      conclusion: 'success',
      head_sha: pull.headSha,
      head_branch: pull.branch,
      head_repository: repositoryShape(pull.headRepository),
      repository: repositoryShape(pull.repository),
      pull_requests: linkedPulls(pull.repository, pull.headSha),
      ...extra,
    },
  });
}

/** Puts the pull request in the merge queue: first, or `behind` the group of an earlier event. */
export async function mergeGroup(pull: PullRequest, behind?: WebhookEvent) {
  const { repository, base } = pull;
  const baseSha = behind?.payload.merge_group.head_sha ?? repository.tip(base);
  const branch = `gh-readonly-queue/${base}/pr-${pull.number}-${baseSha}`;
  const merge = await writeMerge(repository.store, baseSha, pull.headSha, 'web-flow');
  const headSha = await repository.setBranch(branch, merge);
  return event('merge_group', repository, pull.author, {
    action: 'checks_requested',
    merge_group: {
      head_sha: headSha,
      head_ref: `refs/heads/${branch}`,
      base_sha: baseSha,
      base_ref: `refs/heads/${base}`,
      head_commit: { id: headSha, tree_id: await repository.treeOf(headSha) },
    },
  });
}

/** By default, of the branch's last commit. A `before` of forty zeros is a new branch. */
export async function push(
  repository: HostedRepository,
  options: { branch?: string; before?: string } = {},
) {
  const { branch = repository.defaultBranch } = options;
  const head = await readCommit(repository.store, repository.tip(branch));
  const before = options.before ?? head.parents[0] ?? noCommit;
  const created = before === noCommit;
  return event('push', repository, head.author.name, {
    ref: `refs/heads/${branch}`,
    before,
    after: head.oid,
    created,
    deleted: false,
    forced: !created && (await mergeBase(repository.store, before, head.oid)) !== before,
    head_commit: { id: head.oid, tree_id: head.tree, message: head.message, author: head.author },
  });
}

/** For a comment on a plain issue, delete `payload.issue.pull_request`. */
export async function issueComment(pull: PullRequest, comment: Comment, action = 'created') {
  const { number, title, state, user, body, draft, url, html_url } = pullShape(pull);
  return event('issue_comment', pull.repository, comment.author, {
    action,
    issue: { number, title, state, user, body, draft, html_url, pull_request: { url, html_url } },
    comment: issueCommentShape(pull, comment),
  });
}

export async function reviewComment(pull: PullRequest, comment: ReviewComment, action = 'created') {
  return event('pull_request_review_comment', pull.repository, comment.author, {
    action,
    pull_request: pullShape(pull),
    comment: reviewCommentShape(pull, comment),
  });
}

function suiteOf(repository: HostedRepository, { check_suite, head_sha, app }: any) {
  const pulls = linkedPulls(repository, head_sha);
  return {
    id: check_suite.id,
    head_sha,
    head_branch: pulls[0]?.head.ref ?? null,
    app,
    pull_requests: pulls,
  };
}

/** A re-run of a check run or, with `button`, a click on the button with that identifier. */
export async function checkRun(
  repository: HostedRepository,
  run: any,
  options: { button?: string; sender?: string } = {},
) {
  const { button, sender = defaultPerson } = options;
  if (button && !run.actions.some(({ identifier }: any) => identifier === button)) {
    throw new Error(`The check run has no button ${button}.`);
  }
  return event('check_run', repository, sender, {
    action: button ? 'requested_action' : 'rerequested',
    check_run: { ...checkRunShape(repository, run), check_suite: suiteOf(repository, run) },
    requested_action: button && { identifier: button },
  });
}

/** A re-run of the suite that holds the check run. */
export async function checkSuite(repository: HostedRepository, run: any, sender = defaultPerson) {
  return event('check_suite', repository, sender, {
    action: 'rerequested',
    check_suite: suiteOf(repository, run),
  });
}
