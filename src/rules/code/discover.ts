import { messageOf } from '../../change/user-error.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { scriptExtensions } from '../../engine/languages.ts';
import type { RuleHost } from '../../engine/rule.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { parseSeverity } from '../../engine/severity.ts';
import { withPlace } from './fault-place.ts';
import type { LoadedRule } from './loaded-rules.ts';
import { loadSource } from './loaded-source.ts';
import type { ModuleLoader } from './modules/loader.ts';
import { loaderFor } from './modules/loader.ts';
import { defaultOf } from './modules/packages.ts';
import { plainData } from './modules/plain-data.ts';
import { isPath } from './names.ts';
import { endingsIn, layersOf, rulesTurnedOn } from './plugins/config-coverage.ts';
import { asRuleModule, codeSpec, examplesOf, infoOf, typesObstacle } from './rule-info.ts';
import type { ScaleArchFile } from './scalearch/rule-file.ts';
import { discoverScaleArch, isScaleArchFile } from './scalearch/rule-file.ts';
import type { CodeCheck, CodeSource, Discovery, SealedSource } from './source.ts';
import { seal } from './source.ts';

function specOf(
  id: string,
  { module, traits }: LoadedRule,
  source: SealedSource,
  host: RuleHost,
): RuleSpec<CodeCheck> {
  const { tree, files: sources } = traits;
  const { files, ignores, examples } = module.meta ?? {};
  return {
    ...codeSpec(id, source, tree === 'eslint' ? 'eslint' : 'syntax-code'),
    ...infoOf(module),
    origin: { dialect: tree, path: sources[0] ?? source.path },
    severity: 'off',
    extensions: scriptExtensions,
    files: files && [files].flat(),
    ignores: ignores && [ignores].flat(),
    sources,
    examples: examplesOf(module.examples ?? examples),
    cannotRun: tree === 'eslint' ? typesObstacle(module, host) : undefined,
  };
}

/** A file that looks as if it were meant to run must not be taken for a helper in silence. */
function whyNoRule(
  exported: object,
  source: SealedSource,
  loader: ModuleLoader,
): string | undefined {
  const { meta, rules } = exported as { meta?: unknown; rules?: object };
  const isAlone = source.role === 'rule-file' && !source.isImported;
  const hasRuleCode = /\.report\(|\bCUSTOM_\w+ *[:=]/.test(source.modules.get(source.path) ?? '');
  const isEmpty = typeof exported === 'object' && Object.keys(exported).length === 0;
  if (isAlone && hasRuleCode && isEmpty)
    return 'It exports nothing, so it does not run. Export the rule.';
  if (!rules)
    return meta
      ? 'It exports "meta" and no "create" function, so it is not a rule. Add one.'
      : undefined;
  const isInline = (rule: unknown): boolean =>
    asRuleModule(rule) !== undefined && !loader.exporters.has(rule);
  if (!Object.values(rules).some(isInline)) return undefined;
  return 'It is a plugin, whose rules do not run from here. Name it under "plugins" in the settings.';
}

async function discoverRuleFile(source: SealedSource, host: RuleHost): Promise<Discovery> {
  const loader = loaderFor(source, host);
  const exported = (await loader.importFile(source.path).catch((error: unknown) => {
    throw withPlace(error);
  })) as ScaleArchFile;
  if (isScaleArchFile(exported)) return discoverScaleArch(exported, source);
  const specs = [...(await loadSource(source, host)).rules].map(([id, rule]) => {
    const spec = specOf(id, rule, source, host);
    const severity = parseSeverity(rule.module.meta?.severity ?? 'error');
    if (!severity) throw new Error('"meta.severity" must be error, warning, info or off');
    return { ...spec, severity, examples: spec.examples ?? examplesOf(exported.examples) };
  });
  const message =
    specs.length === 0 && whyNoRule(Object(defaultOf(exported)) as object, source, loader);
  return message ? { problems: [{ path: source.path, message }] } : { specs };
}

async function discoverPlugin(source: SealedSource, host: RuleHost): Promise<Discovery> {
  const { rules, configs } = await loadSource(source, host);
  const missing = [...rulesTurnedOn(configs).keys()].filter((id) => !rules.has(id));
  const setsUp = configs.some((config) => Object.keys(config).some((key) => key !== 'rules'));
  return {
    specs: [
      ...[...rules].map(([id, rule]) => specOf(id, rule, source, host)),
      ...missing.map((id) => ({
        ...codeSpec(id, source, 'eslint'),
        cannotRun: {
          cause: 'load-error' as const,
          reason: `a preset turns it on, and there is no such rule.${didYouMean(id, rules.keys())}`,
        },
      })),
    ],
    layers: layersOf(configs),
    setUp: setsUp ? { source, extensions: endingsIn(configs).filter(Boolean) } : undefined,
  };
}

/** One spec stands for all the rules that did not load, so that the fault is told once. */
function unloaded(source: Extract<SealedSource, { name: string }>, error: unknown): Discovery {
  const { name, plugins } = source;
  const spec = codeSpec(name, source, 'eslint');
  const path = [plugins[name] ?? name].filter(isPath).map((each) => each.replace(/^\.\//, ''));
  const cannotRun = { cause: 'load-error', reason: messageOf(error) } as const;
  return {
    specs: [{ ...spec, dynamicIds: true, cannotRun, sources: [...source.modules.keys(), ...path] }],
  };
}

async function exportsOf(source: SealedSource, host: RuleHost): Promise<Discovery> {
  const exported = await loaderFor(source, host).importFile(source.path);
  const main = defaultOf(exported);
  const named = { ...(Array.isArray(main) ? {} : (main as object)), ...(exported as object) };
  return { exports: plainData({ ...named, default: main }) as Record<string, unknown> };
}

/** Runs a source's code, and says what rules it holds. */
export async function discover(written: CodeSource, host: RuleHost): Promise<Discovery> {
  const source = seal(written);
  switch (source.role) {
    case 'exports':
      return exportsOf(source, host);
    case 'rule-file':
      return discoverRuleFile(source, host);
    case 'plugin':
    case 'preset':
      return discoverPlugin(source, host).catch((error: unknown) => unloaded(source, error));
    case 'eslint-config':
      return (await import('./eslint-config/discover.ts')).discoverEslintConfig(source, host);
    case 'core':
      return {};
  }
}
