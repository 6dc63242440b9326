import { digest } from '../../runtime/digest.ts';
import type { PullRequestFacts } from '../../engine/pull-request.ts';
import type { Problem } from '../../engine/report.ts';
import type { RuleSpec, SettingsLayer } from '../../engine/rule-spec.ts';

/** A folder in which the team runs ESLint. It takes the files that no deeper one does. */
export interface EslintPackage {
  directory: string;
  /** Its `eslint.config.*`. With none, it goes by `eslintrcFiles`. */
  flatConfig?: string;
  eslintrcFiles: string[];
  /** Its package.json names ESLint as a dependency. */
  declaresEslint: boolean;
  /** What its scripts pass to ESLint, if any runs it. */
  flags?: EslintFlags;
}

export interface EslintFlags {
  extensions: string[];
  rulePaths: string[];
  ignorePath?: string;
}

/** How a repository sets up its own ESLint. */
export interface EslintProject {
  packages: EslintPackage[];
  /** The `eslintConfig` and `eslintIgnore` fields of each package.json that has one, by its path. */
  manifestFields: Record<string, object>;
  /** What the configs asked for as they loaded, besides what they import. A folder ends in a slash. */
  requested: string[];
  /** Files that come from the workspace, as no branch holds their text: build output, and links. */
  generated: string[];
}

export type SourceRole =
  /** Asks only for what the module exports, as plain data. */
  | { role: 'exports' }
  /** `isImported` by another rule file, so a bare function that it exports is a helper. */
  | { role: 'rule-file'; isImported: boolean }
  /** `name` is a key of `plugins` for a plugin, and an entry of the settings' `extends` for a preset. */
  | { role: 'plugin' | 'preset'; name: string; plugins: Record<string, string> }
  /** ESLint's own rules, which the bundle holds. */
  | { role: 'core' }
  | ({ role: 'eslint-config' } & EslintProject);

/** Code that must run before its rules are known. Plain data: the config layer makes it, a worker runs it. */
export type CodeSource = SourceRole & {
  /** The repository file to load, or the one that names the package to load. */
  path: string;
  /** The text of that file and of each repository file that it imports, by path. */
  modules: Record<string, string>;
};

/**
 * A source as specs carry it. A spec's key is a hash of its JSON, in which a Map is empty. So the
 * text is hashed once, into `digest`, however many rules share it.
 */
export type SealedSource = SourceRole & {
  path: string;
  modules: ReadonlyMap<string, string>;
  digest: string;
};

export function seal(source: CodeSource): SealedSource {
  const modules = new Map(Object.entries(source.modules));
  return { ...source, modules, digest: digest(JSON.stringify(source.modules)) };
}

export type ConfigSource = Extract<SealedSource, { role: 'eslint-config' }>;

/** A rule that is written as code. */
export interface CodeCheck {
  kind: 'eslint' | 'eslint-config' | 'syntax-code' | 'scalearch';
  source: SealedSource;
  /** Plugins and presets whose parsers, processors, globals and settings apply to the rule. */
  setUp?: SealedSource[];
  pullRequest?: PullRequestFacts;
}

export interface Discovery {
  specs?: RuleSpec<CodeCheck>[];
  /** Presets. They lie beneath the team's own settings. */
  layers?: SettingsLayer[];
  /** Warnings. For a fault that must fail the review, throw. */
  problems?: Problem[];
  /** Faults that only `validate` prints. */
  validationNotes?: Problem[];
  /** Repository files that the code asked for and was not given. The rest holds only if there are none. */
  missing?: string[];
  /** The source sets ESLint up for every rule, and lets it read files with these endings too. */
  setUp?: { source: SealedSource; extensions: string[] };
  /** For the role 'exports'. A module with no default export has its named ones as `default` too. */
  exports?: Record<string, unknown>;
}
