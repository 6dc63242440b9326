import { readCommit, signatureOf, writeCommit } from '../git/commits.ts';
import { isOid } from '../git/object-store.ts';
import { entryAt, listTree, sizeOf, typeOf, writeTree, type TreeEdits } from '../git/trees.ts';
import { forbidden, grants } from '../model/access.ts';
import type { HostedRepository } from '../model/hosted-repository.ts';
import { noCommit, updateRefs } from '../model/ref-updates.ts';
import { found, Refusal, Violation } from '../model/refusals.ts';
import { created, raw, type Call, type Routes } from './route.ts';
import { gitCommitShape } from './shapes.ts';

export const wrappedBase64 = (bytes: Buffer) =>
  bytes.toString('base64').replace(/.{1,60}/g, '$&\n');

function refShape(repository: HostedRepository, ref: string) {
  const sha = found(repository.refs.get(ref));
  return { ref, node_id: `REF_${repository.id}_${ref}`, object: { type: 'commit', sha } };
}

async function treeNamed(repository: HostedRepository, name: string) {
  const object = await repository.object(name);
  if (object?.type === 'commit') return repository.treeOf(object.oid);
  return object?.type === 'tree' ? object.oid : undefined;
}

async function treeShape({ store, site }: HostedRepository, sha: string, recursive: boolean) {
  const entries = await listTree(store, sha, recursive);
  const shown = recursive ? entries.slice(0, site.limits.treeEntries) : entries;
  const tree = await Promise.all(
    shown.map(async (entry) => ({
      path: entry.path,
      mode: entry.mode,
      type: typeOf(entry),
      sha: entry.oid,
      size: await sizeOf(store, entry),
    })),
  );
  return { sha, tree, truncated: shown.length < entries.length };
}

async function demandObject({ store }: HostedRepository, oid: string, type: string) {
  if (!isOid(oid) || (await store.read(oid))?.type !== type) {
    throw new Violation(`${oid} is not a valid ${type}`);
  }
}

async function createTree({ repository, identity, body }: Call) {
  const { store } = repository;
  const base = body.base_tree && (await treeNamed(repository, body.base_tree));
  if (body.base_tree && !base) throw new Violation('base_tree is not a valid tree oid');
  const edits: TreeEdits = new Map();
  for (const { path, mode, sha, content } of body.tree) {
    if (!path || path.split('/').some((name: string) => ['', '.', '..', '.git'].includes(name))) {
      throw new Violation('tree.path contains a malformed path component');
    }
    if (!mode) throw new Violation('Must supply a valid tree.mode');
    if ((sha === undefined) === (content === undefined)) {
      throw new Violation('Must supply either tree.sha or tree.content, and not both');
    }
    if (
      path.startsWith('.github/workflows/') &&
      !grants(identity.permissions, 'workflows', 'write')
    ) {
      throw identity.kind === 'personal' ? new Refusal(404, 'Not Found') : forbidden(identity);
    }
    if (sha === null && !(base && (await entryAt(store, base, path)))) {
      throw new Violation(`GitRPC::BadObjectState: there is no ${path} to delete`);
    }
    const entry = sha === null ? null : { mode, oid: sha ?? store.write('blob', content) };
    if (sha && typeOf(entry!) !== 'commit') await demandObject(repository, sha, typeOf(entry!));
    edits.set(path, entry);
  }
  return created(await treeShape(repository, await writeTree(store, base, edits), false));
}

function existingRef({ repository, params }: Call) {
  const name = `refs/${params.ref}`;
  if (!repository.refs.has(name)) throw new Refusal(422, 'Reference does not exist');
  return name;
}

export const gitDataRoutes: Routes = {
  'git/get-ref': [
    'contents:read',
    ({ repository, params }) => refShape(repository, `refs/${params.ref}`),
  ],
  'git/create-ref': [
    'contents:write',
    async ({ identity, repository, body }) => {
      if (repository.refs.has(body.ref)) throw new Refusal(422, 'Reference already exists');
      await updateRefs(identity, repository, [
        { name: body.ref, beforeOid: noCommit, afterOid: body.sha },
      ]);
      return created(refShape(repository, body.ref));
    },
  ],
  'git/update-ref': [
    'contents:write',
    async (call) => {
      const { identity, repository, body } = call;
      const name = existingRef(call);
      await updateRefs(identity, repository, [{ name, afterOid: body.sha, force: body.force }]);
      return refShape(repository, name);
    },
  ],
  'git/delete-ref': [
    'contents:write',
    (call) =>
      updateRefs(call.identity, call.repository, [{ name: existingRef(call), afterOid: noCommit }]),
  ],
  'git/get-tree': [
    'contents:read',
    async ({ repository, params }) => {
      const sha = found(await treeNamed(repository, params.tree_sha));
      found((await listTree(repository.store, sha, false)).length > 0);
      // Any value turns it on, even `false`.
      return treeShape(repository, sha, params.recursive !== undefined);
    },
  ],
  'git/create-tree': ['contents:write', createTree],
  'git/get-blob': [
    'contents:read',
    async ({ repository, params, accept }) => {
      if (!isOid(params.file_sha))
        throw new Violation('The sha parameter must be exactly 40 characters');
      const object = await repository.store.read(params.file_sha);
      const { oid, bytes } = found(object?.type === 'blob' && object);
      if (/\.raw\b/.test(accept)) return raw(bytes);
      return { sha: oid, size: bytes.length, encoding: 'base64', content: wrappedBase64(bytes) };
    },
  ],
  'git/create-blob': [
    'contents:write',
    ({ repository, body: { content, encoding = 'utf-8' } }) => {
      if (!['utf-8', 'base64'].includes(encoding))
        throw new Violation('encoding must be utf-8 or base64');
      return created({ sha: repository.store.write('blob', Buffer.from(content, encoding)) });
    },
  ],
  'git/get-commit': [
    'contents:read',
    async ({ repository, params: { commit_sha: sha } }) =>
      gitCommitShape(repository, found(isOid(sha) && (await repository.commit(sha)))),
  ],
  'git/create-commit': [
    'contents:write',
    async ({ identity, repository, body }) => {
      const { parents = [], author = signatureOf(identity.login) } = body;
      await demandObject(repository, body.tree, 'tree');
      for (const parent of parents) await demandObject(repository, parent, 'commit');
      const oid = writeCommit(repository.store, { ...body, parents, author });
      return created(gitCommitShape(repository, await readCommit(repository.store, oid)));
    },
  ],
};
