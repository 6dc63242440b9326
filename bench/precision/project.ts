import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isScript } from '../../src/engine/languages.ts';

const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export interface Found {
  /** The checkout's directory name and commit, as in `hono@28a9c128`. */
  project: string;
  root: string;
  ruleId: string;
  path: string;
  line: number;
  column: number;
  message: string;
}

export interface Project {
  name: string;
  /** Of the JavaScript and TypeScript files that were reviewed. */
  lines: number;
  findings: Found[];
}

interface Result {
  filePath: string;
  messages: { ruleId: string; line: number; column: number; message: string }[];
}

function output(root: string, command: string, args: string[]): string {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  // 1 only says that there are findings.
  if (status !== 0 && status !== 1)
    throw new Error(`${args.join(' ')} failed in ${root}:\n${stderr}`);
  return stdout;
}

function hunkwise<Answer>(root: string, args: string[]): Answer {
  return JSON.parse(
    output(root, process.execPath, [cli, ...args, '--profile', 'moderate', '--format', 'json']),
  );
}

/** Reviews a whole folder with the named rules, or with none named as the default profile does. */
export function reviewFolder(root: string, named: readonly string[]): Result[] {
  return hunkwise<Result[]>(root, ['check', '--all', ...named.flatMap((id) => ['--rule', id])]);
}

export function reviewProject(root: string, named: readonly string[]): Project {
  const name = `${path.basename(root)}@${output(root, 'git', ['rev-parse', 'HEAD']).slice(0, 8)}`;
  // A file that no rule covers is not listed, so one that covers every script keeps the line count whole.
  const results = reviewFolder(root, named.length > 0 ? [...named, 'use-isnan'] : []);
  const lines = results
    .filter(({ filePath }) => isScript(filePath))
    .reduce(
      (sum, { filePath }) => sum + fs.readFileSync(filePath, 'utf8').trimEnd().split('\n').length,
      0,
    );
  const findings = results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, line, column, message }) => {
      const relative = path.relative(root, filePath).split(path.sep).join('/');
      return { project: name, root, ruleId, path: relative, line, column, message };
    }),
  );
  return { name, lines, findings };
}

export interface Replay {
  commits: number;
  commented: number;
  blocked: number;
}

export function replayProject(root: string, commits: number): Replay {
  return hunkwise<Replay>(root, ['backtest', '--last', String(commits)]);
}
