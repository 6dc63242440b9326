import { join, posix } from 'node:path';
import type { ConfigArray, Linter } from 'eslint';
import { internals } from 'eslint';
import { messageOf } from '../../../change/user-error.ts';
import { remembered } from '../../../runtime/collections.ts';
import type { Rule, RuleHost } from '../../../engine/rule.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { loaderFor, rootOf } from '../modules/loader.ts';
import { defaultOf } from '../modules/packages.ts';
import { splitRuleId } from '../names.ts';
import { endingsIn, rulesTurnedOn } from '../plugins/config-coverage.ts';
import type { RuleModule } from '../rule-info.ts';
import { asRuleModule, codeSpec, infoOf, typesObstacle } from '../rule-info.ts';
import type { CodeCheck, Discovery, SealedSource } from '../source.ts';
import { findingOf } from './findings.ts';
import type { Supervisor } from './guard.ts';
import { corePlugin, guardPlugin } from './guard.ts';
import { configArray, lint } from './linting.ts';
import { attempt, withoutParsingErrors } from './pass.ts';

type ConfigSource = Extract<SealedSource, { role: 'eslint-config' }>;

/** Stands for what ESLint says about its own comments, and for rules that only a comment turns on. */
const commentsId = 'eslint/comments';

/** A rule that the repository's own config turns on. */
export interface RepositoryRule {
  /** By the path of each `eslint.config.*`. One that did not load has its error. */
  configs: ReadonlyMap<string, Linter.Config[] | Error>;
  /** The rules that have a spec of their own. */
  named: ReadonlySet<string>;
  arrays: Map<string, ConfigArray>;
  /** From Hunkwise's settings, in place of the config's. */
  options: unknown[];
}

async function loadConfigs(
  source: ConfigSource,
  host: RuleHost,
): Promise<Omit<RepositoryRule, 'options'>> {
  const configs = new Map<string, Linter.Config[] | Error>();
  for (const path of source.configs) {
    try {
      const exported: unknown = await defaultOf(await loaderFor(source, host).importFile(path));
      const written = [exported].flat(Infinity) as Linter.Config[];
      if (written.some((config) => typeof config !== 'object' || !config || '__esModule' in config))
        throw new Error(`${path} must export a list of configs`);
      // ESLint's manual shows `extends` in a plain list, where only this function expands it.
      const hasExtends = written.some((config) => 'extends' in config);
      configs.set(path, hasExtends ? internals.configApi.defineConfig(written) : written);
    } catch (error) {
      // One that lies deeper may be a fixture, and matters only if a file beneath it is reviewed.
      if (path === source.path) throw error;
      configs.set(path, new Error(`${path} could not be loaded: ${messageOf(error)}`));
    }
  }
  const named = new Set(usable(configs).flatMap((each) => [...rulesTurnedOn(each).keys()]));
  return { configs, named, arrays: new Map() };
}

function usable(configs: RepositoryRule['configs']): Linter.Config[][] {
  return [...configs.values()].filter((each) => Array.isArray(each));
}

const loaded = new Map<string, ReturnType<typeof loadConfigs>>();

export async function compileRepositoryRule(
  source: ConfigSource,
  options: unknown[],
  host: RuleHost,
): Promise<RepositoryRule> {
  return {
    ...(await remembered(loaded, `${source.digest} ${host.workspace}`, () =>
      loadConfigs(source, host),
    )),
    options,
  };
}

function definitionOf(id: string, configs: readonly Linter.Config[]): RuleModule | undefined {
  const { prefix, name } = splitRuleId(id);
  const plugin = prefix
    ? configs.find(({ plugins }) => plugins?.[prefix])?.plugins?.[prefix]
    : corePlugin();
  return asRuleModule(plugin?.rules?.[name]);
}

/** Each rule gets a spec, so that one can be timed, stopped, listed or turned off without the others. */
export async function discoverRepositoryConfig(
  source: ConfigSource,
  host: RuleHost,
): Promise<Discovery> {
  const files = usable((await compileRepositoryRule(source, [], host)).configs);
  const endings = ['.js', '.mjs', '.cjs', ...endingsIn(files.flat())];
  const extensions =
    endings.includes('') || files.length < source.configs.length
      ? undefined
      : [...new Set(endings)];
  const specs = new Map<string, RuleSpec<CodeCheck>>();
  const title = "ESLint's own comments are valid and needed";
  specs.set(commentsId, {
    ...codeSpec(commentsId, source, 'eslint'),
    title,
    extensions,
  });
  for (const configs of files) {
    for (const [id, severity] of rulesTurnedOn(configs)) {
      if (specs.get(id)?.severity === 'error') continue;
      const rule = definitionOf(id, configs);
      specs.set(id, {
        ...codeSpec(id, source, 'eslint'),
        ...(rule && infoOf(rule)),
        severity,
        extensions,
        cannotRun: typesObstacle(rule, host),
      });
    }
  }
  return { specs: [...specs.values()] };
}

function prepared(config: Linter.Config, options: ReadonlyMap<string, unknown[]>): Linter.Config {
  const copy = { ...config };
  if (config.plugins)
    copy.plugins = Object.fromEntries(
      Object.entries(config.plugins).map(([prefix, plugin]) => [prefix, guardPlugin(plugin)]),
    );
  for (const [id, given] of options) {
    const [severity] = [config.rules?.[id]].flat() as [Linter.RuleSeverity | undefined];
    if (severity !== undefined) copy.rules = { ...copy.rules, [id]: [severity, ...given] };
  }
  return copy;
}

/** As in ESLint, a file goes by the config that is nearest to it. */
function configsFor(
  file: SourceFile,
  rules: readonly Rule<RepositoryRule>[],
  root: string,
): ConfigArray | undefined {
  const { configs, arrays } = rules[0]?.compiled ?? {};
  const [path, written] =
    [...(configs ?? [])]
      .filter(([each]) => file.path.startsWith(each.replace(/[^/]*$/, '')))
      .sort(([a], [b]) => b.split('/').length - a.split('/').length)[0] ?? [];
  if (path === undefined || !written || !arrays) return undefined;
  if (written instanceof Error) throw written;
  const options = new Map(
    rules.flatMap(({ spec, compiled }) =>
      compiled.options.length > 0 ? [[spec.id, compiled.options]] : [],
    ),
  );
  return remembered(arrays, JSON.stringify([path, ...options]), () =>
    configArray(
      written.map((config) => prepared(config, options)),
      guardPlugin(corePlugin()),
      join(root, posix.dirname(path)),
    ),
  );
}

export function checkRepositoryRules(
  file: SourceFile,
  rules: readonly Rule<RepositoryRule>[],
  host: RuleHost,
): void {
  const root = rootOf(host);
  const ownerAmong = (
    some: readonly Rule<RepositoryRule>[],
  ): ((id: string) => Rule<RepositoryRule> | undefined) => {
    const byId = new Map(some.map((rule) => [rule.spec.id, rule]));
    return (id) => byId.get(some[0]?.compiled.named.has(id) ? id : commentsId);
  };
  const linted = attempt(file, rules, (some) => {
    const configs = configsFor(file, some, root);
    const ownerOf = ownerAmong(some);
    // The base is asked only about some rules, but whether a comment is needed depends on them all.
    const comments = file.side === 'base' ? ownerOf(commentsId) : undefined;
    const supervisorOf = (id: string): Supervisor | undefined => ownerOf(id) ?? comments;
    return configs ? lint({ file, root, configs, supervisorOf }) : { messages: [] };
  });
  const ownerOf = ownerAmong(rules);
  for (const message of withoutParsingErrors(file, rules, linted)) {
    const [id, severity] = [
      message.ruleId ?? commentsId,
      message.severity === 2 ? 'error' : 'warning',
    ] as const;
    ownerOf(id)?.report({ ...findingOf(file, message, linted.source), rule: { id, severity } });
  }
}
