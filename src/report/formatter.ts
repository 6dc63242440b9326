import type { FixPlan } from '../engine/fix-plan.ts';
import type { Report } from '../engine/report.ts';

export interface FormatContext {
  /** The repository's root and the user's directory on disk, where the files are local. */
  root?: string;
  cwd?: string;
  colour: boolean;
  verbose: boolean;
  /** The fixes that were applied if the report is the plan's `after`, and otherwise only planned. */
  fixes?: FixPlan;
}

export type Formatter = (report: Report, context: FormatContext) => string | Promise<string>;
