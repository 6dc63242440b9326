import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ChangeCheck } from './context.ts';

/** By `Check.kind`. */
export const changeChecks: Record<string, () => Promise<ChangeCheck>> = {
  command: async () => (await import('../tools/command.ts')).runCommands,
  companion: async () => (await import('./companion.ts')).checkCompanions,
  orphan: async () => (await import('./orphan.ts')).checkOrphans,
  model: async () => (await import('../model/check.ts')).runModelChecks,
};

export function isChangeCheck({ check }: RuleSpec): boolean {
  return Object.hasOwn(changeChecks, check.kind);
}
