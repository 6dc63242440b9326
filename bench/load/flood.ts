import { setTimeout as sleep } from 'node:timers/promises';
import { RedisServer } from '../../test/app/redis-server.ts';
import { RunningApp } from '../../test/app/running-app.ts';
import { until } from '../../test/app/until.ts';
import { events, FakeGitHub } from '../../test/fake-github/index.ts';
import type { Findings } from './measures.ts';
import { answerTimes, MemoryByPart, percentile } from './measures.ts';
import { startStopwatch } from './stopwatch.ts';
import { openPulls } from './workload.ts';

export interface FloodSize {
  pulls: number;
  installations: number;
  /** Pull requests a second. */
  rate: number;
  /** Of each worker. */
  concurrency: number;
  /** After this many seconds, whatever is unfinished counts as wrong. */
  limit: number;
}

const outageMilliseconds = 2000;

function failOneInTwenty(github: FakeGitHub) {
  return [
    github.faults.fail('*', { rate: 0.02, seed: 1 }),
    github.faults.fail('*', { rate: 0.01, seed: 2, status: 0 }),
    // The worst kind: the write is stored, and the answer is lost.
    github.faults.fail('*', { rate: 0.021, seed: 3, when: 'after' }),
  ];
}

function faultsOf({ pull, expected }: Awaited<ReturnType<typeof openPulls>>[number]): string[] {
  const runs = pull.repository.checkRuns.filter((run) => run.head_sha === pull.headSha);
  const annotations = runs.at(-1)?.annotations.length;
  const isRight =
    pull.reviews.length === 1 &&
    pull.threads.length === 1 &&
    annotations === 1 &&
    runs.every(({ conclusion }) => conclusion === expected);
  if (isRight) return [];
  const answers = pull.repository.site.webhooks.deliveries
    .filter(({ event }) => event.payload.pull_request.id === pull.id)
    .map(({ status }) => status);
  const ends = runs.map(
    ({ conclusion, status, output }) => `${conclusion ?? status} (${output.title})`,
  );
  return [
    `${pull.repository.fullName}#${pull.number}: ${pull.reviews.length} reviews, ${pull.threads.length} threads, ${annotations} annotations, checks [${ends}], expected ${expected}, webhooks answered [${answers}]`,
  ];
}

/** Many small pull requests through Redis, while everything that can fail does. */
export async function flood(
  size: FloodSize,
  onEnd: (close: () => unknown) => void,
): Promise<Findings> {
  const github = await FakeGitHub.start({ requestsPerHour: Math.max(5000, size.pulls * 20) });
  onEnd(() => github.close());
  const redis = await RedisServer.start();
  onEnd(() => redis.close());
  const pulls = await openPulls(github, size.pulls, size.installations);
  const payloads = await Promise.all(pulls.map(({ pull }) => events.pullRequest(pull)));

  const env = { REDIS_URL: redis.url, HUNKWISE_CONCURRENCY: String(size.concurrency) };
  const server = await RunningApp.serve(github, { ...env, HUNKWISE_CONCURRENCY: '0' });
  onEnd(() => server.stop('SIGKILL'));
  const [survivor, victim] = [
    await RunningApp.worker(github, env),
    await RunningApp.worker(github, env),
  ];
  onEnd(() => Promise.all([survivor.stop('SIGKILL'), victim.stop('SIGKILL')]));
  const stopwatch = await startStopwatch(github.webhooks.url!);
  onEnd(stopwatch.stop);
  github.webhooks.url = stopwatch.url;
  github.clearRequests();
  const failures = failOneInTwenty(github);

  const started = Date.now();
  const sending = payloads.map(async (event, index) => {
    await sleep((index * 1000) / size.rate);
    await github.webhooks.redeliver(await github.webhooks.deliver(event));
  });
  const outage = sleep((size.pulls * 1000) / size.rate / 3).then(async () => {
    await redis.stop();
    await sleep(outageMilliseconds);
    await redis.resume();
  });

  const ended = () => pulls.filter(({ pull }) => pull.checkRun('hunkwise')?.conclusion).length;
  const memory = new MemoryByPart(server.child.pid!, survivor.child.pid!);
  let killedAt = 0;
  while (ended() < size.pulls && Date.now() - started < size.limit * 1000) {
    if (!killedAt && ended() >= size.pulls / 2) {
      await victim.stop('SIGKILL');
      killedAt = Date.now();
    }
    await memory.sample();
    await sleep(1000);
  }
  const seconds = (Date.now() - started) / 1000;
  await Promise.all([...sending, outage]);
  // A job that is done twice would show only after the last conclusion.
  const isEmpty = async () =>
    !/^hunkwise_queue_jobs\S* [1-9]/m.test((await server.get('/metrics')).text);
  const emptied = await until(isEmpty, 30).catch(() => false);

  const wrong = pulls.flatMap(faultsOf);
  const requests = github.requests();
  const failed = failures.reduce((sum, { hits }) => sum + hits, 0);
  const each = (match: (request: (typeof requests)[number]) => boolean) =>
    (requests.filter(match).length / size.pulls).toFixed(1);
  const refused = github.webhooks.deliveries.filter(({ status }) => status !== 200).length;
  const jobs = [survivor, victim].flatMap((worker) => worker.find({ msg: 'job' }));
  const done = jobs.filter(({ outcome }) => outcome === 'done');
  const jobTimes = [0.5, 0.99].map((share) =>
    percentile(
      done.map((job) => job.seconds),
      share,
    )?.toFixed(1),
  );
  // Without the last tenth, when the worker mostly waits for retries.
  const alone = done
    .map(({ time }) => time)
    .filter((time) => time > killedAt)
    .sort();
  const busy = Math.floor(alone.length * 0.9);
  return {
    faults: [
      ...wrong,
      ...github.violations.map(String),
      ...(emptied ? [] : ['The queue did not empty.']),
    ],
    rows: [
      [
        'Pull requests with exactly one review and the right conclusion',
        `${size.pulls - wrong.length} of ${size.pulls}`,
      ],
      ['Time from the first webhook to the last conclusion', `${seconds.toFixed(0)} s`],
      [
        'Webhooks, and of those failed, as while Redis was down',
        `${github.webhooks.deliveries.length}, ${refused}`,
      ],
      ['Webhook answer: median / 99th percentile / slowest', answerTimes(stopwatch.timings)],
      [
        'API requests, and of those made to fail',
        `${requests.length}, ${failed} (${((100 * failed) / requests.length).toFixed(1)}%)`,
      ],
      [
        'Requests for each pull request: REST reads / REST writes / GraphQL',
        [
          each(({ method }) => method === 'GET'),
          each(({ method, operation }) => method !== 'GET' && operation !== 'graphql'),
          each(({ operation }) => operation === 'graphql'),
        ].join(' / '),
      ],
      ['Attempts that were repeated', String(jobs.length - done.length)],
      ['Job time: median / 99th percentile', `${jobTimes.join(' / ')} s`],
      [
        'Reviews a minute by the worker that was left',
        (busy / ((alone[busy] - killedAt) / 60_000)).toFixed(0),
      ],
      ...memory.rows(),
    ],
  };
}
