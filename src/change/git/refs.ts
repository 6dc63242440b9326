import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { plainGitDirectoryOf } from './git-directory.ts';

const branchOrHead = /^(?:HEAD|refs\/(?:heads|remotes)(?:\/\w[\w-]*(?:\.\w+)*)+)$/;
const commitId = /^(?:[\da-f]{40}|[\da-f]{64})$/;
/** git's own limit. */
const maxSymbolicDepth = 5;
/** git searches a larger list of refs faster than it can be read. */
const maxPackedBytes = 500_000;

function textOf(file: string): string | undefined {
  const isFile = fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  return isFile ? fs.readFileSync(file, 'utf8').trimEnd() : undefined;
}

function packedRef(packedFile: string, name: string): string | undefined {
  const packed = `\n${textOf(packedFile) ?? ''}\n`;
  const end = packed.indexOf(` ${name}\n`);
  return end === -1 ? undefined : packed.slice(packed.lastIndexOf('\n', end) + 1, end);
}

function readRef(root: string, ref: string): { commit: string | undefined } | undefined {
  const ownDirectory = plainGitDirectoryOf(root);
  if (ownDirectory === undefined || process.env.GIT_COMMON_DIR) return undefined;
  const sharedDirectory = resolve(ownDirectory, textOf(join(ownDirectory, 'commondir')) ?? '');
  if (fs.existsSync(join(sharedDirectory, 'reftable'))) return undefined;
  const packedFile = join(sharedDirectory, 'packed-refs');
  const packedBytes = fs.statSync(packedFile, { throwIfNoEntry: false })?.size ?? 0;
  if (packedBytes > maxPackedBytes) return undefined;
  let name = ref;
  for (let depth = 0; depth < maxSymbolicDepth && branchOrHead.test(name); depth++) {
    const file = join(name === 'HEAD' ? ownDirectory : sharedDirectory, name);
    const value = textOf(file) ?? packedRef(packedFile, name);
    if (value === undefined || commitId.test(value)) return { commit: value };
    name = value.replace(/^ref: /, '');
  }
  return undefined;
}

/**
 * What HEAD or a branch's full name stands for, read without git, as each process costs a tenth of a
 * small review. There is no `commit` if the ref does not exist. Gives nothing where only git knows.
 */
export function refOnDisk(root: string, ref: string): { commit: string | undefined } | undefined {
  try {
    return branchOrHead.test(ref) ? readRef(root, ref) : undefined;
  } catch {
    return undefined;
  }
}
