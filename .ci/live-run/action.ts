import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundlePath } from '../../src/runtime/bundle.ts';

/** Runs the bundled Action as a runner would for an event, with no checkout. Gives its exit code. */
export async function runAction(token: string, event: string, payload: object): Promise<number> {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'hunkwise-live-run-'));
  const file = (name: string, text: string) => {
    fs.writeFileSync(path.join(directory, name), text);
    return path.join(directory, name);
  };
  const env = {
    ...process.env,
    PERSON_TOKEN: undefined,
    GITHUB_WORKSPACE: undefined,
    GITHUB_STEP_SUMMARY: undefined,
    INPUT_TOKEN: token,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify(payload)),
    GITHUB_OUTPUT: file('output', ''),
  };
  try {
    return await new Promise((resolve) => {
      execFile(process.execPath, [bundlePath('action.js')], { env }, (error, stdout, stderr) => {
        // The prefix keeps the runner from taking the expected errors for annotations.
        console.log(`The Action, on ${event}:\n${(stdout + stderr).replace(/^(?=.)/gm, '  > ')}`);
        resolve(error ? Number(error.code ?? -1) : 0);
      });
    });
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}
