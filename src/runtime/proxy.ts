import { remembered } from './collections.ts';
import { rootCause } from './root-cause.ts';

const variables = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];
const fetchByProxy = new Map<string, Promise<typeof fetch>>();

/** By the rules of GitHub's own Actions: NO_PROXY counts, and a loopback address is never proxied. */
async function proxyFor(target: URL): Promise<URL | undefined> {
  if (!variables.some((name) => process.env[name])) return undefined;
  const { getProxyUrl } = await import('@actions/http-client/lib/proxy');
  // The value may hold a password, so it is not repeated.
  const invalid = new Error(
    `${target.protocol === 'https:' ? 'HTTPS' : 'HTTP'}_PROXY is not valid. Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT`,
  );
  let proxy: URL | undefined;
  try {
    proxy = getProxyUrl(target);
  } catch {
    throw invalid;
  }
  if (proxy && !/^https?:$/.test(proxy.protocol)) throw invalid;
  return proxy;
}

async function fetchThrough(proxy: URL): Promise<typeof fetch> {
  const undici = await import('undici');
  // Many proxies open tunnels only to port 443, so plain HTTP is forwarded.
  const dispatcher = new undici.ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  const send = undici.fetch as unknown as (url: unknown, init: object) => Promise<Response>;
  return (url, init) =>
    send(url, { ...init, dispatcher }).catch((error: unknown) => {
      if (init?.signal?.aborted) throw error;
      // With a cause, callers would report that and leave the proxy unnamed.
      throw new Error(`through the proxy ${proxy.host}: ${(rootCause(error) as Error).message}`);
    });
}

/** Every outgoing request goes through this, as Node's own `fetch` ignores the proxy variables. */
export const proxiedFetch: typeof fetch = async (url, init) => {
  const proxy = await proxyFor(new URL(url instanceof Request ? url.url : url));
  if (!proxy) return fetch(url, init);
  const send = await remembered(fetchByProxy, proxy.href, () => fetchThrough(proxy));
  return send(url, init);
};
