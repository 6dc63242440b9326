import { join } from 'node:path';
import { Refresh } from '../authoring/refresh/refresh.ts';
import type { Step } from '../authoring/refresh/refresh.ts';
import { writeBelow } from '../authoring/refresh/rule-folder.ts';
import { exitCodes } from '../engine/report.ts';
import type { Exchange } from '../review/model/client.ts';
import { withReviewer } from '../review/reviewer.ts';
import { ThreadPool } from '../review/run/worker/pool.ts';
import { say } from './output.ts';
import { withProject } from '../review/local-project.ts';
import { Approver } from './refresh-approval.ts';
import { describeStep, summarise } from './refresh-text.ts';

export interface RefreshFlags {
  interactive?: boolean;
  force?: boolean;
  trace?: boolean;
}

const tracePath = '.hunkwise/refresh-trace.json';

export function refresh({ interactive, force = false, trace }: RefreshFlags): Promise<number> {
  return withProject(async ({ directory, options }) => {
    const home = join(directory, options.root ?? '');
    const steps: Step[] = [];
    const exchanges: Exchange[] = [];
    const approver = interactive ? new Approver() : undefined;
    // Each generated rule is tried by a reviewer of its own, and they share these workers.
    const runner = new ThreadPool();
    try {
      return await withReviewer({ ...options, runner }, async (reviewer) => {
        const work = new Refresh(reviewer, home, {
          force,
          approve: approver?.ask,
          onExchange: (exchange) => exchanges.push(exchange),
          onStep(step) {
            steps.push(step);
            process.stdout.write(describeStep(step));
          },
        });
        await work.run();
        process.stdout.write(summarise(steps, work.use));
        for (const note of work.notes) say(`note: ${note}`);
        for (const failure of work.failures) say(`error: ${failure}`);
        return work.failures.length > 0 ? exitCodes.incomplete : exitCodes.passed;
      });
    } finally {
      approver?.close();
      await runner.close();
      if (trace) writeBelow(home, tracePath, `${JSON.stringify(exchanges, null, 2)}\n`);
      if (trace) say(`note: The trace is in ${tracePath}. It need not be committed.`);
    }
  });
}
