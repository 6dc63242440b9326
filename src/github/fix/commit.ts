import { isUtf8 } from 'node:buffer';
import type { FixedFile, FixPlan } from '../../engine/fix-plan.ts';
import { plural } from '../../text/plural.ts';
import { oneLine } from '../../report/plain-text.ts';
import { tallyByRule } from '../../report/wording.ts';
import { repeatable } from '../client.ts';
import type { RemoteSnapshot } from '../reading/remote-snapshot.ts';
import type { Remote } from '../session.ts';

export interface Cause {
  /** The request's id, or 'auto'. */
  id: string;
  by?: string;
}

export interface HeadCommit {
  tree: string;
  /** The id of the request that made it, if it is a fix commit of ours. */
  fixOf?: string;
}

type NewFile = Pick<FixedFile, 'path' | 'after'>;

/** A commit that no branch holds yet. */
export interface FixCommit {
  sha: string;
  tree: string;
  message: string;
  files: readonly NewFile[];
  /** The paths of those files that are executable. */
  executables: string[];
}

const trailer = 'Hunkwise-Fix: v1';
const maxSubjectLength = 72;

/** The id of the request that made a commit, if its message is that of a fix of ours. */
export function requestIdIn(message: string): string | undefined {
  return new RegExp(`^${trailer} (\\S+)$`, 'm').exec(message)?.[1];
}

export async function readHeadCommit(
  { client, repository }: Remote,
  sha: string,
): Promise<HeadCommit> {
  const { data } = await client.rest.git.getCommit({ ...repository, commit_sha: sha });
  return { tree: data.tree.sha, fixOf: requestIdIn(data.message) };
}

export function commitMessage({ fixed }: FixPlan, { id, by }: Cause): string {
  const tallies = tallyByRule(fixed);
  const named = `Fix ${tallies.map(({ ruleId }) => oneLine(ruleId)).join(', ')}`;
  const counted = `Fix ${plural(fixed.length, 'finding')} of ${plural(tallies.length, 'rule')}`;
  return [
    named.length <= maxSubjectLength ? named : counted,
    tallies.map(({ ruleId, findings }) => `- ${oneLine(ruleId)}: ${findings.length}`).join('\n'),
    by ? `Requested by @${by}.` : 'Applied because the workflow sets "fix: auto".',
    `${trailer} ${id}`,
  ].join('\n\n');
}

/** With no author given, GitHub signs the commit. */
export async function createCommit(
  { client, repository }: Remote,
  head: RemoteSnapshot,
  { files, tree, message }: { files: readonly NewFile[]; tree: string; message: string },
): Promise<FixCommit> {
  const { git } = client.rest;
  const common = { ...repository, ...repeatable };
  const modes = await head.stat(files.map(({ path }) => path));
  const entries = [];
  for (const { path, after } of files) {
    const bytes = Buffer.from(after);
    const mode = modes.get(path)?.mode === 'executable' ? ('100755' as const) : ('100644' as const);
    // Text can go in the tree request itself, which spares a write for each file.
    const blob =
      isUtf8(bytes) && bytes.length > 0 && !bytes.includes(0)
        ? undefined
        : await git.createBlob({
            ...common,
            content: bytes.toString('base64'),
            encoding: 'base64',
          });
    const content = blob ? { sha: blob.data.sha } : { content: bytes.toString() };
    entries.push({ path, mode, type: 'blob' as const, ...content });
  }
  const made = await git.createTree({ ...common, base_tree: tree, tree: entries });
  const commit = { ...common, message, tree: made.data.sha, parents: [head.commit] };
  const { sha } = (await git.createCommit(commit)).data;
  const executables = entries.filter(({ mode }) => mode === '100755').map(({ path }) => path);
  return { sha, tree: made.data.sha, message, files, executables };
}
