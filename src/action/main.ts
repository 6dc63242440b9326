import { messageOf } from '../change/user-error.ts';
import { exitCodes } from '../engine/report.ts';
import { ThreadPool } from '../review/run/worker/pool.ts';
import { annotate } from './log.ts';

export async function run(): Promise<void> {
  // Whatever ends the process early, the step must not pass.
  process.exitCode = exitCodes.incomplete;
  // The compiler and the rules warm up in their thread while this one loads the clients and waits for GitHub.
  const runner = new ThreadPool();
  runner.warmUp(true);
  runner.rehearse();
  try {
    process.exitCode = await (await import('./step.ts')).runStep(runner);
  } catch (error) {
    annotate('error', messageOf(error));
  } finally {
    await runner.close();
  }
}
