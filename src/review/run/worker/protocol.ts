import type { Analysis, RuleError } from '../../../engine/analysis.ts';
import type { Edit, Fix } from '../../../engine/finding.ts';
import type { FixPass } from '../../../engine/fix.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import type { ConfiguredRule, RuleSpec } from '../../../engine/rule-spec.ts';
import type { SourceInput } from '../../../engine/source-file.ts';
import type { VettedFix } from '../../../engine/template.ts';
import type { CodeSource, Discovery } from '../../../rules/code/source.ts';

export interface KeyedRules {
  key: string;
  /** A thread that already has the set is sent its key alone. */
  rules: readonly ConfiguredRule[];
}

/** What a worker can be asked, and what it answers. All of it is plain data. */
export interface Tasks {
  analyse: {
    input: { file: SourceInput; keyedRules: KeyedRules; timed: boolean };
    output: Analysis & { milliseconds?: Record<string, number> };
  };
  compile: { input: { keyedRules: KeyedRules }; output: RuleError[] };
  discover: { input: { source: CodeSource }; output: Discovery };
  vet: { input: { path: string; text: string; edits: readonly Edit[] }; output: VettedFix[] };
  fix: { input: { path: string; text: string; fixes: readonly Fix[] }; output: FixPass };
}

export type TaskType = keyof Tasks;

export type Task<Type extends TaskType = TaskType> = {
  [Each in Type]: { type: Each; input: Tasks[Each]['input']; host: RuleHost; ruleSeconds: number };
}[Type];

export interface Stopped {
  cause: 'timeout' | 'crash';
  message: string;
  /** The rule that was running, as an index into the task's rule set. */
  ruleIndex?: number;
}

/** `again` means that the worker was stopped for another task, before it came to this one. */
export type Outcome<Type extends TaskType = TaskType> =
  { output: Tasks[Type]['output'] } | { stopped: Stopped } | { again: true };

export interface Runner {
  run<Type extends TaskType>(task: Task<Type>): Promise<Outcome<Type>>;
  /** Starts a worker early, and has it load the TypeScript compiler if that is sure to be needed. */
  warmUp?(withCompiler: boolean): void;
  /** Is told the file rules that are on, once the settings are read. */
  expect?(fileRules: readonly RuleSpec[]): void;
  close(): Promise<void>;
}

export type WorkerMessage =
  Task | { type: 'load-compiler' } | { type: 'rehearse' } | { type: 'close' };

/** The cells of the shared memory through which a busy thread shows what it is doing. */
export const cells = { step: 0, rule: 1, loading: 2 } as const;
export const noRule = -1;

export async function runToEnd<Type extends TaskType>(
  runner: Runner,
  task: Task<Type>,
): Promise<Exclude<Outcome<Type>, { again: true }>> {
  for (;;) {
    const outcome = await runner.run(task);
    if (!('again' in outcome)) return outcome;
  }
}
