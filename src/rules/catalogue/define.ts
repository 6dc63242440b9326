import type { Hit, RawFinding } from '../../engine/finding.ts';
import type { Project, ProjectRule } from '../../engine/project.ts';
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
  /** By default JavaScript and TypeScript, or every text file for a rule with `checkFile`. */
  extensions?: readonly string[];
  /** Globs, if it covers only some files, or some that are left out by default. */
  files?: string[];
  /** It also covers binaries, whose text is empty. */
  pathOnly?: boolean;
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
  /** Listens on the shared walk of each script. */
  create?(context: SyntaxContext, options: Options): Listeners;
  /** Gets each file whole, and may load a parser on first use. */
  checkFile?(
    file: SourceFile,
    report: (finding: RawFinding) => void,
    options: Options,
  ): void | Promise<void>;
  /** Drops or joins a file's findings once they are known to be new. It runs on the main thread. */
  refine?(hits: readonly Hit[], file: SourceFile, project: Project): Hit[] | Promise<Hit[]>;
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
