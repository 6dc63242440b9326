import type { SourceFile } from '../../engine/source-file.ts';
import { codeTokens, isWord, withoutBodies } from '../../engine/tokens.ts';
import { remembered } from '../../runtime/collections.ts';
import type { BaseFinding } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { sourceOf, tokenIndexAt, tokensOf } from './file-tokens.ts';

const declaringWords = /^(?:const|let|var|function|class|def|func|fn|as|catch)$/;
const functionHeader = /\b(?:function|def|func|fn|catch)\b|=>|\)\s*(?::[^{]*)?\{\s*$/;
/** The tokens on each side by which a declaration is recognised. */
const margin = 2;
const headerRadius = 200;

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

/** Each word of a file, with the tokens around each place that declares it. Use it through `file.derive`. */
function declarationsByName(file: SourceFile): Map<string, string[][]> {
  const tokens = file.derive(codeTokens);
  const { lines } = file;
  const byName = new Map<string, string[][]>();
  for (const [index, { text, start }] of tokens.entries()) {
    if (!isWord(text)) continue;
    const declarations = remembered(byName, text, () => []);
    const previous = tokens[index - 1]?.text ?? '';
    const lineStart = Math.max(lines.startOf(lines.lineOf(start)), start - headerRadius);
    const lineEnd = Math.min(lines.endOf(lines.lineOf(start)), start + headerRadius);
    const declares =
      declaringWords.test(previous) ||
      tokens[index + 1]?.text === '=>' ||
      (/^[(,{]$/.test(previous) && functionHeader.test(file.text.slice(lineStart, lineEnd)));
    if (!declares) continue;
    declarations.push(
      Array.from({ length: 2 * margin + 1 }, (_, at) => tokens[index - margin + at]?.text ?? ''),
    );
  }
  return byName;
}

/** A name that the base's file lacks may be another rename, so it stands for any. */
function isSameDeclaration(
  before: readonly string[],
  after: readonly string[],
  oldWords: ReadonlyMap<string, unknown>,
  replaced: Map<string, string>,
): boolean {
  return after.every((text, index) => {
    const oldText = before[index] ?? '';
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
  const inBase = sourceOf(old.source).derive(declarationsByName);
  const inHead = sourceOf(candidate.source).derive(declarationsByName);
  const isSameFile = old.path === candidate.path;
  return [...replaced].every(([name, oldName]) => {
    const before = inBase.get(oldName) ?? [];
    const after = inHead.get(name) ?? [];
    const wasDeclaredAnew = after.length > (isSameFile ? (inBase.get(name)?.length ?? 0) : 0);
    const wasRemoved = before.length > (isSameFile ? (inHead.get(oldName)?.length ?? 0) : 0);
    return (
      wasDeclaredAnew &&
      wasRemoved &&
      after.some((each) =>
        before.some((earlier) => isSameDeclaration(earlier, each, inBase, replaced)),
      )
    );
  });
}
