import { mergeBase, readCommit, writeMerge } from '../git/commits.ts';
import { diffCommits } from '../git/diffs.ts';
import type { FileChanges } from '../git/file-changes.ts';
import { followAnchor } from './anchors.ts';
import { Conversation } from './conversation.ts';
import type { CommitOptions, HostedRepository } from './hosted-repository.ts';
import { nextId, now } from './stamps.ts';

export interface PullOptions extends CommitOptions {
  /** The fork that holds the branch. */
  from?: HostedRepository;
  branch?: string;
  base?: string;
  title?: string;
  body?: string;
  labels?: string[];
  draft?: boolean;
  maintainerCanModify?: boolean;
}

export class PullRequest extends Conversation {
  readonly id = nextId();
  readonly nodeId = `PR_${this.id}`;
  readonly createdAt = now();
  readonly number: number;
  readonly author: string;
  readonly headRepository: HostedRepository;
  readonly branch: string;
  base: string;
  title: string;
  body: string | null;
  labels: string[];
  draft: boolean;
  maintainerCanModify: boolean;
  state: 'open' | 'closed' = 'open';
  merged = false;
  headSha = '';
  previousHeadSha = '';
  /** The base's tip when the head last moved. As on GitHub, it lags behind the base branch. */
  baseSha = '';
  mergeBaseSha = '';
  private refreshed: Promise<unknown> = Promise.resolve();

  constructor(
    readonly repository: HostedRepository,
    options: PullOptions & Required<Pick<PullOptions, 'from' | 'branch' | 'base' | 'author'>>,
  ) {
    super();
    this.number = repository.pulls.push(this);
    this.author = options.author;
    this.headRepository = options.from;
    this.branch = options.branch;
    this.base = options.base;
    this.title = options.title ?? 'A change';
    this.body = options.body ?? null;
    this.labels = options.labels ?? [];
    this.draft = options.draft ?? false;
    this.maintainerCanModify = options.maintainerCanModify ?? false;
  }

  /** To spread into an Octokit call. */
  get params() {
    return { ...this.repository.params, pull_number: this.number };
  }

  get webUrl() {
    return `${this.repository.webUrl}/pull/${this.number}`;
  }

  /** The newest status of that name on the head. */
  status(context: string) {
    return this.repository.statuses.findLast(
      (status) => status.sha === this.headSha && status.context === context,
    );
  }

  /** The newest check run of that name on the head. */
  checkRun(name: string) {
    return this.repository.checkRuns.findLast(
      (run) => run.head_sha === this.headSha && run.name === name,
    );
  }

  read(file: string) {
    return this.repository.read(file, this.headSha);
  }

  push(changes: FileChanges, options?: CommitOptions) {
    return this.headRepository.push(changes, {
      author: this.author,
      ...options,
      branch: this.branch,
    });
  }

  /** Replaces the branch with one commit on the base's tip: a rebase, if the base has moved. */
  async forcePush(changes: FileChanges, options?: CommitOptions) {
    const { repository, author } = this;
    return this.moveHead(
      await repository.commitOn(repository.tip(this.base), changes, { author, ...options }),
    );
  }

  async rewind(commits = 1) {
    let oid = this.headSha;
    while (commits-- > 0) [oid] = (await readCommit(this.repository.store, oid)).parents;
    return this.moveHead(oid);
  }

  pushToBase(changes: FileChanges, options?: CommitOptions) {
    return this.repository.push(changes, { ...options, branch: this.base });
  }

  /** The "Update branch" button. */
  async mergeBaseIn() {
    const { repository, headSha, author } = this;
    return this.moveHead(
      await writeMerge(repository.store, headSha, repository.tip(this.base), author),
    );
  }

  /** The commit that a `pull_request` workflow checks out. */
  testMerge() {
    const { repository, headSha } = this;
    return writeMerge(repository.store, repository.tip(this.base), headSha, 'web-flow');
  }

  async merge() {
    const oid = await this.testMerge();
    this.state = 'closed';
    this.merged = true;
    return this.repository.setBranch(this.base, oid);
  }

  async retarget(base: string) {
    this.base = base;
    this.baseSha = this.repository.tip(base);
    await this.refresh();
  }

  /** The files as they were shown when `head` was the head. */
  async diff(head = this.headSha) {
    const { store } = this.repository;
    const from =
      head === this.headSha ? this.mergeBaseSha : await mergeBase(store, this.baseSha, head);
    return { from: from!, ...(await diffCommits(store, from, head)) };
  }

  follows(repository: HostedRepository, ref: string) {
    const isHead = repository === this.headRepository && ref === `refs/heads/${this.branch}`;
    const isBase = repository === this.repository && ref === `refs/heads/${this.base}`;
    return this.state === 'open' && (isHead || isBase);
  }

  /** Catches up with both branches, and moves or outdates each thread. */
  refresh(): Promise<void> {
    const done = this.refreshed.then(async () => {
      const head = this.headRepository.refs.get(`refs/heads/${this.branch}`);
      const base = this.repository.refs.get(`refs/heads/${this.base}`);
      if (!head || !base) {
        this.state = 'closed';
        return;
      }
      this.mergeBaseSha = (await mergeBase(this.repository.store, base, head)) ?? base;
      if (head !== this.headSha) {
        [this.previousHeadSha, this.headSha, this.baseSha] = [this.headSha, head, base];
        this.repository.refs.set(`refs/pull/${this.number}/head`, head);
      }
      for (const thread of this.allThreads) {
        Object.assign(thread, await followAnchor(this, thread.original));
      }
    });
    this.refreshed = done.catch(() => {});
    return done;
  }

  private moveHead(oid: string) {
    return this.headRepository.setBranch(this.branch, oid);
  }
}
