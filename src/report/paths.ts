import { join, relative } from 'node:path';
import type { Finding } from '../engine/finding.ts';
import { groupBy } from '../runtime/collections.ts';
import type { Report } from '../engine/report.ts';
import type { FormatContext } from './formatter.ts';

/** Where the files are not on disk, it is the repository's own path. */
export function absolutePath(path: string, { root }: FormatContext): string {
  return root === undefined ? path : join(root, path);
}

/** From the user's directory, so that a terminal can open it. */
export function pathFromCwd(
  path: string,
  { root, cwd }: Pick<FormatContext, 'root' | 'cwd'>,
): string {
  if (root === undefined || cwd === undefined || root === cwd) return path;
  return relative(cwd, join(root, path)) || '.';
}

/** Every file that was examined or has a finding, so clean files too. */
export function findingsByFile({ examined, findings }: Report): Map<string, Finding[]> {
  const clean = examined.map(({ path }): [string, Finding[]] => [path, []]);
  return new Map([...clean, ...groupBy(findings, ({ path }) => path)]);
}
