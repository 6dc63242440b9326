import type { Octokit } from '@octokit/rest';
import { failureOf, UnusableAnswer } from './errors.ts';

interface GraphqlError {
  type?: string;
  message?: string;
}

interface Answer {
  status: number;
  headers: Record<string, unknown>;
  data: unknown;
}

interface Asked {
  url: string;
  method: string;
  query?: unknown;
  headers: { accept?: string };
  request?: object;
}

const limitWording = /rate.?limit|abuse detection|submitted too quickly/i;
const timeOutWording = /time.?out|timed out|in time|something went wrong/i;
const statusesWithoutBody = [202, 204, 205];

export function isRead({ method, query }: Pick<Asked, 'method' | 'query'>): boolean {
  return method === 'GET' || /^\s*query\b/.test(String(query));
}

function isEmpty(value: unknown): boolean {
  return !value || (!Array.isArray(value) && Object.keys(value).length === 0);
}

/** Octokit gives the text of a body that it cannot parse, and '' for one that broke off. */
function flawOfBody(data: unknown): string | undefined {
  if (isEmpty(data)) return 'empty';
  return typeof data === 'object' && !(data instanceof ArrayBuffer) ? undefined : 'not valid JSON';
}

/** GraphQL answers 200 to everything, and the `type` of a secondary limit is not documented. */
function checkGraphql(answer: Answer, request: Asked): void {
  const body = answer.data as {
    data?: { repository?: unknown };
    errors?: unknown;
    message?: string;
  };
  const errors: GraphqlError[] = Array.isArray(body.errors) ? body.errors.map(Object) : [];
  const hasData = !isEmpty(body.data) && body.data?.repository !== null;
  if (hasData && errors.length === 0) return;

  const types = errors.map(({ type }) => type).join(' ');
  // Only an error about the request as a whole: others quote names, such as acme/rate-limiter.
  const general = errors.filter(({ type }) => type !== 'NOT_FOUND');
  const said = [body.message, ...general.map(({ message }) => message)].join(' ').trim();
  const isUsedUp = !body.data && answer.headers['x-ratelimit-remaining'] === '0';
  const mustWait = answer.headers['retry-after'] !== undefined;
  if (isUsedUp || mustWait || limitWording.test(hasData ? types : `${types} ${said}`)) {
    const limit = { status: 429, request: { ...request }, response: answer };
    throw Object.assign(new Error('GraphQL rate limit'), limit);
  }
  if (errors.length === 0) throw new UnusableAnswer('empty', request, answer);
  // A mutation's errors go to its caller, which knows what part of it may have been carried out.
  const isServerFault = /INTERNAL|SERVICE_UNAVAILABLE/.test(types) || timeOutWording.test(said);
  if (isRead(request) && isServerFault)
    throw new UnusableAnswer(`an internal error (${said.slice(0, 200)})`, request, answer);
}

/**
 * An Octokit plugin that turns each answer which only looks like a success, and each wording of a
 * rate limit, into an error that the retry and throttling plugins know. It must come before them.
 */
export function checkAnswers(octokit: Pick<Octokit, 'hook'>): void {
  octokit.hook.after('request', (answer, request) => {
    const wantsJson = /json/.test(request.headers.accept ?? '');
    if (!wantsJson || statusesWithoutBody.includes(answer.status)) return;
    const flaw = flawOfBody(answer.data);
    if (flaw) throw new UnusableAnswer(flaw, request, answer);
    if (request.url.endsWith('/graphql')) checkGraphql(answer, request);
  });
  octokit.hook.error('request', (error) => {
    const { status, headers } = failureOf(error);
    const mustWait = headers['retry-after'] !== undefined;
    const isLimit =
      status === 429 ||
      (status === 403 && (mustWait || /rate limit|abuse detection/i.test(error.message))) ||
      // This one would pass for a rejected anchor.
      (status === 422 && error.message.includes('was submitted too quickly'));
    if (!isLimit) throw error;
    Object.assign(error, { status: 429 });
    // The throttling plugin obeys retry-after only when it finds these words.
    if (mustWait || headers['x-ratelimit-remaining'] !== '0')
      error.message = `secondary rate limit: ${error.message}`;
    throw error;
  });
}
