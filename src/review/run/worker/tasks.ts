import { messageOf } from '../../../change/user-error.ts';
import type { CompiledRule, RuleError } from '../../../engine/analysis.ts';
import { analyse } from '../../../engine/analysis.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import { InvalidRuleError } from '../../../engine/rule.ts';
import type { ConfiguredRule } from '../../../engine/rule-spec.ts';
import { SourceFile } from '../../../engine/source-file.ts';
import { loadKind } from '../../../rules/kinds.ts';
import type { Activity } from './activity.ts';
import type { KeyedRules, Task, Tasks, TaskType } from './protocol.ts';
import { noRule } from './protocol.ts';

type Compilation = Omit<CompiledRule, 'enter'> | RuleError;

interface CompiledSet {
  rules: CompiledRule[];
  errors: RuleError[];
  ids: string[];
}

/** Carries out tasks inside a worker, one at a time, and keeps what it has compiled. */
export class TaskHandler {
  readonly #compilations = new Map<string, Compilation>();
  readonly #sets = new Map<string, CompiledSet>();

  constructor(
    readonly activity: Activity,
    readonly kindNamed = loadKind,
  ) {}

  async handle(task: Task): Promise<Tasks[TaskType]['output']> {
    switch (task.type) {
      case 'analyse':
        return this.analyse(task);
      case 'compile':
        return (await this.#compileSet(task.input.keyedRules, task.host)).errors;
      case 'discover': {
        const { discover } = await import('../../../rules/code/discover.ts');
        return this.activity.whileLoading(noRule, () => discover(task.input.source, task.host));
      }
      case 'vet': {
        const { path, text, edits } = task.input;
        const { vetEdits } = await import('../../../rules/fix/vet.ts');
        return vetEdits(path, text, edits, () => this.activity.nextStep());
      }
      case 'fix': {
        const { path, text, fixes } = task.input;
        const { runFixPass } = await import('../../../rules/fix/pass.ts');
        return runFixPass(path, text, fixes, () => this.activity.nextStep());
      }
    }
  }

  async analyse({ input, host }: Task<'analyse'>): Promise<Tasks['analyse']['output']> {
    const { rules, errors, ids } = await this.#compileSet(input.keyedRules, host);
    if (input.timed) this.activity.startClock();
    const file = new SourceFile(input.file);
    // Rule code may remember nodes from one call to the next.
    file.isBeingEdited =
      host.isEditor === true && file.side === 'head' && rules.every(({ spec }) => !spec.needs);
    const analysis = await analyse(file, rules, host, () => this.activity.enter(noRule));
    const measured = this.activity.stopClock();
    const milliseconds =
      measured &&
      Object.fromEntries([...measured].map(([index, time]) => [ids[index] ?? '(parsing)', time]));
    return { ...analysis, errors: [...errors, ...analysis.errors], milliseconds };
  }

  async #compileSet({ key, rules }: KeyedRules, host: RuleHost): Promise<CompiledSet> {
    const known = this.#sets.get(key);
    if (known) return known;
    const set: CompiledSet = { rules: [], errors: [], ids: rules.map(({ spec }) => spec.id) };
    for (const [index, rule] of rules.entries()) {
      // The same code in two folders may import different packages.
      const ruleKey = `${rule.key} ${host.workspace}`;
      const compilation =
        this.#compilations.get(ruleKey) ?? (await this.#compile(rule, index, host));
      this.#compilations.set(ruleKey, compilation);
      if ('message' in compilation) set.errors.push(compilation);
      else set.rules.push({ ...compilation, enter: () => this.activity.enter(index) });
    }
    this.#sets.set(key, set);
    return set;
  }

  async #compile(
    { spec, options }: ConfiguredRule,
    index: number,
    host: RuleHost,
  ): Promise<Compilation> {
    try {
      const kind = await this.kindNamed(spec.check.kind);
      return {
        spec,
        kind,
        compiled: await this.activity.whileLoading(index, () => kind.compile(spec, options, host)),
      };
    } catch (error) {
      const fault = { specId: spec.id, message: messageOf(error) };
      return error instanceof InvalidRuleError
        ? { ...fault, kind: 'invalid', line: error.line }
        : { ...fault, kind: 'unloadable' };
    }
  }
}
