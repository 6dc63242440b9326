import { posix } from 'node:path';
import * as z from 'zod';
import type { ConfigFiles } from '../config-files.ts';
import type { DataNode } from '../data-file.ts';

/** As a path in a snapshot. */
export const directoryName = z
  .string()
  .transform((written) => posix.normalize(written.replaceAll('\\', '/')).replace(/^\.$|\.?\/$/, ''))
  .refine(
    (path) => !/^(?:\.\.(?:\/|$)|\/|[a-z]:)/i.test(path),
    'Name a directory inside this project, with a relative path. To share rules, put them in a folder above it, or in a pack.',
  );

/** The YAML documents below some directories. */
export async function documentsIn(
  files: ConfigFiles,
  directories: readonly string[],
): Promise<DataNode[]> {
  const paths = (await Promise.all(directories.map((each) => files.list(each)))).flat();
  const yamlPaths = new Set(paths.filter((path) => /\.ya?ml$/i.test(path)));
  return [...(await files.documents([...yamlPaths])).values()].flat();
}

/** A misspelt directory would leave its rules unenforced with no sign of it. */
export async function warnIfMissing(
  files: ConfigFiles,
  directory: string,
  key: DataNode,
): Promise<void> {
  if ((await files.list(directory)).length > 0) return;
  const message = `The directory "${directory}" is missing or empty. Correct the path, or remove it.`;
  files.problems.push(key.problem(message));
}
