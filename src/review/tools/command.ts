import { isRegularFile } from '../../change/snapshot.ts';
import type { RawFinding } from '../../engine/finding.ts';
import type { Failure } from '../../engine/report.ts';
import { messageOf } from '../../change/user-error.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { CommandCheck } from '../../rules/command.ts';
import { withFact } from '../../rules/team-message.ts';
import type { ReviewContext } from '../context.ts';
import type { ReviewOptions } from '../options.ts';
import { isBeingRepaired } from '../rules/repairs.ts';
import { withoutExcluded } from '../run/excluded-paths.ts';
import type { RuleRunner } from '../run/rule-runner.ts';
import { addFindings, runningRules } from '../run/rule-runner.ts';
import { describeEnding, describeTimeout, runShell } from './shell.ts';
import { environmentOf, listsOf } from './variables.ts';

interface CommandResult {
  finding?: RawFinding;
  failure?: Failure;
}

/** Fixes are made in memory, so a second run would see the very same checkout. */
const lastResults = new WeakMap<ReviewOptions, CommandResult[]>();

async function run(spec: RuleSpec<CommandCheck>, context: ReviewContext): Promise<CommandResult> {
  const { change, config, options } = context;
  const cwd = config.host.workspace;
  const { command, message, timeoutSeconds } = spec.check;
  const seconds = timeoutSeconds ?? config.settings.limits['command-seconds'];
  const failure = (text: string): CommandResult => ({
    failure: {
      ruleId: spec.id,
      path: spec.origin.path,
      message: `The command of the rule "${spec.id}" ${text}`,
    },
  });

  const reviewed = change.files.filter(({ path }) => context.isReviewed(path));
  const touched = new Set(reviewed.flatMap(({ path, basePath = path }) => [path, basePath]));
  const applying = [...touched].filter((path) => context.ruleAt(spec, path));
  const covered = new Set(await withoutExcluded(context, spec, applying));
  if ((spec.files ?? spec.extensions) && covered.size === 0) return {};
  if (cwd === undefined) return failure('needs a checkout. Check the repository out first.');

  const paths = reviewed
    .filter(
      ({ path, status, mode }) => covered.has(path) && status !== 'deleted' && isRegularFile(mode),
    )
    .map(({ path }) => path);
  for (const list of listsOf(paths)) {
    const result = await runShell(command, {
      cwd,
      seconds,
      env: environmentOf(options, list),
    }).catch(messageOf);
    if (typeof result === 'string')
      return failure(`could not be started: ${result}. It needs sh on the PATH.`);
    const { ending, timedOut, output } = result;
    if (timedOut) return failure(describeTimeout(seconds, timeoutSeconds !== undefined));
    if (ending === 0) continue;
    const fact = `The command ${describeEnding(ending)}.`;
    const finding = {
      start: 0,
      end: 0,
      message: withFact(message, fact),
      detail: output || undefined,
    };
    return { finding };
  }
  return {};
}

export const runCommands: RuleRunner = async (context, side) => {
  const { options, config, pass } = context;
  const results = (pass.fixedPaths && lastResults.get(options)) ?? [];
  lastResults.set(options, results);
  // One at a time, as they share the checkout.
  for (const [index, running] of runningRules(context, 'command').entries()) {
    const { spec } = running;
    const { finding, failure } = (results[index] ??= await run(
      spec as RuleSpec<CommandCheck>,
      context,
    ));
    const advisory = spec.advisory || isBeingRepaired(config, spec);
    const rule = { ...running, spec: { ...spec, advisory } };
    if (failure) context.failures.push(failure);
    if (finding) await addFindings(context, side, [{ rule, finding }]);
  }
};
