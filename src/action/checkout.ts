import fs from 'node:fs';
import { join } from 'node:path';
import { runGit } from '../change/git/run.ts';
import { messageOf } from '../change/user-error.ts';
import type { Checkout } from '../review/options.ts';
import { oneLine } from '../report/plain-text.ts';

/** The commits that a checkout may be of, under one event. */
export interface ExpectedCommits {
  /** The commit under review. A merge of it into its base branch counts too. */
  head?: string;
  /** The commit that the workflow file comes from. */
  workflow?: string;
}

export type Verification =
  | { directory: string; checkout: Checkout }
  /** `refusal` is a clause with the way out. */
  | { refusal: string; isEmpty?: boolean };

const addCheckout = 'add actions/checkout before this step';

/** In a container job another user owns the checkout, and git refuses it unless it is told not to. */
function markAsSafe(directory: string): void {
  const index = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const path = fs.realpathSync.native(directory);
  process.env[`GIT_CONFIG_KEY_${index}`] = 'safe.directory';
  process.env[`GIT_CONFIG_VALUE_${index}`] =
    process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  process.env.GIT_CONFIG_COUNT = String(index + 1);
}

/** The parents are read from the commit's own text, as a shallow clone hides them from `git log`. */
async function readHead(directory: string): Promise<{ commit: string; parents: string[] }> {
  const commit = (await runGit(directory, ['rev-parse', '--verify', 'HEAD'])).trim();
  const [header = ''] = (await runGit(directory, ['cat-file', 'commit', commit])).split('\n\n');
  const parents = header.match(/(?<=^parent )\w+$/gm) ?? [];
  return { commit, parents };
}

/** A self-hosted runner keeps its workspace between jobs, so the files there may be of any commit. */
export async function verifyCheckout(
  directory: string | undefined,
  { head, workflow }: ExpectedCommits,
): Promise<Verification> {
  if (!directory || !fs.existsSync(directory) || fs.readdirSync(directory).length === 0)
    return { refusal: `there is no checkout; ${addCheckout}`, isEmpty: true };
  if (!fs.existsSync(join(directory, '.git')))
    return {
      refusal: `the workspace has no .git, so its commit cannot be verified; ${addCheckout}, with no "path", and in a container install git first`,
    };
  try {
    markAsSafe(directory);
    const { commit, parents } = await readHead(directory);
    if (commit === head) return { directory, checkout: { commit, holds: 'head' } };
    if (parents.length === 2 && parents[1] === head)
      return { directory, checkout: { commit, holds: 'test-merge' } };
    if (commit === workflow) return { directory, checkout: { commit, holds: 'workflow' } };
    const expected = (head ?? workflow ?? '').slice(0, 7);
    return {
      refusal: `the workspace holds the commit ${commit.slice(0, 7)}, and this run is for ${expected}; ${addCheckout}, with no "ref"`,
    };
  } catch (error) {
    return { refusal: `the checkout's commit cannot be verified (${oneLine(messageOf(error))})` };
  }
}
