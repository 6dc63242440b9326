import { generateKeyPairSync, randomBytes, verify } from 'node:crypto';
import type { Identity, Permissions } from './access.ts';
import type { HostedRepository } from './hosted-repository.ts';
import { Refusal } from './refusals.ts';
import { nextId } from './stamps.ts';

export const writePermissions: Permissions = {
  contents: 'write',
  pull_requests: 'write',
  checks: 'write',
  statuses: 'write',
};

/** What a workflow gets on a pull request from a fork or from Dependabot. */
export const readPermissions: Permissions = {
  contents: 'read',
  pull_requests: 'read',
  checks: 'read',
  statuses: 'read',
};

/** The one GitHub App. It is installed for every owner that is not in `uninstalled`. */
export class App {
  readonly id = 4242;
  readonly slug = 'hunkwise';
  readonly login = `${this.slug}[bot]`;
  readonly uninstalled = new Set<string>();
  readonly installations = new Map<string, number>();
  permissions: Permissions = { ...writePermissions, issues: 'read' };
  private key?: string;

  get privateKey(): string {
    return (this.key ??= generateKeyPairSync('rsa', { modulusLength: 2048 })
      .privateKey.export({ type: 'pkcs8', format: 'pem' })
      .toString());
  }

  installationId(owner: string): number | undefined {
    if (this.uninstalled.has(owner)) return undefined;
    if (!this.installations.has(owner)) this.installations.set(owner, nextId());
    return this.installations.get(owner);
  }

  signed(jwt: string): boolean {
    const [header, claims, signature] = jwt.split('.');
    const signed = Buffer.from(`${header}.${claims}`);
    if (!verify('sha256', signed, this.privateKey, Buffer.from(signature, 'base64url'))) {
      return false;
    }
    const { iss, exp } = JSON.parse(Buffer.from(claims, 'base64url').toString());
    const secondsLeft = exp - Date.now() / 1000;
    return String(iss) === String(this.id) && secondsLeft > 0 && secondsLeft <= 600;
  }
}

export class Tokens {
  private readonly issued = new Map<string, Identity>();

  constructor(private readonly app: App) {}

  /** `GITHUB_TOKEN`. It never has `workflows`. */
  workflow(repository: HostedRepository, permissions = writePermissions): string {
    return this.issue('ghs', {
      kind: 'workflow',
      login: 'github-actions[bot]',
      app: { id: 15368, slug: 'github-actions' },
      permissions: { ...permissions, workflows: 'none' },
      covers: (other) => other === repository,
      budget: `workflow ${nextId()}`,
    });
  }

  installation(owner: string, permissions = this.app.permissions, only?: string[]): string {
    return this.issue('ghs', {
      kind: 'installation',
      login: this.app.login,
      app: this.app,
      permissions,
      covers: (repository) =>
        repository.owner === owner && (only?.includes(repository.name) ?? true),
      budget: `installation ${owner}`,
      expiresAt: Date.now() + 3_600_000,
    });
  }

  /** A personal access token. It can do no more than its holder's role in a repository allows. */
  personal(login: string, permissions: Permissions = { ...writePermissions, issues: 'write' }) {
    return this.issue('ghp', { kind: 'personal', login, permissions, budget: `user ${login}` });
  }

  revoke(token: string) {
    this.issued.delete(token);
  }

  identify(authorization: string | undefined): Identity {
    const token = /^(?:token|bearer) (.+)$/i.exec(authorization ?? '')?.[1];
    if (!token) throw new Refusal(401, 'Requires authentication');
    if (token.split('.').length === 3 && this.app.signed(token)) {
      const { app } = this;
      return { kind: 'app', login: app.login, app, permissions: {}, budget: 'app' };
    }
    const identity = this.issued.get(token);
    if (!identity || (identity.expiresAt ?? Infinity) < Date.now()) {
      throw new Refusal(401, 'Bad credentials');
    }
    return identity;
  }

  private issue(prefix: string, identity: Identity) {
    const token = `${prefix}_${randomBytes(24).toString('hex')}`;
    this.issued.set(token, identity);
    return token;
  }
}
