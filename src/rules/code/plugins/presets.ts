import type { ESLint, Linter } from 'eslint';
import { didYouMean } from '../../../text/did-you-mean.ts';
import { atRoot } from '../modules/loader.ts';
import { isPath, longName, shortName, splitRuleId } from '../names.ts';
import type { WrittenConfig } from './legacy-config.ts';
import { isLegacy, languageOptionsOf, legacyGlobs, within } from './legacy-config.ts';
import type { LoadedPlugin, PluginSet } from './plugin-set.ts';
import { importNamed } from './plugin-set.ts';

/** Where a config was written. */
interface Place {
  file: string;
  owner?: LoadedPlugin;
  /** The presets that lead here. */
  chain: readonly unknown[];
}

const maxDepth = 20;

function isGlobalIgnore(config: WrittenConfig): boolean {
  return (
    'ignores' in config && Object.keys(config).every((key) => key === 'ignores' || key === 'name')
  );
}

/** A module with only named exports, or none, would turn on nothing. */
function holdsConfig(exported: unknown): boolean {
  const configKey =
    /^(?:rules|extends|overrides|plugins|files|ignore\w+|env|globals|settings|parser\w*|processor|language\w*|linterOptions|noInlineConfig|root)$/;
  return Array.isArray(exported) || Object.keys(exported ?? {}).some((key) => configKey.test(key));
}

function configIn({ plugin, prefix }: LoadedPlugin, name: string): unknown {
  const configs = (plugin.configs ?? {}) as Record<string, Record<string, unknown> | undefined>;
  const flat = configs[`flat/${name}`] ?? configs.flat?.[name.replace(/^flat[/.]/, '')];
  const named = configs[name];
  const config = named && !(flat && isLegacy(named)) ? named : flat;
  if (config) return config;
  const known = Object.keys(configs);
  const advice = didYouMean(name, known) || ` It has: ${known.join(', ') || 'none'}.`;
  throw new Error(`the plugin "${prefix}" has no config "${name}".${advice}`);
}

/** Expands what `extends` names into flat configs, whose rule ids have the prefixes of the settings. */
export class PresetReader {
  /** The prefix that a preset uses for a plugin, where the settings give it another. */
  readonly #prefixes = new Map<string, string>();

  constructor(readonly plugins: PluginSet) {}

  async read(name: string, place: Place = { file: atRoot, chain: [] }): Promise<Linter.Config[]> {
    const { loader } = this.plugins;
    const chain = [...place.chain, name];
    if (chain.length > maxDepth) throw new Error(`the config "${name}" extends itself`);
    if (name.startsWith('eslint:')) {
      const plugin = (await importNamed(loader, '@eslint/js', atRoot)).value as ESLint.Plugin;
      const config = configIn(
        { plugin, prefix: 'eslint', file: atRoot },
        name.slice('eslint:'.length),
      );
      return this.#expand(config, { file: atRoot, chain });
    }
    const found = isPath(name) ? undefined : await this.#findInPlugin(name, place);
    if (found)
      return this.#expand(found.config, { file: found.owner.file, owner: found.owner, chain });
    if (/\.ya?ml$/.test(name)) throw new Error(`${name} is YAML. Write it as JSON or JavaScript`);
    const { value, file } = await importNamed(loader, name, place.file, 'config');
    const config = await value;
    if (place.chain.length === 0 && !holdsConfig(config))
      throw new Error('it holds no config. Make one its default export');
    return this.#expand(config, {
      file,
      owner: isPath(name) ? place.owner : undefined,
      chain,
    });
  }

  /** Gives nothing for the name of a shareable config's package. */
  async #findInPlugin(
    written: string,
    place: Place,
  ): Promise<{ owner: LoadedPlugin; config: unknown } | undefined> {
    const parts = written.replace(/^plugin:/, '').split('/');
    const lengths = (parts[0]?.startsWith('@') ? [2, 1] : [1]).filter(
      (length) => length < parts.length,
    );
    const splits = lengths.map(
      (length) =>
        [shortName(parts.slice(0, length).join('/')), parts.slice(length).join('/')] as const,
    );
    for (const [prefix, name] of splits) {
      const owner = await this.#known(prefix, place);
      if (owner) return { owner, config: configIn(owner, name) };
    }
    const isInstalled = (name: string): boolean =>
      this.plugins.loader.findInstalled(name, place.file) !== undefined;
    const isShareable = !written.startsWith('plugin:') && isInstalled(longName(written, 'config'));
    const split =
      splits.find(([prefix]) => isInstalled(longName(prefix, 'plugin')) || isInstalled(prefix)) ??
      splits.at(-1);
    if (isShareable || !split) return undefined;
    const owner = await this.plugins.require(split[0], place.file);
    return { owner, config: configIn(owner, split[1]) };
  }

  async #known(prefix: string, { owner }: Place): Promise<LoadedPlugin | undefined> {
    const { namespace, name = '' } = owner?.plugin.meta ?? {};
    const isOwn = prefix === namespace || prefix === shortName(name);
    return (
      (await this.plugins.find(this.#prefixes.get(prefix) ?? prefix)) ?? (isOwn ? owner : undefined)
    );
  }

  /** A plugin's presets call it by a name of its own choosing, which need not be the one it was given. */
  async #pluginFor(
    written: string,
    place: Place,
    holdsIt: (plugin: ESLint.Plugin) => unknown,
  ): Promise<LoadedPlugin> {
    const prefix = shortName(written);
    const { owner, file } = place;
    const known = await this.#known(prefix, place);
    return known ?? (owner && holdsIt(owner.plugin) ? owner : this.plugins.require(prefix, file));
  }

  async #register(plugins: Record<string, ESLint.Plugin>, place: Place): Promise<void> {
    for (const [prefix, plugin] of Object.entries(plugins)) {
      const same = [...this.plugins.loaded.values()].find(
        (each) => each.plugin === plugin || (plugin.rules && each.plugin.rules === plugin.rules),
      );
      if (same) this.#prefixes.set(prefix, same.prefix);
      else if (!(await this.#known(prefix, place)))
        this.plugins.register({ prefix, plugin, file: place.file });
    }
  }

  /** Something of a plugin's, such as `acme/html`, under the prefix that the plugin has here. */
  async #resolve(
    id: string,
    table: 'rules' | 'processors' | 'languages' | 'environments',
    place: Place,
  ): Promise<{ id: string; value: unknown }> {
    const { prefix, name } = splitRuleId(id);
    if (prefix === '' || prefix === '@') return { id, value: undefined };
    const owner = await this.#pluginFor(prefix, place, (plugin) => plugin[table]?.[name]);
    return { id: `${owner.prefix}/${name}`, value: owner.plugin[table]?.[name] };
  }

  async #rulesOf(written: WrittenConfig['rules'], place: Place): Promise<Linter.RulesRecord> {
    const rules: Linter.RulesRecord = {};
    for (const [id, setting = 'off'] of Object.entries(written ?? {})) {
      const isOff = ['off', 0].includes([setting].flat()[0] as string);
      // Turning a rule off is no reason to install its plugin.
      const resolving = this.#resolve(id, 'rules', place);
      rules[(await (isOff ? resolving.catch(() => ({ id })) : resolving)).id] = setting;
    }
    return rules;
  }

  async #flatten(config: WrittenConfig, place: Place): Promise<Linter.Config> {
    const { files, ignores, settings, processor, language, parser } = config;
    const loadedParser =
      parser && (await importNamed(this.plugins.loader, parser, place.file)).value;
    const environmentOf = async (name: string): Promise<unknown> =>
      (await this.#resolve(name, 'environments', place)).value;
    const flat = {
      files,
      ignores,
      settings,
      linterOptions:
        config.linterOptions ?? (config.noInlineConfig ? { noInlineConfig: true } : undefined),
      language: language && (await this.#resolve(language, 'languages', place)).id,
      processor:
        typeof processor === 'string'
          ? ((await this.#resolve(processor, 'processors', place)).value ?? processor)
          : processor,
      languageOptions: await languageOptionsOf(
        config,
        loadedParser as Linter.Parser | undefined,
        environmentOf,
      ),
      // With nothing beside it, `ignores` would hide its files from every config.
      rules: isGlobalIgnore(config) ? undefined : await this.#rulesOf(config.rules, place),
    };
    return Object.fromEntries(Object.entries(flat).filter(([, value]) => value !== undefined));
  }

  async #expand(written: unknown, place: Place): Promise<Linter.Config[]> {
    const configs: Linter.Config[] = [];
    for (const config of [written].flat(Infinity) as WrittenConfig[]) {
      if (typeof config !== 'object' || config === null)
        throw new Error(`"${String(place.chain.at(-1))}" is not a config`);
      if (config.plugins && !Array.isArray(config.plugins))
        await this.#register(config.plugins, place);
      for (const base of [config.extends ?? []].flat()) {
        const inherited = await (typeof base === 'string'
          ? this.read(base, place)
          : this.#expand(base, place));
        configs.push(...inherited.map((each) => within(config, each)));
      }
      if (config.ignorePatterns) configs.push({ ignores: legacyGlobs(config.ignorePatterns) });
      configs.push(await this.#flatten(config, place));
      for (const { files = [], excludedFiles, ...override } of config.overrides ?? []) {
        const scoped = {
          ...override,
          files: legacyGlobs(files),
          ignores: excludedFiles && legacyGlobs(excludedFiles),
        };
        configs.push(...(await this.#expand(scoped, place)).map((each) => within(config, each)));
      }
    }
    return configs;
  }
}
