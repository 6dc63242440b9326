import type { Branch } from '../change.ts';
import { askGit, records, runGit } from './run.ts';

/** The commits that `head` has and `base` lacks, and the name of the branch that `head` stands for. */
export async function readBranch(root: string, base: string, head: string): Promise<Branch> {
  const [log, ref] = await Promise.all([
    runGit(root, [
      'log',
      '-z',
      '--reverse',
      '--no-merges',
      '--no-show-signature',
      '--format=%H %B',
      '--end-of-options',
      `${base}..${head}`,
      '--',
    ]),
    askGit(root, [
      'rev-parse',
      '--symbolic-full-name',
      '--verify',
      '--quiet',
      '--end-of-options',
      head,
    ]),
  ]);
  const commits = records(log).map((record) => {
    const space = record.indexOf(' ');
    return { sha: record.slice(0, space), message: record.slice(space + 1).trimEnd() };
  });
  return { branch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)$/.exec(ref ?? '')?.[1], commits };
}
