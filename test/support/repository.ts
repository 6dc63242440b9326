import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Path to content; null deletes the file. */
export type Files = Record<string, string | Uint8Array | null>;

/** Keeps the developer's own git settings out of the tests. */
export const gitEnvironment = {
  // Git knows this name on Windows too.
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

const madeDirectories: string[] = [];

export function removeTemporaryDirectories() {
  for (const made of madeDirectories.splice(0)) fs.rmSync(made, { recursive: true, force: true });
}

// The demo and the benchmarks use this file too, outside jest.
if (typeof afterAll === 'function') afterAll(removeTemporaryDirectories);
else process.on('exit', removeTemporaryDirectories);

export function temporaryDirectory(): string {
  const made = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hunkwise-test-')));
  madeDirectories.push(made);
  return made;
}

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const target = path.join(root, name);
    if (content === null) {
      fs.rmSync(target);
    } else {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, content);
    }
  }
}

/** A real git repository in a temporary directory, on the branch `main`. */
export class Repository {
  readonly root = temporaryDirectory();

  /** Commits `files` if there are any; otherwise the repository has no commit. */
  constructor(files?: Files) {
    this.git('init', '--quiet', '--initial-branch=main', '--template=');
    if (files) this.commit(files);
  }

  git(...args: string[]): string {
    return execFileSync('git', args, {
      cwd: this.root,
      env: { ...process.env, ...gitEnvironment },
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: 1 << 30,
    }).trimEnd();
  }

  write(files: Files): this {
    writeFiles(this.root, files);
    return this;
  }

  read(name: string): string {
    return fs.readFileSync(path.join(this.root, name), 'utf8');
  }

  /** Writes the files, commits everything and returns the commit's id. */
  commit(files: Files = {}, message = 'Change'): string {
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this.git('rev-parse', 'HEAD');
  }
}
