import type { GitRepository } from '../../change/git/repository.ts';
import type { FixPlan } from '../../engine/fix-plan.ts';
import type { FixObjection } from '../../review/fix/file-in-fixing.ts';
import type { FixSelection } from '../../review/fix/planner.ts';
import { protectIncomingCode } from './incoming-code.ts';
import { filesUnsafeUnderLintStaged } from './lint-staged.ts';

const lintStagedReason =
  'lint-staged could not put your unstaged changes back in their place. Stage the whole file, or run `hunkwise check --staged --fix` yourself';

/** Plans the fixes for a checkout, less those that would disturb what git or a hook runner is doing. */
export async function planLocalFixes(
  plan: (selection: FixSelection) => Promise<FixPlan>,
  repository: GitRepository | undefined,
  staged: boolean,
): Promise<FixPlan> {
  if (!repository) return plan({});
  const objection = await protectIncomingCode(repository, staged);
  const whole = await plan({ objection });
  const unsafe = await filesUnsafeUnderLintStaged(repository.root, whole.files);
  if (unsafe.size === 0) return whole;
  const sparingUnsafe: FixObjection = async (path, text) =>
    unsafe.has(path) ? () => lintStagedReason : objection?.(path, text);
  return plan({ objection: sparingUnsafe });
}
