import { retry } from '@octokit/plugin-retry';
import type { ThrottlingOptions } from '@octokit/plugin-throttling';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import { buildInfo } from '../runtime/bundle.ts';
import { proxiedFetch } from '../runtime/proxy.ts';
import { checkAnswers, isRead } from './answers.ts';
import { RateLimitError } from './errors.ts';

export type GitHubClient = Pick<Octokit, 'rest' | 'graphql' | 'paginate' | 'request'>;

export interface ClientOptions {
  /** A function is asked before every request, so that it can renew the token. */
  token: string | (() => Promise<string>);
  apiUrl?: string;
  /** Needed only where it cannot be told from `apiUrl`. */
  graphqlUrl?: string;
  fetch?: typeof fetch;
  /** The most that one request waits for rate limits, in all. Past it, it throws a `RateLimitError`. */
  maxWaitSeconds?: number;
  /** Clients with the same name share one allowance of ten requests at a time. */
  queue?: string;
  onWait?: (seconds: number) => void;
}

export const maxRetries = 3;
/** Times 1, 4 and 9. */
export const backOffMilliseconds = 250;
const requestMilliseconds = 60_000;
const maxRateLimitWaits = 5;

/** For a write that does no harm if it happens twice. Any other is never sent again blindly. */
export const repeatable = { request: { isRepeatable: true } };
/** For a read whose caller has something better to do than to send it again. */
export const sentOnce = { request: { isRepeatable: false } };

/** The plugin would space writes, GraphQL queries among them, a second apart. A run makes only a few. */
const unspaced = {
  key: () => ({ schedule: () => undefined }),
} as unknown as ThrottlingOptions['write'];

/** The one policy for retries and rate limits. */
export function createClient(options: ClientOptions): GitHubClient {
  const { token, graphqlUrl, maxWaitSeconds = 300, fetch: send = proxiedFetch } = options;
  const baseUrl = (options.apiUrl || 'https://api.github.com').replace(/\/+$/, '');
  const graphqlRoot = (graphqlUrl || baseUrl.replace(/\/api\/v3$/, '/api')).replace(
    /\/graphql\/?$/,
    '',
  );
  const limits = new WeakMap<object, { waited: number; exceeded?: number }>();
  const onLimit: ThrottlingOptions['onRateLimit'] = (seconds, request, _octokit, waits) => {
    const waited = (limits.get(request)?.waited ?? 0) + seconds;
    const mayWait = waited <= maxWaitSeconds && waits < maxRateLimitWaits;
    limits.set(request, { waited, exceeded: mayWait ? undefined : seconds });
    if (mayWait) options.onWait?.(seconds);
    return mayWait;
  };
  const ignore = (): void => undefined;
  const octokit = new (Octokit.plugin(checkAnswers, throttling, retry))({
    baseUrl,
    userAgent: `hunkwise/${buildInfo().version}`,
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    request: {
      fetch: (url: string, init: RequestInit) =>
        send(url, { ...init, signal: AbortSignal.timeout(requestMilliseconds) }),
    },
    retry: {
      retries: maxRetries,
      retryAfterBaseValue: backOffMilliseconds,
      doNotRetry: Array.from({ length: 100 }, (_, index) => 400 + index),
    },
    throttle: {
      id: options.queue,
      write: unspaced,
      notifications: unspaced,
      onRateLimit: onLimit,
      onSecondaryRateLimit: onLimit,
    },
  });
  octokit.hook.wrap('request', async (request, asked) => {
    const mayRepeat = asked.request?.isRepeatable ?? isRead(asked);
    // Copies: both objects are shared with other requests, and the plugins write to them.
    // Any `retries` but 0 would make the plugin repeat a 4xx too.
    asked.request = { ...asked.request, retries: mayRepeat ? undefined : 0 };
    asked.headers = {
      ...asked.headers,
      authorization: `Bearer ${typeof token === 'string' ? token : await token()}`,
    };
    try {
      return await request(asked);
    } catch (error) {
      const exceeded = limits.get(asked)?.exceeded;
      throw exceeded === undefined ? error : new RateLimitError(exceeded);
    }
  });
  // With this root the path is /graphql on every host, which is how the throttling plugin knows it.
  octokit.graphql = octokit.graphql.defaults({ baseUrl: graphqlRoot });
  return octokit;
}
