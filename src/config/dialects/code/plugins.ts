import { posix } from 'node:path';
import { groupBy } from '../../../runtime/collections.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import { isPath, shortName, splitRuleId } from '../../../rules/code/names.ts';
import type { KeyPath } from '../../data-file.ts';
import type { Settings } from '../../defaults.ts';
import type { Contribution, PendingCode } from '../../dialect.ts';
import { RuleIds } from '../../rule-ids.ts';
import type { SettingsFile } from '../../settings.ts';
import { settingsPaths } from '../../settings.ts';
import type { ModuleGraph } from './modules.ts';

/** In the order in which ESLint prefers them. */
const configNames = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (ending) => `eslint.config.${ending}`,
);

/** Holds the place of rules whose code has not run. */
export function placeholder(id: string, path: string, sources: string[]): RuleSpec {
  return {
    id,
    origin: { dialect: 'code', path },
    check: { kind: 'eslint' },
    severity: 'error',
    needs: 'code',
    sources,
  };
}

function idsIn({ rules, overrides, profiles }: Settings): string[] {
  const tables = [rules, ...[...overrides, ...Object.values(profiles)].map((each) => each.rules)];
  return [...new Set(tables.flatMap((table) => Object.keys(table ?? {})))];
}

/** The rules that the settings name and that belong to the plugin with this key. */
function rulesOfPlugin(settings: Settings, key: string): string[] {
  const isListed = settings.plugins[key] === key;
  // A listed file may choose its own prefix, which is not known until it runs.
  const builtIns = isListed && isPath(key) ? new RuleIds([]) : undefined;
  const prefixes = isListed ? [shortName(key), posix.basename(key)] : [key];
  return idsIn(settings).filter((id) =>
    builtIns ? id.includes('/') && !builtIns.find(id) : prefixes.includes(splitRuleId(id).prefix),
  );
}

export function pluginRulesIn(settings: Settings): string[] {
  const byPrefix = Object.entries(settings.plugins).filter(
    ([key, name]) => key !== name || !isPath(key),
  );
  return byPrefix.flatMap(([key]) => rulesOfPlugin(settings, key));
}

async function readNamed(
  graph: ModuleGraph,
  { settings, document }: SettingsFile,
  path: string,
): Promise<PendingCode[]> {
  const { plugins, extends: presets } = settings;
  const written: [string, KeyPath][] = [
    ...Object.entries(plugins).map(([key, name]): [string, KeyPath] => [name, ['plugins', key]]),
    ...presets.map((name, index): [string, KeyPath] => [name, ['extends', index]]),
  ];
  const paths = written.filter(([name]) => isPath(name) && !name.includes('node_modules/'));
  const found = await graph.add(paths.map(([name]) => posix.normalize(name)));
  for (const [name, keys] of paths.filter((_, index) => found[index] === undefined)) {
    const message = `There is no file "${name}". Paths start at the top of the repository.`;
    graph.files.problems.push(document?.problem(message, keys) ?? { path, message });
  }
  const manifests = paths
    .map(([name]) => posix.join(name, 'package.json'))
    .filter((each) => graph.texts.has(each));
  // They all get the same modules, and so share one instance of each plugin.
  const modules = graph.modulesOf([...found.filter((each) => each !== undefined), ...manifests]);
  const sources = Object.keys(modules);
  const taken = new Set<string>();
  const placeholdersFor = (ids: string[], severity: RuleSpec['severity']): RuleSpec[] =>
    ids
      .filter((id) => !taken.has(id) && taken.add(id))
      .map((id) => ({ ...placeholder(id, path, sources), severity }));
  const pending = (
    role: 'plugin' | 'preset',
    name: string,
    placeholders: RuleSpec[],
  ): PendingCode => ({
    source: { role, name, plugins, path, modules },
    placeholders,
  });
  return [
    ...Object.keys(plugins).map((key) =>
      pending('plugin', key, placeholdersFor(rulesOfPlugin(settings, key), 'off')),
    ),
    ...presets.map((name) => pending('preset', name, placeholdersFor([name], 'error'))),
  ];
}

async function readEslintConfigs(
  graph: ModuleGraph,
  { document }: SettingsFile,
  settingsPath: string,
): Promise<Contribution> {
  const rankOf = (path: string): number => configNames.indexOf(posix.basename(path));
  const all = (await graph.files.list('')).filter(
    (path) => rankOf(path) >= 0 && !path.includes('node_modules/'),
  );
  const configs = [...groupBy(all, (path) => posix.dirname(path)).values()]
    .flatMap((rivals) => rivals.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, 1))
    .sort((a, b) => a.split('/').length - b.split('/').length);
  const [path] = configs;
  if (path === undefined) {
    const reason =
      'there is no eslint.config.* file (an .eslintrc.js or .eslintrc.json can be named under "extends")';
    if (document)
      graph.files.problems.push(document.problem(`"eslint" is on, but ${reason}.`, ['eslint']));
    return {
      specs: [
        {
          ...placeholder('eslint', settingsPath, configNames),
          cannotRun: { cause: 'load-error', reason },
        },
      ],
    };
  }
  await graph.add(configs);
  const modules = graph.modulesOf(configs);
  const placeholders = [placeholder('eslint', path, Object.keys(modules))];
  return { code: [{ source: { role: 'eslint-config', path, configs, modules }, placeholders }] };
}

/** What `eslint`, `plugins` and `extends` in the settings ask for. */
export async function readPlugins(
  graph: ModuleGraph,
  settingsFile: SettingsFile,
): Promise<Contribution> {
  const path = settingsFile.document?.placeOf().path ?? settingsPaths[0] ?? '';
  const { specs, code = [] } = settingsFile.settings.eslint
    ? await readEslintConfigs(graph, settingsFile, path)
    : {};
  return { specs, code: [...code, ...(await readNamed(graph, settingsFile, path))] };
}
