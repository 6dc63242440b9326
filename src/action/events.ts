import { UserError } from '../change/user-error.ts';
import type { DismissalRequest } from '../github/dismissals/parse.ts';
import { dismissalRequestFrom } from '../github/dismissals/parse.ts';
import type { FixRequest } from '../github/fix/request.ts';
import { fixRequestFrom } from '../github/fix/request.ts';
import type { MergeGroup } from '../github/review-commits.ts';

export type Task =
  | { type: 'pull'; number: number; head: string; previousHead?: string }
  | { type: 'workflow-run'; head: string; owner?: string; branch?: string }
  | ({ type: 'merge-group' } & MergeGroup)
  | { type: 'push'; before: string; head: string }
  | { type: 'fix'; request: FixRequest }
  | { type: 'dismissal'; request: DismissalRequest }
  | { type: 'nothing'; reason: string };

/** What is read of the events' payloads. */
export interface Payload {
  before?: string;
  after?: string;
  deleted?: boolean;
  head_commit?: { id: string } | null;
  pull_request?: {
    number: number;
    head: { sha: string; repo?: { full_name: string } | null };
    base: { repo: { full_name: string } };
    user?: { login: string };
  };
  merge_group?: { base_sha: string; base_ref: string; head_sha: string; head_ref: string };
  workflow_run?: {
    event: string;
    head_sha: string;
    head_branch?: string;
    head_repository?: { owner?: { login: string } };
  };
}

export function taskFor(event: string, payload: Payload): Task {
  const { pull_request: pull, merge_group: group, workflow_run: run, before, after } = payload;
  if (event === 'issue_comment' || event === 'pull_request_review_comment') {
    const request = fixRequestFrom(event, payload);
    if (request) return { type: 'fix', request };
    const dismissal = dismissalRequestFrom(event, payload);
    const reason =
      "The comment is not a person's /fix, /ignore or /unignore on an open pull request.";
    return dismissal ? { type: 'dismissal', request: dismissal } : { type: 'nothing', reason };
  }
  if (pull && (event === 'pull_request' || event === 'pull_request_target'))
    return { type: 'pull', number: pull.number, head: pull.head.sha, previousHead: before };
  if (group && event === 'merge_group') {
    const { head_sha: head, head_ref: ref, base_ref: baseRef, base_sha: parent } = group;
    return { type: 'merge-group', head, ref, baseRef, parent };
  }
  if (run && event === 'workflow_run') {
    // A reply in a fork's thread, which may be an /ignore, gets a read-only token too.
    if (run.event !== 'pull_request' && run.event !== 'pull_request_review_comment')
      return { type: 'nothing', reason: `The other run was for ${run.event}, not pull_request.` };
    const owner = run.head_repository?.owner?.login;
    return { type: 'workflow-run', head: run.head_sha, owner, branch: run.head_branch };
  }
  if (before && after && event === 'push') {
    if (payload.deleted) return { type: 'nothing', reason: 'The push deleted its branch or tag.' };
    // For an annotated tag, `after` is the tag and not its commit.
    return { type: 'push', before, head: payload.head_commit?.id ?? after };
  }
  throw new UserError(
    `Hunkwise cannot run on "${event}". Use pull_request, pull_request_target, workflow_run, merge_group or push; and for /fix and /ignore, issue_comment and pull_request_review_comment.`,
  );
}

/** GitHub makes the token read-only for a fork, whatever the workflow asks for. */
export function isFromFork(event: string, { pull_request: pull }: Payload): boolean {
  const isPrivileged = event === 'pull_request_target';
  return (
    !isPrivileged && pull !== undefined && pull.head.repo?.full_name !== pull.base.repo.full_name
  );
}
