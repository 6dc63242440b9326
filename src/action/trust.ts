import type { Session } from '../github/session.ts';
import type { ReviewOptions } from '../review/options.ts';
import type { ExpectedCommits } from './checkout.ts';
import { verifyCheckout } from './checkout.ts';
import type { Payload } from './events.ts';
import type { Inputs } from './inputs.ts';
import { log } from './log.ts';

type Workspace = Pick<ReviewOptions, 'workspace' | 'checkout' | 'whyNoWorkspace'>;

export interface Trust extends Workspace, Pick<ReviewOptions, 'allow'> {
  trust: Session['trust'];
}

/** Under these the change's author controls the workflow anyway, and a fork gets no secrets. */
const ownEvents = ['pull_request', 'merge_group'];

function expectedCommits(event: string, payload: Payload): ExpectedCommits {
  const workflow = process.env.GITHUB_SHA;
  switch (event) {
    case 'pull_request':
      return { head: payload.pull_request?.head.sha };
    case 'merge_group':
      return { head: payload.merge_group?.head_sha };
    case 'push':
      return { head: payload.head_commit?.id ?? payload.after };
    case 'pull_request_review_comment':
      return { head: payload.pull_request?.head.sha, workflow };
    default:
      // These have a write token whoever opened the pull request, so its code must not run.
      return { workflow };
  }
}

async function usableWorkspace(event: string, payload: Payload): Promise<Workspace> {
  const found = await verifyCheckout(process.env.GITHUB_WORKSPACE, expectedCommits(event, payload));
  if ('checkout' in found) return { workspace: found.directory, checkout: found.checkout };
  if (!found.isEmpty) log(`The files in the workspace are not used: ${found.refusal}.`);
  return { whyNoWorkspace: found.refusal };
}

/** What may run, and whose rules count, under an event. */
export async function trustFor(
  event: string,
  payload: Payload,
  { rulesFrom }: Inputs,
): Promise<Trust> {
  const workspace = await usableWorkspace(event, payload);
  if (!ownEvents.includes(event)) {
    const commands = `commands run only under pull_request and merge_group, and this is ${event}`;
    const trust = event === 'push' ? 'base' : 'default-branch-code';
    return { ...workspace, trust, allow: { code: true, commands } };
  }
  const commands = workspace.whyNoWorkspace ?? true;
  return { ...workspace, trust: rulesFrom ?? 'base', allow: { code: true, commands } };
}
