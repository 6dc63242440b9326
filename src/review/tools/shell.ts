import type { ChildProcess } from 'node:child_process';
import { spawn, spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { plural } from '../../text/plural.ts';
import { atExit } from './at-exit.ts';

const shownLines = 20;
const maxLineLength = 500;
const keptCharacters = 256 * 1024;
const maxOutputCharacters = 256 * 1024 * 1024;
/** A process that left the group may hold the pipes open for good. */
const drainMilliseconds = 2000;
const isWindows = process.platform === 'win32';

export interface ShellResult {
  /** The exit code, or the signal that ended it. */
  ending: number | string;
  timedOut: boolean;
  /** The last lines of stdout and stderr together. */
  output: string;
  /** Under `keepsStreams`, unless it printed too much to keep. */
  streams?: { stdout: string; stderr: string };
}

interface ShellOptions {
  cwd: string;
  env: Record<string, string>;
  seconds: number;
  /** The command's "$@". */
  args?: readonly string[];
  keepsStreams?: boolean;
}

function endTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (isWindows) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // They have all ended already.
  }
}

function lastLines(output: string): string {
  return stripVTControlCharacters(output)
    .trimEnd()
    .split(/\r?\n/)
    .slice(-shownLines)
    .map((line) => line.slice(line.lastIndexOf('\r') + 1))
    .map((line) => (line.length > maxLineLength ? `${line.slice(0, maxLineLength)}…` : line))
    .join('\n');
}

export function describeEnding(ending: ShellResult['ending']): string {
  return `${typeof ending === 'number' ? 'exited with' : 'was ended by'} ${ending}`;
}

export function describeTimeout(seconds: number, isRulesOwn: boolean): string {
  const key = isRulesOwn ? 'its "timeout"' : '"limits.command-seconds"';
  return `was stopped after ${plural(seconds, 'second')}. Make it quicker, or raise ${key}.`;
}

/** Runs a command with `sh -c`. Whatever it started is ended when it ends or runs out of time. */
export function runShell(
  command: string,
  { cwd, env, seconds, args = [], keepsStreams }: ShellOptions,
): Promise<ShellResult> {
  return new Promise((resolve, reject) => {
    // One pipe for both keeps their lines in order.
    const script = keepsStreams ? command : `exec 2>&1; ${command}`;
    const child = spawn('sh', ['-c', script, 'sh', ...args], {
      cwd,
      env,
      detached: !isWindows,
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
    });
    const pipes = [child.stdout, child.stderr];
    // A process group of its own does not get our Ctrl-C.
    const undo = atExit(() => endTree(child));
    let output = '';
    let timedOut = false;
    let streams = keepsStreams ? { stdout: '', stderr: '' } : undefined;
    for (const name of ['stdout', 'stderr'] as const)
      child[name].setEncoding('utf8').on('data', (text: string) => {
        output = (output + text).slice(-keptCharacters);
        if (streams) streams[name] += text;
        if (streams && streams[name].length > maxOutputCharacters) streams = undefined;
      });
    let timer = setTimeout(
      () => {
        timedOut = true;
        endTree(child);
      },
      Math.min(seconds * 1000, 2 ** 31 - 1),
    );
    child.on('error', reject);
    child.on('exit', () => {
      if (!isWindows) endTree(child);
      clearTimeout(timer);
      timer = setTimeout(() => pipes.forEach((pipe) => pipe.destroy()), drainMilliseconds);
    });
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      undo();
      resolve({ ending: signal ?? code ?? 1, timedOut, output: lastLines(output), streams });
    });
  });
}
