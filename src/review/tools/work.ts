import fs from 'node:fs';
import { delimiter, dirname, join, posix } from 'node:path';
import { messageOf } from '../../change/user-error.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ToolCheck } from '../../rules/tool.ts';
import type { ReviewContext } from '../context.ts';
import type { Side } from '../run/side.ts';
import type { ToolDirectories } from './scratch/tool-directories.ts';
import type { ShellResult } from './shell.ts';
import { describeEnding, describeTimeout, runShell } from './shell.ts';
import { environmentOf, listsOf, withFilesAsArguments, withoutRepository } from './variables.ts';

/** One tool in one review. */
export interface ToolRun {
  context: ReviewContext;
  directories: ToolDirectories;
  spec: RuleSpec<ToolCheck>;
}

/** Where to run a tool, and on what. Both are paths in the review. */
export interface Job {
  directory: string;
  paths: string[];
}

/** Some jobs on one side. */
export interface Work {
  side: Side;
  jobs: readonly Job[];
}

export type Printed = ShellResult & Required<Pick<ShellResult, 'streams'>>;

/** Its message follows the tool's name, and says the way out. */
export class ToolFailure extends Error {}

/** From here up, an exit code is the shell's: not found, or ended by a signal. */
const firstShellCode = 126;
const quotedLines = 6;

export function withOutput(sentences: string, { output }: ShellResult): string {
  const lines = output.split('\n').filter((line) => line.trim() !== '');
  // A stack trace would push out the message that stands above it.
  const said = lines.filter((line) => !/^\s+at /.test(line)).slice(-quotedLines);
  return said.length > 0
    ? `${sentences} It printed: ${said.map((line) => line.trim()).join(' ')}`
    : sentences;
}

function stopped(result: ShellResult): ToolFailure {
  const advice =
    result.ending === 127 ? 'Install the program first.' : 'Run it by hand to see why.';
  return new ToolFailure(withOutput(`${describeEnding(result.ending)}. ${advice}`, result));
}

/** Throws unless the exit code means that the tool ran to its end. */
export function requireFinished(check: ToolCheck, result: ShellResult, hasFindings: boolean): void {
  const { ending } = result;
  const isExpected = typeof ending === 'number' && (check.exitCodes?.includes(ending) ?? true);
  if (ending !== 0 && !(isExpected && hasFindings)) throw stopped(result);
}

/** The checkout's `node_modules/.bin` for a directory of the review, nearest first. */
export function projectBins({ context, directories }: ToolRun, directory: string): string[] {
  const bins: string[] = [];
  const start = join(directories.workspace, context.options.root ?? '', directory);
  for (let at = start; at.startsWith(directories.workspace); at = dirname(at)) {
    bins.push(join(at, 'node_modules', '.bin'));
    if (dirname(at) === at) break;
  }
  return bins;
}

export function hasProgram(bins: readonly string[], programs: readonly string[]): boolean {
  const names = programs.flatMap((name) => [name, `${name}.exe`]);
  return bins.some((bin) => names.some((name) => fs.existsSync(join(bin, name))));
}

function requireInstalled({ preset }: ToolCheck, bins: readonly string[]): void {
  if (!preset || hasProgram(bins, preset.programs)) return;
  throw new ToolFailure(
    preset.package
      ? `is not installed. Add ${preset.package} to devDependencies, and install the project's packages before the review.`
      : `is not installed. Put ${preset.programs[0]} on the PATH before the review.`,
  );
}

/** Runs a command for one job, in the repository at `top`. A long list of files takes several runs. */
export async function runJob(
  run: ToolRun,
  command: string,
  top: string,
  { directory, paths }: Job,
): Promise<Printed[]> {
  const { options, config } = run.context;
  const { check } = run.spec;
  const seconds = check.timeoutSeconds ?? config.settings.limits['command-seconds'];
  const cwd = join(top, options.root ?? '', directory);
  const bins = [...projectBins(run, directory), ...(process.env.PATH?.split(delimiter) ?? [])];
  requireInstalled(check, bins);
  // A name that starts like an option or a negated glob must not be taken for one.
  const names = paths
    .map((path) => posix.relative(directory, path))
    .map((name) => name.replace(/^(?=[-!#])/, './'));
  const results: Printed[] = [];
  for (const args of listsOf(names)) {
    const own = environmentOf(options, args);
    const env = {
      ...(top === run.directories.workspace ? own : withoutRepository(own)),
      PATH: bins.join(delimiter),
    };
    const shell = { cwd, env, seconds, args, keepsStreams: true };
    const result = await runShell(withFilesAsArguments(command), shell).catch((error) => {
      throw new ToolFailure(`could not be started: ${messageOf(error)}. It needs sh on the PATH.`);
    });
    const { ending, timedOut, streams } = result;
    if (timedOut)
      throw new ToolFailure(describeTimeout(seconds, check.timeoutSeconds !== undefined));
    if (!streams) throw new ToolFailure('printed more than can be read. Give it fewer files.');
    // The scratch tree will be gone by the time that anyone reads this.
    const printed = { ...result, streams, output: result.output.replaceAll(`${top}/`, '') };
    if (
      typeof ending !== 'number' ||
      (ending >= firstShellCode && !check.exitCodes?.includes(ending))
    )
      throw stopped(printed);
    results.push(printed);
  }
  return results;
}
