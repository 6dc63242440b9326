import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../../change/user-error.ts';
import { Activity } from './activity.ts';
import type { Outcome, Task, WorkerMessage } from './protocol.ts';
import { TaskHandler } from './tasks.ts';

/** The entry point of a worker thread. It answers tasks in the order that they came. */
export function serveTasks(): void {
  const port = parentPort;
  if (!port) throw new Error('This file runs only as a worker thread of Hunkwise.');
  // Standard output carries the results, so what a rule prints goes to standard error.
  process.stdout.write = (...chunk: unknown[]) =>
    Reflect.apply(process.stderr.write, process.stderr, chunk) as boolean;
  const activity = new Activity(workerData as Int32Array);
  const handler = new TaskHandler(activity);

  const answer = async (task: Task): Promise<void> => {
    try {
      port.postMessage({ output: await handler.handle(task) } satisfies Outcome);
    } catch (error) {
      port.postMessage({
        stopped: { cause: 'crash', message: messageOf(error) },
      } satisfies Outcome);
    }
  };
  let isAwaited = false;
  const rehearse = async (): Promise<void> => {
    const steps = (await import('./rehearsal.ts')).rehearsal();
    // Messages arrive only between turns of the event loop.
    do await setImmediate();
    while (!isAwaited && !(await steps.next()).done);
  };
  const receive = async (message: WorkerMessage): Promise<void> => {
    activity.nextStep();
    if (message.type === 'close') process.exit();
    else if (message.type === 'load-compiler')
      (await import('../../../rules/syntax/parse.ts')).parseScript('warm-up.ts', '');
    else if (message.type === 'rehearse') await rehearse();
    else await answer(message);
  };
  let queue = Promise.resolve();
  port.on('message', (message: WorkerMessage) => {
    isAwaited ||= message.type !== 'load-compiler' && message.type !== 'rehearse';
    queue = queue.then(() => receive(message));
  });
}
