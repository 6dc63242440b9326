import type { RuleSpec } from '../../../engine/rule-spec.ts';

/** Holds the place of rules whose code has not run. */
export function placeholder(id: string, path: string, sources: string[]): RuleSpec {
  return {
    id,
    origin: { dialect: 'code', path },
    check: { kind: 'eslint' },
    severity: 'error',
    needs: 'code',
    sources,
  };
}
