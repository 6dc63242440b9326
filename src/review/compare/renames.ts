import { isWord, withoutBodies } from '../../engine/tokens.ts';
import type { SideFile } from '../run/side.ts';
import type { BaseFinding } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { sourceOf, tokenIndexAt, tokensOf } from './file-tokens.ts';

const declaringWords = /^(?:const|let|var|function|class|def|func|fn|as|catch)$/;
const functionHeader = /\b(?:function|def|func|fn|catch)\b|=>|\)\s*(?::[^{]*)?\{\s*$/;
/** The tokens on each side by which a use of a name is recognised. */
const margin = 2;

function offendingTokens({ source, hit }: Pick<Candidate, 'source' | 'hit'>): string[] {
  const tokens = tokensOf(source).slice(
    tokenIndexAt(source, hit.start),
    tokenIndexAt(source, hit.codeEnd ?? hit.end),
  );
  return withoutBodies(tokens.map(({ text }) => text));
}

/** By the new name: the old one. Gives nothing unless the two differ in names alone. */
function replacedNames(
  before: readonly string[],
  after: readonly string[],
): Map<string, string> | undefined {
  if (before.length !== after.length) return undefined;
  const replaced = new Map<string, string>();
  for (const [index, name] of after.entries()) {
    const oldName = before[index] ?? '';
    if (name === oldName) continue;
    if (!isWord(name) || !isWord(oldName) || (replaced.get(name) ?? oldName) !== oldName)
      return undefined;
    replaced.set(name, oldName);
  }
  return replaced.size > 0 ? replaced : undefined;
}

interface Use {
  neighbours: string[];
  declares: boolean;
}

function usesOf(name: string, file: SideFile): Use[] {
  const tokens = tokensOf(file);
  const { lines } = sourceOf(file);
  return tokens.flatMap(({ text, start }, index) => {
    if (text !== name) return [];
    const neighbours = Array.from(
      { length: 2 * margin + 1 },
      (_, at) => tokens[index - margin + at]?.text ?? '',
    );
    const isParameter =
      /^[(,{]$/.test(neighbours[margin - 1] ?? '') &&
      functionHeader.test(lines.textOf(lines.lineOf(start)));
    const declares =
      isParameter ||
      neighbours[margin + 1] === '=>' ||
      declaringWords.test(neighbours[margin - 1] ?? '');
    return [{ neighbours, declares }];
  });
}

/** A name that the base's file lacks may be another rename, so it stands for any. */
function isSameUse(
  before: Use,
  after: Use,
  oldWords: ReadonlySet<string>,
  replaced: Map<string, string>,
): boolean {
  return after.neighbours.every((text, index) => {
    const oldText = before.neighbours[index] ?? '';
    if (text === oldText || replaced.get(text) === oldText) return true;
    return isWord(text) && isWord(oldText) && !oldWords.has(text);
  });
}

/**
 * Whether a finding differs from an old one only by renamed variables or functions. Each new name must
 * be declared just as the old one was: passing another variable, or declaring it anew, is an edit.
 */
export function isRenamed(candidate: Candidate, old: BaseFinding): boolean {
  const replaced = replacedNames(offendingTokens(old), offendingTokens(candidate));
  if (!replaced) return false;
  const oldWords = new Set(tokensOf(old.source).map(({ text }) => text));
  return [...replaced].every(([name, oldName]) => {
    const declarations = (word: string, file: SideFile): Use[] =>
      usesOf(word, file).filter(({ declares }) => declares);
    const before = declarations(oldName, old.source);
    const after = declarations(name, candidate.source);
    const isSameFile = old.path === candidate.path;
    const wasDeclaredAnew = after.length > (isSameFile ? declarations(name, old.source).length : 0);
    const wasRemoved =
      before.length > (isSameFile ? declarations(oldName, candidate.source).length : 0);
    return (
      wasDeclaredAnew &&
      wasRemoved &&
      after.some((use) => before.some((oldUse) => isSameUse(oldUse, use, oldWords, replaced)))
    );
  });
}
