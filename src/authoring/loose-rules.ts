import { MemorySnapshot } from '../change/memory-snapshot.ts';
import type { Snapshot } from '../change/snapshot.ts';
import { decodeText } from '../change/text.ts';
import { vibecopRulesDirectory } from '../config/dialects/vibecop/read.ts';

const ownRulesDirectory = '.hunkwise/rules';

/** Both keys are required in a vibecop rule, and neither belongs to one of ours. */
function isVibecopRule(bytes: Uint8Array): boolean {
  const { text } = decodeText(bytes);
  return /^name\s*:/m.test(text) && /^description\s*:/m.test(text);
}

/** A directory of rule files that no settings name, laid out as a project that has only those rules. */
export async function asProject(directory: Snapshot): Promise<Snapshot> {
  const paths = (await directory.list('')).map(({ path }) => path);
  const files = [...(await directory.read(paths, Infinity))].flatMap(([path, content]) => {
    if (!('bytes' in content)) return [];
    const home = isVibecopRule(content.bytes) ? vibecopRulesDirectory : ownRulesDirectory;
    return [[`${home}/${path}`, content.bytes] as const];
  });
  return new MemorySnapshot(files);
}

/** Where a file of that project lies in the directory. */
export function pathInDirectory(path: string): string {
  return path.split('/').slice(2).join('/');
}
