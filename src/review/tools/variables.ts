import { withoutCredentials } from '../../runtime/environment.ts';
import type { ReviewOptions } from '../options.ts';

/** Systems refuse a longer environment variable. */
const maxListBytes = process.platform === 'win32' ? 30_000 : 120_000;

/** One list of paths, or several if that is too long for a variable. */
export function listsOf(paths: readonly string[]): string[][] {
  const lists: string[][] = [[]];
  let bytes = 0;
  for (const path of paths) {
    const size = Buffer.byteLength(path) + 1;
    if ((bytes += size) > maxListBytes) {
      lists.push([]);
      bytes = size;
    }
    lists.at(-1)?.push(path);
  }
  return lists;
}

export function environmentOf(
  { pullRequest }: ReviewOptions,
  changedFiles: readonly string[],
): Record<string, string> {
  const values = Object.entries({
    CHANGED_FILES: changedFiles.join('\n'),
    PR_NUMBER: String(pullRequest?.number ?? ''),
    PR_TITLE: pullRequest?.title.replaceAll('\0', '') ?? '',
  });
  const own = ['CALIPER', 'HUNKWISE'].flatMap((prefix) =>
    values.map(([name, value]) => [`${prefix}_${name}`, value]),
  );
  return { ...withoutCredentials(process.env), ...Object.fromEntries(own) };
}

export function takesFiles(command: string): boolean {
  return /_CHANGED_FILES|\$\{?[@*]/.test(command);
}

const quotedOrFiles =
  /'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]|(\$HUNKWISE_CHANGED_FILES\b|\$\{HUNKWISE_CHANGED_FILES\})/g;

/** Unquoted, the variable would split `my file.sh` in two and take `[id].tsx` for a glob. */
export function withFilesAsArguments(command: string): string {
  return command.replace(quotedOrFiles, (written, files) => (files ? '"$@"' : written));
}

/** In a git hook these name the user's repository, which git in a scratch tree must never touch. */
export function withoutRepository(environment: Record<string, string>): Record<string, string> {
  const locating = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|\w*OBJECT_DIRECTOR\w+)$/;
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !locating.test(name)));
}
