import { spawn } from 'node:child_process';
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { UserError } from '../user-error.ts';

export class GitError extends UserError {
  override readonly name = 'GitError';
}

export function startGit(
  directory: string,
  args: readonly string[],
  environment: NodeJS.ProcessEnv = {},
): ChildProcessWithoutNullStreams {
  const child = spawn('git', ['--literal-pathspecs', '--no-optional-locks', ...args], {
    cwd: directory,
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...environment },
    windowsHide: true,
  });
  // A broken pipe means that git has ended, and its exit code says why.
  child.stdin.on('error', () => undefined);
  return child;
}

export function couldNotStart(error: Error): UserError {
  return new UserError(
    `git could not be started (${error.message}). Install it, and put it on the PATH.`,
  );
}

export function runGit(
  directory: string,
  args: readonly string[],
  input?: Uint8Array | string,
  environment?: NodeJS.ProcessEnv,
  maxMilliseconds?: number,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = startGit(directory, args, environment);
    const [output, errors]: [Buffer[], Buffer[]] = [[], []];
    const giveUp = (): void => {
      child.kill();
      // Git's helper for the network may outlive it, and hold these open.
      child.stdout.destroy();
      child.stderr.destroy();
      reject(new GitError(`git ${args[0]} got no answer in time`));
    };
    const timer = maxMilliseconds && setTimeout(giveUp, maxMilliseconds).unref();
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => errors.push(chunk));
    child.on('error', (error) => reject(couldNotStart(error)));
    child.on('close', (code) => {
      clearTimeout(timer);
      if (code === 0) resolve(Buffer.concat(output).toString());
      else
        reject(new GitError(`git ${args[0]} failed: ${Buffer.concat(errors).toString().trim()}`));
    });
    child.stdin.end(input);
  });
}

/** For questions that git answers "no" to by failing. */
export async function askGit(
  directory: string,
  args: readonly string[],
): Promise<string | undefined> {
  try {
    return (await runGit(directory, args)).replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

/** The records of output made with `-z`. */
export function records(output: string): string[] {
  return output.split('\0').slice(0, -1);
}
