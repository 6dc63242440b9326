import { signatureOf, writeCommit } from '../git/commits.ts';
import { entryAt, modes, writeTree, type TreeEdits } from '../git/trees.ts';
import { demand, visible, type Identity, type Need } from '../model/access.ts';
import { editComment } from '../model/conversation.ts';
import type { PullRequest } from '../model/pull-request.ts';
import { updateRefs } from '../model/ref-updates.ts';
import { found, Refusal } from '../model/refusals.ts';
import type { Site } from '../model/site.ts';
import {
  issueCommentNode,
  pullNode,
  reviewCommentNode,
  reviewNode,
  threadNode,
  userNode,
} from './pull-nodes.ts';
import { nodeWithOid, refNode, repositoryNode } from './repository-nodes.ts';

/** By the prefix of a node id: where such things are kept, and how one is shown. */
const kinds: Record<
  string,
  [
    (pull: PullRequest) => { nodeId: string }[],
    (identity: Identity, pull: PullRequest, item: any) => object,
  ]
> = {
  PR: [(pull) => [pull], pullNode],
  PRR: [(pull) => pull.reviews, reviewNode],
  PRRT: [(pull) => pull.allThreads, threadNode],
  PRRC: [(pull) => pull.allThreads.flatMap((thread) => thread.comments), reviewCommentNode],
  IC: [(pull) => pull.issueComments, issueCommentNode],
};

const unknownId = (id: string) => `Could not resolve to a node with the global id of '${id}'`;

/** The fields of `Query` and of `Mutation`. */
export function rootFields(site: Site, identity: Identity) {
  const repositoryWithId = (id: string) =>
    visible(
      identity,
      site.repositories.find(({ nodeId }) => nodeId === id),
      unknownId(id),
    );
  const repositoryNamed = (name: string) =>
    visible(
      identity,
      site.repository(name),
      `Could not resolve to a Repository with the name '${name}'.`,
    );

  function locate(id: string, prefixes: string[], ...needs: Need[]) {
    const [prefix] = id.split('_');
    const [itemsOf, show] = found(prefixes.includes(prefix) && kinds[prefix], unknownId(id));
    const itemIn = (pull: PullRequest): any => itemsOf(pull).find(({ nodeId }) => nodeId === id);
    const pull = found(site.repositories.flatMap(({ pulls }) => pulls).find(itemIn), unknownId(id));
    visible(identity, pull.repository, unknownId(id));
    for (const need of needs) demand(identity, pull.repository, need);
    const item = itemIn(pull);
    return { pull, item, node: () => show(identity, pull, item) };
  }

  const node = ({ id }: any) =>
    id.startsWith('R_')
      ? repositoryNode(identity, repositoryWithId(id))
      : locate(id, Object.keys(kinds), 'pull_requests:read').node();
  const threadToResolve = (id: string) =>
    locate(id, ['PRRT'], 'pull_requests:write', 'contents:write');
  const minimizable = (id: string) => locate(id, ['PRR', 'PRRC', 'IC'], 'pull_requests:write');

  const mutations: Record<string, (input: any) => unknown> = {
    resolveReviewThread({ threadId }) {
      const { pull, item, node } = threadToResolve(threadId);
      pull.resolve(item, identity.login);
      return { thread: node };
    },
    unresolveReviewThread({ threadId }) {
      const { pull, item, node } = threadToResolve(threadId);
      pull.unresolve(item);
      return { thread: node };
    },
    updatePullRequestReviewComment({ pullRequestReviewCommentId: id, body }) {
      const { item, node } = locate(id, ['PRRC'], 'pull_requests:write');
      editComment(item, body, identity.login);
      return { pullRequestReviewComment: node };
    },
    minimizeComment({ subjectId, classifier }) {
      const { item, node } = minimizable(subjectId);
      item.minimizedReason = classifier.toLowerCase();
      return { minimizedComment: node };
    },
    unminimizeComment({ subjectId }) {
      const { item, node } = minimizable(subjectId);
      item.minimizedReason = undefined;
      return { unminimizedComment: node };
    },
    updateRefs: ({ repositoryId, refUpdates }) =>
      updateRefs(identity, repositoryWithId(repositoryId), refUpdates),
    async createCommitOnBranch({ branch, expectedHeadOid, message, fileChanges }) {
      const [, repositoryId, refOfId] = /^REF_(\d+)_(.*)$/.exec(branch.id ?? '') ?? [];
      const repository = refOfId
        ? repositoryWithId(`R_${repositoryId}`)
        : repositoryNamed(branch.repositoryNameWithOwner ?? '');
      const { store } = repository;
      const name = found(repository.qualifiedRef(refOfId ?? branch.branchName), 'No such branch');
      const parent = found(await repository.commit(expectedHeadOid), 'No such commit');
      const edits: TreeEdits = new Map();
      for (const { path } of fileChanges?.deletions ?? []) {
        if (!(await entryAt(store, parent.tree, path)))
          throw new Refusal(422, `There is no ${path} to delete`);
        edits.set(path, null);
      }
      for (const { path, contents } of fileChanges?.additions ?? []) {
        // The mutation has no mode, so the worst is assumed: an executable loses its bit.
        edits.set(path, {
          mode: modes.file,
          oid: store.write('blob', Buffer.from(contents, 'base64')),
        });
      }
      const afterOid = writeCommit(store, {
        tree: await writeTree(store, parent.tree, edits),
        parents: [parent.oid],
        message: [message.headline, message.body].filter(Boolean).join('\n\n'),
        author: signatureOf(identity.login),
      });
      await updateRefs(identity, repository, [{ name, beforeOid: expectedHeadOid, afterOid }]);
      return {
        commit: () => nodeWithOid(repository, afterOid),
        ref: () => refNode(identity, repository, name),
      };
    },
  };

  const withPayload =
    (mutate: (input: any) => unknown) =>
    async ({ input }: any) => ({
      clientMutationId: input.clientMutationId ?? null,
      ...((await mutate(input)) as object),
    });
  return {
    viewer: () => userNode(identity.login),
    repository: ({ owner, name }: any) =>
      repositoryNode(identity, repositoryNamed(`${owner}/${name}`)),
    node,
    nodes: ({ ids }: any) => ids.map(async (id: string) => node({ id })),
    ...Object.fromEntries(
      Object.entries(mutations).map(([name, mutate]) => [name, withPayload(mutate)]),
    ),
  };
}
