import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import { matchesGlobs } from '../../../text/globs.ts';
import { isOperation } from '../ast/expressions.ts';
import { wordsOf } from '../ast/names.ts';
import { namesAround } from '../ast/surroundings.ts';
import { mayNotShip, testFiles } from '../file-roles.ts';
import type { Token } from './tokens.ts';
import { hasValidChecksum } from './tokens.ts';

const dummyWords =
  /\b(?:defaults?|dev|development|local|localhost|demo|examples?|samples?|preview|placeholder|mock|fake|dummy|test\w*|anon|public)\b/;

export function hasDummyWord(text: string): boolean {
  return dummyWords.test(wordsOf(text));
}

/** Tests and examples make up tokens of the right shape, where scripts and manuals hold real ones. */
function makesUpTokens(path: string): boolean {
  return (
    matchesGlobs(testFiles, path) ||
    /(?:example|sample)s?\/|[.-](?:example|sample|stories)\b/i.test(path)
  );
}

/** Whether the path, or the words before a token, suggest that it is a dummy or public. */
export function isTokenInDoubt(
  { path, text }: SourceFile,
  { start, end, isHomeMade, mayBePublic }: Token,
  holdsSamples: boolean,
): boolean {
  const lead = wordsOf(text.slice(Math.max(0, start - 90), start).replace('export default', ''));
  if (isHomeMade || mayBePublic) return holdsSamples || mayNotShip(path) || dummyWords.test(lead);
  const isSample = makesUpTokens(path) || /\b(?:placeholder|example)$/.test(lead);
  return isSample && !hasValidChecksum(text.slice(start, end));
}

export function isFallback({ parent }: ts.Node): boolean {
  return isOperation(parent, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken);
}

/** Plain words or digits are usually a label. As the fallback for a secret they are really used. */
function mayBeLabel(literal: ts.Node, value: string): boolean {
  const isPlain = /^\d+$/.test(value) || !/\d|(?:[a-z][A-Z].*){4}/.test(value);
  return isPlain && !isFallback(literal);
}

/** Whether the path, or the names around a string, suggest that it is no real secret. */
export function isDummy({ path }: SourceFile, literal: ts.Node, value: string): boolean {
  return (
    mayNotShip(path) ||
    mayBeLabel(literal, value) ||
    hasDummyWord(`${namesAround(literal)} ${value}`)
  );
}
