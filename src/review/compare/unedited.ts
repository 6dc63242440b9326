import type { SideFile } from '../run/side.ts';
import type { BaseFinding, Baseline } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { occurrencesIn, tokensOfLines } from './file-tokens.ts';

/** In a larger change, a function is sought only in its own file. */
const maxFilesSearched = 100;

/** Whether a run of tokens stood in a base file, and the head has it no more often than the base did. */
export function isMovedFrom(
  baseline: Baseline,
  from: string,
  to: string,
  tokens: readonly string[],
): boolean {
  if (occurrencesIn(baseline.fileOf(from), tokens) === 0) return false;
  const count = (fileAt: (path: string) => SideFile | undefined): number =>
    [...new Set([from, to])].reduce((sum, path) => sum + occurrencesIn(fileAt(path), tokens), 0);
  return (
    count((path) => baseline.context.head.files.get(path)) <= count((path) => baseline.fileOf(path))
  );
}

/** Comments and layout alone can take a function over a limit on lines, and are no edit of it. */
export function isUneditedFunction(
  baseline: Baseline,
  { hit, source, rule, path }: Candidate,
  old: BaseFinding | undefined,
): boolean {
  if (!hit.measure || hit.about) return false;
  const checked = baseline.pathsCheckedBy(rule);
  const origins =
    checked.length > maxFilesSearched ? checked.filter((each) => each === path) : checked;
  if (!old && origins.length === 0) return false;
  const tokens = tokensOfLines(source, hit);
  // Renaming keeps the number of tokens, and exporting adds one.
  if (old && Math.abs(tokens.length - tokensOfLines(old.source, old.hit).length) <= 1) return true;
  const own = tokens.slice(tokens.findIndex((text) => text !== 'export' && text !== 'default'));
  return origins.some((from) => isMovedFrom(baseline, from, path, own));
}
