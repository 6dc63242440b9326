import { setTimeout as sleep } from 'node:timers/promises';
import { RunningApp } from '../../test/app/running-app.ts';
import { events, FakeGitHub } from '../../test/fake-github/index.ts';
import type { Findings } from './measures.ts';
import { answerTimes } from './measures.ts';
import { startStopwatch } from './stopwatch.ts';
import { openHugePull, openPulls } from './workload.ts';

/** One process with the in-process queue reviews a huge pull request, while webhooks keep coming. */
export async function hugePull(
  files: number,
  limit: number,
  onEnd: (close: () => unknown) => void,
): Promise<Findings> {
  const github = await FakeGitHub.start();
  onEnd(() => github.close());
  const [huge, [{ pull: small }]] = [
    await openHugePull(github, files),
    await openPulls(github, 1, 1),
  ];
  const server = await RunningApp.serve(github);
  onEnd(() => server.stop('SIGKILL'));
  const stopwatch = await startStopwatch(github.webhooks.url!);
  onEnd(stopwatch.stop);
  github.webhooks.url = stopwatch.url;

  const started = Date.now();
  await github.webhooks.deliver(await events.pullRequest(huge));
  const delivery = await github.webhooks.deliver(await events.pullRequest(small));
  while (!huge.checkRun('hunkwise')?.conclusion && Date.now() - started < limit * 1000)
    await Promise.all([github.webhooks.redeliver(delivery), sleep(50)]);
  const seconds = (Date.now() - started) / 1000;
  const beside = await server.logged({ delivery: delivery.guid, outcome: 'done' });
  const requests = github.requests((request) =>
    JSON.stringify([request.path, request.body]).includes(huge.repository.name),
  );
  return {
    faults:
      huge.threads.length === 1
        ? []
        : [`The huge pull request has ${huge.threads.length} threads, not 1.`],
    rows: [
      [
        `A pull request of ${files} files in one \`serve\` process: time, API requests`,
        `${seconds.toFixed(0)} s, ${requests.length}`,
      ],
      [
        'Webhook answer meanwhile: median / 99th percentile / slowest',
        answerTimes(stopwatch.timings),
      ],
      ['A small pull request meanwhile, with a cold start', `${beside.seconds.toFixed(1)} s`],
    ],
  };
}
