import type { Registry } from 'prom-client';
import type { RequestHandler } from './http-server.ts';

/** `/healthz` and `/metrics`. `whyUnhealthy` gives the reason why jobs cannot be taken, if there is one. */
export function probes(
  registry: Registry,
  whyUnhealthy: () => Promise<string | undefined>,
): RequestHandler {
  return async ({ method, url = '' }, response) => {
    const [path] = url.split('?');
    if (method !== 'GET' && method !== 'HEAD') return false;
    if (path === '/healthz') {
      const status = await whyUnhealthy();
      response.writeHead(status ? 503 : 200, { 'content-type': 'application/json' });
      response.end(`${JSON.stringify({ status: status ?? 'ok' })}\n`);
    } else if (path === '/metrics') {
      const text = await registry.metrics();
      response.writeHead(200, { 'content-type': registry.contentType }).end(text);
    }
    return response.writableEnded;
  };
}
