import fs from 'node:fs';
import path from 'node:path';
import type { FileChanges, FakeGitHub } from '../fake-github/index.ts';
import { reviewPull } from '../support/action.ts';

export const lines = (...each: string[]) => each.map((line) => `${line}\n`).join('');

/** Reviews a pull request with the team's rules alone. `findings` also has those that got no comment. */
export async function review(github: FakeGitHub, base: FileChanges, head: FileChanges) {
  const inputs = {
    profile: 'none',
    'max-comments': 100,
    format: 'json',
    'output-file': 'out.json',
  };
  const run = await reviewPull(github, base, head, { inputs });
  const results = JSON.parse(fs.readFileSync(path.join(run.workspace, 'out.json'), 'utf8'));
  const findings = results.flatMap(({ filePath, messages }) =>
    messages.map((message) => ({
      ...message,
      path: path.relative(run.workspace, filePath).split(path.sep).join('/'),
    })),
  );
  const of = (id: string) =>
    findings.filter(({ ruleId }) => ruleId === id).sort((a, b) => a.path.localeCompare(b.path));
  return {
    ...run,
    of,
    /** `path:line` of a rule's findings, with the level where it is info. */
    at: (id: string) =>
      of(id).map(({ path, line, level }) => `${path}:${line}${level === 'info' ? ' info' : ''}`),
  };
}

export type Reviewed = Awaited<ReturnType<typeof review>>;
