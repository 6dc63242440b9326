import fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { crc32 } from 'node:zlib';

/** The user's own cache. There is none on an Actions runner, where a pull request's steps can write. */
export function cacheDirectory(): string | undefined {
  const { GITHUB_ACTIONS, HUNKWISE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (HUNKWISE_CACHE_DIR) return HUNKWISE_CACHE_DIR;
  if (GITHUB_ACTIONS) return undefined;
  try {
    return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'hunkwise');
  } catch {
    return undefined;
  }
}

/** For results. There is none inside the workspace, where the change under review could supply its own. */
export function cacheDirectoryFor(workspace: string): string | undefined {
  const directory = cacheDirectory();
  if (directory === undefined) return undefined;
  const route = relative(workspace, directory);
  return /^\.\.([/\\]|$)/.test(route) || isAbsolute(route) ? directory : undefined;
}

/** Gives nothing for a file that is missing or damaged. */
export function readCacheFile(file: string): Buffer | undefined {
  try {
    const stored = fs.readFileSync(file);
    const content = stored.subarray(0, -4);
    return stored.readUInt32BE(content.length) === crc32(content) ? content : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Replaces the file in one step, so parallel runs never see half of one, then drops the oldest of
 * its neighbours until they fit in `maxDirectoryBytes`.
 */
export function writeCacheFile(file: string, content: Buffer, maxDirectoryBytes: number): void {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(content));
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    fs.mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, Buffer.concat([content, checksum]), { mode: 0o600 });
    fs.renameSync(draft, file);
    prune(dirname(file), maxDirectoryBytes);
  } catch {
    // A cache that cannot be written only costs time.
  }
}

function prune(directory: string, maxBytes: number): void {
  const files = fs
    .readdirSync(directory)
    .map((name) => ({ name, stats: fs.statSync(join(directory, name)) }));
  let total = 0;
  for (const { name, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    total += Math.max(stats.size, maxBytes / 200);
    if (total > maxBytes) fs.rmSync(join(directory, name), { force: true });
  }
}
