import type { Rule, SourceCode } from 'eslint';
import { withPlace } from '../fault-place.ts';
import { requireListeners } from '../rule-info.ts';

export interface Supervisor {
  enter(): void;
  fail(error: unknown): void;
}

type Listener = (first?: unknown, second?: unknown, third?: unknown) => unknown;

/** ESLint's `lib/linter/timing.js`, through which every version passes each rule's `create` and listeners. */
export interface RuleTimer {
  enabled: boolean;
  time(ruleId: string, action: Listener): Listener;
}

interface RuleInPass {
  supervisor: Supervisor | undefined;
  context?: Rule.RuleContext;
  listeners?: object;
  hasFailed?: boolean;
}

/** ESLint has no way to hand its rules anything, but a worker lints one file at a time. */
let active: Watch | undefined;

export function activeWatch(): Watch | undefined {
  return active;
}

const watchedServices = new WeakSet<object>();

/** Puts time and faults down to each rule of one pass, and notes what the rules use. */
export class Watch {
  /** The parser gave a program, so the file has replaced its namesake in a project that lives on. */
  hasTypes = false;
  readonly usedTypes = new Set<string>();
  /** The rules that the config has, and that were left out or did not finish. */
  readonly unfinished = new Set<string>();
  /** Of the file, or of its last block. */
  source: SourceCode | undefined;
  context: Rule.RuleContext | undefined;
  node: unknown;
  readonly #rules = new Map<string, RuleInPass>();

  /** A rule with no supervisor is left out. */
  constructor(readonly supervisorOf: (ruleId: string) => Supervisor | undefined) {}

  async during<Result>(action: () => Result | Promise<Result>): Promise<Result> {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    active = this;
    try {
      return await action();
    } finally {
      active = undefined;
    }
  }

  /** `action` is a listener, or the function that calls the rule's `create` with its context. */
  guard(ruleId: string, action: Listener): Listener {
    const rule = this.#rules.get(ruleId) ?? { supervisor: this.supervisorOf(ruleId) };
    this.#rules.set(ruleId, rule);
    const { supervisor } = rule;
    if (!supervisor) this.unfinished.add(ruleId);
    const fail = (error: unknown): void => {
      rule.hasFailed = true;
      this.unfinished.add(ruleId);
      supervisor?.fail(withPlace(error));
    };
    return (first, second, third) => {
      if (!supervisor || rule.hasFailed) return {};
      supervisor.enter();
      try {
        if (isContext(second)) return this.#create(rule, second, () => action(first, second));
        this.context = rule.context;
        // The node comes last, after any code path or segments.
        this.node = third ?? second ?? first;
        const result = action.call(rule.listeners, first, second, third);
        if (result instanceof Promise) result.catch(fail);
      } catch (error) {
        fail(error);
      }
      return {};
    };
  }

  #create(rule: RuleInPass, context: Rule.RuleContext, create: () => unknown): object {
    rule.context = context;
    this.context = context;
    this.node = undefined;
    const older = context as unknown as { getSourceCode(): SourceCode };
    this.source = context.sourceCode ?? older.getSourceCode();
    this.#noteUseOfTypes(this.source.parserServices);
    const listeners = requireListeners(create() as object | undefined);
    rule.listeners = listeners;
    return Object.fromEntries(Object.entries(listeners).filter(([, listener]) => listener));
  }

  #noteUseOfTypes(services: Record<string, unknown> | undefined): void {
    if (!services || watchedServices.has(services)) return;
    // Before version 6, typescript-eslint gave a program of one file where no project was set.
    if (!services.program || services.hasFullTypeInformation === false) return;
    watchedServices.add(services);
    this.hasTypes = true;
    for (const [name, value] of Object.entries(services)) {
      if (name !== 'program' && typeof value !== 'function') continue;
      const get = (): unknown => {
        this.usedTypes.add(this.context?.id ?? '');
        return value;
      };
      Reflect.defineProperty(services, name, { get });
    }
  }
}

function isContext(value: unknown): value is Rule.RuleContext {
  return typeof (value as Rule.RuleContext | undefined)?.report === 'function';
}

/** Has a copy of ESLint run its rules under the active watch, so that a throw ends only that rule's part. */
export function superviseRules(timer: RuleTimer): void {
  timer.enabled = true;
  timer.time = (ruleId, action) => active?.guard(ruleId, action) ?? action;
}
