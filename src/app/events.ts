import type { Context } from 'probot';
import { dismissalRequestFrom } from '../github/dismissals/parse.ts';
import { fixRequestFrom, pullOfExternalId } from '../github/fix/request.ts';
import type { Job, Origin } from './job.ts';
import { jobVersion } from './job.ts';

export const eventNames = [
  'pull_request.opened',
  'pull_request.synchronize',
  'pull_request.reopened',
  'pull_request.ready_for_review',
  'pull_request.edited',
  'pull_request.labeled',
  'pull_request.unlabeled',
  'issue_comment.created',
  'pull_request_review_comment.created',
  'check_run.rerequested',
  'check_run.requested_action',
  'check_suite.rerequested',
  'merge_group.checks_requested',
] as const;

export type EventName = (typeof eventNames)[number];
export type Event = Pick<Context<EventName>, 'id' | 'name' | 'payload'>;

/** The job that a webhook asks for, if any. It holds ids, and none of the payload's text. */
export function jobFor({ id, name, payload }: Event, appId: number): Job | undefined {
  const installation = 'installation' in payload ? payload.installation?.id : undefined;
  const owner = payload.repository?.owner?.login;
  if (!installation || !owner || !payload.repository) return undefined;
  const origin: Origin = {
    version: jobVersion,
    delivery: id,
    receivedAt: Date.now(),
    installation,
    owner,
    repo: payload.repository.name,
  };
  if ('check_run' in payload && payload.check_run.app?.id !== appId) return undefined;

  const request = fixRequestFrom(name, payload, id);
  if (request) return { ...origin, type: 'fix', number: request.pull, request };
  const dismissal = dismissalRequestFrom(name, payload);
  if (dismissal)
    return { ...origin, type: 'dismissal', number: dismissal.pull, request: dismissal };
  if ('comment' in payload || payload.action === 'requested_action') return undefined;

  if ('merge_group' in payload) {
    const { base_sha: baseSha, head_sha: headSha, head_ref: ref } = payload.merge_group;
    return { ...origin, type: 'merge-group', ref, baseSha, headSha };
  }
  if ('check_run' in payload) {
    const { head_sha: headSha, external_id, check_suite } = payload.check_run;
    const number = pullOfExternalId(external_id);
    if (number) return { ...origin, type: 'review', number, headSha };
    return { ...origin, type: 'rerun', headSha, branch: check_suite.head_branch };
  }
  if ('check_suite' in payload) {
    const { app, head_sha: headSha, head_branch: branch } = payload.check_suite;
    return app.id === appId ? { ...origin, type: 'rerun', headSha, branch } : undefined;
  }
  const { number, head, state } = payload.pull_request;
  if (state !== 'open') return undefined;
  const previousHead = payload.action === 'synchronize' ? payload.before : undefined;
  return { ...origin, type: 'review', number, headSha: head.sha, previousHead };
}
