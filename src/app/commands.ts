import fs from 'node:fs';
import { parseEnv } from 'node:util';
import type { Probot } from 'probot';
import { UserError } from '../change/user-error.ts';
import type { RequestHandler } from './http-server.ts';
import { listen, withBoundedBody } from './http-server.ts';
import { createOwnProbot } from './own-probot.ts';
import type { Service } from './service.ts';
import { startService } from './service.ts';
import { readSettings, wholeNumber } from './settings.ts';
import { missingSecret } from './webhooks.ts';

const ports: [number, number] = [0, 65_535];

/** As in Probot, a variable that is set wins over the file. */
function loadDotEnv(environment: NodeJS.ProcessEnv): void {
  if (!fs.existsSync('.env')) return;
  for (const [name, value] of Object.entries(parseEnv(fs.readFileSync('.env', 'utf8'))))
    environment[name] ??= value;
}

const ownVariable =
  /^(APP_ID|PRIVATE_KEY|WEBHOOK_|HOST$|PORT$|GHE_|GITHUB_API_URL|LOG_|REDIS_URL|HUNKWISE_|(HTTPS?|NO)_PROXY)/i;

/** Docker's --env-file keeps the quotes of a .env file, such as those that Probot writes round the key. */
function removeQuotes(environment: NodeJS.ProcessEnv): void {
  for (const [name, value = ''] of Object.entries(environment))
    if (ownVariable.test(name)) environment[name] = value.replace(/^(["'])(.*)\1$/s, '$2');
}

/** Probot's set-up page registers the root as the webhook's address, unless it is given another. */
async function webhookHandler(probot: Probot, path: string | undefined): Promise<RequestHandler> {
  const usual = await probot.getNodeMiddleware();
  if (path) return usual;
  const atRoot = await probot.getNodeMiddleware({ path: '/' });
  return (request, response) => (request.url === '/' ? atRoot : usual)(request, response);
}

/** Webhooks get a 503 from the first signal on, so they show as failed and are asked for again. */
async function runUntilSignal(service: Service, start: () => Promise<void>): Promise<never> {
  const signalled = new Promise((resolve) =>
    process.on('SIGTERM', resolve).once('SIGINT', resolve),
  );
  await start().catch(async (error) => {
    await service.stop();
    throw error;
  });
  await signalled;
  await service.stop();
  process.exit();
}

export async function serve(environment: NodeJS.ProcessEnv): Promise<void> {
  removeQuotes(environment);
  loadDotEnv(environment);
  if (!environment.WEBHOOK_SECRET?.trim()) throw new UserError(missingSecret);
  const settings = readSettings(environment);
  const port = wholeNumber(environment, 'PORT', ports) ?? 3000;
  const probot = createOwnProbot(environment);
  const service = await startService(probot, settings, 'server');
  const webhooks = withBoundedBody(await webhookHandler(probot, environment.WEBHOOK_PATH));
  await runUntilSignal(service, async () => {
    await listen(port, environment.HOST || 'localhost', probot.log, [
      service.answerProbe,
      webhooks,
    ]);
    service.startRedelivery();
  });
}

export async function work(environment: NodeJS.ProcessEnv): Promise<void> {
  removeQuotes(environment);
  loadDotEnv(environment);
  const settings = readSettings(environment);
  if (!settings.redisUrl)
    throw new UserError(
      'A worker takes its jobs from Redis. Set REDIS_URL, or use `hunkwise serve` alone, which runs them itself.',
    );
  if (settings.concurrency === 0)
    throw new UserError('With HUNKWISE_CONCURRENCY=0 this worker would run no job. Raise it.');
  const port = wholeNumber(environment, 'HUNKWISE_WORKER_PORT', ports);
  const probot = createOwnProbot(environment);
  const service = await startService(probot, settings, 'worker');
  await runUntilSignal(service, async () => {
    if (port !== undefined)
      await listen(port, environment.HOST || 'localhost', probot.log, [service.answerProbe]);
    probot.log.info({ concurrency: settings.concurrency }, 'working');
  });
}
