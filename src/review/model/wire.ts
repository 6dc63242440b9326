import { proxiedFetch } from '../../runtime/proxy.ts';
import type { Endpoint } from './endpoint.ts';

export interface WireRequest {
  system: string;
  user: string;
  /** JSON Schema of the answer. Left out for a server that cannot enforce one. */
  schema?: Record<string, unknown>;
  maxOutputTokens: number;
}

export interface WireReply {
  text: string;
  ending: 'complete' | 'truncated' | 'refused';
  /** Some local servers do not count. */
  tokens?: number;
}

/** One wire format, spoken through its vendor's SDK, whose errors it throws. */
export type Wire = (request: WireRequest) => Promise<WireReply>;

interface SdkOptions {
  baseURL: string;
  apiKey: string;
  timeout: number;
  maxRetries: number;
  logLevel: 'off';
  fetch: typeof fetch;
}

const maxReplyBytes = 2_000_000;

/** The SDKs' time limit ends when `fetch` returns, so the body is read before it does. */
async function readBody({ body }: Response): Promise<Buffer<ArrayBuffer> | null> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    if ((size += chunk.length) > maxReplyBytes) break;
    chunks.push(chunk);
  }
  return size > 0 ? Buffer.concat(chunks) : null;
}

function millisecondsToWait(headers: Headers): number {
  const after = headers.get('retry-after') ?? '';
  return (
    Number(headers.get('retry-after-ms')) || Number(after) * 1000 || Date.parse(after) - Date.now()
  );
}

/**
 * Both SDKs take hosts, keys and extra headers from the environment unless told otherwise. With these
 * options a request goes to the endpoint alone, and carries `headers` and none of the SDK's own.
 */
export function sdkOptions(
  { baseUrl }: Endpoint,
  headers: Record<string, string>,
  timeoutSeconds: number,
): SdkOptions {
  const timeout = Math.min(Math.ceil(timeoutSeconds * 1000), 2 ** 31 - 1);
  const send: typeof fetch = async (url, { method, body, signal } = {}) => {
    const response = await proxiedFetch(url, {
      method,
      body,
      signal,
      redirect: 'manual',
      headers: { 'content-type': 'application/json', 'user-agent': 'hunkwise', ...headers },
    });
    const received = new Headers(response.headers);
    // The SDKs would sleep for as long as a server asks, even for hours.
    if (millisecondsToWait(received) > timeout) received.set('x-should-retry', 'false');
    return new Response(await readBody(response), { status: response.status, headers: received });
  };
  return {
    baseURL: baseUrl,
    // Having one stops the SDK's search for credentials. The real key is among `headers`.
    apiKey: 'unused',
    timeout,
    maxRetries: 2,
    logLevel: 'off',
    fetch: (url, request = {}) =>
      send(url, request).catch((error: unknown) => {
        throw request.signal?.aborted ? new Error('The request timed out.') : error;
      }),
  };
}

/** The server said that a request has a parameter which it does not take. */
export function rejects(error: unknown, parameter: RegExp): boolean {
  const { status, message = '' } = error as { status?: number; message?: string };
  return (status === 400 || status === 422) && parameter.test(message);
}
