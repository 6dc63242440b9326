import { remembered } from '../../runtime/collections.ts';
import type { RuleHost } from '../../engine/rule.ts';
import { loaderFor } from './modules/loader.ts';
import { defaultOf } from './modules/packages.ts';
import { ruleIdOfFile } from './names.ts';
import type { RuleModule } from './rule-info.ts';
import { asRuleModule } from './rule-info.ts';
import { traitsOf } from './rule-traits.ts';
import type { SealedSource } from './source.ts';
import type { LoadedRule, LoadedSource } from './loaded-rules.ts';

/** A helper may be a function too, so a function is a rule only if it reports and nothing imports it. */
function ruleIn(exported: unknown, isImported: boolean, text: string): RuleModule | undefined {
  const main = defaultOf(exported);
  if (typeof main === 'function' && !('create' in main))
    return !isImported && /\breport\b/.test(text) ? asRuleModule(main) : undefined;
  if (asRuleModule(main)) return asRuleModule(main);
  // A helper may export a part for rules to spread, but would not call it `rule`.
  const { rule } = Object(main) as { rule?: unknown };
  if (isImported) return typeof rule === 'object' ? asRuleModule(rule) : undefined;
  const named = Object.values(Object(main) as object).filter(
    (value) => typeof value === 'object' && asRuleModule(value),
  );
  if (named.length > 1) throw new Error('it exports several rules. Give each a file of its own');
  return asRuleModule(named[0]);
}

async function load(source: SealedSource, host: RuleHost): Promise<LoadedSource> {
  const loader = loaderFor(source, host);
  if (source.role === 'plugin' || source.role === 'preset')
    return (await import('./plugins/load.ts')).loadPluginSource(source, loader);
  const { path, modules } = source;
  const isImported = source.role === 'rule-file' && source.isImported;
  const module = ruleIn(await loader.importFile(path), isImported, modules.get(path) ?? '');
  const rules = new Map<string, LoadedRule>();
  if (module) rules.set(ruleIdOfFile(path), { module, traits: traitsOf(module, loader, path) });
  return { rules, plugins: {}, configs: [] };
}

const loaded = new Map<string, Promise<LoadedSource>>();

export function loadSource(source: SealedSource, host: RuleHost): Promise<LoadedSource> {
  return remembered(loaded, JSON.stringify([source, host]), () => load(source, host));
}

export async function loadRule(
  source: SealedSource,
  id: string,
  host: RuleHost,
): Promise<LoadedRule> {
  const rule = (await loadSource(source, host)).rules.get(id);
  if (!rule) throw new Error(`${source.path} no longer holds it`);
  return rule;
}
