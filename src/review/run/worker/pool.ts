import { availableParallelism } from 'node:os';
import type { Outcome, Runner, Task, TaskType } from './protocol.ts';
import { Thread } from './thread.ts';

/** Characters of waiting source that repay a new thread's start, with its own cold compiler. */
const backlogPerThread = 2_000_000;

/** One core is left to the main thread and to V8's own compiler and collector threads. */
function defaultThreads(): number {
  return Math.max(1, Math.min(4, availableParallelism() - 1));
}

/** Runs tasks in worker threads, which it starts as they are needed and replaces when they are stopped. */
export class ThreadPool implements Runner {
  #threads: Thread[] = [];
  #isClosed = false;

  constructor(readonly maxThreads = defaultThreads()) {}

  async run<Type extends TaskType>(task: Task<Type>): Promise<Outcome<Type>> {
    return (await this.#leastBusy().run(task as Task)) as Outcome<Type>;
  }

  warmUp(withCompiler: boolean): void {
    const thread = this.#leastBusy();
    if (withCompiler) thread.loadCompiler();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#threads.splice(0).map((thread) => thread.close()));
  }

  #leastBusy(): Thread {
    if (this.#isClosed) throw new Error('The review was closed before it finished.');
    this.#threads = this.#threads
      .filter(({ isStopped }) => !isStopped)
      .sort((a, b) => a.backlog - b.backlog);
    const [idlest] = this.#threads;
    if (idlest && (idlest.backlog < backlogPerThread || this.#threads.length >= this.maxThreads))
      return idlest;
    const thread = new Thread();
    this.#threads.push(thread);
    return thread;
  }
}
