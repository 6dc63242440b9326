import { posix } from 'node:path';
import { hasExtension, scriptExtensions } from '../../../engine/languages.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import { resolveIn } from '../../../rules/code/modules/references.ts';
import { isRunnable, ruleIdOfFile } from '../../../rules/code/names.ts';
import type { Discovery, SealedSource } from '../../../rules/code/source.ts';
import type { Contribution, Dialect, PendingCode } from '../../dialect.ts';
import type { ModuleGraph } from './modules.ts';
import { placeholder } from './placeholder.ts';
import { pluginRulesIn, readPlugins } from './plugins.ts';

const rulesDirectory = '.hunkwise/rules';

/** Whether a file is worth running to see if it exports a rule. An imported one is most often a helper. */
function mayBeRule(text: string, isImported: boolean): boolean {
  if (/CUSTOM_(?:REGEX_RULES|AST_CHECKS)|customWholeAstChecks/.test(text)) return true;
  const exportsCall = /(?:export default|module\.exports =) (?!async|function)[\w.]+[(<]/;
  if (isImported)
    return exportsCall.test(text) || (/\bcreate\b/.test(text) && /\breport\b/.test(text));
  return /create|report|rule|meta|from\s*['"]|require\(/i.test(text);
}

async function ruleFiles(graph: ModuleGraph, paths: readonly string[]): Promise<PendingCode[]> {
  await graph.add(paths);
  // An index that gathers the rules, as for ESLint's use, does not make helpers of them.
  const importers = paths.filter((path) => !path.startsWith(`${rulesDirectory}/index.`));
  const imported = new Set(
    importers.flatMap((path) => graph.imports.get(path)?.filter((each) => each !== path) ?? []),
  );
  return paths.flatMap((path): PendingCode[] => {
    const text = graph.texts.get(path);
    const isImported = imported.has(path);
    const modules = graph.modulesOf([path]);
    if (text === undefined || !mayBeRule(text, isImported)) return [];
    const sources = Object.keys(modules);
    // As with any invalid rule file, its warning says all there is to say.
    if (sources.some((each) => graph.invalid.has(each))) return [];
    const source = { role: 'rule-file', path, isImported, modules } as const;
    return [{ source, placeholders: [placeholder(ruleIdOfFile(path), path, sources)] }];
  });
}

/** Joins what each piece of code turns out to hold. They are discovered one by one, in their order. */
class Assembly {
  readonly #ids = new Set<string>();
  readonly #loadErrors = new Set<string>();
  // Every ESLint rule refers to these two, which are whole once the last preset is in.
  readonly #setUp: SealedSource[] = [];
  readonly #extensions: string[] = [...scriptExtensions];

  /** Plugins' rules that the settings name. They go by the settings, even if eslint.config.* has them too. */
  constructor(readonly claimed: readonly string[]) {}

  readonly translate = ({
    specs = [],
    layers = [],
    setUp,
    validationNotes,
  }: Discovery): Contribution => {
    if (setUp) this.#setUp.push(setUp.source);
    this.#extensions.push(
      ...(setUp?.extensions ?? []).filter((ending) => !hasExtension(ending, this.#extensions)),
    );
    const kept = specs.flatMap((spec): RuleSpec[] => {
      const { id, cannotRun, check } = spec;
      const loadError = cannotRun?.cause === 'load-error' ? cannotRun.reason : undefined;
      const { role } = check.source;
      // Presets bring their plugins' rules with them, and repeat their plugins' faults.
      const isRepeat =
        this.#ids.has(id) ||
        (loadError !== undefined && spec.dynamicIds && this.#loadErrors.has(loadError));
      if (isRepeat && role !== 'rule-file') return [];
      if (role === 'eslint-config' && this.claimed.includes(id)) return [];
      if (role !== 'rule-file') this.#ids.add(id);
      if (loadError !== undefined) this.#loadErrors.add(loadError);
      if (check.kind !== 'eslint') return [spec];
      const linked = { ...check, setUp: this.#setUp };
      return [{ ...spec, check: linked, extensions: this.#extensions }];
    });
    // A preset that turns off one of ESLint's rules does not mean a rule of ours with the same id.
    const known = layers.map((layer) => ({
      ...layer,
      rules: Object.fromEntries(Object.entries(layer.rules).filter(([id]) => this.#ids.has(id))),
    }));
    return { specs: kept, layers: known, validationNotes };
  };
}

export const readCodeRules: Dialect = async (files, settingsFile) => {
  const { eslint, plugins, extends: presets } = settingsFile.settings;
  const paths = (await files.list(rulesDirectory)).filter((path) =>
    isRunnable(path.slice(rulesDirectory.length)),
  );
  const usesPlugins = eslint || presets.length + Object.keys(plugins).length > 0;
  if (paths.length === 0 && !usesPlugins) return {};
  const graph = new (await import('./modules.ts')).ModuleGraph(files);
  const named = usesPlugins ? await readPlugins(graph, settingsFile) : {};
  const entries = [...Object.values(plugins), ...presets].map((name) =>
    resolveIn(graph.texts, posix.normalize(name)),
  );
  const own = await ruleFiles(
    graph,
    paths.filter((path) => !entries.includes(path)),
  );
  const { translate } = new Assembly(pluginRulesIn(settingsFile.settings));
  const code = [...own, ...(named.code ?? [])].map((pending) => ({ ...pending, translate }));
  return { specs: named.specs, code };
};
