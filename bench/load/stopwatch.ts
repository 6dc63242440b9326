// Passes webhooks on to the app and times each answer. It is a process of its own because the
// fake GitHub's event loop is busy being GitHub, which would be counted as the app's delay.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface Timing {
  status: number;
  milliseconds: number;
}

export async function startStopwatch(target: string) {
  const child = fork(new URL(import.meta.url), ['--target', target]);
  const [port] = await once(child, 'message');
  const timings: Timing[] = [];
  child.on('message', (timing: Timing) => timings.push(timing));
  return { url: `http://127.0.0.1:${port}`, timings, stop: () => child.kill() };
}

function relay(target: string) {
  const server = http.createServer(async (request, response) => {
    const body = await buffer(request);
    const started = performance.now();
    const end = (status: number) => {
      process.send!({ status, milliseconds: performance.now() - started });
      response.writeHead(status).end();
    };
    // A new connection for each, as GitHub makes.
    const options = { method: 'POST', headers: request.headers, agent: false };
    http
      .request(target, options, (answer) => end(answer.resume().statusCode!))
      .on('error', () => end(502))
      .end(body);
  });
  // Closing an idle connection just as the fake GitHub reuses it would lose a webhook on the way.
  server.keepAliveTimeout = 0;
  server.listen(0, '127.0.0.1', () => process.send!((server.address() as AddressInfo).port));
  process.on('disconnect', () => process.exit());
}

if (process.argv[2] === '--target') relay(process.argv[3]);
