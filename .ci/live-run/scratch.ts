import type { GitHubClient } from '../../src/github/client.ts';
import { failureOf } from '../../src/github/errors.ts';

export type Files = Record<string, string>;

const roles = ['head', 'base', 'probe'] as const;
type Role = (typeof roles)[number];

/**
 * Three branches and a pull request that share no history with the repository. They hold no
 * workflow file, so nothing that happens on them starts a run.
 */
export class Scratch {
  constructor(
    /** Acts as a person who may write. */
    readonly client: GitHubClient,
    readonly repository: { owner: string; repo: string },
    private readonly runId: string,
  ) {}

  branch(role: Role): string {
    return `hunkwise-live-run/${this.runId}-${role}`;
  }

  /** A file whose name ends in .sh is executable. */
  async commit(files: Files, parent?: string): Promise<string> {
    const { git } = this.client.rest;
    const { repository } = this;
    const entries = Object.entries(files).map(([path, content]) => {
      const mode = path.endsWith('.sh') ? ('100755' as const) : ('100644' as const);
      return { path, content, mode, type: 'blob' as const };
    });
    const before = parent ? await git.getCommit({ ...repository, commit_sha: parent }) : undefined;
    const tree = await git.createTree({
      ...repository,
      base_tree: before?.data.tree.sha,
      tree: entries,
    });
    const parents = parent ? [parent] : [];
    const commit = { ...repository, message: 'Scratch', tree: tree.data.sha, parents };
    return (await git.createCommit(commit)).data.sha;
  }

  async createBranch(role: Role, sha: string) {
    await this.client.rest.git.createRef({
      ...this.repository,
      ref: `refs/heads/${this.branch(role)}`,
      sha,
    });
  }

  async resetBranch(role: Role, sha: string) {
    const ref = `heads/${this.branch(role)}`;
    await this.client.rest.git.updateRef({ ...this.repository, ref, sha, force: true });
  }

  async tip(role: Role): Promise<string> {
    const ref = `heads/${this.branch(role)}`;
    return (await this.client.rest.git.getRef({ ...this.repository, ref })).data.object.sha;
  }

  async file(commit: string, path: string): Promise<{ mode: string; text: string }> {
    const { git } = this.client.rest;
    const { data } = await git.getTree({ ...this.repository, tree_sha: commit });
    const { mode, sha } = data.tree.find((entry) => entry.path === path)!;
    const blob = await git.getBlob({ ...this.repository, file_sha: sha });
    return { mode, text: Buffer.from(blob.data.content, 'base64').toString() };
  }

  async openPull(base: Files, head: Files) {
    const start = await this.commit(base);
    await this.createBranch('base', start);
    await this.createBranch('head', await this.commit(head, start));
    const { data } = await this.client.rest.pulls.create({
      ...this.repository,
      title: 'Hunkwise live run (closes itself)',
      base: this.branch('base'),
      head: this.branch('head'),
    });
    return data;
  }

  /** It finds everything by the run's id, so that it also works after a run that was cancelled. */
  async cleanUp() {
    const { repository } = this;
    const { git, pulls } = this.client.rest;
    const head = `${repository.owner}:${this.branch('head')}`;
    for (const { number } of (await pulls.list({ ...repository, head })).data)
      await pulls.update({ ...repository, pull_number: number, state: 'closed' });
    for (const role of roles) {
      const ref = `heads/${this.branch(role)}`;
      try {
        await git.getRef({ ...repository, ref });
        await git.deleteRef({ ...repository, ref });
      } catch (error) {
        if (failureOf(error).status !== 404) throw error;
      }
    }
  }
}
