import fs from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isWithin } from '../change/snapshot.ts';
import { UserError } from '../change/user-error.ts';
import { matchesGlobs } from '../text/globs.ts';
import { toPosix } from '../review/local-project.ts';

/** With the directories above it resolved, as the repository's own path is. */
function located(argument: string): string {
  const absolute = resolve(argument);
  return fs.existsSync(dirname(absolute))
    ? join(fs.realpathSync.native(dirname(absolute)), basename(absolute))
    : absolute;
}

/**
 * Turns files, directories and globs, as typed in the current directory, each into a test of
 * repository paths. One that names nothing is an error: a typo must not pass as a clean review.
 */
export async function pathTests(
  written: readonly string[],
  root: string,
  knownPaths: () => Promise<string[]>,
): Promise<((path: string) => boolean)[]> {
  const tests: ((path: string) => boolean)[] = [];
  let known: string[] | undefined;
  for (const argument of written) {
    const inner = toPosix(relative(root, located(argument)));
    if (/^\.\.(\/|$)/.test(inner) || isAbsolute(inner))
      throw new UserError(`${argument} is outside ${root}. Run the command from its own project.`);
    const isLiteral = (path: string): boolean => path === inner || isWithin(path, inner);
    const exists = fs.lstatSync(join(root, inner), { throwIfNoEntry: false }) !== undefined;
    const test = exists
      ? isLiteral
      : (path: string): boolean => isLiteral(path) || matchesGlobs([`./${inner}`], path);
    if (!exists && !(known ??= await knownPaths()).some(test))
      throw new UserError(`No file matches "${argument}". Check the path or the glob.`);
    tests.push(test);
  }
  return tests;
}

/** Accepts a path that any of them names. */
export async function pathFilter(
  written: readonly string[],
  root: string,
  knownPaths: () => Promise<string[]>,
): Promise<(path: string) => boolean> {
  const tests = await pathTests(written, root, knownPaths);
  return (path) => tests.some((test) => test(path));
}
