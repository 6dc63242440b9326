import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf, UserError } from '../change/user-error.ts';
import type { Report } from '../engine/report.ts';
import { describeProblem } from '../engine/report.ts';
import type { FormatContext, Formatter } from '../report/formatter.ts';
import { printable } from '../report/plain-text.ts';
import { describeNotExamined } from '../report/wording.ts';
import { withoutCommands } from '../report/workflow-command.ts';

/** Paths and rules' errors are in these lines, and must not steer a terminal or a runner. */
export function say(line: string): void {
  process.stderr.write(`${withoutCommands(printable(line))}\n`);
}

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}

/** Results go to the file if one is named, and otherwise to standard output. */
export function writeResult(content: string | Uint8Array, file: string | undefined): void {
  if (file === undefined) return void process.stdout.write(content);
  try {
    fs.mkdirSync(dirname(resolve(file)), { recursive: true });
    fs.writeFileSync(file, content);
  } catch (error) {
    throw new UserError(
      `${file} could not be written: ${messageOf(error)}. Name another --output.`,
    );
  }
}

/** What kept the review from being whole, for every format, as most have no place for it. */
function noticesOf(report: Report): string[] {
  const { problems, failures, notRun, notes } = report;
  return [
    ...problems.map((problem) => `warning: ${describeProblem(problem)}`),
    ...[...notes, ...describeNotExamined(report)].map((note) => `note: ${note}`),
    ...notRun.map(
      ({ ruleId, state, reason }) =>
        `${state === 'skipped-here' ? 'skipped here' : 'not run'}: ${ruleId}: ${reason}`,
    ),
    ...failures.map(({ message }) => `error: ${message}`),
  ];
}

export function sayNotices(report: Report): void {
  for (const notice of noticesOf(report)) say(notice);
}

/** A report as a command gives it. */
export interface Printout {
  result: string | Uint8Array;
  notices: string[];
  outcome: Report['outcome'];
}

export function print({ result, notices }: Printout, file: string | undefined): void {
  writeResult(result, file);
  for (const notice of notices) say(notice);
}

export async function printReport(
  report: Report,
  formatter: Formatter,
  context: Omit<FormatContext, 'colour'>,
  file?: string,
): Promise<Printout> {
  const colour = file === undefined && wantsColour(process.stdout);
  const result = await formatter(report, { ...context, colour });
  const printout = { result, notices: noticesOf(report), outcome: report.outcome };
  print(printout, file);
  return printout;
}
