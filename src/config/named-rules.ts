import type { RuleSpec } from '../engine/rule-spec.ts';
import type { Settings } from './defaults.ts';
import { RuleIds } from './rule-ids.ts';
import type { SettingsFile } from './settings.ts';
import { settingsPaths } from './settings.ts';

/** Every id that the settings say something about. */
export function ruleIdsIn({ rules, overrides, profiles }: Settings): string[] {
  const tables = [rules, ...[...overrides, ...Object.values(profiles)].map((each) => each.rules)];
  return [...new Set(tables.flatMap((table) => Object.keys(table ?? {})))];
}

/** ESLint's own rules that the settings or `--rule` name, and that no other rule has the id of. */
export async function namedCoreRules(
  specs: readonly RuleSpec[],
  { settings, document }: SettingsFile,
  asked: readonly string[] = [],
): Promise<RuleSpec[]> {
  const named = [...new Set([...ruleIdsIn(settings), ...asked])].filter((id) => !id.includes('/'));
  if (named.length === 0) return [];
  const ids = new RuleIds(specs);
  const unknown = named.filter((id) => !ids.find(id));
  if (unknown.length === 0) return [];
  const path = document?.placeOf().path ?? settingsPaths[0] ?? '';
  return (await import('../rules/code/eslint/core-rules.ts')).coreRuleSpecs(unknown, path, specs);
}
