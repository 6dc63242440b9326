import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Identity } from '../model/access.ts';
import { Refusal, Violation } from '../model/refusals.ts';
import type { Site } from '../model/site.ts';
import { prepareRest } from '../rest/dispatch.ts';
import { Answer } from '../rest/route.ts';
import { Faults } from './faults.ts';
import { Budgets } from './rate-limits.ts';
import type { Incoming, LoggedRequest } from './request.ts';

const anonymous: Identity = { kind: 'personal', login: '', permissions: {}, budget: 'anonymous' };

export class ApiServer {
  readonly faults = new Faults();
  readonly requests: LoggedRequest[] = [];
  readonly violations: string[] = [];
  private readonly budgets: Budgets;
  private readonly server = http.createServer(
    // A socket closed for idleness can race with the client's next request on a busy machine.
    { keepAliveTimeout: 0 },
    (message, response) => void this.serve(message, response).catch(() => response.destroy()),
  );

  constructor(private readonly site: Site) {
    this.budgets = new Budgets(site.limits);
  }

  async listen(): Promise<string> {
    await new Promise<void>((resolve) => this.server.listen(0, '127.0.0.1', resolve));
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async close() {
    await new Promise((resolve) => this.server.close(resolve).closeAllConnections());
  }

  private async serve(message: http.IncomingMessage, response: http.ServerResponse) {
    const url = new URL(this.site.url + message.url);
    const sent = await text(message);
    const request: LoggedRequest = {
      method: message.method!,
      path: url.pathname.replace(/^\/api\/v3(?=\/)/, ''),
      operation: 'unknown',
      fields: [],
      isWrite: message.method !== 'GET',
      params: {},
      body: undefined,
    };
    this.requests.push(request);
    const report = (problem: string) =>
      this.violations.push(`${request.method} ${request.path}: ${problem}`);
    const incoming = {
      site: this.site,
      request,
      url,
      accept: message.headers.accept ?? '',
      report,
    };
    const { status, body, headers } = await this.answer(
      incoming,
      sent,
      message.headers.authorization,
    ).catch((error) => errorAnswer(error, report));
    request.status = status;
    if (status === 0) return response.destroy();
    response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  }

  private async answer(incoming: Incoming, sent: string, authorization?: string): Promise<Answer> {
    const { request, url, report } = incoming;
    try {
      request.body = sent ? JSON.parse(sent) : undefined;
    } catch {
      throw new Violation('Problems parsing JSON', 400);
    }
    const isGraphql = request.method === 'POST' && /^(\/api)?\/graphql$/.test(url.pathname);
    const carryOut = isGraphql
      ? (await import('../graphql/execute.ts')).prepareGraphql(incoming)
      : prepareRest(incoming);
    // There the code in the path is the credential.
    const isAnonymous = request.operation === 'apps/create-from-manifest';
    const identity = isAnonymous ? anonymous : this.site.tokens.identify(authorization);
    request.login = identity.login;
    const budget = this.budgets.spend(identity, request);
    if (budget instanceof Answer) return budget;

    let answer = await this.faults.strike('before', request);
    if (!answer) {
      answer = await carryOut(identity).catch((error) => errorAnswer(error, report));
      answer = (await this.faults.strike('after', request)) ?? answer;
    }
    return new Answer(answer.status, answer.body, { ...budget, ...answer.headers });
  }
}

function errorAnswer(error: any, report: (problem: string) => void): Answer {
  if (!(error instanceof Refusal)) {
    report(`the fake GitHub or a hook threw ${error.stack}`);
    return new Answer(500, { message: error.message });
  }
  if (error instanceof Violation) report(error.message);
  const { status, details } = error;
  const message =
    error instanceof Violation && status === 422 ? 'Unprocessable Entity' : error.message;
  return new Answer(
    status,
    { message, errors: details.errors, status: String(status) },
    details.headers,
  );
}
