import { syntaxErrorRule } from '../../engine/analysis.ts';
import type { Finding, Hit, Identity } from '../../engine/finding.ts';
import { ruleIdOf } from '../../engine/finding.ts';
import { identityOf } from '../../engine/identity.ts';
import { isSuppressed } from '../../engine/suppressions.ts';
import { remembered } from '../../runtime/collections.ts';
import type { ActiveRule, RulesByPath } from '../rules/path-rules.ts';
import type { Side, SideFile } from '../run/side.ts';
import { sourceOf } from './file-tokens.ts';

/** A hit on either side, with the settings that apply to it. */
export interface Candidate {
  ruleId: string;
  path: string;
  line: number;
  hit: Hit;
  rule: ActiveRule;
  source: SideFile;
  suppressed: boolean;
  changedLine?: number;
  worsenedFrom?: number;
  /** In place of the hit's own, once the meaning of a template's fix has been checked. */
  rewrites?: Pick<Finding, 'fix' | 'suggestions' | 'withheld'>;
}

export function identify({ source, hit }: Pick<Candidate, 'source' | 'hit'>): Identity {
  return identityOf(sourceOf(source), hit);
}

export function candidatesIn(side: Side, source: SideFile, pathRules: RulesByPath): Candidate[] {
  const { path } = source.input;
  const { hits = [], suppressions = [] } = source.analysis ?? {};
  const syntaxRule: ActiveRule = {
    scope: pathRules.defaults.scope,
    suppressions: pathRules.defaults.suppressions,
    key: '',
    spec: syntaxErrorRule,
    options: [],
    severity: 'warning',
    targeted: false,
    onlyCertain: false,
  };
  const dynamicRules = new Map<string, ActiveRule | undefined>();
  return hits.flatMap((hit) => {
    const ran = side.rulesRun.get(path)?.get(hit.specId) ?? syntaxRule;
    const named = hit.rule;
    const rule = named
      ? remembered(dynamicRules, `${ran.key} ${named.id} ${named.severity}`, () =>
          pathRules.forDynamicId(ran, named.id, named.severity, path),
        )
      : ran;
    if (!rule) return [];
    const suppressed = isSuppressed(hit, ran.spec, rule.suppressions, suppressions);
    return [{ ruleId: ruleIdOf(hit), path, line: hit.line, hit, rule, source, suppressed }];
  });
}
