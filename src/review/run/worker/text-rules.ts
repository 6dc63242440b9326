import { createContext, Script } from 'node:vm';
import type { FileCheck, Rule } from '../../../engine/rule.ts';
import { checkEach } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { loadKind } from '../../../rules/kinds.ts';
import { Activity } from './activity.ts';
import type { Task, Tasks, TaskType } from './protocol.ts';
import { TaskHandler } from './tasks.ts';

/** For all of a file's rules together. What takes longer is left to a worker, which knows whom to blame. */
const maxMilliseconds = 100;

/** Runs text rules on the calling thread, where `vm`'s time-out stops a runaway pattern. */
export class TextRules {
  readonly #context = createContext();
  readonly #script = new Script('work()');
  readonly #handler = new TaskHandler(new Activity(new Int32Array(3)), async (name) => ({
    ...(await loadKind(name)),
    check: this.#check,
  }));
  #queue: Promise<unknown> = Promise.resolve();
  #hasFailed = false;

  /** Gives nothing from the first error or time-out on. */
  analyse(task: Task<'analyse'>): Promise<Tasks[TaskType]['output'] | undefined> {
    const result = this.#queue.then(async () => {
      if (this.#hasFailed) return undefined;
      const output = await this.#handler.analyse(task).catch(() => undefined);
      this.#hasFailed = !output || output.errors.length > 0;
      return this.#hasFailed ? undefined : output;
    });
    this.#queue = result;
    return result;
  }

  readonly #check = (file: SourceFile, rules: readonly Rule<unknown>[]): void => {
    this.#context.work = () => checkEach(file, rules as readonly Rule<FileCheck>[]);
    this.#script.runInContext(this.#context, { timeout: maxMilliseconds });
  };
}
