import type { Linter, Rule } from 'eslint';
import type { RuleTimer } from './guard.ts';

/** What the bundle's copy of ESLint exports besides its API: see .ci/bundle/chunks/eslint.js. */
declare module 'eslint' {
  /** Configs that are merged and validated once for each kind of file, where a plain array is for each file. */
  export interface ConfigArray extends Array<Linter.Config> {
    normalizeSync(): void;
    getConfig(filename: string): Linter.Config | undefined;
  }

  export interface Linter {
    getSuppressedMessages(): Linter.SuppressedLintMessage[];
  }

  export const internals: {
    FlatConfigArray: new (
      configs: readonly Linter.Config[],
      options: { basePath: string; baseConfig?: readonly Linter.Config[] },
    ) => ConfigArray;
    /** Every rule's context inherits from one of these. */
    FileContext: { prototype: object };
    defaultConfig: readonly Linter.Config[];
    configApi: typeof import('eslint/config');
    unsupportedApi: { builtinRules: ReadonlyMap<string, Rule.RuleModule> };
    espree: Linter.Parser;
    timing: RuleTimer;
    /** ESLint's explanations of faults in a config, by an error's `messageTemplate`. */
    messages: Record<string, (data: object) => string>;
  };
}
