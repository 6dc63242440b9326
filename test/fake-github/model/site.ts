import { App, Tokens } from './accounts.ts';
import type { HostedRepository } from './hosted-repository.ts';
import { defaultLimits, type Limits } from './limits.ts';
import { Manifests } from './manifests.ts';
import { Webhooks } from './webhooks.ts';

/** Everything that the fake GitHub knows, apart from how it is served. */
export class Site {
  /** The REST root, and the root of links to web pages. */
  url = '';
  readonly limits: Limits = { ...defaultLimits };
  readonly app = new App();
  readonly manifests = new Manifests(this.app);
  readonly tokens = new Tokens(this.app);
  readonly webhooks = new Webhooks();
  readonly repositories: HostedRepository[] = [];

  repository(fullName: string): HostedRepository | undefined {
    return this.repositories.find((each) => each.fullName.toLowerCase() === fullName.toLowerCase());
  }
}
