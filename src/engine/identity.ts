import { shortHash } from '../runtime/digest.ts';
import type { Excerpt, Hit, Identity, RawFinding, Span, Subject } from './finding.ts';
import type { SourceFile } from './source-file.ts';
import { symbolAt } from './symbols.ts';
import { tokensIn, withoutBodies, withoutComments } from './tokens.ts';

type Identified = Span &
  Pick<RawFinding, 'about' | 'measure' | 'code' | 'comparedCode' | 'context' | 'symbol'>;

const maxCodeLength = 4000;
/** Long enough to reach the arguments that follow a callback. */
const maxRefinedLength = 50_000;
const contextRadius = 160;
const sampledWords = 12;
const word = /[\p{L}\p{N}_$]+/gu;

/** Where a function, class or statement's body opens, in brace languages and in Python. */
const bodyStart =
  /(?:\)(?:\s*:[^{};=]{1,200})?|=>|\b(?:try|else|do|finally)|\b(?:class|interface|enum|namespace)\s[^{};]{1,200})\s*(?<!\$)\{|^(?:async\s+)?(?:def|class|for|while|if|with|try|except)\b[^{]{0,500}?:[ \t]*\r?\n/;

const numberLiteral =
  /(?<![\w$."'`])(?:0[box][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?)(?![\w$."'`])/gi;

function plainNumber(literal: string): string {
  return literal
    .toLowerCase()
    .replace(/^\./, '0.')
    .replace(/(\.\d*?)0+(?=e|$)/, '$1')
    .replace(/\.(?=e|$)|(?<=e)\+/g, '');
}

/** Drops all that a formatter may change: spacing, quotes, semicolons, last commas, parentheses, how a number is spelt. */
export function withoutLayout(code: string): string {
  return code
    .replace(numberLiteral, plainNumber)
    .replace(/[\s;]+/g, '')
    .replace(/\\?['"`]/g, '"')
    .replace(/,(?=[)\]}>]|$)|[()]/g, '')
    .replace(/([{,])"([\w$]+)":/g, '$1$2:');
}

/** An edit inside a body is no edit of the function or statement that was reported. */
function withoutBody(code: string): string {
  const body = bodyStart.exec(code);
  return body ? code.slice(0, body.index + body[0].length) : code;
}

function sampleOf(text: string): number[] {
  const hashes = new Set(text.match(word)?.map((each) => shortHash(each) >>> 12));
  return [...hashes].sort((a, b) => a - b).slice(0, sampledWords);
}

/** The nearest line with a word is tried first, as it seldom calls for a search for the file's comments. */
function wordBefore(file: SourceFile, end: number, textOf: (span: Span) => string): string {
  const limit = Math.max(0, end - 4 * contextRadius);
  let last = end - 1;
  while (last > limit && !/\w/.test(file.text.charAt(last))) last--;
  const near = Math.max(limit, file.text.lastIndexOf('\n', last) + 1);
  const lastWordFrom = (start: number): string | undefined =>
    textOf({ start, end }).match(word)?.at(-1);
  return lastWordFrom(near) ?? lastWordFrom(limit) ?? '';
}

function refinedIdentityOf(
  file: SourceFile,
  { subject, measure }: Hit,
  line: Span,
): Identity['refined'] {
  const { start, end } = subject;
  // For a finding about a comment, the comment is the code.
  const first = { start, end: Math.min(end, start + contextRadius) };
  const isAboutComment = withoutComments(file, first)[0] !== file.text.slice(start, first.end)[0];
  const textOf = (span: Span): string =>
    isAboutComment ? file.text.slice(span.start, span.end) : withoutComments(file, span);
  const inFile = (given: Excerpt): string => (typeof given === 'string' ? given : textOf(given));
  const spanned = (): string => textOf({ start, end: Math.min(end, start + maxRefinedLength) });

  const given = subject.comparedCode ?? subject.code;
  const code = given === undefined ? (measure ? '' : spanned()) : inFile(given);
  const opensIndentedBody = bodyStart.exec(code)?.[0].endsWith('\n');
  const tokens = withoutBodies(
    tokensIn(opensIndentedBody ? withoutBody(code) : code).map(({ text }) => text),
  );
  const context =
    subject.context === undefined ? (measure ? spanned() : textOf(line)) : inFile(subject.context);
  const isRare = (tokens.join(' ').match(word)?.length ?? 0) > 1;
  return {
    nature: measure ? 'measured' : isRare ? 'rare' : 'common',
    code: shortHash(tokens.join(' ')),
    context: shortHash(withoutLayout(context.slice(0, maxCodeLength))),
    lead: shortHash(wordBefore(file, start, textOf)),
    words: sampleOf(context.slice(0, maxCodeLength)),
  };
}

export function textOfExcerpt(text: string, excerpt: Excerpt | undefined): string | undefined {
  return typeof excerpt === 'object' ? text.slice(excerpt.start, excerpt.end) : excerpt;
}

function spannedBy(file: SourceFile, { start, end }: Span): string {
  return file.text.slice(start, Math.min(end, start + maxCodeLength));
}

export function subjectOf(file: SourceFile, finding: Identified, line: number): Subject {
  const { start, end, about, measure } = finding;
  if (about) return { start, end, line, symbol: '', codeHash: shortHash(finding.code ?? '') };
  const excerptOf = (given: string | undefined): Excerpt | undefined => {
    if (given === undefined) return undefined;
    const at = file.text.lastIndexOf(given, end);
    return at === -1 ? given : { start: at, end: at + given.length };
  };
  const head = withoutBody(finding.code ?? (measure ? '' : spannedBy(file, finding)));
  return {
    start,
    end,
    line,
    symbol: (finding.symbol ?? symbolAt(file, line)).slice(-120),
    codeHash: shortHash(withoutLayout(head).slice(0, maxCodeLength / 4)),
    code: excerptOf(finding.code),
    comparedCode: excerptOf(finding.comparedCode),
    context: excerptOf(finding.context),
  };
}

const identities = new WeakMap<Subject, Identity>();

/** It can take a pass over the whole file, so ask only about findings that must be told apart or stored. */
export function identityOf(file: SourceFile, hit: Hit): Identity {
  const identity = identities.get(hit.subject) ?? workOutIdentity(file, hit);
  identities.set(hit.subject, identity);
  return identity;
}

function workOutIdentity(file: SourceFile, hit: Hit): Identity {
  const { subject, about, measure } = hit;
  const { start, line, symbol, codeHash } = subject;
  if (about) return { nature: 'file', symbol, code: codeHash, context: 0, lead: 0, words: [] };
  const spanned = spannedBy(file, subject);
  const head = withoutBody(textOfExcerpt(file.text, subject.code) ?? (measure ? '' : spanned));
  const lineStart = Math.max(file.lines.startOf(line), start - contextRadius);
  const lineEnd = Math.min(file.lines.endOf(line), start + contextRadius);
  const context =
    textOfExcerpt(file.text, subject.context) ??
    (measure ? spanned : file.text.slice(lineStart, lineEnd));
  const isRare = (head.match(word)?.length ?? 0) > 1;
  return {
    nature: measure ? 'measured' : isRare ? 'rare' : 'common',
    symbol,
    code: codeHash,
    context: shortHash(withoutLayout(context)),
    lead: shortHash(
      file.text
        .slice(Math.max(0, start - 80), start)
        .match(word)
        ?.at(-1) ?? '',
    ),
    words: sampleOf(context),
    refined: refinedIdentityOf(file, hit, { start: lineStart, end: lineEnd }),
  };
}

/** From 0 to 1: the share of the sampled words that both have. */
export function similarity(a: Identity, b: Identity): number {
  const shared = a.words.filter((each) => b.words.includes(each)).length;
  return shared === 0 ? 0 : shared / (a.words.length + b.words.length - shared);
}
