import { join } from 'node:path';
import { cacheDirectory, readCacheFile, writeCacheFile } from '../../runtime/cache-files.ts';
import { digest } from '../../runtime/digest.ts';
import type { VerdictStore } from './access.ts';

const maxVerdicts = 5000;
const maxDirectoryBytes = 50_000_000;

/** One workspace's verdicts in the user's cache directory, where there is one. */
export function verdictCache(workspace: string): VerdictStore | undefined {
  const directory = cacheDirectory();
  if (!directory) return undefined;
  const file = join(directory, 'verdicts-v1', digest(workspace));
  const load = async (): Promise<Record<string, string>> =>
    JSON.parse(readCacheFile(file)?.toString() ?? '{}') as Record<string, string>;
  return {
    load,
    async save(used) {
      const others = Object.entries(await load()).filter(([key]) => !Object.hasOwn(used, key));
      const newest = [...others, ...Object.entries(used)].slice(-maxVerdicts);
      writeCacheFile(
        file,
        Buffer.from(JSON.stringify(Object.fromEntries(newest))),
        maxDirectoryBytes,
      );
    },
  };
}
