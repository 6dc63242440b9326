import type { FileChanges } from './git/file-changes.ts';
import { matches, type LoggedRequest, type RequestMatch } from './http/request.ts';
import { ApiServer } from './http/server.ts';
import { HostedRepository, type RepositoryOptions } from './model/hosted-repository.ts';
import type { Limits } from './model/limits.ts';
import type { PullOptions } from './model/pull-request.ts';
import { Site } from './model/site.ts';
import { nextId } from './model/stamps.ts';

export class FakeGitHub extends Site {
  private readonly server = new ApiServer(this);
  readonly faults = this.server.faults;
  /** Requests that no correct client sends, and anything that the fake GitHub could not serve. */
  readonly violations = this.server.violations;

  static async start(limits: Partial<Limits> = {}): Promise<FakeGitHub> {
    const github = new FakeGitHub();
    Object.assign(github.limits, limits);
    github.url = await github.server.listen();
    return github;
  }

  /** The REST root as GitHub Enterprise Server has it. */
  get enterpriseUrl() {
    return `${this.url}/api/v3`;
  }

  /** The variables by which a workflow finds GitHub. */
  environment({ enterprise = false } = {}) {
    return {
      GITHUB_SERVER_URL: this.url,
      GITHUB_API_URL: enterprise ? this.enterpriseUrl : this.url,
      GITHUB_GRAPHQL_URL: `${this.url}${enterprise ? '/api' : ''}/graphql`,
    };
  }

  /** Without `files` the repository has no commit. */
  async createRepository(fullName: string, files?: FileChanges, options?: RepositoryOptions) {
    const repository = new HostedRepository(this, fullName, options);
    if (files) await repository.push(files);
    return repository;
  }

  /** A new repository that holds `base`, and a pull request that makes the changes in `head`. */
  async openPull(base: FileChanges, head: FileChanges, options?: PullOptions & RepositoryOptions) {
    const repository = await this.createRepository(`acme/project-${nextId()}`, base, options);
    return repository.openPull(head, options);
  }

  requests(match: RequestMatch = '*'): LoggedRequest[] {
    return this.server.requests.filter((request) => matches(match, request));
  }

  /** How many requests each operation had. */
  requestCounts(): Record<string, number> {
    const counts: Record<string, number> = {};
    for (const { operation } of this.server.requests)
      counts[operation] = (counts[operation] ?? 0) + 1;
    return counts;
  }

  clearRequests() {
    this.server.requests.length = 0;
  }

  async close() {
    await this.server.close();
    await this.webhooks.settled();
    for (const { store } of this.repositories) await store.close();
  }
}
