import type { Change } from '../../src/change/change.ts';
import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import { pairRenames } from '../../src/change/renames.ts';
import type { Report } from '../../src/engine/report.ts';
import type { ReviewOptions } from '../../src/review/options.ts';
import { allowEverything } from '../../src/review/options.ts';
import type { Reviewer } from '../../src/review/reviewer.ts';
import { withReviewer } from '../../src/review/reviewer.ts';
import { ThreadPool } from '../../src/review/run/worker/pool.ts';
import { baseEnvironment } from './cli.ts';
import type { Files } from './repository.ts';

process.env.HUNKWISE_CACHE_DIR = baseEnvironment.HUNKWISE_CACHE_DIR;

/** One warm worker for a test file, so that a review takes milliseconds. */
const runner = new ThreadPool(1);
afterAll(() => runner.close());

export function snapshotOf(files: Files): MemorySnapshot {
  return new MemorySnapshot(Object.entries(files).filter(([, content]) => content !== null) as any);
}

/** `edits` are laid over `files`; null deletes. */
export async function changeOf(files: Files, edits: Files): Promise<Change> {
  const [base, head] = [snapshotOf(files), snapshotOf({ ...files, ...edits })];
  const changed = Object.entries(edits).map(([path, content]): any => {
    if (!(path in files)) return { path, mode: 'file', status: 'added' };
    return {
      path,
      basePath: path,
      mode: 'file',
      status: content === null ? 'deleted' : 'modified',
    };
  });
  return { base, head, files: await pairRenames(changed, base, head) };
}

/** Treats the edits as a pull request, with the rules taken from its base. */
export async function withPullRequest<Result>(
  files: Files,
  edits: Files,
  options: Partial<ReviewOptions>,
  use: (reviewer: Reviewer, change: Change) => Promise<Result>,
): Promise<Result> {
  const change = await changeOf(files, edits);
  const rules = { trusted: change.base, headChange: change, ...options.rules };
  return withReviewer({ allow: allowEverything, runner, ...options, rules }, (reviewer) =>
    use(reviewer, change),
  );
}

export function review(
  files: Files,
  edits: Files,
  options: Partial<ReviewOptions> = {},
): Promise<Report> {
  return withPullRequest(files, edits, options, (reviewer, change) => reviewer.review(change));
}

export function found({ findings }: Report): string[] {
  return findings.map(({ path, line, ruleId }) => `${path}:${line} ${ruleId}`);
}

export { grepRules, lines } from './project-files.ts';
