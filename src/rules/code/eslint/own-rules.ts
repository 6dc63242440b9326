import type { ConfigArray, ESLint, Linter, Rule as Eslint } from 'eslint';
import { messageOf } from '../../../change/user-error.ts';
import { remembered } from '../../../runtime/collections.ts';
import {
  hasExtension,
  isScript,
  scriptExtensions,
  typeScriptExtensions,
} from '../../../engine/languages.ts';
import type { Rule, RuleHost } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import type { LoadedSource } from '../loaded-rules.ts';
import { rootOf } from '../modules/loader.ts';
import { splitRuleId } from '../names.ts';
import { isForBlocks } from '../plugins/config-coverage.ts';
import { findingOf } from './findings.ts';
import { corePlugin } from './guard.ts';
import type { Linted } from './linting.ts';
import { configArray, lint } from './linting.ts';
import { attempt, isParsingError, withoutParsingErrors } from './pass.ts';
import type { ParserNeed } from './typescript-parser.ts';
import { typeScriptParser } from './typescript-parser.ts';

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
type Reading = 'module' | 'commonjs' | 'typescript';

function globsFor(extensions: readonly string[]): string[] {
  return extensions.flatMap((each) => [`**/*${each}`, `**/*${each.toUpperCase()}`]);
}

const maxConfigArrays = 200;
const configArrays = new Map<string, ConfigArray>();

function asksForTypes({ languageOptions }: Linter.Config): boolean {
  const { project, projectService } = (languageOptions?.parserOptions ??
    {}) as Linter.ParserOptions;
  return Boolean(project || projectService);
}

function parserNeedOf(rules: readonly OwnRule[], presets: readonly Linter.Config[]): ParserNeed {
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

function buildConfigs(
  rules: readonly OwnRule[],
  root: string,
  reading: Reading,
  parser?: Linter.Parser,
  isTyped = false,
): ConfigArray {
  const setUp = rules[0]?.setUp ?? [];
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
    buildConfigs([{ ...rule, setUp: [] }], rootOf(host), 'module').getConfig('options.js');
  } catch (error) {
    const fault = messageOf(error)
      .replace(/^Key "rules": Key "[^"]*":/, '')
      .replace(/\s+/g, ' ')
      .trim();
    throw new Error(`its options are not valid: ${fault}`, { cause: error });
  }
}

export async function checkOwnRules(
  file: SourceFile,
  rules: readonly Rule<OwnRule>[],
  host: RuleHost,
): Promise<void> {
  const root = rootOf(host);
  const own = rules.map(({ compiled }) => compiled);
  const need = parserNeedOf(own, own[0]?.setUp.flatMap(({ configs }) => configs) ?? []);
  const isTyped = need === 'typed' && isScript(file.path);
  const isJavaScript =
    isScript(file.path) && !hasExtension(file.path, typeScriptExtensions) && !isTyped;
  const lintAs = (
    reading: Reading,
    some: readonly Rule<OwnRule>[],
    parser?: Linter.Parser,
  ): Linted => {
    const compiled = some.map((rule) => rule.compiled);
    const key = [
      root,
      reading,
      parser && need,
      isTyped,
      ...compiled.map(({ serial }) => serial),
    ].join();
    if (configArrays.size > maxConfigArrays) configArrays.clear();
    const configs = remembered(configArrays, key, () =>
      buildConfigs(compiled, root, reading, parser, isTyped),
    );
    const byId = new Map(some.map((rule) => [rule.spec.id, rule]));
    return lint({ file, root, configs, supervisorOf: (id) => byId.get(id) });
  };
  const parses = ({ messages }: Linted): boolean => !messages.some(isParsingError);
  const loadParser = (): Promise<Linter.Parser> =>
    typeScriptParser(need === 'typed' && !isTyped ? 'installed' : need, host);

  const parser = isJavaScript ? undefined : await loadParser();
  let linted = attempt(file, rules, (some) => lintAs('module', some, parser));
  // It may be a sloppy script, or have decorators or type annotations.
  for (const reading of isJavaScript ? (['commonjs', 'typescript'] as const) : []) {
    if (parses(linted)) break;
    const other = reading === 'typescript' ? await loadParser() : undefined;
    const again = attempt(file, rules, (some) => lintAs(reading, some, other));
    if (parses(again)) linted = again;
  }
  const byId = new Map(rules.map((rule) => [rule.spec.id, rule]));
  for (const message of withoutParsingErrors(file, rules, linted))
    byId.get(message.ruleId ?? '')?.report(findingOf(file, message, linted.source));
}
