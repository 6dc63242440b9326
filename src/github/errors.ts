import { messageOf } from '../change/user-error.ts';
import { plural } from '../text/plural.ts';

export class RateLimitError extends Error {
  override readonly name = 'RateLimitError';

  constructor(readonly retryAfterSeconds: number) {
    const wait = plural(Math.max(1, Math.ceil(retryAfterSeconds / 60)), 'minute');
    super(`GitHub's rate limit is used up. Run the review again in ${wait}.`);
  }
}

/** A success by its status, with nothing usable in it. Like a 502, the request may have been carried out. */
export class UnusableAnswer extends Error {
  override readonly name = 'UnusableAnswer';
  readonly status = 502;
  readonly request: object;

  constructor(
    flaw: string,
    { method, url, request }: { method: string; url: string; request?: object },
    readonly response: object,
  ) {
    super(`GitHub's answer to ${method} ${url} was ${flaw}`);
    // A copy, as the retry plugin writes to it.
    this.request = { method, url, request };
  }
}

interface ApiFailure {
  /** The HTTP status, or what a GraphQL error amounts to. 0 for an error that is not GitHub's. */
  status: number;
  headers: Record<string, unknown>;
}

interface OctokitError {
  status?: number;
  errors?: { type?: string }[];
  response?: { headers?: Record<string, unknown> };
}

const graphqlStatuses: Record<string, number> = {
  FORBIDDEN: 403,
  INSUFFICIENT_SCOPES: 403,
  NOT_FOUND: 404,
  INTERNAL: 500,
  SERVICE_UNAVAILABLE: 503,
  // Like a time-out: part of the work may be done, and a smaller request may pass.
  RESOURCE_LIMITS_EXCEEDED: 504,
};

export function failureOf(error: unknown): ApiFailure {
  const { status, errors, response } = (error ?? {}) as OctokitError;
  return {
    status: status ?? (errors ? (graphqlStatuses[errors[0]?.type ?? ''] ?? 422) : 0),
    headers: response?.headers ?? {},
  };
}

/** The client has already turned a 403 that means a rate limit into a `RateLimitError`. */
export function isForbidden(error: unknown): boolean {
  return failureOf(error).status === 403;
}

/** A server error or a lost connection: the request may or may not have been carried out. */
export function isUncertain(error: unknown): boolean {
  return failureOf(error).status >= 500;
}

export function isTransient(error: unknown): boolean {
  return isUncertain(error) || error instanceof RateLimitError;
}

/** One line, for a status or a log. A gateway's error is a whole HTML page. */
export function describeError(error: unknown): string {
  const { status } = failureOf(error);
  if (status === 0 || error instanceof UnusableAnswer) return messageOf(error);
  const said = messageOf(error)
    .replace(/^Request failed due to following response errors:\s+- /, '')
    .replace(/<[!a-z][^]*/i, '')
    .replace(/\s+/g, ' ');
  return `the request to GitHub failed with ${status} (${said.trim().slice(0, 300) || 'no message'})`;
}
