import { builtinRules } from 'eslint/use-at-your-own-risk';
import { scriptExtensions } from '../../../engine/languages.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import type { RuleModule } from '../rule-info.ts';
import { asRuleModule, codeSpec, infoOf } from '../rule-info.ts';
import type { CodeCheck } from '../source.ts';
import { seal } from '../source.ts';

export function coreRule(id: string): RuleModule | undefined {
  return asRuleModule(builtinRules.get(id));
}

/**
 * Specs for those of some ids that are ESLint's own rules; `path` is the file that names them.
 * They run none of the team's code, unless `others` bring presets whose parsers and globals apply.
 */
export function coreRuleSpecs(
  ids: readonly string[],
  path: string,
  others: readonly RuleSpec[],
): RuleSpec<CodeCheck>[] {
  const source = seal({ role: 'core', path, modules: {} });
  const withPresets = (others as RuleSpec<CodeCheck>[]).find(({ check }) => check.setUp?.length);
  return ids.flatMap((id): RuleSpec<CodeCheck>[] => {
    const rule = coreRule(id);
    if (!rule) return [];
    return [
      {
        ...codeSpec(id, source, 'eslint'),
        ...infoOf(rule),
        check: { kind: 'eslint', source, setUp: withPresets?.check.setUp },
        severity: 'off',
        needs: withPresets && 'code',
        extensions: withPresets?.extensions ?? scriptExtensions,
      },
    ];
  });
}
