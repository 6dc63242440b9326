import { posix } from 'node:path';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import { isPath, shortName, splitRuleId } from '../../../rules/code/names.ts';
import type { KeyPath } from '../../data-file.ts';
import type { Settings } from '../../defaults.ts';
import type { Contribution, PendingCode } from '../../dialect.ts';
import { ruleIdsIn } from '../../named-rules.ts';
import { RuleIds } from '../../rule-ids.ts';
import type { SettingsFile } from '../../settings.ts';
import { settingsPaths } from '../../settings.ts';
import { readEslintConfig } from './eslint-config.ts';
import type { ModuleGraph } from './modules.ts';
import { placeholder } from './placeholder.ts';

/** The rules that the settings name and that belong to the plugin with this key. */
function rulesOfPlugin(settings: Settings, key: string): string[] {
  const isListed = settings.plugins[key] === key;
  // A listed file may choose its own prefix, which is not known until it runs.
  const builtIns = isListed && isPath(key) ? new RuleIds([]) : undefined;
  const prefixes = isListed ? [shortName(key), posix.basename(key)] : [key];
  return ruleIdsIn(settings).filter((id) =>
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

/** What `eslint`, `plugins` and `extends` in the settings ask for. */
export async function readPlugins(
  graph: ModuleGraph,
  settingsFile: SettingsFile,
): Promise<Contribution> {
  const path = settingsFile.document?.placeOf().path ?? settingsPaths[0] ?? '';
  const { specs, code = [] } = settingsFile.settings.eslint
    ? await readEslintConfig(graph, settingsFile, path)
    : {};
  return { specs, code: [...code, ...(await readNamed(graph, settingsFile, path))] };
}
