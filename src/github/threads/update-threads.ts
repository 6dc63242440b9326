import { inBatches } from '../../runtime/collections.ts';
import { markedClosed, withoutClosedMark } from '../../report/pull-request/closed-mark.ts';
import { repeatable } from '../client.ts';
import type { Delivery } from '../delivery.ts';
import { isForbidden } from '../errors.ts';
import { withoutMarker } from '../markers.ts';
import type { Remote } from '../session.ts';
import { writeFindingMarker } from './finding-marker.ts';
import type { ThreadAction } from './plan.ts';

interface Mutation {
  name: 'resolveReviewThread' | 'unresolveReviewThread' | 'updatePullRequestReviewComment';
  input: object;
}

const mutationsPerRequest = 20;

/** Each sets a state, so sending one twice does no harm. */
async function mutate({ client }: Remote, mutations: readonly Mutation[]): Promise<true> {
  for (const batch of inBatches(mutations, mutationsPerRequest)) {
    const typeOf = (name: string): string =>
      `${name.charAt(0).toUpperCase()}${name.slice(1)}Input!`;
    await client.graphql(
      `mutation (${batch.map(({ name }, at) => `$m${at}: ${typeOf(name)}`).join(', ')}) {
        ${batch.map(({ name }, at) => `m${at}: ${name}(input: $m${at}) { clientMutationId }`).join('\n')}
      }`,
      { ...Object.fromEntries(batch.map(({ input }, at) => [`m${at}`, input])), ...repeatable },
    );
  }
  return true;
}

function editOf(action: ThreadAction, sha: string): Mutation {
  const { type, closure = 'fixed' } = action;
  const { marker, comment, editor } = action.thread;
  const closed = type === 'resolve' ? 'resolved' : type === 'mark' ? 'marked' : undefined;
  const text = withoutClosedMark(withoutMarker(comment.body));
  const dismissed = closure === 'dismissed' || undefined;
  const edited = writeFindingMarker({ ...marker, closed, dismissed, editedBy: editor });
  const body = `${edited}\n${type === 'mark' ? markedClosed(text, sha, closure) : text}`;
  return {
    name: 'updatePullRequestReviewComment',
    input: { pullRequestReviewCommentId: comment.id, body },
  };
}

/** Gives the actions that could not be carried out. Resolving needs `contents: write`; editing does not. */
export async function updateThreads(
  remote: Remote,
  actions: readonly ThreadAction[],
  sha: string,
  delivery: Delivery,
): Promise<ThreadAction[]> {
  const switches = actions.flatMap(({ type, thread }): Mutation | [] => {
    const input = { threadId: thread.id };
    if (type === 'resolve') return { name: 'resolveReviewThread', input };
    return type === 'reopen' ? { name: 'unresolveReviewThread', input } : [];
  });
  const switched = await delivery.attempt('contents', () =>
    // Doing without this permission is a supported set-up, and no cause for a warning.
    mutate(remote, switches).catch((error) => (isForbidden(error) ? false : Promise.reject(error))),
  );
  const undone = switched ? [] : actions.filter(({ type }) => type === 'reopen');
  const edits = actions
    .filter((action) => !undone.includes(action))
    .map((action): ThreadAction =>
      action.type === 'resolve' && !switched ? { ...action, type: 'mark' } : action,
    )
    .map((action) => editOf(action, sha));
  await delivery.attempt('pull-requests', () => mutate(remote, edits));
  return undone;
}
