import { setOutput, summary } from '@actions/core';
import { exitCodes } from '../engine/report.ts';
import { isOnlyWithheld } from '../github/outcomes/status-channel.ts';
import type { RunResult } from '../github/session.ts';
import { formatGitHub } from '../report/formats/github.ts';
import { codeBlock } from '../report/markdown-text.ts';
import { oneLine } from '../report/plain-text.ts';
import { noticesOf, messageWithOrigin, placeOf } from '../report/wording.ts';
import { annotate, log, write } from './log.ts';
import { deliveryWarnings } from './permissions.ts';
import type { Ending } from './tasks.ts';

export interface Circumstances {
  isFromFork: boolean;
  hasPull: boolean;
}

/** GitHub drops a step's summary that is over 1 MiB. The rest is room for the note and warnings. */
const maxSummaryBytes = 800_000;
const maxLoggedFindings = 500;

function conclusionOf(review: RunResult | undefined): string {
  if (!review) return 'skipped';
  if (review.fixSha && isOnlyWithheld(review.report)) return 'pending';
  return review.outcome === 'passed' ? 'success' : 'failure';
}

function logReview({ report, title, overtaken }: RunResult, asAnnotations: boolean): void {
  if (overtaken) log('The pull request has moved on since this run began, so nothing was posted.');
  if (!report) return;
  for (const { level, message } of noticesOf(report)) log(`${level}: ${oneLine(message)}`);
  if (asAnnotations && !overtaken) {
    write(formatGitHub(report));
    return;
  }
  for (const finding of report.findings.slice(0, maxLoggedFindings)) {
    const { severity, ruleId } = finding;
    log(oneLine(`${placeOf(finding)} ${severity} ${messageWithOrigin(finding)} (${ruleId})`));
  }
  log(title);
}

/** Writes the log, the job summary and the outputs, and gives the exit code. */
export async function finish(
  { review, note, delivery }: Ending,
  { isFromFork, hasPull }: Circumstances,
): Promise<number> {
  const failedTo = (permission: string): boolean =>
    delivery?.failed.some((each) => each.permission === permission) ?? false;
  const hasNoComments =
    !hasPull || failedTo('pull-requests') || (delivery?.refused.has('pull-requests') ?? false);
  const warnings = delivery ? deliveryWarnings(delivery, isFromFork) : [];
  const conclusion = conclusionOf(review);

  // A step shows only ten annotations of each level, so these come before the findings.
  if (review && conclusion === 'failure') annotate('error', review.title);
  for (const warning of warnings) annotate(isFromFork ? 'notice' : 'warning', warning);
  if (review) logReview(review, hasNoComments);
  if (note) log(note);

  const { counts, fixable, score } = review?.report ?? {};
  const outputs = {
    conclusion,
    errors: counts?.error ?? 0,
    warnings: counts?.warning ?? 0,
    fixable: fixable ?? 0,
    score: score ?? '',
    'fix-sha': review?.fixSha ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  const parts = [
    ...warnings.map((each) => codeBlock(each)),
    review?.summary(maxSummaryBytes),
    note,
  ];
  if (process.env.GITHUB_STEP_SUMMARY)
    await summary.addRaw(parts.filter(Boolean).join('\n\n'), true).write();

  // A required status that never arrives blocks the merge with no sign of why.
  if (failedTo('statuses')) return exitCodes.incomplete;
  return review && conclusion === 'failure' ? exitCodes[review.outcome] : 0;
}
