import type { Problem } from '../engine/report.ts';
import type { RuleSpec, SettingsLayer } from '../engine/rule-spec.ts';
import type { CodeSource, Discovery } from '../rules/code/source.ts';
import type { ConfigFiles } from './config-files.ts';
import type { SettingsFile } from './settings.ts';

export interface Contribution {
  specs?: RuleSpec[];
  /** They lie beneath the team's Hunkwise settings. */
  layers?: SettingsLayer[];
  /** Globs of files that no rule reviews. */
  ignore?: string[];
  code?: PendingCode[];
  /** Notes that only `validate` prints. */
  validationNotes?: Problem[];
}

/** Rules that are known only once their code has run, which happens in a worker and only where it is allowed. */
export interface PendingCode {
  source: CodeSource;
  /** Listed as skipped where the code may not run. Their severities, after settings, say if that blocks. */
  placeholders: RuleSpec[];
  /** For a pack's code: the name to show for one of its files. */
  label?: (path: string) => string;
  /** Turns what the code gave into rules, if it did not give them itself. It adds faults to `problems`. */
  translate?: (discovery: Discovery, problems: Problem[]) => Contribution;
  /** Gives the source with the repository files that it asked for as it ran, for it to run again. */
  complete?: (
    source: CodeSource,
    wanted: readonly string[],
    isChanged: (path: string) => boolean,
  ) => Promise<CodeSource>;
}

/** Translates one format's files into rules, and runs no one's code. It adds faults to `files.problems`. */
export type Dialect = (files: ConfigFiles, settingsFile: SettingsFile) => Promise<Contribution>;
