import type { ChildProcess, ForkOptions } from 'node:child_process';
import { fork } from 'node:child_process';
import { constants, getPriority, setPriority } from 'node:os';
import { messageOf } from '../../change/user-error.ts';
import { bundlePath } from '../../runtime/bundle.ts';

type Reply<Answer> = { id: number; answer: Answer } | { id: number; error: string };

/** A process of ours that answers requests. Its output is dropped, as it could quote a repository. */
export class Child<Request, Answer> {
  hasEnded = false;
  readonly #process: ChildProcess;
  readonly #pending = new Map<number, (reply: Reply<Answer>) => void>();
  #lastId = 0;

  /** `entry` is a file in `dist/`. */
  constructor(entry: string, options: Pick<ForkOptions, 'env' | 'cwd'>) {
    this.#process = fork(bundlePath(entry), {
      ...options,
      execArgv: [],
      serialization: 'advanced',
      stdio: 'ignore',
    });
    this.#process
      .on('message', (reply: Reply<Answer>) => this.#pending.get(reply.id)?.(reply))
      .on('error', (error) => this.kill(messageOf(error)))
      .on('exit', (code, signal) =>
        this.kill(`its process ended with ${signal ?? `code ${code}`}`),
      );
  }

  /** On a busy machine, answering webhooks and keeping leases then come before reviewing. */
  lowerPriority(): this {
    const { pid } = this.#process;
    try {
      if (pid) setPriority(pid, Math.min(getPriority() + 5, constants.priority.PRIORITY_LOW));
    } catch {
      // Some sandboxes do not allow it.
    }
    return this;
  }

  ask(request: Request): Promise<Answer> {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#pending.set(id, (reply) => {
        this.#pending.delete(id);
        if ('error' in reply) reject(new Error(reply.error));
        else resolve(reply.answer);
      });
      this.#process.send({ id, request });
    });
  }

  /** Whatever is unanswered rejects with `reason`. */
  kill(reason: string): void {
    if (!this.hasEnded) this.#process.kill('SIGKILL');
    this.hasEnded = true;
    for (const [id, settle] of this.#pending) settle({ id, error: reason });
  }

  /** For an idle process. Unlike a killed one, it saves its compiled code for the next. */
  retire(): void {
    this.hasEnded = true;
    if (this.#process.connected) this.#process.disconnect();
  }
}

/** The other end of a `Child`. The process ends when its parent does. */
export function answerParent<Request, Answer>(
  answer: (request: Request) => Promise<Answer>,
  close: () => Promise<void>,
): void {
  const send = process.send?.bind(process);
  if (!send) throw new Error('This file runs only as a child process of the Hunkwise app.');
  // A signal to the whole group must leave the parent to decide what is finished first.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  let unanswered = 0;
  process.on('disconnect', async () => {
    // An orphan must not go on writing: its job is about to be given to another worker.
    if (unanswered === 0) await close();
    process.exit();
  });
  process.on('message', async ({ id, request }: { id: number; request: Request }) => {
    unanswered++;
    const reply = await answer(request).then(
      (answered): Reply<Answer> => ({ id, answer: answered }),
      (error): Reply<Answer> => ({ id, error: messageOf(error) }),
    );
    unanswered--;
    send(reply);
  });
}
