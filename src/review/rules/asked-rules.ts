import { UserError } from '../../change/user-error.ts';
import { describeProblem } from '../../engine/report.ts';
import { isBuiltIn, isUnsupported } from '../../engine/rule-spec.ts';
import { familyOf } from '../run/rule-family.ts';
import type { WorkerClient } from '../run/worker-client.ts';
import type { ResolvedConfig } from './resolved-config.ts';
import { explainErrors } from './rule-errors.ts';

/** A review of just some rules must not pass when one of those can never run. */
export async function requireAskedRules(
  config: ResolvedConfig,
  workers: WorkerClient,
  names: readonly string[],
): Promise<void> {
  const { ids, running } = config;
  const compiled = running.filter(
    ({ spec }) => familyOf(spec) === 'file' && !isBuiltIn(spec) && !spec.needs,
  );
  const { problems } = explainErrors(await workers.compile(compiled), config);
  const unsupported = names
    .flatMap((name) => ids.find(name) ?? [])
    .filter(isUnsupported)
    .map(({ id, cannotRun }) => `The rule "${id}" cannot run: ${cannotRun?.reason}.`);
  const faults = [...problems.map(describeProblem), ...unsupported];
  if (faults.length > 0) throw new UserError(faults.join('\n'));
}
