import type { Check } from '../../engine/rule-spec.ts';
import { isProjectKind } from '../../rules/kinds.ts';
import { isAboutPullRequest } from '../../rules/pull-request/checks.ts';

export type RuleFamily =
  'file' | 'project' | 'command' | 'tool' | 'report' | 'model' | 'pull-request';

export function familyOf({ check: { kind } }: { check: Check }): RuleFamily {
  if (kind === 'command' || kind === 'tool' || kind === 'report' || kind === 'model') return kind;
  if (isAboutPullRequest({ kind })) return 'pull-request';
  return isProjectKind(kind) ? 'project' : 'file';
}
