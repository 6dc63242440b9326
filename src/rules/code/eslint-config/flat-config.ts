import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import type { ESLint, Linter } from 'eslint';
import type { ModuleLoader } from '../modules/loader.ts';
import { defaultOf } from '../modules/packages.ts';
import { splitRuleId } from '../names.ts';
import { endingsIn, rulesTurnedOn } from '../plugins/config-coverage.ts';
import type { RuleModule } from '../rule-info.ts';
import { asRuleModule } from '../rule-info.ts';
import type { Installation } from './installation.ts';
import type { LoadedConfig } from './loaded-config.ts';

/** ESLint's manual shows `extends` in a plain list, where only `defineConfig` expands it. */
async function withExtendsExpanded(configs: Linter.Config[]): Promise<Linter.Config[]> {
  if (!configs.some((config) => 'extends' in config)) return configs;
  const { defineConfig } = (await import('eslint')).internals.configApi;
  try {
    return defineConfig(configs);
  } catch {
    // It is a legacy preset, which ESLint will explain.
    return configs;
  }
}

/** In a flat config, @rushstack/eslint-patch looks for ESLint from a file called eslint.js on the stack. */
function calledFromEslint(directory: string, load: () => Promise<unknown>): Promise<unknown> {
  const code = '(async function loadConfig(load) { return await load(); })';
  const call = runInThisContext(code, { filename: join(directory, 'eslint.js') }) as (
    work: typeof load,
  ) => Promise<unknown>;
  return call(load);
}

const modernised = new WeakMap<object, ESLint.Plugin>();

/** Before version 9 a rule could be a bare function. A plugin may load each rule on first use. */
function withModernRules(config: Linter.Config): Linter.Config {
  if (!config.plugins || Array.isArray(config.plugins)) return config;
  const plugins = Object.entries(config.plugins).map(([prefix, plugin]) => {
    if (!plugin?.rules) return [prefix, plugin];
    const get = (_: object, name: string): unknown => asRuleModule(plugin.rules?.[name]);
    if (!modernised.has(plugin))
      modernised.set(plugin, { ...plugin, rules: new Proxy({}, { get }) });
    return [prefix, modernised.get(plugin)];
  });
  return { ...config, plugins: Object.fromEntries(plugins) as Linter.Config['plugins'] };
}

/** The file is run from its trusted text, and ESLint is handed the result. */
export async function loadFlatConfig(
  path: string,
  cwd: string,
  eslint: Installation,
  loader: ModuleLoader,
): Promise<LoadedConfig> {
  const { Flat } = eslint;
  if (!Flat) throw new Error(`the installed ESLint ${eslint.version} is too old to read it`);
  const exported: unknown = await defaultOf(
    await calledFromEslint(cwd, () => loader.importFile(path)),
  );
  const written = [exported].flat(Infinity) as Linter.Config[];
  if (written.some((config) => typeof config !== 'object' || !config || '__esModule' in config))
    throw new Error('it must export a list of configs');
  const expanded = await withExtendsExpanded(written);
  const configs = eslint.isBundled ? expanded.map(withModernRules) : expanded;

  const definitionOf = (id: string): RuleModule | undefined => {
    const { prefix, name } = splitRuleId(id);
    if (!prefix) return asRuleModule(eslint.coreRules.get(name));
    const plugin = configs.find(({ plugins }) => plugins?.[prefix])?.plugins?.[prefix];
    return asRuleModule(plugin?.rules?.[name]);
  };
  return {
    createEslint: (allowInlineConfig, rules) =>
      new Flat({
        cwd,
        allowInlineConfig,
        overrideConfigFile: true,
        // typescript-eslint guesses this folder, and gives up once it has seen two packages' configs.
        baseConfig: [{ languageOptions: { parserOptions: { tsconfigRootDir: cwd } } }],
        overrideConfig: [...configs, { rules }],
      }),
    isTarget: () => Promise.resolve(true),
    survey: () => ({
      rules: [...rulesTurnedOn(configs)].map(([id, severity]) => [
        id,
        { severity, definition: definitionOf(id) },
      ]),
      endings: ['.js', '.mjs', '.cjs', ...endingsIn(configs)],
      faults: new Map(),
    }),
  };
}
