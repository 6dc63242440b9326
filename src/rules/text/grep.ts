import type { Edit, NameSupply, Piece } from '../../engine/finding.ts';
import { textOf } from '../../engine/template.ts';
import type { Exclusions } from '../exclusions.ts';
import { textKind } from './kind.ts';
import { offenceAt } from './offence.ts';
import type { Match, SearchOptions } from './patterns.ts';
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
  names?: NameSupply;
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

function pieceOf(written: string, { groups, spanOf }: Match): Piece {
  const text = valueOf(written, groups);
  const key = written.slice(1).replace('&', '0');
  const indices = key.startsWith('<')
    ? groups.indices?.groups?.[key.slice(1, -1)]
    : groups.indices?.[Number(key)];
  return { text: text ?? written, from: text && indices ? spanOf(indices) : undefined };
}

function editOf(template: string, match: Match, { pattern, names = {} }: GrepCheck): Edit {
  const pieces = template
    .split(new RegExp(`(${reference.source})`))
    .map((part, index) => (index % 2 === 1 ? pieceOf(part, match) : { text: part }));
  const { start, end } = match;
  return {
    start,
    end,
    text: textOf(pieces),
    template: { pieces, patterns: [], ruleText: pattern, isText: true, names },
  };
}

export const grepKind = textKind<GrepCheck>((check, { secret }) => {
  const { message, fix } = check;
  const search = compileSearch(check.pattern, check);
  const when = check.when === undefined ? undefined : compileSearch(check.when, check);
  return (file) => {
    if (when?.(file).length === 0) return [];
    return search(file).map((match) => ({
      ...offenceAt(file.text, match, secret),
      message,
      fix: fix === undefined ? undefined : [editOf(fix, match, check)],
    }));
  };
});
