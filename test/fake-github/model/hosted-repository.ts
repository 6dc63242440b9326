import fs from 'node:fs';
import path from 'node:path';
import { Repository } from '../../support/repository.ts';
import { readCommit, signatureOf, writeCommit } from '../git/commits.ts';
import { applyChanges, type FileChanges } from '../git/file-changes.ts';
import { ObjectStore } from '../git/object-store.ts';
import { entryAt } from '../git/trees.ts';
import { PullRequest, type PullOptions } from './pull-request.ts';
import type { Site } from './site.ts';
import { nextId } from './stamps.ts';

export type Role = 'admin' | 'maintain' | 'write' | 'triage' | 'read' | 'none';

export interface RepositoryOptions {
  /** True by default, so that a missing read permission shows. */
  isPrivate?: boolean;
  ownerType?: 'Organization' | 'User';
  defaultBranch?: string;
  collaborators?: Record<string, Role>;
}

export interface CommitOptions {
  message?: string;
  author?: string;
}

/** The person who pushes and comments unless another is named; a writer in every repository. */
export const defaultPerson = 'developer';

export class HostedRepository {
  readonly id = nextId();
  readonly nodeId = `R_${this.id}`;
  readonly owner: string;
  readonly name: string;
  readonly isPrivate: boolean;
  readonly ownerType: string;
  readonly defaultBranch: string;
  readonly collaborators: Record<string, Role>;
  readonly store: ObjectStore;
  /** Full ref name to commit id. */
  readonly refs = new Map<string, string>();
  readonly protectedBranches = new Set<string>();
  readonly pulls: PullRequest[] = [];
  /** As REST gives them, oldest first. A status also has `sha`, and a run has `annotations`. */
  readonly statuses: any[] = [];
  readonly checkRuns: any[] = [];

  constructor(
    readonly site: Site,
    readonly fullName: string,
    options: RepositoryOptions = {},
    readonly parent?: HostedRepository,
  ) {
    if (site.repository(fullName)) throw new Error(`${fullName} exists already.`);
    [this.owner, this.name] = fullName.split('/');
    this.isPrivate = options.isPrivate ?? parent?.isPrivate ?? true;
    this.ownerType = options.ownerType ?? (parent ? 'User' : 'Organization');
    this.defaultBranch = options.defaultBranch ?? parent?.defaultBranch ?? 'main';
    this.collaborators = { [defaultPerson]: 'write', ...options.collaborators };
    this.store = parent?.store ?? new ObjectStore();
    site.repositories.push(this);
  }

  /** To spread into an Octokit call. */
  get params() {
    return { owner: this.owner, repo: this.name };
  }

  get webUrl() {
    return `${this.site.url}/${this.fullName}`;
  }

  get apiUrl() {
    return `${this.site.url}/repos/${this.fullName}`;
  }

  roleOf(login: string): Role {
    if (login === this.owner) return 'admin';
    return this.collaborators[login] ?? (this.isPrivate ? 'none' : 'read');
  }

  tip(branch = this.defaultBranch): string {
    const oid = this.refs.get(`refs/heads/${branch}`);
    if (!oid) throw new Error(`${this.fullName} has no branch ${branch}.`);
    return oid;
  }

  qualifiedRef(name: string): string | undefined {
    if (name === 'HEAD') name = this.defaultBranch;
    return ['', 'refs/', 'refs/heads/', 'refs/tags/']
      .map((prefix) => prefix + name)
      .find((full) => this.refs.has(full));
  }

  /** The object that a ref, an id, `REVISION~N`, `REVISION^{tree}` or `REVISION:PATH` names. */
  async object(expression: string) {
    const [, name, steps, file] = /^([^:~^]*)([^:]*)(?::(.*))?$/s.exec(expression)!;
    let oid: string | undefined = this.refs.get(this.qualifiedRef(name) ?? '') ?? name;
    if (steps) {
      const parsed = this.store.git('rev-parse', '--verify', '--end-of-options', oid + steps);
      oid = (await parsed.catch(() => '')).trim();
    }
    const object = await this.store.read(oid);
    if (!object || file === undefined) return object;
    if (object.type === 'blob') return undefined;
    const tree = object.type === 'tree' ? object.oid : await this.treeOf(object.oid);
    oid = (await entryAt(this.store, tree, file))?.oid;
    return oid ? this.store.read(oid) : undefined;
  }

  async commit(revision: string) {
    const object = await this.object(revision);
    return object?.type === 'commit' ? readCommit(this.store, object.oid) : undefined;
  }

  async treeOf(commit: string) {
    return (await readCommit(this.store, commit)).tree;
  }

  async readBytes(file: string, revision = 'HEAD') {
    return (await this.object(`${revision}:${file}`))?.bytes;
  }

  async read(file: string, revision = 'HEAD') {
    return (await this.readBytes(file, revision))?.toString();
  }

  /** Writes a commit and moves no branch. */
  async commitOn(parent: string | undefined, changes: FileChanges, options: CommitOptions = {}) {
    return writeCommit(this.store, {
      tree: await applyChanges(this.store, parent && (await this.treeOf(parent)), changes),
      parents: parent ? [parent] : [],
      message: options.message ?? `Change ${nextId()}`,
      author: signatureOf(options.author ?? defaultPerson),
    });
  }

  /** Commits to a branch, by default the default one. A new branch starts from that. */
  async push(changes: FileChanges, options: CommitOptions & { branch?: string } = {}) {
    const { branch = this.defaultBranch } = options;
    const parent = this.refs.get(`refs/heads/${branch}`) ?? (await this.commit('HEAD'))?.oid;
    return this.setBranch(branch, await this.commitOn(parent, changes, options));
  }

  async setBranch(branch: string, oid: string) {
    await this.setRefs([[`refs/heads/${branch}`, oid]]);
    return oid;
  }

  /** The refs move at once; the promise is for the pull requests that follow them. */
  async setRefs(updates: [name: string, oid: string | undefined][]) {
    for (const [name, oid] of updates) {
      if (oid) this.refs.set(name, oid);
      else this.refs.delete(name);
    }
    const pulls = [...this.pulls, ...(this.parent?.pulls ?? [])].filter((pull) =>
      updates.some(([name]) => pull.follows(this, name)),
    );
    await Promise.all(pulls.map((pull) => pull.refresh()));
  }

  /** Copies the branches and the history of a repository on disk. */
  async importFrom(directory: string) {
    await this.store.git('fetch', '--quiet', directory, '+refs/heads/*:refs/imported/*');
    const format = '--format=refs/heads/%(refname:lstrip=2) %(objectname)';
    const listed = await this.store.git('for-each-ref', format, 'refs/imported');
    await this.setRefs(
      listed
        .trim()
        .split('\n')
        .map((line) => line.split(' ') as [string, string]),
    );
  }

  fork(owner: string, options?: RepositoryOptions): HostedRepository {
    const fork = new HostedRepository(this.site, `${owner}/${this.name}`, options, this);
    fork.refs.set(`refs/heads/${this.defaultBranch}`, this.tip());
    return fork;
  }

  /** Commits `changes` to a branch and opens a pull request from it. */
  async openPull(changes: FileChanges | undefined, options: PullOptions = {}) {
    const { from = this, base = this.defaultBranch, branch = `change-${nextId()}` } = options;
    const author = options.author ?? (from === this ? defaultPerson : from.owner);
    if (changes) {
      const parent = from.refs.get(`refs/heads/${branch}`) ?? this.tip(base);
      await from.setBranch(branch, await from.commitOn(parent, changes, { ...options, author }));
    }
    const pull = new PullRequest(this, { ...options, from, base, branch, author });
    await pull.refresh();
    return pull;
  }

  /** A work tree on disk, detached at a commit, as `actions/checkout` leaves one. */
  checkout(oid = this.tip()): Repository {
    const local = new Repository();
    const alternates = path.join(local.root, '.git', 'objects', 'info', 'alternates');
    fs.writeFileSync(alternates, path.join(this.store.directory, 'objects'));
    local.git('checkout', '--quiet', '--detach', oid);
    return local;
  }
}
