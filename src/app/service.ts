import type { Probot } from 'probot';
import { Credentials } from './credentials.ts';
import { within } from './deadline.ts';
import type { Event } from './events.ts';
import { jobFor } from './events.ts';
import type { RequestHandler } from './http-server.ts';
import type { Job } from './job.ts';
import type { ApiCall } from './jobs/connection.ts';
import { countingFetch } from './jobs/connection.ts';
import { traceOf } from './jobs/faults.ts';
import { GitHubJobs } from './jobs/handler.ts';
import { Journal } from './journal.ts';
import { Metrics } from './metrics.ts';
import { probes } from './probes.ts';
import { JobQueue } from './queue/job-queue.ts';
import { memoryBackend } from './queue/memory-backend.ts';
import { Redelivery } from './redelivery.ts';
import type { AppSettings } from './settings.ts';
import type { Answer } from './webhooks.ts';
import { receiveWebhooks, requireSecret } from './webhooks.ts';

export interface Service {
  answerProbe: RequestHandler;
  /** Call once webhooks can arrive. */
  startRedelivery: () => void;
  stop: () => Promise<void>;
}

const backOffMilliseconds = 2000;
/** After 9 s Probot would claim success by itself. */
const answerMilliseconds = 7000;
const handBackMilliseconds = 4000;

/** Puts the app's parts together. A worker runs jobs; a server receives webhooks as well. */
export async function startService(
  probot: Probot,
  settings: AppSettings,
  role: 'server' | 'worker',
): Promise<Service> {
  await probot.ready();
  if (role === 'server') await requireSecret(probot);
  const { log } = probot;
  const metrics = new Metrics(() => queue.depth());
  const journal = new Journal(log, metrics);
  const onError = (error: unknown): void => journal.queueError(error);
  const onCall = (call: ApiCall): void => metrics.requests.inc({ ...call });
  const credentials = await Credentials.of(probot, settings.jobSeconds, countingFetch(onCall));

  const { redisUrl: url, attempts, queueLimit: limit } = settings;
  const prefix = `hunkwise:v1:${credentials.appId}`;
  const backend = url
    ? await (await import('./queue/redis-backend.ts')).redisBackend({ url, prefix, onError })
    : memoryBackend();
  const queue: JobQueue = new JobQueue(backend, {
    limit,
    attempts,
    backOffMilliseconds,
    onError,
    onUnannounced: (job, fault) => journal.unannounced(job, fault),
    onAttempt: (attempt) => journal.attempt(attempt),
  });
  const jobs = new GitHubJobs({
    credentials,
    settings,
    onCall,
    submit: (job) => queue.submit(job),
  });
  if (settings.concurrency > 0) queue.work(settings.concurrency, jobs);

  const redelivery = new Redelivery(credentials.client);
  let stopping: Promise<void> | undefined;
  const whyUnhealthy = async (): Promise<string | undefined> =>
    stopping ? 'stopping' : (await queue.isReachable()) ? undefined : 'Redis is not reachable';

  async function admit(job: Job): Promise<Answer> {
    if (stopping) return 'unavailable';
    return within(answerMilliseconds, queue.submit(job)).catch(
      (error) => (onError(error), 'unavailable'),
    );
  }

  async function accept(event: Event): Promise<Answer> {
    const job = jobFor(event, credentials.appId);
    const answer = job ? await admit(job) : 'ignored';
    if (answer === 'full' || answer === 'unavailable') redelivery.noteRefusal();
    journal.webhook(event, job, answer);
    return answer;
  }

  /** The in-process queue ends with the process. Its jobs go back to GitHub, or else end as failures. */
  async function handBack(lost: Job[]): Promise<void> {
    const since = lost.reduce((oldest, { receivedAt }) => Math.min(oldest, receivedAt), Infinity);
    const guids = lost.map(({ delivery }) => delivery);
    const taken = await within(handBackMilliseconds, redelivery.handBack(guids, since)).catch(
      () => new Set(),
    );
    const left = lost.filter(({ delivery }) => !taken.has(delivery));
    log.warn({ handedBack: taken.size, failed: left.length }, 'unfinished jobs');
    const ending = left.map((job) => jobs.giveUp(job, 'the app was stopped before it was done'));
    await within(handBackMilliseconds, Promise.all(ending)).catch(() => undefined);
  }

  async function stop(): Promise<void> {
    log.info('stopping');
    redelivery.stop();
    const lost = await queue.close(settings.shutdownSeconds * 1000);
    jobs.close();
    if (lost.length > 0) await handBack(lost);
    log.info('stopped');
  }

  if (role === 'server') receiveWebhooks(probot, accept);
  return {
    answerProbe: probes(metrics.registry, whyUnhealthy),
    startRedelivery: () =>
      void redelivery.keepSweeping(async () => !(await whyUnhealthy()), {
        asked: (count) => log[count > 0 ? 'info' : 'debug']({ count }, 'asked for redelivery'),
        failed: (error) => log.warn({ fault: traceOf(error) }, 'could not ask for redelivery'),
      }),
    stop: () => (stopping ??= stop()),
  };
}
