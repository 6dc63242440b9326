import type { ObjectStore } from './object-store.ts';

export const modes = {
  file: '100644',
  executable: '100755',
  symlink: '120000',
  submodule: '160000',
  directory: '040000',
};

export interface Entry {
  mode: string;
  oid: string;
}

export const typeOf = ({ mode }: Entry) =>
  mode === modes.directory ? 'tree' : mode === modes.submodule ? 'commit' : 'blob';

export function readTree(store: ObjectStore, oid: string): Promise<Map<string, Entry>> {
  return store.remember(`tree ${oid}`, async () => {
    const { bytes } = (await store.read(oid))!;
    const entries = new Map<string, Entry>();
    for (let at = 0; at < bytes.length;) {
      const space = bytes.indexOf(32, at);
      const end = bytes.indexOf(0, space);
      entries.set(bytes.toString('utf8', space + 1, end), {
        mode: bytes.toString('latin1', at, space).padStart(6, '0'),
        oid: bytes.toString('hex', end + 1, end + 21),
      });
      at = end + 21;
    }
    return entries;
  });
}

export async function entryAt(store: ObjectStore, tree: string, path: string) {
  let entry: Entry | undefined = { mode: modes.directory, oid: tree };
  for (const name of path.split('/').filter(Boolean)) {
    if (entry?.mode !== modes.directory) return undefined;
    entry = (await readTree(store, entry.oid)).get(name);
  }
  return entry;
}

export async function listTree(store: ObjectStore, tree: string, recursive: boolean, prefix = '') {
  const listed: (Entry & { path: string })[] = [];
  for (const [name, entry] of await readTree(store, tree)) {
    listed.push({ ...entry, path: prefix + name });
    if (recursive && entry.mode === modes.directory) {
      for (const inner of await listTree(store, entry.oid, true, `${prefix}${name}/`)) {
        listed.push(inner);
      }
    }
  }
  return listed;
}

export async function sizeOf(store: ObjectStore, entry: Entry) {
  if (typeOf(entry) !== 'blob') return undefined;
  return store.remember(
    `size ${entry.oid}`,
    async () => (await store.read(entry.oid))!.bytes.length,
  );
}

/** Path to entry; null deletes. */
export type TreeEdits = Map<string, Entry | null>;

const emptyTree = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

export async function writeTree(store: ObjectStore, base: string | undefined, edits: TreeEdits) {
  const entries = new Map(base ? await readTree(store, base) : []);
  const nested = new Map<string, TreeEdits>();
  for (const [path, entry] of edits) {
    const [name, ...rest] = path.split('/');
    if (rest.length) nested.set(name, (nested.get(name) ?? new Map()).set(rest.join('/'), entry));
    else if (entry) entries.set(name, entry);
    else entries.delete(name);
  }
  for (const [name, inner] of nested) {
    const old = entries.get(name);
    const wasDirectory = old?.mode === modes.directory;
    const oid = await writeTree(store, wasDirectory ? old.oid : undefined, inner);
    if (oid !== emptyTree) entries.set(name, { mode: modes.directory, oid });
    else if (wasDirectory) entries.delete(name);
  }
  const records = [...entries]
    .map(([name, { mode, oid }]) => ({
      order: Buffer.from(mode === modes.directory ? `${name}/` : name),
      parts: [Buffer.from(`${Number(mode)} ${name}\0`), Buffer.from(oid, 'hex')],
    }))
    .sort((a, b) => Buffer.compare(a.order, b.order));
  return store.write('tree', Buffer.concat(records.flatMap(({ parts }) => parts)));
}
