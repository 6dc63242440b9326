import type { Identity } from '../model/access.ts';
import type { Limits } from '../model/limits.ts';
import { Answer } from '../rest/route.ts';
import type { LoggedRequest } from './request.ts';

const resourceOf = (request: LoggedRequest) =>
  request.operation === 'graphql' ? 'graphql' : 'core';

export const secondsFromNow = (seconds: number) => Math.ceil(Date.now() / 1000) + seconds;

function headersFor(request: LoggedRequest, limit: number, used: number, reset: number) {
  return {
    'x-ratelimit-limit': String(limit),
    'x-ratelimit-used': String(used),
    'x-ratelimit-remaining': String(limit - used),
    'x-ratelimit-reset': String(reset),
    'x-ratelimit-resource': resourceOf(request),
  };
}

/** GraphQL says so in a 200. */
export function primaryLimitAnswer(
  request: LoggedRequest,
  limit: number,
  reset: number,
  status = 403,
) {
  const headers = headersFor(request, limit, limit, reset);
  const message = `API rate limit exceeded for ${request.login}.`;
  return request.operation === 'graphql'
    ? new Answer(
        200,
        { errors: [{ type: 'RATE_LIMIT', code: 'graphql_rate_limit', message }] },
        headers,
      )
    : new Answer(status, { message }, headers);
}

export class Budgets {
  private readonly spent = new Map<string, { used: number; reset: number }>();

  constructor(private readonly limits: Limits) {}

  /** The headers to send, or the refusal if nothing is left. */
  spend(identity: Identity, request: LoggedRequest): Record<string, string> | Answer {
    const { workflowRequestsPerHour, requestsPerHour } = this.limits;
    const limit = identity.kind === 'workflow' ? workflowRequestsPerHour : requestsPerHour;
    const key = `${identity.budget} ${resourceOf(request)}`;
    let budget = this.spent.get(key);
    if (!budget || budget.reset < secondsFromNow(0)) {
      this.spent.set(key, (budget = { used: 0, reset: secondsFromNow(3600) }));
    }
    if (budget.used >= limit) return primaryLimitAnswer(request, limit, budget.reset);
    return headersFor(request, limit, ++budget.used, budget.reset);
  }
}
