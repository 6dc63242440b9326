import { randomUUID } from 'node:crypto';
import type { App } from './accounts.ts';
import { found, Refusal } from './refusals.ts';

/** An app may subscribe to an event only if it may read what the event is about. */
const permissionFor: Record<string, string> = {
  check_run: 'checks',
  check_suite: 'checks',
  issue_comment: 'issues',
  merge_group: 'merge_queues',
  pull_request: 'pull_requests',
  pull_request_review: 'pull_requests',
  pull_request_review_comment: 'pull_requests',
  pull_request_review_thread: 'pull_requests',
  push: 'contents',
};

const isWebUrl = (value: unknown) =>
  /^https?:\/\//.test(String(value)) && URL.canParse(String(value));

function problemsOf(manifest: any): string[] {
  const { url, name = '', hook_attributes: hook, redirect_url: redirect } = manifest;
  const { default_events: events = [], default_permissions: permissions = {} } = manifest;
  const isReachable = isWebUrl(hook?.url) && !/^(localhost|127\.)/.test(new URL(hook.url).hostname);
  return [
    !isWebUrl(url) && `"url" wasn't supplied`,
    name.length > 34 && 'Name cannot be longer than 34 characters',
    !isReachable && "Hook url is not supported because it isn't reachable over the public Internet",
    redirect && !isWebUrl(redirect) && 'redirect_url must be a valid URL',
    ...events.map(
      (event: string) =>
        !permissions[permissionFor[event]] &&
        `Default events are not supported by permissions: ${event}`,
    ),
  ].filter(Boolean);
}

/** The form on which a person registers an app from a manifest. */
export class Manifests {
  private readonly codes = new Set<string>();

  constructor(private readonly app: App) {}

  /** Gives the code that the browser brings back to `redirect_url`. */
  submit(manifest: any): string {
    const problems = problemsOf(manifest);
    if (problems.length > 0) throw new Refusal(422, problems.join('; '));
    this.app.permissions = manifest.default_permissions;
    const code = randomUUID();
    this.codes.add(code);
    return code;
  }

  redeem(code: string) {
    found(this.codes.delete(code));
  }
}
