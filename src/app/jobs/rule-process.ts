import { tmpdir } from 'node:os';
import { messageOf } from '../../change/user-error.ts';
import { ThreadPool } from '../../review/run/worker/pool.ts';
import type { Outcome, Runner, Task, TaskType } from '../../review/run/worker/protocol.ts';
import { answerParent, Child } from './child.ts';

const harmless = /^(PATH|HOME|LANG|TZ|TMPDIR|TEMP|TMP|SystemRoot|HUNKWISE_CACHE_DIR)$/i;

/** Runs rules in a process that is given neither keys nor tokens. */
export class RuleProcess implements Runner {
  #child?: Child<Task, Outcome>;

  async run<Type extends TaskType>(task: Task<Type>): Promise<Outcome<Type>> {
    if (!this.#child || this.#child.hasEnded) {
      const kept = Object.entries(process.env).filter(([name]) => harmless.test(name));
      // Not our working directory, which may hold .env and the private key.
      this.#child = new Child('app-rules.js', { env: Object.fromEntries(kept), cwd: tmpdir() });
    }
    try {
      return (await this.#child.ask(task as Task)) as Outcome<Type>;
    } catch (error) {
      return { stopped: { cause: 'crash', message: messageOf(error) } };
    }
  }

  async close(): Promise<void> {
    this.#child?.retire();
  }
}

/** The entry point of that process. */
export function serveRules(): void {
  const pool = new ThreadPool();
  answerParent(
    (task: Task) => pool.run(task),
    () => pool.close(),
  );
}
