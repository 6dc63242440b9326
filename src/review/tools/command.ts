import { isRegularFile } from '../../change/snapshot.ts';
import type { RawFinding } from '../../engine/finding.ts';
import type { Failure } from '../../engine/report.ts';
import { messageOf } from '../../change/user-error.ts';
import { withoutCredentials } from '../../runtime/environment.ts';
import { plural } from '../../text/plural.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { CommandCheck } from '../../rules/command.ts';
import { withFact } from '../../rules/team-message.ts';
import type { ReviewContext } from '../context.ts';
import type { ReviewOptions } from '../options.ts';
import { isBeingRepaired } from '../rules/repairs.ts';
import { withoutExcluded } from '../run/excluded-paths.ts';
import type { RuleRunner } from '../run/rule-runner.ts';
import { addFindings, runningRules } from '../run/rule-runner.ts';
import { runShell } from './shell.ts';

/** Systems refuse a longer environment variable. */
const maxListBytes = process.platform === 'win32' ? 30_000 : 120_000;

interface CommandResult {
  finding?: RawFinding;
  failure?: Failure;
}

/** Fixes are made in memory, so a second run would see the very same checkout. */
const lastResults = new WeakMap<ReviewOptions, CommandResult[]>();

/** One list of paths, a line each, or several if that is too long. */
function listsOf(paths: readonly string[]): string[] {
  const lists: string[][] = [[]];
  let bytes = 0;
  for (const path of paths) {
    const size = Buffer.byteLength(path) + 1;
    if ((bytes += size) > maxListBytes) {
      lists.push([]);
      bytes = size;
    }
    lists.at(-1)?.push(path);
  }
  return lists.map((list) => list.join('\n'));
}

function environmentOf(
  { pullRequest }: ReviewOptions,
  changedFiles: string,
): Record<string, string> {
  const values = Object.entries({
    CHANGED_FILES: changedFiles,
    PR_NUMBER: String(pullRequest?.number ?? ''),
    PR_TITLE: pullRequest?.title.replaceAll('\0', '') ?? '',
  });
  const own = ['CALIPER', 'HUNKWISE'].flatMap((prefix) =>
    values.map(([name, value]) => [`${prefix}_${name}`, value]),
  );
  return { ...withoutCredentials(process.env), ...Object.fromEntries(own) };
}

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
    if (timedOut) {
      const key = timeoutSeconds === undefined ? '"limits.command-seconds"' : 'its "timeout"';
      return failure(
        `was stopped after ${plural(seconds, 'second')}. Make it quicker, or raise ${key}.`,
      );
    }
    if (ending === 0) continue;
    const fact = `The command ${typeof ending === 'number' ? 'exited with' : 'was ended by'} ${ending}.`;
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
