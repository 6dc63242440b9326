import type { RawFinding } from '../../engine/finding.ts';
import type { ProjectRule } from '../../engine/project.ts';
import type { Example } from '../../engine/rule-spec.ts';
import type { Severity } from '../../engine/severity.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import type { Listeners, SyntaxContext } from '../syntax/walk.ts';

export const categories = [
  'database',
  'performance',
  'security',
  'solid',
  'quality',
  'testing',
] as const;
export type Category = (typeof categories)[number];

export type OptionValues = Record<string, number | boolean | string | string[] | number[]>;

interface Description<Options extends OptionValues> {
  id: string;
  aliases?: string[];
  eslintIds?: string[];
  /** A wider rule's id. This one is off wherever that is on, or the settings turn that off. */
  yieldsTo?: string;
  category: Category;
  title: string;
  reason: string;
  hint: string;
  /** For its reference page: what it covers, and what it leaves alone. */
  details?: string;
  /** Under `strict`, and wherever the rule is turned on with no severity given. */
  severity: Severity;
  /** Its severity under `moderate`, if it is on there. `lenient` keeps the errors among those. */
  moderate?: Severity;
  /** `strict` is the option's value under that profile, where it differs. */
  options?: {
    [Name in keyof Options]: {
      default: Options[Name];
      strict?: Options[Name];
      description: string;
    };
  };
  /** By default JavaScript and TypeScript, or every text file for a rule with `checkText`. */
  extensions?: readonly string[];
  /** Files that it leaves alone, unless an override in the settings turns it on for them. */
  ignores?: string[];
  fixable?: boolean;
  secret?: boolean;
  /** For its reference page: which of its findings are doubtful. */
  doubts?: string;
  examples: Record<'valid' | 'invalid', (string | Example)[]> & { doubtful?: (string | Example)[] };
}

/** It sees one file, and runs in a worker. */
interface FileRuleCode<Options> {
  create(context: SyntaxContext, options: Options): Listeners;
  checkText?(file: SourceFile, report: (finding: RawFinding) => void, options: Options): void;
}

/** It may read any file of the repository. */
interface ProjectRuleCode<Options> {
  project(options: Options): ProjectRule;
}

export type BuiltInRule<Options extends OptionValues = OptionValues> = Description<Options> &
  (FileRuleCode<Options> | ProjectRuleCode<Options>);

/** A rule's module must not touch `ts` as it loads: settings read these, and must not load the compiler. */
export function defineBuiltIn<Options extends OptionValues>(
  rule: BuiltInRule<Options>,
): BuiltInRule<Options> {
  return rule;
}
