import type { RawFinding } from '../engine/finding.ts';
import type { SourceFile } from '../engine/source-file.ts';
import { compilePattern } from './text/patterns.ts';

/** Regular expressions that any declarative check may have. */
export interface Exclusions {
  /** A file whose path one of these matches is left alone. */
  excludePaths?: string[];
  /** A finding that starts on a line that one of these matches is left out. */
  excludeLines?: string[];
}

export interface CompiledExclusions {
  excludesFile(file: SourceFile): boolean;
  excludesFinding(file: SourceFile, finding: Pick<RawFinding, 'start' | 'about'>): boolean;
}

function matcherOf(sources: readonly string[] = []): (text: string) => boolean {
  const patterns = sources.map((source) => compilePattern(source));
  return (text) => patterns.some((pattern) => pattern.test(text));
}

export function compileExclusions({ excludePaths, excludeLines }: Exclusions): CompiledExclusions {
  const matchesPath = matcherOf(excludePaths);
  const matchesLine = matcherOf(excludeLines);
  return {
    excludesFile: ({ path }) => matchesPath(path),
    excludesFinding: ({ lines }, { start, about }) =>
      !about && matchesLine(lines.textOf(lines.lineOf(start))),
  };
}
