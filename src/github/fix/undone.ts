import { splitLines } from '../../change/line-index.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';
import { failureOf } from '../errors.ts';
import type { Remote } from '../session.ts';
import { requestIdIn } from './commit.ts';

/** A run of lines that a commit replaced, less their indentation. */
interface Replacement {
  removed: string[];
  added: string[];
}

/** Each costs a request, and an undone fix is never made again, so older ones add little. */
const maxFixCommits = 20;

function replacementsIn(patch: string): Replacement[] {
  return (patch.match(/^(?:[-+\\][^\n]*\n?)+/gm) ?? []).map((run) => {
    const linesWith = (sign: string): string[] =>
      splitLines(run)
        .filter((line) => line.startsWith(sign))
        .map((line) => line.slice(1).trim())
        .filter((line) => /\w/.test(line));
    return { removed: linesWith('-'), added: linesWith('+') };
  });
}

/** Whether a text has lost what a patch added somewhere, and has again what it removed there. */
function undoes(text: string, patch: string): boolean {
  const lines = splitLines(text).map((line) => line.trim());
  const replacements = replacementsIn(patch);
  const allAdded = replacements.flatMap(({ added }) => added);
  const times = (list: string[], line: string): number =>
    list.filter((each) => each === line).length;
  return replacements.some(({ removed, added }) => {
    const stands =
      added.length > 0 && added.every((line) => times(lines, line) >= times(allAdded, line));
    return !stands && removed.some((line) => lines.includes(line));
  });
}

async function patchesOf(
  { client, repository }: Remote,
  ref: string,
): Promise<Map<string, string | undefined>> {
  const patches = new Map<string, string | undefined>();
  try {
    for (let page = 1; patches.size === (page - 1) * 100; page++) {
      const { data } = await client.rest.repos.getCommit({
        ...repository,
        ref,
        page,
        per_page: 100,
      });
      for (const { filename, patch } of data.files ?? []) patches.set(filename, patch);
    }
  } catch (error) {
    // GitHub may have forgotten a commit that was force-pushed away.
    if (![404, 422].includes(failureOf(error).status)) throw error;
  }
  return patches;
}

/**
 * Those of `paths` in which the author has undone an earlier fix commit: by `git revert`, by hand,
 * or by dropping it. `announced` are the fix commits that comments name, which outlast a force-push.
 */
export async function filesWithUndoneFixes(
  remote: Remote,
  pull: number,
  announced: readonly string[],
  head: Snapshot,
  paths: readonly string[],
): Promise<Set<string>> {
  const { client, repository } = remote;
  const commits = await client.paginate(client.rest.pulls.listCommits, {
    ...repository,
    pull_number: pull,
    per_page: 100,
  });
  const onBranch = commits
    .filter(({ commit }) => requestIdIn(commit.message))
    .map(({ sha }) => sha);
  const undone = new Set<string>();
  for (const sha of [...new Set([...announced, ...onBranch])].slice(-maxFixCommits)) {
    const isReverted = commits.some(({ commit }) =>
      commit.message.includes(`This reverts commit ${sha}`),
    );
    const patches = await patchesOf(remote, sha);
    const present = await head.stat([...patches.keys()]);
    // A file that is gone may have been renamed to any other.
    const homeless = [...patches].flatMap(([path, patch]) =>
      present.has(path) ? [] : (patch ?? []),
    );
    for (const [path, content] of await head.read(paths, Infinity)) {
      const text = 'bytes' in content ? decodeText(content.bytes).text : '';
      const own = patches.get(path);
      // With no patch to go by, as for a very large file, one try is all that is safe.
      const isUndone = patches.has(path)
        ? isReverted || own === undefined || undoes(text, own)
        : homeless.some((patch) => undoes(text, patch));
      if (isUndone) undone.add(path);
    }
  }
  return undone;
}
