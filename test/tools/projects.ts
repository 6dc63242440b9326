import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { withProject } from '../../src/review/local-project.ts';
import { withReviewer } from '../../src/review/reviewer.ts';
import { ThreadPool } from '../../src/review/run/worker/pool.ts';
import { branch, projectRoot } from '../support/cli.ts';
import '../support/in-memory.ts';
import type { Files, Repository } from '../support/repository.ts';

const runner = new ThreadPool(1);
afterAll(() => runner.close());

export const modules = path.join(projectRoot, 'node_modules');

const hasShellCheck = spawnSync('shellcheck', ['--version']).status === 0;
export const testWithShellCheck = hasShellCheck || process.env.CI ? test : test.skip;

export function settings(content: object = {}): Files {
  return {
    '.gitignore': 'node_modules\ndist\n',
    '.hunkwise/config.yml': stringify({ profile: 'none', ...content }),
  };
}

export function commandRule(rule: object): Files {
  const whole = { id: 'lint', type: 'command', ...rule };
  return { ...settings(), '.hunkwise/rules/lint.yml': stringify(whole) };
}

/** Gives a directory just these of our own programs. */
export function install(root: string, ...programs: string[]) {
  fs.mkdirSync(path.join(root, 'node_modules/.bin'), { recursive: true });
  for (const name of programs)
    fs.symlinkSync(path.join(modules, '.bin', name), path.join(root, 'node_modules/.bin', name));
}

export function project(base: Files, head: Files, ...programs: string[]): Repository {
  const repository = branch(base, head);
  install(repository.root, ...programs);
  return repository;
}

/** `check --dry-run` without the cost of a process. With `fix`, `fixed` has each fixed file's text. */
export function checked({ root }: Repository, { fix = false, revisions = {}, ...more }: any = {}) {
  return withProject(async ({ options, repository }) => {
    const change = await repository!.change(revisions);
    return withReviewer({ ...options, runner, toolFixes: fix, ...more }, async (reviewer) => {
      const report = await reviewer.review(change);
      const plan = fix ? await reviewer.fix(change, report) : undefined;
      return {
        ...report,
        plan,
        found: report.findings.map(({ path, line, ruleId }) => `${path}:${line} ${ruleId}`),
        spans: report.findings.map(({ path, start, end }) =>
          report.sources.get(path)!.slice(start, end),
        ),
        fixed: Object.fromEntries(
          plan?.files.map(({ path, after }) => [path, Buffer.from(after).toString()]) ?? [],
        ),
      };
    });
  }, root);
}
