import type { ESLint, Linter } from 'eslint';
import type { RuleModule } from './rule-info.ts';
import type { RuleTraits } from './rule-traits.ts';

export interface LoadedRule {
  module: RuleModule;
  traits: RuleTraits;
}

/** What a rule file, a plugin or a preset holds. */
export interface LoadedSource {
  /** By id. */
  rules: Map<string, LoadedRule>;
  /** By prefix. */
  plugins: Record<string, ESLint.Plugin>;
  /** In flat form. */
  configs: Linter.Config[];
}
