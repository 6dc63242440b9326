import type { RawFinding } from './finding.ts';
import type { Check, RuleSpec } from './rule-spec.ts';
import type { SourceFile } from './source-file.ts';

/** A compiled rule at work on one file. */
export interface Rule<Compiled> {
  readonly spec: RuleSpec;
  readonly compiled: Compiled;
  report(finding: RawFinding): void;
  /** Call before running the rule's code: time, and a hang, are put down to the last rule entered. */
  enter(): void;
  /** Records that the rule threw. The review is then incomplete, and the other rules go on. */
  fail(error: unknown): void;
}

export interface RuleHost {
  /** It checks one file again and again, with small edits in between. */
  isEditor?: boolean;
  /** A checkout on disk, where there is one that may be used. */
  workspace?: string;
  /** Why a workflow has none: a clause with the way out. */
  whyNoWorkspace?: string;
}

/** A way of checking files. It runs in a worker thread. */
export interface RuleKind<Kind extends Check, Compiled> {
  /** Called once for each set of options. Throws `InvalidRuleError` for a fault in the rule's definition. */
  compile(spec: RuleSpec<Kind>, options: unknown[], host: RuleHost): Compiled | Promise<Compiled>;
  /** Kinds that have the very same function here get their rules in one call, and so share one pass. */
  check(file: SourceFile, rules: readonly Rule<Compiled>[], host: RuleHost): void | Promise<void>;
}

/** The rule is named in a warning and left out, where any other error would fail the review. */
export class InvalidRuleError extends Error {
  override readonly name = 'InvalidRuleError';

  /** `line` is in the rule's file. Without it, the fault is shown where the rule starts. */
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** A linter could not check a file at all, so none of the rules that it runs did. */
export class LinterError extends Error {
  override readonly name = 'LinterError';

  constructor(
    readonly linter: string,
    message: string,
  ) {
    super(message);
  }
}

export type FileCheck = (file: SourceFile, report: (finding: RawFinding) => void) => void;

/** The `check` of kinds whose rules share no work: each compiles to a function of the file. */
export function checkEach(file: SourceFile, rules: readonly Rule<FileCheck>[]): void {
  for (const rule of rules) {
    try {
      rule.enter();
      rule.compiled(file, rule.report);
    } catch (error) {
      rule.fail(error);
    }
  }
}
