import { posix } from 'node:path';
import { entryAt, listTree, modes, sizeOf, typeOf, type Entry } from '../git/trees.ts';
import { found } from '../model/refusals.ts';
import { wrappedBase64 } from './git-data.ts';
import { raw, type Call, type Routes } from './route.ts';

async function getContent({ repository, params, accept, site }: Call) {
  const { store } = repository;
  const { tree } = found(
    await repository.commit(params.ref ?? 'HEAD'),
    `No commit found for the ref ${params.ref}`,
  );
  const describe = async (path: string, entry: Entry) => ({
    type: typeOf(entry) === 'tree' ? 'dir' : entry.mode === modes.symlink ? 'symlink' : 'file',
    name: posix.basename(path),
    path,
    sha: entry.oid,
    size: (await sizeOf(store, entry)) ?? 0,
  });

  let entry = found(await entryAt(store, tree, params.path));
  if (entry.mode === modes.directory) {
    const listed = (await listTree(store, entry.oid, false)).slice(0, 1000);
    return Promise.all(listed.map((each) => describe(posix.join(params.path, each.path), each)));
  }
  if (entry.mode === modes.submodule)
    return { ...(await describe(params.path, entry)), type: 'submodule' };
  if (entry.mode === modes.symlink) {
    const target = (await store.read(entry.oid))!.bytes.toString();
    const followed = await entryAt(store, tree, posix.join(posix.dirname(params.path), target));
    if (!followed?.mode.startsWith('100'))
      return { ...(await describe(params.path, entry)), target };
    entry = followed;
  }
  const { bytes } = (await store.read(entry.oid))!;
  if (/\.raw\b/.test(accept)) return raw(bytes);
  const content =
    bytes.length > site.limits.contentsBytes
      ? { encoding: 'none', content: '' }
      : { encoding: 'base64', content: wrappedBase64(bytes) };
  return { ...(await describe(params.path, entry)), ...content };
}

export const contentRoutes: Routes = { 'repos/get-content': ['contents:read', getContent] };
