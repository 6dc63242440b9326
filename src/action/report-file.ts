import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf, UserError } from '../change/user-error.ts';
import type { Report } from '../engine/report.ts';
import { loadFormatter } from '../report/load-formatter.ts';
import type { Inputs } from './inputs.ts';
import { log, write } from './log.ts';
import type { Trust } from './trust.ts';

/** Loads the formatter now, so that a wrong name shows before the review, and gives what writes with it. */
export async function prepareReportFile(
  { format, outputFile }: Inputs,
  { whyNoWorkspace }: Trust,
): Promise<((report: Report) => Promise<void>) | undefined> {
  if (!format && !outputFile) return undefined;
  const cwd = process.env.GITHUB_WORKSPACE || process.cwd();
  const formatter = await loadFormatter(format ?? 'json', cwd, whyNoWorkspace ?? true);
  return async (report) => {
    const text = await formatter(report, { root: cwd, cwd, colour: false, verbose: false });
    if (!outputFile) return format === 'github' ? write(text) : log(text);
    try {
      fs.mkdirSync(dirname(resolve(cwd, outputFile)), { recursive: true });
      fs.writeFileSync(resolve(cwd, outputFile), text);
    } catch (error) {
      throw new UserError(
        `${outputFile} could not be written: ${messageOf(error)}. Name another "output-file".`,
      );
    }
  };
}
