import { maxCommitsInSeries } from '../patch-series.ts';
import { runGit } from './run.ts';

/** The commits from `base` to `head` as a patch series, oldest first. Flags are spelled out against the user's settings. */
export function commitPatches(root: string, base: string, head: string): Promise<string> {
  return runGit(root, [
    ...['log', '--reverse', '--no-merges', `--max-count=${maxCommitsInSeries}`],
    ...['--patch', '--unified=0', '--find-renames', '--src-prefix=a/', '--dst-prefix=b/'],
    ...['--no-color', '--no-ext-diff', '--no-textconv', '--no-relative', '--no-show-signature'],
    '--format=From %H Mon Sep 17 00:00:00 2001',
    `${base}..${head}`,
    '--',
  ]);
}
