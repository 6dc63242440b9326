import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Change } from '../../src/change/change.ts';
import { GitRepository } from '../../src/change/git/repository.ts';
import { runGit } from '../../src/change/git/run.ts';
import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import type { Snapshot } from '../../src/change/snapshot.ts';
import { UserError } from '../../src/change/user-error.ts';
import type { Report } from '../../src/engine/report.ts';
import { allowEverything } from '../../src/review/options.ts';
import { withReviewer } from '../../src/review/reviewer.ts';
import { groupBy } from '../../src/runtime/collections.ts';

export interface Settings {
  /** The folder of clones. */
  clones: string;
  profile: string;
}

export interface Reviewed {
  change: Change;
  report: Report;
}

function findClone(clones: string, repository: string): string {
  const joined = repository.replace('/', '+');
  const found = [repository, `${joined}/repo`, joined, path.basename(repository)]
    .map((name) => path.resolve(clones, name))
    .find((folder) => ['.git', 'HEAD'].some((name) => fs.existsSync(path.join(folder, name))));
  if (!found) throw new UserError(`Clone ${repository} into ${path.join(clones, repository)}.`);
  return found;
}

type ReviewCommit = (commit: string) => Promise<Reviewed>;

async function withClone(
  { clones, profile }: Settings,
  name: string,
  use: (review: ReviewCommit) => Promise<void>,
): Promise<void> {
  const source = findClone(clones, name);
  // A borrowing clone with no files costs nothing, and works for a bare source too.
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'hunkwise-slips-')));
  let repository: GitRepository | undefined;
  try {
    await runGit(root, ['clone', '--quiet', '--shared', '--no-checkout', source, '.']);
    const opened = await GitRepository.find(root);
    if (!opened) throw new UserError(`${source} is no git repository.`);
    repository = opened;
    // Empty while the settings load, so the defaults apply. Then each base says what is generated.
    let base: Snapshot = new MemorySnapshot();
    const trusted: Snapshot = {
      stat: (paths) => base.stat(paths),
      list: (directory) => base.list(directory),
      read: (paths, maxBytes) => base.read(paths, maxBytes),
    };
    await withReviewer({ rules: { trusted }, allow: allowEverything, profile }, (reviewer) =>
      use(async (commit) => {
        const object = await runGit(root, ['cat-file', 'commit', commit]);
        const change = await opened.between(/^tree \w+\nparent (\w+)/.exec(object)?.[1], commit);
        base = change.base ?? base;
        return { change, report: await reviewer.review(change) };
      }),
    );
  } finally {
    repository?.close();
    fs.rmSync(root, { recursive: true });
  }
}

/** Reviews each row's commit against its first parent, with one reviewer for each repository. */
export async function reviewEach<Row extends { repository: string; commit: string }>(
  settings: Settings,
  rows: readonly Row[],
  visit: (row: Row, reviewed: Reviewed) => void | Promise<void>,
): Promise<void> {
  for (const [name, ofRepository] of groupBy(rows, ({ repository }) => repository)) {
    console.error(`${name}: ${ofRepository.length} commits`);
    await withClone(settings, name, async (review) => {
      for (const row of ofRepository) await visit(row, await review(row.commit));
    });
  }
}
