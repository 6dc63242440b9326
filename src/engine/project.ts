import type { ChangedFile } from '../change/change.ts';
import type { Snapshot } from '../change/snapshot.ts';
import type { RawFinding } from './finding.ts';
import type { Check, RuleSpec } from './rule-spec.ts';

/** One side of a change, as project rules see it. Cached results depend on what is read through it. */
export interface Project {
  side: 'head' | 'base';
  files: Snapshot;
  /** False where only one directory of the repository is reviewed, and nothing above it can be seen. */
  isWholeRepository: boolean;
  /** Leaves out a file that is missing, binary or too large. Throws if a file cannot be read. */
  texts(paths: readonly string[]): Promise<Map<string, string>>;
  /** Calls `make` once for this side, so that rules share an import graph or any other work. */
  derive<Value>(make: (project: Project) => Value): Value;
  /** Keeps a line of text from one run to the next. The key must stand for all that the text depends on. */
  cache?: { getText(key: string): string | undefined; setText(key: string, text: string): void };
}

export interface ProjectChange {
  /** Every changed file, ignored and deleted ones too. */
  files: readonly ChangedFile[];
  head: Project;
  base?: Project;
}

export interface AffectedContext extends Required<ProjectChange> {
  /** Those of the head's paths that are reviewed, and that the rule is on for. */
  covered(paths: readonly string[]): Promise<string[]>;
  /** Adds to the report that a bound cut the rule short. The text follows the rule's name. */
  note(text: string): void;
}

export interface ProjectContext {
  /** The side to check. */
  project: Project;
  /** The files to check, by their paths on that side. */
  paths: readonly string[];
  change: ProjectChange;
  report(path: string, finding: RawFinding): void;
  /** Adds a sentence to the report, for instance that a bound cut the check short. */
  note(text: string): void;
}

/** A rule that needs more than one file. It runs on the main thread, so it runs no team's code or patterns. */
export interface ProjectRule {
  /**
   * The head's files, touched or not, where the change can have brought in a finding.
   * By default these are `changed`: the changed files that the rule covers.
   */
  affected?(change: AffectedContext, changed: readonly string[]): Promise<string[]>;
  /** Reports all that it finds. The review asks about the base too, and works out what is new. */
  check(context: ProjectContext): Promise<void>;
}

export type ProjectRuleKind<Kind extends Check = Check> = (
  spec: RuleSpec<Kind>,
  options: unknown[],
) => ProjectRule;

export function aboutFile(message: string): RawFinding {
  return { start: 0, end: 0, about: 'file', message };
}
