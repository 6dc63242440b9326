import { lastMatch } from '../../text/globs.ts';
import { extensionOf } from '../../engine/languages.ts';

export const languageExtensions = {
  typescript: ['.ts', '.mts', '.cts'],
  tsx: ['.tsx'],
  javascript: ['.js', '.jsx', '.mjs', '.cjs'],
  python: ['.py', '.pyi', '.py3', '.bzl', '.bazel'],
} as const satisfies Record<string, readonly string[]>;

export type Language = keyof typeof languageExtensions;

export const languages = Object.keys(languageExtensions) as Language[];

/** Globs of files that are in a language whatever their names end in. It may be one with no grammar here. */
export type LanguageGlobs = Record<string, string[]>;

const shortNames = new Map([
  ['js', 'javascript'],
  ['jsx', 'javascript'],
  ['ts', 'typescript'],
  ['py', 'python'],
]);

/** Gives nothing for a language that has no grammar here. */
export function languageNamed(written: string): Language | undefined {
  const name = written.trim().toLowerCase();
  return languages.find((language) => language === (shortNames.get(name) ?? name));
}

export function languageOf(path: string, globs: LanguageGlobs = {}): Language | undefined {
  const given = Object.entries(globs).find(([, each]) => lastMatch(each, path));
  if (given) return languageNamed(given[0]);
  const extension = extensionOf(path);
  return languages.find((name) => languageExtensions[name].some((each) => each === extension));
}
