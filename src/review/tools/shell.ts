import type { ChildProcess } from 'node:child_process';
import { spawn, spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

const shownLines = 20;
const maxLineLength = 500;
const keptCharacters = 256 * 1024;
/** A process that left the group may hold the pipes open for good. */
const drainMilliseconds = 2000;
const isWindows = process.platform === 'win32';

export interface ShellResult {
  /** The exit code, or the signal that ended it. */
  ending: number | string;
  timedOut: boolean;
  /** The last lines of stdout and stderr together. */
  output: string;
}

interface ShellOptions {
  cwd: string;
  env: Record<string, string>;
  seconds: number;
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

/** A process group of its own does not get our Ctrl-C, so it is ended when we are. Returns the undoing. */
function endWithUs(child: ChildProcess): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const onExit = (): void => endTree(child);
  const onSignal = (signal: NodeJS.Signals): void => {
    endTree(child);
    undo();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const undo = (): void => {
    process.off('exit', onExit);
    for (const signal of signals) process.off(signal, onSignal);
  };
  process.on('exit', onExit);
  for (const signal of signals) process.on(signal, onSignal);
  return undo;
}

/** Runs a command with `sh -c`. Whatever it started is ended when it ends or runs out of time. */
export function runShell(
  command: string,
  { cwd, env, seconds }: ShellOptions,
): Promise<ShellResult> {
  return new Promise((resolve, reject) => {
    // One pipe for both keeps their lines in order.
    const child = spawn('sh', ['-c', `exec 2>&1; ${command}`], {
      cwd,
      env,
      detached: !isWindows,
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
    });
    const pipes = [child.stdout, child.stderr];
    const undo = endWithUs(child);
    let output = '';
    let timedOut = false;
    for (const pipe of pipes)
      pipe.setEncoding('utf8').on('data', (text: string) => {
        output = (output + text).slice(-keptCharacters);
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
      resolve({ ending: signal ?? code ?? 1, timedOut, output: lastLines(output) });
    });
  });
}
