import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { jobVersion } from '../../src/app/job.ts';
import type { Backend } from '../../src/app/queue/backend.ts';
import { JobQueue } from '../../src/app/queue/job-queue.ts';
import { memoryBackend } from '../../src/app/queue/memory-backend.ts';
import { redisBackend } from '../../src/app/queue/redis-backend.ts';
import { afterFault } from '../../src/app/queue/retry-policy.ts';
import { describeWithRedis, RedisServer } from './redis-server.ts';
import { until } from './until.ts';

/** The delivery id doubles as the job's name. */
const job = (delivery: string, number: number, fields = {}): any => ({
  ...{ version: 1, type: 'review', installation: 1, owner: 'acme', repo: 'shop', headSha: 'a' },
  ...{ delivery, number, ...fields },
});
const fix = (delivery: string, number: number, fields = {}) =>
  job(delivery, number, { type: 'fix', ...fields });
const fault = (fields = {}) => ({ cause: 'GitHub answered 502.', trace: 'HttpError', ...fields });

function gate() {
  let open!: (value?: undefined) => void;
  return { opened: new Promise<undefined>((resolve) => (open = resolve)), open };
}

const open: JobQueue[] = [];
afterEach(() => Promise.all(open.splice(0).map((queue) => queue.close(0))));

function harness(backend: Backend, options = {}) {
  const [steps, outcomes]: string[][] = [[], []];
  const queue = new JobQueue(backend, {
    ...{ limit: 1000, attempts: 3, backOffMilliseconds: 5, onError() {}, ...options },
    onAttempt: ({ job, outcome }) => outcomes.push(`${job.delivery} ${outcome}`),
  });
  open.push(queue);
  const work = (concurrency: number, behaviour: Record<string, (...given: any[]) => any> = {}) => {
    const step =
      (name: string) =>
      async (job: any, ...rest: any[]) => {
        steps.push(`${name} ${job.delivery}`);
        return behaviour[name]?.(job, ...rest);
      };
    const [announce, run, retire, giveUp] = ['announce', 'run', 'retire', 'giveUp'].map(step);
    queue.work(concurrency, { announce, run, retire, giveUp });
  };
  const named = (name: string) =>
    steps.filter((step) => step.startsWith(name)).map((step) => step.split(' ')[1]);
  const reached = (outcome: string) => until(() => outcomes.includes(outcome));
  const idle = () => until(async () => Object.values(await queue.depth()).every((n) => n === 0));
  return { queue, work, steps, outcomes, named, reached, idle };
}

function behavesAsAQueue(create: () => Backend | Promise<Backend>) {
  test('a delivery runs once, whether it comes again before or after its job', async () => {
    const { queue, work, steps, reached, idle } = harness(await create());
    const both = await Promise.all([queue.submit(job('a', 1)), queue.submit(job('a', 1))]);
    expect(both.sort()).toEqual(['duplicate', 'queued']);
    work(2);
    await reached('a done');
    await idle();
    expect(await queue.submit(job('a', 1))).toBe('duplicate');
    expect(steps).toEqual(['announce a', 'run a']);
  });

  test('a pull request has one job at a time; newer reviews replace waiting ones, never a fix', async () => {
    const { queue, work, named, reached, outcomes } = harness(await create());
    const { opened, open } = gate();
    let [running, most] = [0, 0];
    work(4, {
      async run({ number }) {
        if (number !== 1) return;
        most = Math.max(most, ++running);
        await opened;
        running--;
      },
    });
    await queue.submit(job('first', 1));
    await until(() => running === 1);
    for (const name of ['second', 'third']) {
      await queue.submit(job(name, 1));
      await queue.submit(fix(`fix-${name}`, 1));
      await until(() => named('announce').includes(name));
    }
    await queue.submit(job('other', 2));
    await reached('other done');
    open();
    await until(() => outcomes.length === 6);
    expect(named('run').sort()).toEqual(['first', 'fix-second', 'fix-third', 'other', 'third']);
    expect(named('retire')).toEqual(['second']);
    expect(most).toBe(1);
  });

  test('a review is announced while every slot is taken, and runs even if that fails', async () => {
    const { queue, work, named, reached } = harness(await create());
    const { opened, open } = gate();
    work(1, { run: () => opened, announce: () => fault() });
    await queue.submit(fix('busy', 1));
    await until(() => named('run').length === 1);
    await queue.submit(job('a', 2));
    await until(() => named('announce').length === 1);
    open();
    await reached('a done');
  });

  test('a failure is retried, and the last one is reported until the report succeeds', async () => {
    const { queue, work, named, reached, outcomes } = harness(await create());
    const causes: string[] = [];
    work(2, {
      run: ({ delivery }) =>
        delivery === 'flaky' && named('run').filter((name) => name === 'flaky').length === 2
          ? undefined
          : fault({ isFinal: delivery === 'hopeless' }),
      giveUp: ({ delivery }, cause) =>
        delivery === 'hopeless'
          ? fault({ isFinal: true })
          : causes.push(cause) < 5
            ? fault()
            : undefined,
    });
    for (const [number, name] of ['flaky', 'broken', 'hopeless'].entries())
      await queue.submit(job(name, number));
    await Promise.all(['flaky done', 'broken failed', 'hopeless abandoned'].map(reached));
    expect(named('run').sort().join()).toBe('broken,broken,broken,flaky,flaky,hopeless');
    expect(causes).toEqual(Array(5).fill('GitHub answered 502.'));
    expect(outcomes).toContain('flaky retry');
  });

  test('installations take turns, however long the first one has been flooding', async () => {
    const { queue, work, named, outcomes } = harness(await create());
    const { opened, open } = gate();
    for (let number = 1; number <= 30; number++) await queue.submit(fix(`flood${number}`, number));
    work(1, { run: ({ number }) => (number === 10 ? opened : undefined) });
    await until(() => named('run').length === 10);
    for (const number of [101, 102])
      await queue.submit(fix('calm' + number, number, { installation: 2 }));
    open();
    await until(() => outcomes.length === 32);
    expect(named('run').slice(10, 15).join()).toBe('flood11,calm101,flood12,calm102,flood13');
  });

  test('retries that fall due together do not go ahead of another installation', async () => {
    const { queue, work, named, outcomes } = harness(await create());
    const { opened, open } = gate();
    for (let number = 1; number <= 6; number++) await queue.submit(fix(`flood${number}`, number));
    const failed = new Set();
    work(1, {
      run({ number }) {
        if (number === 6) return opened;
        return number < 6 && !failed.has(number) ? failed.add(number) && fault() : undefined;
      },
    });
    await until(() => named('run').includes('flood6'));
    await queue.submit(fix('calm', 9, { installation: 2 }));
    open();
    await until(() => outcomes.length === 12);
    expect(named('run').slice(6, 8)).toContain('calm');
  });

  test('a rate limit parks that installation alone, and uses up no attempt', async () => {
    const { queue, work, named, reached, steps } = harness(await create(), { attempts: 1 });
    work(1, {
      run: ({ installation }) =>
        installation === 1
          ? fault({ waitSeconds: 3600 })
          : installation === 3 && named('run').filter((name) => name === 'brief').length < 3
            ? fault({ waitSeconds: 0.05 })
            : undefined,
    });
    await queue.submit(job('limited', 1));
    await reached('limited rate-limited');
    await queue.submit(job('parked', 2));
    await queue.submit(job('free', 3, { installation: 2 }));
    await queue.submit(job('brief', 4, { installation: 3 }));
    await Promise.all(['free done', 'brief done'].map(reached));
    await until(async () => (await queue.depth()).delayed === 2);
    expect(steps.filter((step) => /limited|parked/.test(step))).toEqual([
      'announce limited',
      'run limited',
    ]);
  });

  test('a flood fills half of the queue, and what was refused can come again', async () => {
    const { queue, work, outcomes } = harness(await create(), { limit: 8 });
    const answers = [];
    for (let number = 1; number <= 6; number++)
      answers.push(await queue.submit(job(`a${number}`, number)));
    expect(answers.join()).toBe('queued,queued,queued,queued,full,full');
    expect(await queue.submit(job('b', 9, { installation: 2 }))).toBe('queued');
    expect(await queue.depth()).toEqual({ waiting: 5, delayed: 0, active: 0 });
    work(2);
    await until(() => outcomes.length === 5);
    expect(await queue.submit(job('a5', 5))).toBe('queued');
  });

  test('a job of a later version is left for a later worker', async () => {
    const { queue, work, steps, reached } = harness(await create());
    await queue.submit(fix('future', 1, { version: jobVersion + 1 }));
    await queue.submit(fix('present', 2));
    work(1);
    await reached('present done');
    expect(steps).toEqual(['run present']);
    expect((await queue.depth()).delayed).toBe(1);
  });

  test('closing lets a running job finish', async () => {
    const { queue, work, named, outcomes } = harness(await create());
    const { opened, open } = gate();
    work(1, { run: () => opened });
    await queue.submit(job('a', 1));
    await until(() => named('run').length === 1);
    const closing = queue.close(120_000);
    setTimeout(open, 50);
    expect(await closing).toEqual([]);
    expect(outcomes).toEqual(['a done']);
  });
}

const untilStopped = (_: unknown, signal: AbortSignal) => once(signal, 'abort').then(() => fault());

describe('in the process', () => {
  behavesAsAQueue(memoryBackend);

  test('closing gives back the jobs that there was no time for', async () => {
    const { queue, work, named } = harness(memoryBackend());
    work(1, { run: untilStopped });
    await queue.submit(job('running', 1));
    await until(() => named('run').length === 1);
    await queue.submit(fix('waiting', 2));
    const lost = await queue.close(10);
    expect(lost.map(({ delivery }) => delivery).sort()).toEqual(['running', 'waiting']);
  });
});

describeWithRedis('in Redis', () => {
  let redis: RedisServer;
  beforeAll(async () => void (redis = await RedisServer.start()));
  afterAll(async () => {
    await redis?.close();
    // A worker that was cut off waits 5 s before it looks again, and BullMQ cannot cancel that timer.
    await sleep(5000);
  });
  const connect = (prefix: string = randomUUID(), options = {}) =>
    redisBackend({ url: redis.url, prefix, onError() {}, ...options });

  behavesAsAQueue(connect);

  test('a worker that stops hands its job to another', async () => {
    const [first, second] = [harness(await connect('stop')), harness(await connect('stop'))];
    first.work(1, { run: untilStopped });
    await first.queue.submit(fix('a', 1));
    await until(() => first.named('run').length === 1);
    expect(await first.queue.close(10)).toEqual([]);
    expect(first.outcomes).toEqual(['a handed-back']);
    second.work(1);
    await second.reached('a done');
  });

  test('a worker that is cut off stops its job, and another takes it over', async () => {
    const backend = await connect('cut', { leaseMilliseconds: 1500 });
    const first = harness(backend);
    const second = harness(await connect('cut', { leaseMilliseconds: 1500 }));
    first.work(1, { run: untilStopped });
    await first.queue.submit(fix('a', 1));
    await until(() => first.named('run').length === 1);
    backend.disconnect();
    second.work(1);
    await first.reached('a handed-back');
    await second.reached('a done');
  });

  test('while Redis is down nothing is accepted, and afterwards nothing is lost', async () => {
    const { queue, work, reached } = harness(await connect());
    await queue.submit(job('before', 1));
    await redis.stop();
    await expect(queue.submit(job('during', 2))).rejects.toThrow();
    expect(await queue.isReachable()).toBe(false);
    work(1);
    await redis.resume();
    await until(() => queue.isReachable());
    expect(await queue.submit(job('before', 1))).toBe('duplicate');
    expect(await queue.submit(job('during', 2))).toBe('queued');
    await Promise.all(['before done', 'during done'].map(reached));
  });
});

test('the back-off doubles, up to ten minutes', () => {
  const policy = { attempts: 99, backOffMilliseconds: 2000 };
  for (const [failures, full] of [
    [0, 2000],
    [1, 4000],
    [4, 32_000],
    [50, 600_000],
  ]) {
    const { milliseconds } = afterFault({ failures, limits: 0 } as any, fault(), policy)!;
    expect(milliseconds).toBeGreaterThanOrEqual(full * 0.75);
    expect(milliseconds).toBeLessThanOrEqual(full);
  }
});
