import { commentsOf } from './comments.ts';
import type { Span } from './finding.ts';
import type { SourceFile } from './source-file.ts';

/** A word, a string or a sign, in a form that a formatter would not change. */
export interface CodeToken {
  text: string;
  start: number;
}

const tokenPattern =
  /(?<![\p{L}\p{N}_]{3}|[^\Wfrbu])'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"|`(?:[^`\\]|\\[^])*`|(?:0[box][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|(?<![\w$.)\]])\.\d[\d_]*)(?:e[+-]?\d+)?)(?![\w$])|[\p{L}\p{N}_$]+|=>|[^\s;]/giu;

export function isWord(text: string | undefined): boolean {
  return text !== undefined && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text);
}

/** Moving a template indents its lines again, and a formatter wraps what is between `${` and `}`. */
function plainString(literal: string): string {
  const content = literal
    .slice(1, -1)
    .replace(/\\(?=['"`])/g, '')
    .replace(/\$\{[^}]*\}/g, (expression) =>
      expression.replace(/[\s()]|,(?=\s*[)\]}])/g, '').replaceAll("'", '"'),
    )
    .replace(/\r?\n\s*/g, '\n');
  return `"${content}"`;
}

function plainText(token: string): string {
  if (/^['"`]/.test(token)) return token.length > 1 ? plainString(token) : '"';
  const value = /^\.?\d/.test(token) ? Number(token.replaceAll('_', '')) : NaN;
  return Number.isSafeInteger(Math.trunc(value)) ? String(value) : token;
}

const keywordsBeforeGroup =
  /^(?:return|await|async|yield|typeof|void|throw|case|in|of|else|default|and|or|not)$/;

/** Drops the parentheses that only group, last commas, and the quotes of a property's name. */
function withoutOptionalSigns(tokens: readonly CodeToken[]): CodeToken[] {
  const kept: CodeToken[] = [];
  const areCalls: boolean[] = [];
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]?.text ?? '';
    const next = tokens[index + 1]?.text ?? '';
    if (token.text === '(') {
      // `new C` and `new C()` are one.
      const isBareNew = tokens[index - 2]?.text === 'new' && next === ')';
      const isCall = isWord(previous) && !keywordsBeforeGroup.test(previous) && !isBareNew;
      areCalls.push(isCall);
      if (isCall) kept.push(token);
    } else if (token.text === ')') {
      if (areCalls.pop()) kept.push(token);
    } else if (next === ':' && /^[{,]$/.test(previous) && /^"[\w$]+"$/.test(token.text)) {
      kept.push({ start: token.start, text: token.text.slice(1, -1) });
    } else if (token.text !== ',' || !/^[)\]}>]?$/.test(next)) {
      kept.push(token);
    }
  }
  return kept;
}

/** The tokens of a piece of code in any language. It must have no comments. `offset` is where it starts. */
export function tokensIn(code: string, offset = 0): CodeToken[] {
  const tokens = Array.from(code.matchAll(tokenPattern), (match) => ({
    text: plainText(match[0]),
    start: offset + match.index,
  }));
  return withoutOptionalSigns(tokens);
}

const declaringKeyword = /^(?:function|class|interface|enum|namespace)$/;
const beforeBody = /^(?:=>|\)|try|else|do|finally)$/;

/**
 * An edit inside a body is no edit of what was reported. A function or a statement ends where its
 * body opens, while a callback's body is left out and the arguments after it are kept.
 */
export function withoutBodies(tokens: readonly string[]): string[] {
  const kept: string[] = [];
  let depth = 0;
  let bodyDepth: number | undefined;
  let expectsBody = false;
  for (const [index, text] of tokens.entries()) {
    if (/^[)\]}]$/.test(text)) depth--;
    if (depth === bodyDepth) bodyDepth = undefined;
    if (bodyDepth === undefined) {
      const previous = tokens[index - 1] ?? '';
      kept.push(text);
      expectsBody ||= declaringKeyword.test(text) && previous !== '.' && tokens[index + 1] !== ':';
      if (
        text === '{' &&
        (beforeBody.test(previous) || (expectsBody && !/^[(,:]$/.test(previous)))
      ) {
        if (depth <= 0) return kept;
        bodyDepth = depth;
        expectsBody = false;
      }
    }
    if (/^[([{]$/.test(text)) depth++;
  }
  return kept;
}

/** A part of a file with spaces in place of its comments, so that offsets hold. */
export function withoutComments(file: SourceFile, { start, end }: Span): string {
  const text = file.text.slice(start, end);
  // Finding a file's comments takes a pass over all of it.
  if (!/\/[/*]|\*\/|[#%]|--/.test(text)) return text;
  let result = '';
  for (const comment of file.derive(commentsOf)) {
    if (comment.end <= start || comment.start >= end) continue;
    result += text.slice(result.length, Math.max(0, comment.start - start));
    result = result.padEnd(Math.min(end, comment.end) - start);
  }
  return result + text.slice(result.length);
}

/** A file's code, less its comments and layout. Use it through `file.derive`. */
export function codeTokens(file: SourceFile): CodeToken[] {
  return tokensIn(withoutComments(file, { start: 0, end: file.text.length }));
}
