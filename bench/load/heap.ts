import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { RedisServer } from '../../test/app/redis-server.ts';
import { appEnvironment, RunningApp } from '../../test/app/running-app.ts';
import { until } from '../../test/app/until.ts';
import { events, FakeGitHub } from '../../test/fake-github/index.ts';
import { temporaryDirectory } from '../../test/support/repository.ts';
import type { Findings, Row } from './measures.ts';
import { listProcesses } from './measures.ts';
import { openPulls } from './workload.ts';

const jobsPerReading = 19;
const probe = fileURLToPath(new URL('heap-probe.cjs', import.meta.url));
const megabytes = (bytes: number) => (bytes / 2 ** 20).toFixed(1);

/** `resident / live in the main thread + live in each other thread`. */
async function readProcess(directory: string, pid: number): Promise<string> {
  const file = path.join(directory, String(pid));
  fs.rmSync(file, { force: true });
  process.kill(pid, 'SIGUSR2');
  await until(() => fs.existsSync(file));
  // Nothing says how many threads have yet to answer.
  await sleep(2000);
  const lines = fs.readFileSync(file, 'utf8').trim().split('\n');
  const threads = lines.map((line) => JSON.parse(line));
  const live = threads.map((thread) => megabytes(thread.live));
  return `${megabytes(threads[0].resident)} / ${live.join(' + ')}`;
}

/** Tells a leak from garbage that is not yet collected: only a leak makes the live figures rise. */
export async function heapGrowth(
  jobs: number,
  onEnd: (close: () => unknown) => void,
): Promise<Findings> {
  const github = await FakeGitHub.start();
  onEnd(() => github.close());
  const redis = await RedisServer.start();
  onEnd(() => redis.close());
  const pulls = await openPulls(github, jobs, 2);
  const directory = temporaryDirectory();
  const server = await RunningApp.serve(github, {
    REDIS_URL: redis.url,
    HUNKWISE_CONCURRENCY: '0',
  });
  onEnd(() => server.stop('SIGKILL'));
  const worker = await RunningApp.worker(github, {
    REDIS_URL: redis.url,
    HUNKWISE_CONCURRENCY: '1',
    HEAP_PROBE_DIRECTORY: directory,
    NODE_OPTIONS: `${appEnvironment(github).NODE_OPTIONS} --require ${JSON.stringify(probe)}`,
  });
  onEnd(() => worker.stop('SIGKILL'));

  const rows: Row[] = [];
  for (const [index, { pull }] of pulls.entries()) {
    const { guid } = await github.webhooks.deliver(await events.pullRequest(pull));
    await worker.logged({ delivery: guid, outcome: 'done' });
    if ((index + 1) % jobsPerReading !== 0) continue;
    const own = worker.child.pid!;
    const children = (await listProcesses()).filter(({ parent }) => parent === own);
    const pids = [own, ...children.map(({ pid }) => pid)];
    const [ofWorker, ...ofJobs] = await Promise.all(pids.map((pid) => readProcess(directory, pid)));
    rows.push([
      `After ${index + 1} jobs: MB resident / live in each thread`,
      `worker ${ofWorker}; job process ${ofJobs.join(', ')}`,
    ]);
  }
  return { rows, faults: github.violations.map(String) };
}
