import { Worker } from 'node:worker_threads';
import { messageOf } from '../../../change/user-error.ts';
import { bundlePath } from '../../../runtime/bundle.ts';
import { withoutCredentials } from '../../../runtime/environment.ts';
import type { Outcome, Stopped, Task, WorkerMessage } from './protocol.ts';
import { cells, noRule } from './protocol.ts';

const sampleMilliseconds = 50;
const closingMilliseconds = 3000;

/** The compiler recurses once for each level of nesting; the default stack ends near 1,000. */
const resourceLimits = { stackSizeMb: 64, maxYoungGenerationSizeMb: 48 };

interface Pending {
  task: Task;
  weight: number;
  resolve: (outcome: Outcome) => void;
}

/** One worker thread, and the watchdog that stops it when a rule runs out of time. */
export class Thread {
  /** Characters of source that it has still to analyse. */
  backlog = 0;
  isStopped = false;
  readonly #shared = new Int32Array(new SharedArrayBuffer(12)).fill(
    noRule,
    cells.rule,
    cells.rule + 1,
  );
  readonly #worker = new Worker(bundlePath('worker.js'), {
    workerData: this.#shared,
    env: withoutCredentials(process.env),
    execArgv: [],
    resourceLimits,
  });
  readonly #pending: Pending[] = [];
  readonly #knownSets = new Set<string>();
  readonly #watchdog = setInterval(() => this.#sample(), sampleMilliseconds).unref();
  readonly #spent = new Map<number, number>();
  #step = 0;
  #hasWorked = false;

  constructor() {
    this.#worker.on('message', (outcome: Outcome) => this.#settle(outcome));
    this.#worker.on('error', (error) => this.#stop('crash', messageOf(error)));
    this.#worker.on('exit', (code) =>
      this.#stop('crash', `it ended its thread with exit code ${code}`),
    );
    this.#worker.unref();
  }

  run(task: Task): Promise<Outcome> {
    return new Promise((resolve) => {
      const weight = task.type === 'analyse' ? task.input.file.text.length : 0;
      this.#send(this.#abridged(task));
      this.#pending.push({ task, weight, resolve });
      this.backlog += weight;
      this.#hasWorked = true;
      this.#worker.ref();
    });
  }

  loadCompiler(): void {
    this.#send({ type: 'load-compiler' });
  }

  rehearse(): void {
    if (!this.#hasWorked) this.#send({ type: 'rehearse' });
  }

  async close(): Promise<void> {
    if (this.isStopped) return;
    // Asked to end, the thread saves its compiled code for the next run; terminated, it cannot.
    const wait = this.#hasWorked && this.#pending.length === 0 ? closingMilliseconds : 0;
    const timer = setTimeout(() => void this.#worker.terminate(), wait);
    this.#worker.ref();
    this.#send({ type: 'close' });
    await new Promise((resolve) => this.#worker.once('exit', resolve));
    clearTimeout(timer);
  }

  #send(message: WorkerMessage): void {
    this.#worker.postMessage(message);
  }

  #abridged(task: Task): Task {
    if (task.type !== 'analyse') return task;
    const { key } = task.input.keyedRules;
    if (this.#knownSets.has(key))
      return { ...task, input: { ...task.input, keyedRules: { key, rules: [] } } };
    this.#knownSets.add(key);
    return task;
  }

  #settle(outcome: Outcome): void {
    const first = this.#pending.shift();
    this.backlog -= first?.weight ?? 0;
    if (this.#pending.length === 0) this.#worker.unref();
    first?.resolve(outcome);
  }

  /** Rules take turns within one walk of a file, so each one's time is added up from samples. */
  #sample(): void {
    const task = this.#pending[0]?.task;
    const [step = 0, rule = noRule, loading] = [cells.step, cells.rule, cells.loading].map((cell) =>
      Atomics.load(this.#shared, cell),
    );
    if (!task || step !== this.#step) this.#spent.clear();
    this.#step = step;
    if (!task) return;
    const spent = (this.#spent.get(rule) ?? 0) + sampleMilliseconds;
    this.#spent.set(rule, spent);
    const { ruleSeconds } = task;
    const seconds = loading
      ? Math.max(15, ruleSeconds * 3)
      : rule === noRule
        ? Math.max(60, ruleSeconds * 12)
        : ruleSeconds;
    if (spent > seconds * 1000)
      this.#stop('timeout', `it took more than ${seconds} s${loading ? ' to load' : ''}`);
  }

  #stop(cause: Stopped['cause'], message: string): void {
    if (this.isStopped) return;
    this.isStopped = true;
    clearInterval(this.#watchdog);
    const rule = Atomics.load(this.#shared, cells.rule);
    this.#worker.removeAllListeners('message');
    void this.#worker.terminate();
    this.#settle({ stopped: { cause, message, ruleIndex: rule === noRule ? undefined : rule } });
    while (this.#pending.length > 0) this.#settle({ again: true });
  }
}
