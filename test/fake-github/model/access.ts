import type { HostedRepository } from './hosted-repository.ts';
import { found, Refusal } from './refusals.ts';

export type Scope =
  'metadata' | 'contents' | 'pull_requests' | 'issues' | 'checks' | 'statuses' | 'workflows';
export type Level = 'read' | 'write';
export type Permissions = Partial<Record<Scope, Level | 'none'>>;
export type Need = `${Scope}:${Level}`;

export interface Identity {
  /** `app` is the App's own JWT. */
  kind: 'workflow' | 'installation' | 'personal' | 'app';
  login: string;
  permissions: Permissions;
  /** The App that acts, unless a person does. */
  app?: { id: number; slug: string };
  /** Whether an App's token was issued for the repository. */
  covers?: (repository: HostedRepository) => boolean;
  /** Tokens with the same budget share a rate limit. */
  budget: string;
  expiresAt?: number;
}

export const isBot = (login: string) => login.endsWith('[bot]');

export const grants = (permissions: Permissions, scope: Scope, level: Level) =>
  scope === 'metadata' || permissions[scope] === 'write' || permissions[scope] === level;

function reaches(identity: Identity, repository: HostedRepository) {
  return identity.covers?.(repository) ?? repository.roleOf(identity.login) !== 'none';
}

export function can(identity: Identity, repository: HostedRepository, need: Need): boolean {
  const [scope, level] = need.split(':') as [Scope, Level];
  if (level === 'read' && !repository.isPrivate) return true;
  if (!reaches(identity, repository) || !grants(identity.permissions, scope, level)) return false;
  // Anyone who can read a repository can comment in it.
  if (identity.app || level === 'read' || scope === 'pull_requests' || scope === 'issues') {
    return true;
  }
  return ['admin', 'maintain', 'write'].includes(repository.roleOf(identity.login));
}

export function forbidden(identity: Identity, headers?: Record<string, string>) {
  const holder = identity.app ? 'integration' : 'personal access token';
  return new Refusal(403, `Resource not accessible by ${holder}`, { headers });
}

/** Any one of the needs is enough. */
export function demand(identity: Identity, repository: HostedRepository, ...needs: Need[]) {
  if (needs.some((need) => can(identity, repository, need))) return;
  const accepted = needs.join('; ').replaceAll(':', '=');
  throw forbidden(identity, { 'x-accepted-github-permissions': accepted });
}

/** A private repository does not admit to strangers that it exists. */
export function visible(
  identity: Identity,
  repository: HostedRepository | undefined,
  message?: string,
) {
  return found(repository && can(identity, repository, 'metadata:read') && repository, message);
}
