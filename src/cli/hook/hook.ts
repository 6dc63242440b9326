import fs from 'node:fs';
import { messageOf, UserError } from '../../change/user-error.ts';
import type { FailOn } from '../../engine/severity.ts';
import { headline } from '../../report/wording.ts';
import { withReviewer } from '../../review/reviewer.ts';
import { SettingsError } from '../../review/rules/trust.ts';
import { CommandRunner } from '../../review/run/worker/command-runner.ts';
import { say, sayNotices } from '../output.ts';
import type { Project } from '../../review/local-project.ts';
import { withProject } from '../../review/local-project.ts';
import { feedbackOn } from './feedback.ts';
import { shouldSendBack } from './loop-guard.ts';
import { loopholesIn } from './loopholes.ts';
import { readPayload } from './payload.ts';

export interface HookFlags {
  base: string;
  profile?: string;
  failOn?: FailOn;
}

/** As the agent reads them. Only 2 makes it work on; 1 is shown to the user. */
const hookExitCodes = { stop: 0, tellUser: 1, sendBack: 2 };

interface HookAnswer {
  /** Only for a change that does not pass. */
  forAgent?: string;
  /** Shown if the agent stops. */
  forUser?: string;
}

function failing(forAgent: string, summary: string): HookAnswer {
  const forUser = `Hunkwise let the agent stop, but the change does not pass. ${summary} Run "hunkwise check".`;
  return { forAgent, forUser };
}

async function answerFor(
  { repository, directory, options }: Project,
  { base, profile, failOn }: HookFlags,
): Promise<HookAnswer> {
  if (!repository)
    throw new UserError(`${directory} is not in a git repository, so it has no change to check.`);
  const change = await repository.change({ base });
  if (change.files.length === 0) return {};
  const runner = new CommandRunner(process.cwd());
  runner.warmUp(false);
  const chosen = {
    ...options,
    runner,
    profile,
    failOn,
    quick: true,
    cache: true,
    model: undefined,
  };
  try {
    const report = await withReviewer(chosen, (reviewer) => reviewer.review(change));
    const fixCommand = `hunkwise check --base ${base} --quick --fix`;
    if (report.outcome !== 'passed')
      return failing(feedbackOn(report, directory, fixCommand), headline(report));
    sayNotices({ ...report, notRun: [] });
    const loopholes = (await loopholesIn(change, report, chosen)).join(' ');
    return { forUser: loopholes && `Hunkwise passed the change, but look at how. ${loopholes}` };
  } catch (error) {
    // The agent may have broken them itself, and can fix them.
    if (!(error instanceof SettingsError)) throw error;
    return failing(error.message, 'The settings are not valid.');
  } finally {
    await runner.close();
  }
}

export async function hook(flags: HookFlags): Promise<number> {
  const payload = await readPayload(process.stdin);
  try {
    // The agent may have deleted the directory that it was in.
    if (payload.cwd && fs.existsSync(payload.cwd)) process.chdir(payload.cwd);
    const { forAgent, forUser } = await withProject((project) => answerFor(project, flags));
    if (forAgent) say(forAgent);
    if (shouldSendBack(payload, forAgent)) return hookExitCodes.sendBack;
    if (forUser) process.stdout.write(`${JSON.stringify({ systemMessage: forUser })}\n`);
    return hookExitCodes.stop;
  } catch (error) {
    say(`error: Hunkwise could not check the change: ${messageOf(error)}`);
    return hookExitCodes.tellUser;
  }
}
