import * as z from 'zod';
import { messageOf } from '../../change/user-error.ts';
import { compilePattern } from '../../rules/text/patterns.ts';

const posixClasses = new Map(
  Object.entries({
    alnum: 'A-Za-z0-9',
    alpha: 'A-Za-z',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-/:-@\\[-`\\{-~',
    space: '\\s',
    upper: 'A-Z',
    word: '\\w',
    xdigit: '0-9A-Fa-f',
  }),
);

/** An escape, or a bracket expression with any POSIX classes in it. */
const escapeOrBrackets = /\\[^]|\[(?:\[:\w+:\]|\\[^]|[^\]\\])*(?:\]|\\?$)/g;

function withoutPosixClasses(source: string): string {
  return source.replace(escapeOrBrackets, (token) => {
    if (posixClasses.has(/^\[:(\w+):\]$/.exec(token)?.[1] ?? ''))
      throw new Error(`a POSIX class needs two pairs of brackets: [${token}]`);
    return token.replace(/(?<!^)\[:(\w+):\]/g, (written, name: string) => {
      const members = posixClasses.get(name);
      if (members === undefined) throw new Error(`there is no POSIX class ${written}`);
      return members;
    });
  });
}

function sourceOf(written: unknown): unknown {
  if (typeof written === 'number') return String(written);
  // A YAML block ends in a line break that nobody meant, and that no line would match.
  if (typeof written === 'string') return written.replace(/(?<=.)\n$/, '');
  if (!(written instanceof RegExp)) return written;
  const flags = written.flags.replace(/[^is]/g, '');
  return flags ? `(?${flags})${written.source}` : written.source;
}

/** A regular expression, checked here so that a fault is reported at its own line. It comes out in JavaScript's syntax. */
export const pattern = z.preprocess(sourceOf, z.string().min(1)).transform((written, context) => {
  try {
    if (written.includes('\b'))
      throw new Error('\\b was read as a backspace. Write \\\\b, or use single quotes in YAML');
    const foreign = written.match(/\\[^]/g)?.find((escape) => /[AZzhRQK]/.test(escape));
    if (foreign)
      throw new Error(
        `JavaScript reads ${foreign} as the letter ${foreign[1]}. Write ^ and $ for the ends of a line, and \\s for a space`,
      );
    const source = withoutPosixClasses(written);
    compilePattern(source);
    return source;
  } catch (error) {
    const cause = messageOf(error).replace(
      /^Invalid regular expression: [^]*\/\w*: (.*)$/,
      (_, why: string) =>
        /^\*+[./]/.test(written)
          ? 'it looks like a glob, and those go in "files" or "ignores"'
          : `${why.toLowerCase()}. To match a character such as ( or [ itself, put a backslash before it`,
    );
    context.addIssue(`/${written}/ is not a valid regular expression: ${cause}`);
    return z.NEVER;
  }
});

/** With no anchor or lookaround, a pattern that matches no text at all matches in every text. */
function matchesEverywhere(source: string): boolean {
  return !/(?<!\[)\^|\$|\\[bB]|\(\?<?[=!]/.test(source) && compilePattern(source).test('');
}

/** For a pattern whose match excuses a finding. */
export const selectivePattern = pattern.refine(
  (source) => !matchesEverywhere(source),
  'It matches every text, so the rule could never report. Look for a stray |, * or ?',
);
