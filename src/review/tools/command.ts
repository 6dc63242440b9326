import { messageOf } from '../../change/user-error.ts';
import { withoutCredentials } from '../../runtime/environment.ts';
import { plural } from '../../text/plural.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { CommandCheck } from '../../rules/command.ts';
import { withFact } from '../../rules/team-message.ts';
import type { ReviewOptions } from '../options.ts';
import type { ChangeCheck, ChangeCheckResult, ChangeContext } from '../change-checks/context.ts';
import { coveredPaths, presentFiles } from '../change-checks/coverage.ts';
import { runShell } from './shell.ts';

/** Systems refuse a longer environment variable. */
const maxListBytes = process.platform === 'win32' ? 30_000 : 120_000;

/** Fixes are made in memory, so a second run would see the very same checkout. */
const lastResults = new WeakMap<ReviewOptions, ChangeCheckResult>();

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

async function run(
  spec: RuleSpec<CommandCheck>,
  context: ChangeContext,
): Promise<ChangeCheckResult> {
  const { change, workspace: cwd, settings, options } = context;
  const { command, message, timeoutSeconds } = spec.check;
  const seconds = timeoutSeconds ?? settings.limits['command-seconds'];
  const failure = (text: string): ChangeCheckResult => ({
    failures: [
      {
        ruleId: spec.id,
        path: spec.origin.path,
        message: `The command of the rule "${spec.id}" ${text}`,
      },
    ],
  });

  const touched = change.files.flatMap(({ path, basePath = path }) => [path, basePath]);
  const covered = new Set(await coveredPaths(context, spec, [...new Set(touched)]));
  if ((spec.files ?? spec.extensions) && covered.size === 0) return {};
  if (cwd === undefined) return failure('needs a checkout. Check the repository out first.');

  const paths = presentFiles(context).flatMap(({ path }) => (covered.has(path) ? [path] : []));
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
    return { findings: [{ spec, finding }] };
  }
  return {};
}

/** One at a time, as they share the checkout. */
export const runCommands: ChangeCheck = async (rules, context) => {
  const earlier = context.afterFixes && lastResults.get(context.options);
  if (earlier) return earlier;
  const results: ChangeCheckResult[] = [];
  for (const { spec } of rules) results.push(await run(spec as RuleSpec<CommandCheck>, context));
  const merged = {
    findings: results.flatMap(({ findings = [] }) => findings),
    failures: results.flatMap(({ failures = [] }) => failures),
  };
  lastResults.set(context.options, merged);
  return merged;
};
