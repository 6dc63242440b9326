import type { ESLint, Linter } from 'eslint';
import type { Severity } from '../../../engine/severity.ts';
import type { RuleModule } from '../rule-info.ts';

export interface EnabledRule {
  severity: Severity;
  definition: RuleModule | undefined;
}

/** What a package's config asks for, over all its files. */
export interface Survey {
  rules: [id: string, rule: EnabledRule][];
  /** Of the files that it lints. '' stands for any. */
  endings: string[];
  /** By the config file that could not be read. */
  faults: Map<string, unknown>;
}

/** A package's config, flat or legacy, with the ESLint that reads it. */
export interface LoadedConfig {
  /** `rules` win over the config's. */
  createEslint(allowInlineConfig: boolean, rules: Linter.RulesRecord): ESLint;
  /** False for a file that the team's ESLint would not come to. Ignored ones are left to ESLint. */
  isTarget(location: string, eslint: ESLint): Promise<boolean>;
  survey(): Survey;
}
