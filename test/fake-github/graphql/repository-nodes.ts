import { loginOf, readCommit, type Signature } from '../git/commits.ts';
import type { GitObject } from '../git/object-store.ts';
import { listTree, sizeOf, typeOf } from '../git/trees.ts';
import { demand, type Identity } from '../model/access.ts';
import type { HostedRepository } from '../model/hosted-repository.ts';
import { found } from '../model/refusals.ts';
import { connection } from './connection.ts';
import { actorNode, pullNode } from './pull-nodes.ts';

function blobFields({ site }: HostedRepository, bytes: Buffer) {
  const hasUtf16Mark = ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2));
  const isBinary = hasUtf16Mark || bytes.subarray(0, 8000).includes(0);
  const { blobTextBytes } = site.limits;
  return {
    __typename: 'Blob',
    byteSize: bytes.length,
    isBinary,
    isTruncated: !isBinary && bytes.length > blobTextBytes,
    text: () => (isBinary ? null : bytes.toString('utf8', 0, blobTextBytes)),
  };
}

function treeFields(repository: HostedRepository, oid: string, directory: string) {
  const { store } = repository;
  const entries = async () =>
    (await listTree(store, oid, false)).map((entry) => {
      const path = directory ? `${directory}/${entry.path}` : entry.path;
      return {
        name: entry.path,
        path,
        oid: entry.oid,
        mode: parseInt(entry.mode, 8),
        type: typeOf(entry),
        size: async () => (await sizeOf(store, entry)) ?? 0,
        object: () =>
          typeOf(entry) === 'commit' ? null : nodeWithOid(repository, entry.oid, path),
      };
    });
  return { __typename: 'Tree', entries };
}

async function commitFields(repository: HostedRepository, oid: string) {
  const commit = await readCommit(repository.store, oid);
  const gitActor = (signature: Signature) => {
    const login = loginOf(signature);
    return { ...signature, user: login ? { ...actorNode(login), login } : null };
  };
  return {
    __typename: 'Commit',
    url: `${repository.webUrl}/commit/${oid}`,
    message: commit.message,
    messageHeadline: commit.message.split('\n')[0],
    messageBody: commit.message.split('\n').slice(1).join('\n').trim(),
    author: gitActor(commit.author),
    committer: gitActor(commit.committer),
    authoredDate: commit.author.date,
    committedDate: commit.committer.date,
    tree: () => nodeWithOid(repository, commit.tree),
    parents: (paging: object) =>
      connection(commit.parents, paging, (parent) => nodeWithOid(repository, parent)),
  };
}

async function objectNode(
  repository: HostedRepository,
  object: GitObject | undefined,
  path = '',
): Promise<object | null> {
  if (!object) return null;
  const { oid, type, bytes } = object;
  const common = { id: `O_${oid}`, oid, abbreviatedOid: oid.slice(0, 7) };
  if (type === 'blob') return { ...common, ...blobFields(repository, bytes) };
  if (type === 'tree') return { ...common, ...treeFields(repository, oid, path) };
  return { ...common, ...(await commitFields(repository, oid)) };
}

export async function nodeWithOid(repository: HostedRepository, oid: string, path?: string) {
  return objectNode(repository, await repository.store.read(oid), path);
}

export function refNode(identity: Identity, repository: HostedRepository, name: string) {
  demand(identity, repository, 'contents:read');
  const full = repository.qualifiedRef(name);
  if (!full) return null;
  const [, prefix, short] = /^(refs\/[^/]+\/)(.*)$/.exec(full)!;
  const oid = repository.refs.get(full)!;
  return {
    id: `REF_${repository.id}_${full}`,
    name: short,
    prefix,
    target: () => nodeWithOid(repository, oid),
  };
}

export function repositoryNode(identity: Identity, repository: HostedRepository): object {
  return {
    __typename: 'Repository',
    id: repository.nodeId,
    databaseId: repository.id,
    name: repository.name,
    nameWithOwner: repository.fullName,
    owner: { ...actorNode(repository.owner), __typename: repository.ownerType },
    url: repository.webUrl,
    isPrivate: repository.isPrivate,
    isFork: Boolean(repository.parent),
    isArchived: false,
    isEmpty: repository.refs.size === 0,
    defaultBranchRef: () => refNode(identity, repository, 'HEAD'),
    ref: ({ qualifiedName }: any) => refNode(identity, repository, qualifiedName),
    refs: ({ refPrefix, ...paging }: any) =>
      connection(
        [...repository.refs.keys()].filter((name) => name.startsWith(refPrefix)),
        paging,
        (name) => ({ ...refNode(identity, repository, name), name: name.slice(refPrefix.length) }),
      ),
    object: async ({ oid, expression = '' }: any) => {
      demand(identity, repository, 'contents:read');
      if (oid) return nodeWithOid(repository, oid);
      const path = /:(.*?)\/?$/s.exec(expression)?.[1];
      return objectNode(repository, await repository.object(expression), path);
    },
    pullRequest: ({ number }: any) => {
      const message = `Could not resolve to a PullRequest with the number of ${number}.`;
      return pullNode(identity, found(repository.pulls[number - 1], message));
    },
  };
}
