import { posix } from 'node:path';

/** In the order in which ESLint prefers them. */
export const flatConfigNames = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (ending) => `eslint.config.${ending}`,
);

export const eslintrcNames = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map(
  (ending) => `.eslintrc${ending}`,
);

export const suppressionsName = 'eslint-suppressions.json';

export function isEslintrcFile(path: string): boolean {
  return eslintrcNames.includes(posix.basename(path));
}

/** '' for a file at the top. */
export function directoryOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
