import type { Identity } from '../model/access.ts';
import type { Site } from '../model/site.ts';
import type { Answer } from '../rest/route.ts';

export interface LoggedRequest {
  method: string;
  /** Without the query or `/api/v3`. */
  path: string;
  /** An OpenAPI operation id such as `pulls/create-review`, or `graphql`. */
  operation: string;
  /** Every field that a GraphQL document names. */
  fields: string[];
  /** Anything but a GET or a GraphQL query. */
  isWrite: boolean;
  params: any;
  body: any;
  login?: string;
  /** Unset while the request is under way; 0 if the connection was dropped. */
  status?: number;
}

export interface Incoming {
  site: Site;
  request: LoggedRequest;
  url: URL;
  accept: string;
  /** Records a violation. */
  report(problem: string): void;
}

/** A request that has been understood and checked, and not yet carried out. */
export type Prepared = (identity: Identity) => Promise<Answer>;

/** `*`, an operation id, a GraphQL field, a pattern for `METHOD /path`, or a predicate. */
export type RequestMatch = string | RegExp | ((request: LoggedRequest) => boolean);

export function matches(match: RequestMatch, request: LoggedRequest): boolean {
  if (typeof match === 'function') return match(request);
  if (typeof match !== 'string') return match.test(`${request.method} ${request.path}`);
  return match === '*' || match === request.operation || request.fields.includes(match);
}
