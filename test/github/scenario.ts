import type { FileChanges, PullRequest } from '../fake-github/index.ts';
import { events } from '../fake-github/index.ts';
import type { ActionOptions } from '../support/action.ts';
import { runAction } from '../support/action.ts';

/** Text rules only, so that these tests do not move with the built-in catalogue. */
export const rules = {
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/team.yml': String.raw`
id: no-forbidden
type: grep
pattern: 'forbidden\([^)]*\)'
message: Do not call forbidden.
reason: It was withdrawn.
hint: Call allowed instead.
---
id: use-fresh
type: grep
pattern: '\bstale\('
message: Use fresh.
fix: fresh(
---
id: no-shaky
type: grep
severity: warning
pattern: 'shaky\([^)]*\)'
message: Avoid shaky.
`,
};

/** A rule file with one text rule. */
export function grepRule(id: string, pattern: string, fields: object = {}): FileChanges {
  const rule = { id, type: 'grep', pattern, message: `Found ${id}.`, ...fields };
  return { [`.hunkwise/rules/${id}.yml`]: JSON.stringify(rule) };
}

/** Distinct statements, with some replaced by their 1-based number. */
export function lines(count: number, replaced: Record<number, string> = {}, name = 'line'): string {
  const line = (at: number) => replaced[at] ?? `const ${name}${at} = ${at};`;
  return Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join('');
}

export function manyFiles(count: number, content: (index: number) => string): FileChanges {
  const pathOf = (index: number) =>
    `src/part${String(Math.floor(index / 50)).padStart(3, '0')}/file${String(index).padStart(5, '0')}.ts`;
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [pathOf(index), content(index)]),
  );
}

export async function pushAndRun(pull: PullRequest, changes: FileChanges, options?: ActionOptions) {
  await pull.push(changes);
  return runAction(pull, { event: await events.pullRequest(pull, 'synchronize'), ...options });
}

export const resolved = (pull: PullRequest) => pull.threads.map(({ isResolved }) => isResolved);
