import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { ESLint, Linter, Rule } from 'eslint';
import { messageOf } from '../../../change/user-error.ts';
import type { RuleTimer } from '../eslint/guard.ts';
import { superviseRules } from '../eslint/guard.ts';

export type EslintClass = new (options: object) => ESLint;

/** The `.eslintrc` files that apply to a file, with all that they extend, as ESLint has read them. */
export interface EslintrcChain extends Array<{
  rules?: Linter.RulesRecord;
  criteria: { patterns: { includes: { pattern: string }[] | null }[] } | null;
}> {
  pluginRules: ReadonlyMap<string, unknown>;
}

export interface FileEnumerator {
  iterateFiles(path: string): Iterable<{ config: EslintrcChain }>;
  /** Whether `eslint .` would lint it. */
  isTargetPath(path: string): boolean;
}

/** One copy of ESLint. */
export interface Installation {
  version: string;
  isBundled: boolean;
  /** Early releases of version 8 have none. */
  Flat: EslintClass | undefined;
  /** Version 10 has none. */
  legacy?: { Eslint: EslintClass; FileEnumerator: new (options: object) => FileEnumerator };
  coreRules: ReadonlyMap<string, Rule.RuleModule>;
  messageTemplate(name: string): ((data: object) => string) | undefined;
}

/** The ESLint that a script in this folder would run. Its files are asked for by path, as some are not exported. */
export function installedEslint(directory: string): Installation | undefined {
  const require = createRequire(join(directory, 'package.json'));
  let manifest: string;
  try {
    manifest = require.resolve('eslint/package.json');
  } catch {
    return undefined;
  }
  const load = <Exports>(path: string): Exports => require(join(dirname(manifest), path));
  const { version } = load<{ version: string }>('package.json');
  const major = Number.parseInt(version, 10);
  // The API loads first: @rushstack/eslint-patch finds ESLint among the modules that led to it.
  const api = load<{ ESLint?: EslintClass }>('lib/api.js');
  const unsupported = major < 8 ? {} : load<Record<string, EslintClass>>('lib/unsupported-api.js');
  const Legacy = major < 9 ? api.ESLint : unsupported.LegacyESLint;
  superviseRules(load<RuleTimer>('lib/linter/timing.js'));
  return {
    version,
    isBundled: false,
    Flat: major < 9 ? unsupported.FlatESLint : api.ESLint,
    legacy: Legacy && {
      Eslint: Legacy,
      ...load<Pick<Required<Installation>['legacy'], 'FileEnumerator'>>(
        'lib/cli-engine/file-enumerator.js',
      ),
    },
    coreRules: load('lib/rules/index.js'),
    messageTemplate: (name) => load(`messages/${name}.js`),
  };
}

export async function bundledEslint(): Promise<Installation> {
  const eslint = await import('eslint');
  (await import('../eslint/bundled-eslint.ts')).prepareBundledEslint();
  return {
    version: eslint.ESLint.version,
    isBundled: true,
    Flat: eslint.ESLint,
    coreRules: eslint.internals.unsupportedApi.builtinRules,
    messageTemplate: (name) => eslint.internals.messages[name],
  };
}

/** What ESLint's command line would print for an error, which for a fault in a config is more than its message. */
export function explanationOf(error: unknown, eslint: Installation | undefined): string {
  const { messageTemplate, messageData = {} } = Object(error) as {
    messageTemplate?: string;
    messageData?: object;
  };
  try {
    const template = messageTemplate && eslint?.messageTemplate(messageTemplate);
    if (template)
      return template(messageData)
        .replace(/\s*If you still [^]*$/, '')
        .trim();
  } catch {
    // Another copy of ESLint's packages threw it, and this one lacks the template.
  }
  return messageOf(error).replace(/\nRequire stack:(?:\n- .*)*/, '');
}
