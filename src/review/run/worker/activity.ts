import { cells, noRule } from './protocol.ts';

/** The worker's side of the watchdog: says which rule is running, and times rules on request. */
export class Activity {
  #milliseconds: Map<number, number> | undefined;
  #since = 0;

  constructor(readonly shared: Int32Array) {}

  /** Gives every rule its full time again. */
  nextStep(): void {
    this.enter(noRule);
    Atomics.add(this.shared, cells.step, 1);
  }

  enter(ruleIndex: number): void {
    if (this.#milliseconds) {
      const [previous, now] = [this.shared[cells.rule] ?? noRule, performance.now()];
      this.#milliseconds.set(previous, (this.#milliseconds.get(previous) ?? 0) + now - this.#since);
      this.#since = now;
    }
    this.shared[cells.rule] = ruleIndex;
  }

  /** Loading code is given longer than checking a file. */
  async whileLoading<Value>(ruleIndex: number, load: () => Value | Promise<Value>): Promise<Value> {
    this.shared[cells.loading] = 1;
    this.enter(ruleIndex);
    try {
      return await load();
    } finally {
      this.nextStep();
      this.shared[cells.loading] = 0;
    }
  }

  startClock(): void {
    [this.#milliseconds, this.#since] = [new Map(), performance.now()];
  }

  stopClock(): Map<number, number> | undefined {
    this.enter(noRule);
    const measured = this.#milliseconds;
    this.#milliseconds = undefined;
    return measured;
  }
}
