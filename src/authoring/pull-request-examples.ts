import type { Change } from '../change/change.ts';
import { wholeSnapshot } from '../change/change.ts';
import { MemorySnapshot } from '../change/memory-snapshot.ts';
import type { PullRequestExample, PullRequestFacts } from '../engine/pull-request.ts';
import type { Example, RuleSpec } from '../engine/rule-spec.ts';
import type { PullRequestCheck } from '../rules/pull-request/checks.ts';

/** What an example leaves out is empty. */
export function factsOf({ commits = [], ...given }: PullRequestExample): PullRequestFacts {
  return {
    number: given.number ?? 1,
    title: given.title ?? '',
    body: given.body ?? '',
    author: given.author ?? '',
    branch: given.branch ?? '',
    baseBranch: given.baseBranch ?? '',
    labels: given.labels ?? [],
    commits: commits.map((message) => ({ sha: '', message })),
    changedLines: given.changedLines ?? 0,
  };
}

/** An example is held only to the keys that it speaks of. With no files, it stands for any. */
export function narrowedTo(spec: RuleSpec, { files, pullRequest = {} }: Example): RuleSpec {
  if (spec.check.kind !== 'pull-request') return spec;
  const check = { ...spec.check } as PullRequestCheck;
  for (const key of ['title', 'body', 'branch', 'labels'] as const)
    if (pullRequest[key] === undefined) check[key] = undefined;
  return files ? { ...spec, check } : { ...spec, check, files: undefined, ignores: undefined };
}

/** It adds the example's files, the first of them with all of its changed lines. */
export function changeOf({ files = { 'example.txt': '' }, pullRequest }: Example): Promise<Change> {
  const text = 'line\n'.repeat(pullRequest?.changedLines ?? 0);
  const contents = Object.keys(files).map(
    (path, index) => [path, index === 0 ? text : ''] as const,
  );
  return wholeSnapshot(new MemorySnapshot(contents));
}

/** The example in a line, for a failure's report. */
export function describeExample({ files, pullRequest }: Example): string {
  return JSON.stringify({ ...pullRequest, files: files && Object.keys(files) });
}
