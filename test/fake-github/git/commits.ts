import type { ObjectStore } from './object-store.ts';

export interface Signature {
  name: string;
  email: string;
  date?: string;
}

export interface Commit {
  oid: string;
  tree: string;
  parents: string[];
  message: string;
  author: Signature;
  committer: Signature;
}

export const signatureOf = (login: string): Signature => ({
  name: login,
  email: `${login}@users.noreply.github.com`,
});

export const loginOf = ({ email }: Signature) =>
  /^(?:\d+\+)?(.+)@users\.noreply\.github\.com$/.exec(email)?.[1];

export function writeCommit(
  store: ObjectStore,
  commit: Omit<Commit, 'oid' | 'committer'> & { committer?: Signature },
): string {
  const line = ({ name, email, date }: Signature) =>
    `${name} <${email}> ${Math.floor((date ? Date.parse(date) : Date.now()) / 1000)} +0000`;
  const headers = [
    `tree ${commit.tree}`,
    ...commit.parents.map((parent) => `parent ${parent}`),
    `author ${line(commit.author)}`,
    `committer ${line(commit.committer ?? commit.author)}`,
  ];
  return store.write('commit', `${headers.join('\n')}\n\n${commit.message}\n`);
}

export function readCommit(store: ObjectStore, oid: string): Promise<Commit> {
  return store.remember(`commit ${oid}`, async () => {
    const text = (await store.read(oid))!.bytes.toString();
    const end = text.indexOf('\n\n');
    const headers = text.slice(0, end).split('\n');
    const values = (key: string) =>
      headers
        .filter((line) => line.startsWith(`${key} `))
        .map((line) => line.slice(key.length + 1));
    const signature = (key: string) => {
      const [, name, email, seconds] = /^(.*) <(.*)> (\d+)/.exec(values(key)[0])!;
      return { name, email, date: new Date(Number(seconds) * 1000).toISOString() };
    };
    return {
      oid,
      tree: values('tree')[0],
      parents: values('parent'),
      message: text.slice(end + 2).trimEnd(),
      author: signature('author'),
      committer: signature('committer'),
    };
  });
}

export function mergeBase(store: ObjectStore, base: string, head: string) {
  return store.remember(`merge-base ${base} ${head}`, async () => {
    if (base === head || (await readCommit(store, head)).parents.includes(base)) return base;
    try {
      return (await store.git('merge-base', base, head)).trim();
    } catch (error: any) {
      if (error.code === 1) return undefined;
      throw error;
    }
  });
}

/** The commits that `head` has and `base` lacks, oldest first. */
export function commitsBetween(store: ObjectStore, base: string, head: string) {
  return store.remember(`between ${base} ${head}`, async () => {
    const tip = await readCommit(store, head);
    if (tip.parents.join() === base) return [tip];
    const listed = await store.git('rev-list', '--reverse', `${base}..${head}`);
    return Promise.all((listed.match(/\w+/g) ?? []).map((oid) => readCommit(store, oid)));
  });
}

/** Rejects if the two conflict. */
export async function writeMerge(store: ObjectStore, into: string, from: string, login: string) {
  const tree = (await store.git('merge-tree', '--write-tree', into, from)).trim();
  const message = `Merge ${from} into ${into}`;
  return writeCommit(store, { tree, parents: [into, from], message, author: signatureOf(login) });
}
