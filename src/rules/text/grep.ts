import type { Exclusions } from '../exclusions.ts';
import { textKind } from './kind.ts';
import { offenceAt } from './offence.ts';
import type { SearchOptions } from './patterns.ts';
import { compilePattern, compileSearch } from './patterns.ts';

/** Each match is a finding. */
export interface GrepCheck extends SearchOptions, Exclusions {
  kind: 'grep';
  message: string;
  pattern: string;
  /** Only files in which this matches are searched. */
  when?: string;
  /** Replaces the match. `$1`, `$<name>`, `$&` and `$$` work. */
  fix?: string;
}

const reference = /\$(?:[$&]|\d\d?|<[^>]+>)/g;

/** What a reference stands for, or nothing if the pattern has no such group. */
function valueOf(written: string, match: RegExpExecArray): string | undefined {
  const key = written.slice(1);
  const { groups = {} } = match;
  if (key === '$') return key;
  if (key === '&') return match[0];
  if (key.startsWith('<'))
    return key.slice(1, -1) in groups ? (groups[key.slice(1, -1)] ?? '') : undefined;
  const number = Number(key) < match.length ? key : key.slice(0, 1);
  return Number(number) >= 1 && Number(number) < match.length
    ? (match[Number(number)] ?? '') + key.slice(number.length)
    : undefined;
}

/** It would be written into the code as it stands. */
export function unknownGroupIn(fix: string, pattern: string): string | undefined {
  const { source, flags } = compilePattern(pattern);
  const unmatched = new RegExp(`|${source}`, flags).exec('');
  return fix.match(reference)?.find((each) => unmatched && valueOf(each, unmatched) === undefined);
}

function expand(template: string, match: RegExpExecArray): string {
  return template.replace(reference, (written) => valueOf(written, match) ?? written);
}

export const grepKind = textKind<GrepCheck>((check, { secret }) => {
  const { message, fix } = check;
  const search = compileSearch(check.pattern, check);
  const when = check.when === undefined ? undefined : compileSearch(check.when, check);
  return (file) => {
    if (when?.(file).length === 0) return [];
    return search(file).map(({ start, end, groups }) => ({
      ...offenceAt(file.text, { start, end }, secret),
      message,
      fix: fix === undefined ? undefined : [{ start, end, text: expand(fix, groups) }],
    }));
  };
});
