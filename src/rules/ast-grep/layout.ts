import { withoutSpans } from '../../engine/embedded.ts';
import type { Span } from '../../engine/finding.ts';
import { indentAt } from './template.ts';

/** The code that a rule matched, and where its captures are. */
export interface Matched extends Span {
  /** The whole file. */
  text: string;
  captures: ReadonlyMap<string, Span>;
}

/** A list that has its items on lines of their own. */
interface Wrapping {
  /** How much further in than its closing bracket they are. */
  step: string;
  hasTrailingComma: boolean;
}

interface Brackets extends Span {
  /** Its commas, semicolons and metavariables, less those of inner brackets. */
  tokens: RegExpExecArray[];
}

const tokenPattern =
  /(['"`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\/|\${1,3}[A-Z_][A-Z\d_]*|[()[\]{},;]/g;
const keywordAtEnd =
  /\b(?:if|while|for|switch|return|await|yield|typeof|void|in|of|not|and|or|else|case|throw)\s*$/;

/** Each pair from its opening bracket to its closing one, inner pairs first. */
function bracketsIn(code: string): Brackets[] {
  const open: Brackets[] = [];
  const closed: Brackets[] = [];
  for (const token of code.matchAll(tokenPattern)) {
    if ('([{'.includes(token[0])) open.push({ start: token.index, end: 0, tokens: [] });
    else if (!')]}'.includes(token[0])) open.at(-1)?.tokens.push(token);
    else closed.push(...open.splice(-1).map((pair) => ({ ...pair, end: token.index })));
  }
  return closed;
}

/** For each capture that stands directly in a wrapped list of the matched code, how that is wrapped. */
function wrappingsIn({ text, start, end, captures }: Matched): Map<string, Wrapping> {
  const code = text.slice(start, end);
  const within = [...captures]
    .map(([name, span]) => ({ name, start: span.start - start, end: span.end - start }))
    .filter((span) => span.start >= 0 && span.end <= code.length);
  const pairs = bracketsIn(withoutSpans(code, within));
  const wrappings = new Map<string, Wrapping>();
  for (const capture of within) {
    const pair = pairs.find((each) => each.start < capture.start && capture.end <= each.end);
    const inside = pair ? code.slice(pair.start + 1, pair.end) : '';
    const itemIndent = /^[ \t]*\r?\n(?:\s*\n)?([ \t]*)/.exec(inside)?.[1];
    const closingIndent = /\n([ \t]*)$/.exec(inside)?.[1];
    if (itemIndent === undefined || closingIndent === undefined) continue;
    wrappings.set(capture.name, {
      step: itemIndent.slice(closingIndent.length),
      hasTrailingComma: /,(?:\s*(?:\/\/|#).*|\s*\/\*.*\*\/)*$/.test(inside.trimEnd()),
    });
  }
  return wrappings;
}

function nameOf(token: string): string {
  return token.replace(/^\$+/, '');
}

/** A comma may end the arguments of a call or a literal, but not a group, a condition or an index. */
function takesTrailingComma(template: string, { start }: Brackets): boolean {
  const before = template.slice(0, start);
  const followsOperand = /[\w$)\]>]$|\?\.$/.test(before) && !keywordAtEnd.test(before);
  return template[start] === '{' || followsOperand === (template[start] === '(');
}

function wrapped(template: string, pair: Brackets, { step, hasTrailingComma }: Wrapping): string {
  const indent = indentAt(template, pair.start);
  const separators = template[pair.start] === '{' ? [',', ';'] : [','];
  const ends = pair.tokens
    .filter(([token]) => separators.includes(token))
    .map(({ index }) => index + 1);
  const items = [pair.start + 1, ...ends]
    .map((start, index) => template.slice(start, ends[index] ?? pair.end).trim())
    .filter((item) => item !== '');
  const needsComma =
    hasTrailingComma && takesTrailingComma(template, pair) && !/[,;]$/.test(items.at(-1) ?? '');
  const lines = items.map((item) => `\n${indent}${step}${item}`).join('');
  return `${template.slice(0, pair.start + 1)}${lines}${needsComma ? ',' : ''}\n${indent}${template.slice(pair.end)}`;
}

/** Keeps the breaks of a chain of calls, of a long operation, and round the children of an element. */
function withLineBreaks(
  template: string,
  matched: Matched,
  wrappings: ReadonlyMap<string, Wrapping>,
): string {
  const { text, start, end, captures } = matched;
  const base = indentAt(text, start).length;
  const surrounded = /(?:([,>]|[=&|?:+] ?) ?)?(\${1,3}[A-Z_][A-Z\d_]*)(?=(\??\.\w|<\/)?)/g;
  const quoted = [...template.matchAll(tokenPattern)].filter(([, quote]) => quote);
  return template.replace(
    surrounded,
    (whole, lead = '', variable: string, next = '', at: number) => {
      const span = captures.get(nameOf(variable));
      const isQuoted = quoted.some(
        ({ index, 0: string }) => index < at && at < index + string.length,
      );
      if (!span || isQuoted) return whole;
      const [, previous, indentBefore] =
        /(\S)\s*\n([ \t]*)$/.exec(text.slice(start, span.start)) ?? [];
      const [, indentAfter, following] =
        /^\s*\n([ \t]*)(\??\.|<\/)/.exec(text.slice(span.end, end)) ?? [];
      const breaksBefore =
        previous !== undefined &&
        lead !== '' &&
        (previous === ',') === (lead === ',') &&
        !wrappings.has(nameOf(variable));
      const breaksAfter =
        following !== undefined && next !== '' && (following === '</') === (next === '</');
      const head = breaksBefore
        ? `${lead.trimEnd()}\n${indentBefore?.slice(base)}${variable}`
        : whole;
      return breaksAfter ? `${head}\n${indentAfter?.slice(base)}` : head;
    },
  );
}

/** A template of one line, broken into lines where the code that it replaces was. */
export function laidOutLike(template: string, matched: Matched): string {
  if (!matched.text.slice(matched.start, matched.end).includes('\n')) return template;
  if (template.trim().includes('\n')) return template;
  const wrappings = wrappingsIn(matched);
  let laidOut = withLineBreaks(template, matched, wrappings);
  for (let from = 0; ;) {
    const [next] = bracketsIn(laidOut)
      .filter(({ start }) => start >= from)
      .sort((a, b) => a.start - b.start);
    if (!next) return laidOut;
    from = next.start + 1;
    const wrapping = next.tokens.map(([token]) => wrappings.get(nameOf(token))).find(Boolean);
    if (wrapping) laidOut = wrapped(laidOut, next, wrapping);
  }
}
