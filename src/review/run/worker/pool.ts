import { availableParallelism } from 'node:os';
import type { LimitFunction } from 'p-limit';
import pLimit from 'p-limit';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import { isBuiltIn } from '../../../engine/rule-spec.ts';
import type { Outcome, Runner, Task, TaskType } from './protocol.ts';
import { Thread } from './thread.ts';

/** Characters of waiting source that repay a new thread's start, with its own cold compiler. */
const backlogPerThread = 2_000_000;
const backlogPerAstGrepThread = 150_000;
/** Most files lack a rule's words and cost next to nothing, so threads are dealt a few at a time. */
const astGrepTasksPerThread = 16;

/** One core is left to the main thread and to V8's own compiler and collector threads. */
function defaultThreads(): number {
  return Math.max(1, Math.min(4, availableParallelism() - 1));
}

/** Its parsers need no warming up, and make next to no work for V8's own threads. */
function isForAstGrep(task: Task): boolean {
  const rules = task.type === 'analyse' ? task.input.keyedRules.rules : [];
  return rules.length > 0 && rules.every(({ spec }) => spec.check.kind === 'ast-grep');
}

/** Runs tasks in worker threads, which it starts as they are needed and replaces when they are stopped. */
export class ThreadPool implements Runner {
  #threads: Thread[] = [];
  #isClosed = false;
  #astGrepQueue: LimitFunction | undefined;

  constructor(readonly maxThreads?: number) {}

  async run<Type extends TaskType>(task: Task<Type>): Promise<Outcome<Type>> {
    const outcome = isForAstGrep(task as Task)
      ? this.#runAstGrep(task as Task)
      : this.#leastBusy().run(task as Task);
    return (await outcome) as Outcome<Type>;
  }

  warmUp(withCompiler: boolean): void {
    const thread = this.#leastBusy();
    if (withCompiler) thread.loadCompiler();
  }

  expect(fileRules: readonly RuleSpec[]): void {
    if (fileRules.some(isBuiltIn)) this.rehearse();
  }

  /** Has a worker that has started warm up the default rules, until its first task comes. */
  rehearse(): void {
    this.#threads[0]?.rehearse();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#threads.splice(0).map((thread) => thread.close()));
  }

  #runAstGrep(task: Task): Promise<Outcome> {
    const threads = Math.min(4, availableParallelism());
    this.#astGrepQueue ??= pLimit(threads * astGrepTasksPerThread);
    return this.#astGrepQueue(() => this.#leastBusy(backlogPerAstGrepThread, threads).run(task));
  }

  #leastBusy(maxBacklog = backlogPerThread, threads = defaultThreads()): Thread {
    if (this.#isClosed) throw new Error('The review was closed before it finished.');
    this.#threads = this.#threads
      .filter(({ isStopped }) => !isStopped)
      .sort((a, b) => a.backlog - b.backlog);
    const [idlest] = this.#threads;
    const isFull = this.#threads.length >= (this.maxThreads ?? threads);
    if (idlest && (idlest.backlog < maxBacklog || isFull)) return idlest;
    const thread = new Thread();
    this.#threads.push(thread);
    return thread;
  }
}
