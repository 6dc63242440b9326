import type { ToolCheck } from '../../rules/tool.ts';
import type { Diagnostic } from './formats/diagnostic.ts';
import { UnreadableOutput } from './formats/diagnostic.ts';
import type { ToolOutput } from './formats/read-output.ts';
import { isLogFormat, readOutput } from './formats/read-output.ts';
import type { PathBases } from './paths.ts';
import { placeDiagnostics } from './paths.ts';
import type { Job, Printed, ToolRun, Work } from './work.ts';
import { requireFinished, runJob, ToolFailure, withOutput } from './work.ts';

/** Its `path` is that of a file in the review, if it has one. */
export type PlacedDiagnostic = Diagnostic & { job: Job };

/** The tool's config is at fault, and not the files that it was to check. */
export class StoppedEarly extends ToolFailure {}

export function pathBases(run: ToolRun, { side }: Work, job: Job, top: string): PathBases {
  const { context, directories } = run;
  return {
    files: side.snapshot,
    root: context.options.root ?? '',
    directory: job.directory,
    tops: [top, directories.workspace],
  };
}

export async function readPrinted(result: Printed, check: ToolCheck): Promise<ToolOutput> {
  const { stdout, stderr } = result.streams;
  // Stylelint and markdownlint print their findings on stderr.
  const text = isLogFormat(check.output) ? `${stdout}\n${stderr}` : stdout;
  const isDocument = check.output !== 'diff' && check.output !== 'rdjsonl';
  try {
    return await readOutput(isDocument && text.trim() === '' ? stderr : text, check);
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    const advice = check.preset
      ? 'Run it by hand to see why.'
      : 'Check its "command" and "output".';
    const sentences = `printed what cannot be read as ${check.output}: ${error.message}. ${advice}`;
    throw new ToolFailure(withOutput(sentences, result));
  }
}

async function diagnosticsIn(result: Printed, check: ToolCheck): Promise<Diagnostic[]> {
  const { stdout } = result.streams;
  const stoppedEarly = check.preset?.stoppedEarly;
  const [cause] = (stoppedEarly && new RegExp(`${stoppedEarly}.*`, 'm').exec(stdout)) || [];
  if (cause) throw new StoppedEarly(`stopped before it had checked the code: ${cause}`);
  const { diagnostics } = await readPrinted(result, check);
  // oxlint exits with 1 if its config ignores every file that it was given.
  const hadNoFiles = check.output === 'oxlint' && /"number_of_files": 0\b/.test(stdout);
  requireFinished(check, result, diagnostics.length > 0 || hadNoFiles);
  return diagnostics;
}

async function diagnoseJob(run: ToolRun, work: Work, job: Job, top: string): Promise<Diagnostic[]> {
  const { check, id } = run.spec;
  const printed: Diagnostic[][] = [];
  for (const result of await runJob(run, check.command, top, job))
    printed.push(await diagnosticsIn(result, check));
  const { placed, fault, note } = await placeDiagnostics(
    printed.flat(),
    pathBases(run, work, job, top),
  );
  if (fault) throw new ToolFailure(fault);
  if (note && work.side.name === 'head') run.context.notes.add(`The tool "${id}" ${note}`);
  return placed.map((each) => ({
    ...each,
    message: each.message.replaceAll(`${top}/`, ''),
    detail: each.detail?.replaceAll(`${top}/`, ''),
  }));
}

export interface DiagnosisOrder extends Work {
  /** In place of the side's own files. */
  contents?: ReadonlyMap<string, Uint8Array>;
  /** With this, the other jobs go on when one fails. */
  onFailure?: (failure: ToolFailure, job: Job) => void;
}

/** Runs a tool's command, and gives what it found in the review's files. Throws `ToolFailure`. */
export function diagnose(run: ToolRun, order: DiagnosisOrder): Promise<PlacedDiagnostic[]> {
  const { side, jobs, contents, onFailure } = order;
  const { check } = run.spec;
  // Stylelint and markdownlint fix files if their config says so.
  const rewritten = check.preset?.writesNothing ? undefined : jobs.flatMap(({ paths }) => paths);
  return run.directories.visit({ side, check, rewritten, contents }, async (top) => {
    // Several runs may report one file, as projects share files.
    const distinct = new Map<string, PlacedDiagnostic>();
    for (const job of jobs) {
      try {
        for (const each of await diagnoseJob(run, order, job, top))
          distinct.set(JSON.stringify(each), { ...each, job });
      } catch (error) {
        if (!(error instanceof ToolFailure)) throw error;
        if (job.directory) error.message = `in ${job.directory} ${error.message}`;
        if (!onFailure) throw error;
        onFailure(error, job);
      }
    }
    return [...distinct.values()];
  });
}
