import type { Rule, RuleKind } from '../../engine/rule.ts';
import { compileOwnRule } from './eslint/compile.ts';
import type { OwnRule } from './eslint/own-rules.ts';
import { checkOwnRules } from './eslint/own-rules.ts';
import type { RepositoryRule } from './eslint/repository-config.ts';
import { checkRepositoryRules, compileRepositoryRule } from './eslint/repository-config.ts';
import type { LoadedSource } from './loaded-rules.ts';
import { loadRule, loadSource } from './loaded-source.ts';
import type { CodeCheck } from './source.ts';

type Compiled = OwnRule | RepositoryRule;

function isOwn(rule: Rule<Compiled>): rule is Rule<OwnRule> {
  return 'definition' in rule.compiled;
}

/** Rule files and plugins share one pass. The repository's own config, with its own parsers, has another. */
export const eslintKind: RuleKind<CodeCheck, Compiled> = {
  async compile({ id, check: { source, setUp = [] } }, options, host) {
    if (source.role === 'eslint-config') return compileRepositoryRule(source, options, host);
    const { module, traits } = await loadRule(source, id, host);
    const loaded: LoadedSource[] = [];
    // One at a time, as they share modules.
    for (const each of setUp) loaded.push(await loadSource(each, host));
    return compileOwnRule({ id, module, options, needsTypes: traits.needsTypes }, loaded, host);
  },
  async check(file, rules, host) {
    const own = rules.filter(isOwn);
    const others = rules.filter((rule): rule is Rule<RepositoryRule> => !isOwn(rule));
    if (others.length > 0) checkRepositoryRules(file, others, host);
    if (own.length > 0) await checkOwnRules(file, own, host);
  },
};
