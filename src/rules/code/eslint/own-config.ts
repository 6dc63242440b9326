import type { ConfigArray, ESLint, Linter, Rule as Eslint } from 'eslint';
import { internals } from 'eslint';
import { messageOf } from '../../../change/user-error.ts';
import { scriptExtensions, typeScriptExtensions } from '../../../engine/languages.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import type { LoadedSource } from '../loaded-rules.ts';
import { rootOf } from '../modules/loader.ts';
import { splitRuleId } from '../names.ts';
import { isForBlocks } from '../plugins/config-coverage.ts';
import { corePlugin } from './bundled-eslint.ts';
import type { ParserNeed } from './typescript-parser.ts';

export type SetUp = readonly Pick<LoadedSource, 'plugins' | 'configs'>[];

/** A rule from a rule file or from `plugins`, for which Hunkwise writes the ESLint config. */
export interface OwnRule {
  id: string;
  /** Tells this rule with these options from every other. */
  serial: number;
  definition: Eslint.RuleModule;
  options: unknown[];
  parserNeed: ParserNeed;
  setUp: SetUp;
}

/** The ways to read a JavaScript file, in the order that they are tried. */
export type Reading = 'module' | 'commonjs' | 'typescript';

function globsFor(extensions: readonly string[]): string[] {
  return extensions.flatMap((each) => [`**/*${each}`, `**/*${each.toUpperCase()}`]);
}

function asksForTypes({ languageOptions }: Linter.Config): boolean {
  const { project, projectService } = (languageOptions?.parserOptions ??
    {}) as Linter.ParserOptions;
  return Boolean(project || projectService);
}

export function parserNeedOf(
  rules: readonly OwnRule[],
  presets: readonly Linter.Config[],
): ParserNeed {
  const needs = new Set(rules.map(({ parserNeed }) => parserNeed));
  const isAsked = presets.some(asksForTypes);
  // A preset that names both a parser and a project has set types up itself.
  if (isAsked && presets.some(({ languageOptions }) => languageOptions?.parser)) return 'installed';
  return isAsked || needs.has('typed') ? 'typed' : needs.has('installed') ? 'installed' : 'any';
}

function pluginsFor(rules: readonly OwnRule[], setUp: SetUp): Record<string, ESLint.Plugin> {
  const plugins: Record<string, ESLint.Plugin> = { '': { ...corePlugin(), rules: {} } };
  for (const [prefix, plugin] of setUp.flatMap((part) => Object.entries(part.plugins)))
    plugins[prefix] ??= { meta: plugin.meta, languages: plugin.languages, rules: {} };
  for (const { id, definition } of rules) {
    const { prefix, name } = splitRuleId(id);
    ((plugins[prefix] ??= {}).rules ??= {})[name] = definition;
  }
  return plugins;
}

/** The settings have already decided which rules are on for the file; presets still decide for its blocks. */
function withoutRules(config: Linter.Config, ids?: ReadonlySet<string>): Linter.Config {
  if (!config.rules) return config;
  return {
    ...config,
    rules: Object.fromEntries(Object.entries(config.rules).filter(([id]) => ids?.has(id))),
  };
}

/** `core` takes the place of ESLint's own rules, which are those with no prefix. */
function configArray(
  configs: readonly Linter.Config[],
  core: ESLint.Plugin,
  basePath: string,
): ConfigArray {
  const [first, ...others] = internals.defaultConfig;
  // Left to itself under CI, typescript-eslint reads each file from the disk and not from the text given.
  const parserOptions = { tsconfigRootDir: basePath, disallowAutomaticSingleRunInference: true };
  const baseConfig = [
    { ...first, plugins: { '@': core }, languageOptions: { parserOptions } },
    ...others,
  ];
  const array = new internals.FlatConfigArray(configs, { basePath, baseConfig });
  array.normalizeSync();
  return array;
}

export function buildConfigs(
  rules: readonly OwnRule[],
  setUp: SetUp,
  root: string,
  reading: Reading,
  parser?: Linter.Parser,
  isTyped = false,
): ConfigArray {
  const presets = setUp.flatMap(({ configs }) => configs);
  const { '': core = {}, ...plugins } = pluginsFor(rules, setUp);
  const ids = new Set(rules.map(({ id }) => id));
  const scripts = globsFor(scriptExtensions);
  const files = reading === 'typescript' ? scripts : globsFor(typeScriptExtensions);
  const sourceType = reading === 'commonjs' ? { sourceType: reading } : {};
  const configs: Linter.Config[] = [
    // Hunkwise's own "ignore" has decided that the file is reviewed.
    { ignores: ['!**/node_modules/'] },
    {
      files: scripts,
      languageOptions: { ...sourceType, parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    parser ? { files, languageOptions: { parser } } : {},
    ...presets.map((config) => withoutRules(config)),
    isTyped ? { files: scripts, languageOptions: { parser } } : {},
    {
      plugins,
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      rules: Object.fromEntries(
        rules.map(({ id, options }) => [id, ['error', ...structuredClone(options)]]),
      ),
    },
    ...presets.filter(isForBlocks).map((config) => withoutRules(config, ids)),
  ];
  return configArray(configs, core, root);
}

/** Throws if the options do not fit the rule's schema. */
export function validateOptions(rule: OwnRule, host: RuleHost): void {
  try {
    buildConfigs([rule], [], rootOf(host), 'module').getConfig('options.js');
  } catch (error) {
    const fault = messageOf(error)
      .replace(/^Key "rules": Key "[^"]*":/, '')
      .replace(/\s+/g, ' ')
      .trim();
    throw new Error(`its options are not valid: ${fault}`, { cause: error });
  }
}
