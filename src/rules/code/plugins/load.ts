import { isAbsolute } from 'node:path';
import type { Linter } from 'eslint';
import type { LoadedRule, LoadedSource } from '../loaded-rules.ts';
import type { ModuleLoader } from '../modules/loader.ts';
import { defaultOf } from '../modules/packages.ts';
import { asRuleModule } from '../rule-info.ts';
import { traitsOf } from '../rule-traits.ts';
import type { SealedSource } from '../source.ts';
import { rulesTurnedOn } from './config-coverage.ts';
import type { LoadedPlugin } from './plugin-set.ts';
import { PluginSet } from './plugin-set.ts';
import { PresetReader } from './presets.ts';

/** Before ESLint 9, a processor named after an extension applied to such files by itself. */
function processorsByExtension({ plugin }: LoadedPlugin): Linter.Config[] {
  return Object.entries(plugin.processors ?? {})
    .filter(([name]) => name.startsWith('.'))
    .map(([extension, processor]) => ({ files: [`**/*${extension}`], processor }));
}

function rulesOf(
  { prefix, plugin, file }: LoadedPlugin,
  loader: ModuleLoader,
): [string, LoadedRule][] {
  return Object.entries(plugin.rules ?? {}).flatMap(([name, written]): [string, LoadedRule][] => {
    const module = asRuleModule(defaultOf(written));
    const path = loader.exporters.get(defaultOf(written)) ?? (isAbsolute(file) ? undefined : file);
    return module
      ? [[`${prefix}/${name}`, { module, traits: traitsOf(module, loader, path) }]]
      : [];
  });
}

async function coreRulesIn(
  configs: readonly Linter.Config[],
  loader: ModuleLoader,
): Promise<[string, LoadedRule][]> {
  const ids = [...rulesTurnedOn(configs).keys()].filter((id) => !id.includes('/'));
  if (ids.length === 0) return [];
  const { builtinRules } = (await import('eslint')).internals.unsupportedApi;
  return ids.flatMap((id): [string, LoadedRule][] => {
    const module = asRuleModule(builtinRules.get(id));
    return module ? [[id, { module, traits: traitsOf(module, loader, undefined) }]] : [];
  });
}

export async function loadPluginSource(
  { role, name, plugins: declared }: Extract<SealedSource, { name: string }>,
  loader: ModuleLoader,
): Promise<LoadedSource> {
  const set = new PluginSet(declared, loader);
  if (role === 'plugin') await set.loadDeclared(name);
  const preset = role === 'preset' ? await new PresetReader(set).read(name) : [];
  const plugins = [...set.loaded.values()];
  return {
    rules: new Map([
      ...plugins.flatMap((each) => rulesOf(each, loader)),
      ...(await coreRulesIn(preset, loader)),
    ]),
    plugins: Object.fromEntries(plugins.map(({ prefix, plugin }) => [prefix, plugin])),
    configs: [...plugins.flatMap(processorsByExtension), ...preset],
  };
}
