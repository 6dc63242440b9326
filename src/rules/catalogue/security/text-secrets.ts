import type { Span } from '../../../engine/finding.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { matchesGlobs } from '../../../text/globs.ts';
import { linesMatching } from '../../../text/matching-lines.ts';
import { wordsOf } from '../ast/names.ts';
import { mayNotShip, outsideProduction } from '../file-roles.ts';
import { hasDummyWord, isTokenInDoubt } from './dummy-secrets.ts';
import { isPlaceholder, isSecretValue, looksMadeUp, namesSecret } from './secret-values.ts';
import { findTokens } from './tokens.ts';

export interface Secret extends Span {
  /** What it looks like, such as "private key". */
  name: string;
  certainty: 'certain' | 'likely' | 'doubtful';
  /** It has the shape that a provider gives its tokens. */
  isIssued: boolean;
}

export function holdsSamples({ path }: SourceFile): boolean {
  return (
    matchesGlobs(outsideProduction, path) ||
    /\.mdx?$|[.-](?:example|sample|template)\b|locale|i18n|translation|openapi/i.test(path)
  );
}

/** Whether the text before it marks it as an example, or as a key for browsers. */
export function isPublished({ text }: SourceFile, start: number): boolean {
  return /\bexamples?['"]?:|algolia|docsearch|firebase|(?:PUBLIC|VITE)_\w+\W+$/i.test(
    text.slice(Math.max(0, start - 150), start),
  );
}

/** The secrets that are known by their shape. */
export async function tokenSecrets(file: SourceFile): Promise<Secret[]> {
  return (await findTokens(file.text, file.path)).flatMap((token): Secret[] => {
    const { name, start, end, isHomeMade = false, mayBePublic = false } = token;
    const value = file.text.slice(start, end);
    const isWords = !/\d/.test(value) && !/[a-z][A-Z]/.test(value) && /[a-z]/.test(value);
    if (isPlaceholder(value) || isWords) return [];
    if ((isHomeMade || mayBePublic) && name !== 'private key' && isPublished(file, start))
      return [];
    if ((isHomeMade || looksMadeUp(value)) && holdsSamples(file)) return [];
    // A certificate's key that is kept beside the code often serves only a local server.
    const mayBeLocal = isHomeMade && /\b(?:tls|ssl|certs?|localhost)\b/.test(wordsOf(file.path));
    const certainty = mayBePublic || mayBeLocal ? 'likely' : 'certain';
    const isInDoubt = isTokenInDoubt(file, token, holdsSamples(file));
    return [
      { name, start, end, certainty: isInDoubt ? 'doubtful' : certainty, isIssued: !isHomeMade },
    ];
  });
}

const quotedSetting =
  /(?<![\w.-])([\w.-]{3,80})["']? ?(?::=|=>|[:=]) ?(["'])((?=[^\s"']{0,200}\d)[^\s"']{8,200})\2/dg;
const bareSetting = /^[ \t-]*(\w+)( ?[:=] ?)((?=\S*\d)[\w+/=-]{16,})[ \t]*$/dgm;
const likelySetting = /[:=>] ?(?:["'][^\s"']{8}|[\w+/=-]{16})/g;

/** Values that are given a secret's name, in any language. `bare` also takes those with no quotes. */
export function namedValuesIn(text: string, bare: boolean): (Span & { key: string })[] {
  return linesMatching(text, likelySetting).flatMap(({ start: offset, end }) => {
    const line = text.slice(offset, end);
    if (!/pass|pwd|secret|token|key|credential|authorization/i.test(line)) return [];
    const matches = [...line.matchAll(quotedSetting), ...(bare ? line.matchAll(bareSetting) : [])];
    return matches.flatMap(({ 1: key = '', 3: value = '', indices }) => {
      const start = offset + (indices?.[3]?.[0] ?? 0);
      const isSecret = namesSecret(key) && isSecretValue(key, value);
      return isSecret ? [{ key, start, end: start + value.length }] : [];
    });
  });
}

/** Other settings files are full of passwords for local services, so only those for production are certain. */
export function namedSecretsInText(file: SourceFile): Secret[] {
  if (holdsSamples(file)) return [];
  const isProduction = /\bprod(?:uction)?\b/i.test(file.path);
  return namedValuesIn(file.text, isProduction).flatMap(({ key, start, end }): Secret[] => {
    const value = file.text.slice(start, end);
    if (looksMadeUp(value) || isPublished(file, start)) return [];
    const isDummy =
      mayNotShip(file.path) ||
      hasDummyWord(`${file.path} ${key} ${value}`) ||
      /compose/.test(file.path);
    const elsewhere = isDummy ? 'doubtful' : 'likely';
    return [
      {
        name: 'secret',
        start,
        end,
        certainty: isProduction ? 'certain' : elsewhere,
        isIssued: false,
      },
    ];
  });
}
