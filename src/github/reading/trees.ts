import type { FileMode } from '../../change/snapshot.ts';
import { modeFromGit } from '../../change/snapshot.ts';
import { inBatches, remembered } from '../../runtime/collections.ts';
import { failureOf } from '../errors.ts';
import type { Remote } from '../session.ts';
import { Batcher, eachOf } from './batcher.ts';
import { queryObjects } from './objects-query.ts';

export interface TreeEntry {
  mode: FileMode | 'directory';
  id: string;
  size?: number;
}

/** One directory, by the names in it. */
export type Tree = Map<string, TreeEntry>;

interface TreeNode {
  oid: string;
  entries?: { name: string; mode: number; oid: string; size: number }[];
}

interface Listing {
  truncated: boolean;
  tree: { path: string; mode: string; sha: string; size?: number }[];
}

const treesPerQuery = 100;
/** In SHA-1 and in SHA-256. */
const emptyTreeIds = [
  '4b825dc642cb6eb9a060e54bf8d69288fbee4904',
  '6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321',
];

async function fetchListing({ client, repository }: Remote, commit: string): Promise<Listing> {
  const { git } = client.rest;
  try {
    return (await git.getTree({ ...repository, tree_sha: commit, recursive: '1' })).data;
  } catch (error) {
    if (failureOf(error).status !== 404) throw error;
    // The tree of a commit with no files is "not found". Any other 404 must not pass for one.
    const { data } = await git.getCommit({ ...repository, commit_sha: commit });
    if (!emptyTreeIds.includes(data.tree.sha)) throw error;
    return { truncated: false, tree: [] };
  }
}

function modeOf(octal: string): TreeEntry['mode'] {
  return Number(octal) === 40000 ? 'directory' : modeFromGit(octal);
}

export function splitPath(path: string): [directory: string, name: string] {
  const slash = path.lastIndexOf('/');
  return [path.slice(0, Math.max(0, slash)), path.slice(slash + 1)];
}

/**
 * A repository's directories, by tree id. One request brings all of a commit's, unless GitHub
 * truncates it: then only the directories that are asked for are fetched, many to a query.
 */
export class Trees {
  /** By id, and by `COMMIT:PATH` where that is how it was asked for. */
  readonly #known = new Map<string, Tree>();
  readonly #listings = new Map<string, Promise<Tree | undefined>>();
  readonly #queries = new Batcher<string, Tree | undefined>((expressions) =>
    inBatches(expressions, treesPerQuery).flatMap((group) => eachOf(group, this.#query(group))),
  );
  #isHuge = false;

  constructor(readonly remote: Remote) {}

  /** The commit's root, with all below it known; nothing if the repository is too large for that. */
  listing(commit: string): Promise<Tree | undefined> {
    return remembered(this.#listings, commit, () => this.#list(commit));
  }

  async root(commit: string): Promise<Tree> {
    return (await this.listing(commit)) ?? this.withId(`${commit}:`);
  }

  async withId(id: string): Promise<Tree> {
    const tree = this.#known.get(id) ?? (await this.#queries.load(id));
    if (!tree) throw new Error(`GitHub did not send the tree ${id}`);
    return tree;
  }

  /** Nothing if the commit has no such directory. */
  async at(commit: string, directory: string): Promise<Tree | undefined> {
    let tree = (await this.listing(commit)) ?? this.#known.get(`${commit}:`);
    for (const name of directory === '' ? [] : directory.split('/')) {
      const entry = tree?.get(name);
      if (tree && entry?.mode !== 'directory') return undefined;
      tree = entry && this.#known.get(entry.id);
    }
    // By its path, one query reaches it at any depth.
    return tree ?? this.#queries.load(`${commit}:${directory}`);
  }

  async #list(commit: string): Promise<Tree | undefined> {
    const listing = this.#isHuge ? undefined : await fetchListing(this.remote, commit);
    if (!listing || listing.truncated) {
      this.#isHuge = true;
      return undefined;
    }
    const byPath = new Map<string, Tree>();
    const treeAt = (path: string): Tree => remembered(byPath, path, () => new Map());
    for (const { path, mode, sha, size } of listing.tree) {
      const [directory, name] = splitPath(path);
      const entry = { mode: modeOf(mode), id: sha, size };
      treeAt(directory).set(name, entry);
      if (entry.mode === 'directory') this.#known.set(sha, treeAt(path));
    }
    return treeAt('');
  }

  async #query(expressions: string[]): Promise<(Tree | undefined)[]> {
    const fields = 'oid ... on Tree { entries { name mode oid size } }';
    return (await queryObjects<TreeNode>(this.remote, expressions, fields)).map((node, at) => {
      if (!node?.entries) return undefined;
      const tree: Tree = new Map();
      for (const { name, mode, oid, size } of node.entries)
        tree.set(name, { mode: modeOf(mode.toString(8)), id: oid, size });
      this.#known.set(node.oid, tree).set(expressions[at] ?? node.oid, tree);
      return tree;
    });
  }
}
