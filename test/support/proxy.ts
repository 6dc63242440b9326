import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';

/** A name for the loopback address that counts as another host, so that requests to it are proxied. */
export const behindProxy = (url: string) => url.replace('127.0.0.1', 'behind-proxy.localhost');

/** An HTTP proxy on loopback that forwards only to loopback, and refuses every tunnel. */
export async function startProxy() {
  const seen: { request: string; authorization?: string }[] = [];
  const note = ({ method, url, headers }: http.IncomingMessage) =>
    seen.push({ request: `${method} ${url}`, authorization: headers['proxy-authorization'] });
  const server = http.createServer({ keepAliveTimeout: 0 }, (request, response) => {
    note(request);
    const { port, pathname, search } = new URL(request.url!);
    const { method, headers } = request;
    const onward = http.request(
      { host: '127.0.0.1', port, path: pathname + search, method, headers, agent: false },
      (answer) => answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', (request, socket) => {
    note(request);
    socket.on('error', () => undefined).end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    seen,
    host: `127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
