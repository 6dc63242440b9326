import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cacheDirectory, readCacheFile, writeCacheFile } from '../../runtime/cache-files.ts';
import { digest } from '../../runtime/digest.ts';
import type { Payload } from './payload.ts';

const maxRepeats = 3;
/** A complaint may never repeat exactly, as when it quotes a command's timings. */
const maxRounds = 8;
const maxRecordBytes = 1024 * 1024;

function isWritable(directory: string): boolean {
  try {
    fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
    fs.accessSync(directory, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** An agent's sandbox often has a read-only home. */
function recordDirectory(): string {
  const cache = cacheDirectory();
  const own = cache && join(cache, 'hook');
  return own && isWritable(own) ? own : join(tmpdir(), 'hunkwise', 'hook');
}

/**
 * Whether to send the agent back; `complaint` is missing if the change passes. An agent that says if
 * it has been sent back is sent back once a turn. For any other, the rounds are counted on disk.
 */
export function shouldSendBack(payload: Payload, complaint: string | undefined): boolean {
  if (payload.wasSentBack !== undefined) return complaint !== undefined && !payload.wasSentBack;
  const name = digest([process.cwd(), payload.sessionId].join('\0'));
  const file = join(recordDirectory(), name);
  const earlier = readCacheFile(file)?.toString().split(' ').filter(Boolean) ?? [];
  const current = digest(complaint ?? '');
  const sendsBack =
    complaint !== undefined &&
    earlier.length < maxRounds &&
    earlier.filter((each) => each === current).length < maxRepeats;
  const record = sendsBack ? [...earlier, current].join(' ') : '';
  writeCacheFile(file, Buffer.from(record), maxRecordBytes);
  // Rounds that cannot be counted would never end.
  return sendsBack && readCacheFile(file)?.toString() === record;
}
