import type { ErrorCode, Pair, Scalar, YAMLMap } from 'yaml';

const indentation = 'Check the indentation: the keys of one mapping must start in one column.';

const adviceByCode: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Remove one of the two. To start another rule, put a line of --- before it.',
  BAD_DQ_ESCAPE: 'Use single quotes, in which a backslash is only a backslash.',
};

function quoteIt(key: string, value: string): string {
  return `Put the value in quotes: ${key}'${value.trim().replaceAll("'", "''")}'`;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** The way out that one line calls for, if anything about it is amiss. */
function adviceOnLine(line: string): string | undefined {
  const [, key, value = ''] = /^\s*((?:- +)?[\w-]+: +|- +)(\S.*)$/.exec(line) ?? [];
  if (key === undefined)
    return /^\s*[\w-]+:\S/.test(line) ? 'Put a space after the colon.' : undefined;
  if (/^(?:'[^']*|"[^"]*)$/.test(value)) return `Close the quote that opens with ${value[0]}.`;
  if (/^'(?:[^']|'')*'\s*[^\s#']/.test(value) && value.trimEnd().endsWith("'"))
    return "Inside single quotes, write each ' twice.";
  if (/^[[{]/.test(value)) {
    if (count(value, /[[{]/g) > count(value, /[\]}]/g))
      return 'Close the bracket that this line opens.';
    if (/^\{\s*[\w-]+:|^\[.*\]\s*$/.test(value))
      return 'Inside [ ] or { }, put quotes round any value that starts with * or !, or holds a comma, a bracket or ": ".';
  }
  const isWholeQuote = /^(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*")\s*(?:#.*)?$/.test(value);
  return !isWholeQuote && /^[*!@`%[{'"]|^[|>].*\w\w|:(?:\s|$)/.test(value)
    ? quoteIt(key, value)
    : undefined;
}

/** `lines` are the document's, from the one with the fault back to its first. */
export function yamlAdvice(code: ErrorCode | undefined, lines: readonly string[]): string {
  // An open quote or bracket shows as a fault only on a later line.
  const unclosed = lines.map(adviceOnLine).find((advice) => advice?.startsWith('Close'));
  return (code && adviceByCode[code]) ?? adviceOnLine(lines[0] ?? '') ?? unclosed ?? indentation;
}

/** In `{ a: f(x, y) }`, YAML takes `y)` for a key. Says so, if `pair` is such a key. */
export function commaAdvice(
  { flow, items }: YAMLMap,
  pair: Pair,
  text: string,
): string | undefined {
  if (!flow || pair.value !== null) return undefined;
  const index = items.indexOf(pair);
  const first = items.findLastIndex(({ value }, at) => at < index && value !== null);
  const next = items.findIndex(({ value }, at) => at > index && value !== null);
  const value = items[first]?.value as Scalar | undefined;
  const last = items.at(next === -1 ? -1 : next - 1)?.key as Scalar;
  if (value?.type !== 'PLAIN') return undefined;
  const meant = text.slice(value.range?.[0], last.range?.[1]);
  return `Inside { }, a comma ends the value. ${quoteIt(`${String(items[first]?.key)}: `, meant)}`;
}
