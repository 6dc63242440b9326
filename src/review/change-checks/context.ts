import type { Change } from '../../change/change.ts';
import type { LineMap } from '../../change/line-map.ts';
import type { Settings } from '../../config/defaults.ts';
import type { Analysis } from '../../engine/analysis.ts';
import type { RawFinding } from '../../engine/finding.ts';
import type { Failure } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { SourceInput } from '../../engine/source-file.ts';
import type { ReviewOptions } from '../options.ts';
import type { ActiveRule } from '../rules/path-rules.ts';

/** Paths are relative to the review's root. */
export interface ChangeContext {
  /** Less the files that are ignored, generated or not asked for. Deleted files are in it. */
  change: Change;
  settings: Settings;
  options: ReviewOptions;
  /** Every rule that is defined, on or off. */
  specs: readonly RuleSpec[];
  /** This is the fix loop's second look at a change that was just reviewed. */
  afterFixes: boolean;
  /** The review's root on disk, where there is a checkout. */
  workspace?: string;
  /** How a rule stands for any path, changed or not; nothing if it is off there or the path is ignored. */
  ruleAt(spec: RuleSpec, path: string): ActiveRule | undefined;
  /** Which lines of a changed file are new. Nothing if the review compares with no base. */
  lineMap(path: string): Promise<LineMap | undefined>;
  /** Runs file rules in a worker, under the time limit. Use it for any pattern that a team wrote. */
  analyse(file: SourceInput, specs: readonly RuleSpec[]): Promise<Analysis>;
}

export interface ChangeFinding {
  spec: RuleSpec;
  /** Any file of the head. Without one it is about the change, and is shown at the rule's definition. */
  path?: string;
  finding: RawFinding;
}

export interface ChangeCheckResult {
  /** Already narrowed to the rule's scope: only the check knows what its base would say. */
  findings?: ChangeFinding[];
  /** One that names a rule which the pull request repairs becomes a warning. */
  failures?: Failure[];
  notes?: string[];
}

/** A kind of rule that needs more than one file, a process or the network. It runs on the main thread. */
export type ChangeCheck = (
  rules: readonly ActiveRule[],
  context: ChangeContext,
) => Promise<ChangeCheckResult>;
