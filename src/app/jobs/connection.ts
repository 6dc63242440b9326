import { createClient } from '../../github/client.ts';
import { CheckChannel } from '../../github/outcomes/check-channel.ts';
import type { Remote } from '../../github/session.ts';
import { proxiedFetch } from '../../runtime/proxy.ts';
import type { Access } from '../credentials.ts';
import type { Origin } from '../job.ts';

export interface ApiCall {
  kind: 'read' | 'write' | 'graphql';
  status: number;
}

export interface Connection extends Remote {
  outcomes: CheckChannel;
}

export function countingFetch(count: (call: ApiCall) => void): typeof fetch {
  return async (url, init) => {
    const isGraphql = String(url).endsWith('/graphql');
    const kind = isGraphql ? 'graphql' : init?.method === 'GET' ? 'read' : 'write';
    let status = 0;
    try {
      const response = await proxiedFetch(url, init);
      status = response.status;
      return response;
    } finally {
      count({ kind, status });
    }
  };
}

export function connect(
  { owner, repo, installation }: Origin,
  { appId, apiUrl, token }: Access,
  send: typeof fetch,
): Connection {
  // A job that waited out a rate limit would keep a slot from other installations.
  const limits = { queue: `installation-${installation}`, maxWaitSeconds: 0 };
  const client = createClient({ token, apiUrl, fetch: send, ...limits });
  const remote = { client, repository: { owner, repo }, willRetry: true };
  return { ...remote, outcomes: new CheckChannel(remote, appId) };
}
