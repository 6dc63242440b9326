import { posix } from 'node:path';
import { matchesGlobs } from '../../text/globs.ts';
import type { Exclusions } from '../exclusions.ts';

/** A file is a finding unless one of its possible companions exists. */
export interface CompanionCheck extends Exclusions {
  kind: 'companion';
  message?: string;
  /** Paths with placeholders. */
  templates: string[];
}

export const placeholders = ['dir', 'subdir', 'name', 'ext'];
export const placeholder = /\{(\w+)\}/g;

const tests = ['*[._-]{test,spec}.*', 'test_*.py', '{test,tests,__tests__,__mocks__}/'];
const wildcard = /[*?[\]{}()]/;

/** The directories below the fixed start of a glob: `a/b` for `src/a/b/c.ts` under `src/**`. */
function subdirectoryOf(path: string, glob: string): string {
  const segments = glob.replace(/^\.?\//, '').split('/');
  const wild = segments.findIndex((segment) => /[*?]/.test(segment));
  const fixed = glob.includes('/') ? (wild === -1 ? segments.filter(Boolean).length : wild) : 0;
  const isDirectoryName = !glob.includes('/') && path.startsWith(`${glob}/`);
  return path
    .split('/')
    .slice(isDirectoryName ? 1 : fixed, -1)
    .join('/');
}

/** A file's name less its extension, which is also all that its glob spells out, as in `*.in.txt`. */
function namesOf(path: string, glob: string): string[] {
  const { name, base } = posix.parse(path);
  const ending = /\*(\.[^/*]+)$/.exec(glob)?.[1];
  const names = [name.replace(/\.up$/, ''), name];
  return ending && !wildcard.test(ending) ? [...names, base.slice(0, -ending.length)] : names;
}

export function looksLikeCompanion(path: string, templates: readonly string[]): boolean {
  const globs = templates.map((template) =>
    posix.normalize(template.replace(/\{(?:sub)?dir\}/g, '**').replace(placeholder, '*')),
  );
  return matchesGlobs(
    globs.map((glob) => `./${glob}`),
    path,
  );
}

/** A companion needs no companion, and where tests are asked for, neither does any test or declaration. */
function isExempt(path: string, templates: readonly string[]): boolean {
  const asksForTests = templates.some((template) => matchesGlobs(tests, template));
  return (
    looksLikeCompanion(path, templates) ||
    (asksForTests && matchesGlobs([...tests, '*.d.{ts,mts,cts}'], path))
  );
}

/** The paths that would satisfy a file, the likeliest first. None if it needs no companion. */
export function companionsOf(
  path: string,
  templates: readonly string[],
  globs: readonly string[] = [],
): string[] {
  const glob = globs.find((each) => !each.startsWith('!') && matchesGlobs([each], path)) ?? '**';
  const { dir, ext } = posix.parse(path);
  const subdir = subdirectoryOf(path, glob);
  const names = namesOf(path, glob);
  const fill = (template: string, name: string): string => {
    const values: Record<string, string> = { dir, subdir, name, ext: ext.slice(1) };
    return posix.join(
      '.',
      template.replace(placeholder, (_, key: string) => values[key] ?? ''),
    );
  };
  // Under `*.stories.tsx` with the suffix `.tsx`, every file looks like a companion and none is one.
  const dropsAnEnding = templates.some((template) => {
    const filled = new Set(names.map((name) => fill(template, name)));
    return filled.has(path) && filled.size > 1;
  });
  if (!dropsAnEnding && isExempt(path, templates)) return [];
  const paths = names.flatMap((name) => templates.map((template) => fill(template, name)));
  return [...new Set(paths)].filter((each) => each !== path);
}
