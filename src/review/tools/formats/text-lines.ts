import vm from 'node:vm';
import { splitLines } from '../../../change/line-index.ts';
import { compilePattern } from '../../../rules/text/patterns.ts';
import type { Diagnostic } from './diagnostic.ts';
import { lineRegion, severityOf, UnreadableOutput } from './diagnostic.ts';

/** A path has no colon but a drive's, and a letter: `12:30:05: Starting` is a log. */
const usualLine =
  /^(?=[^:]*[^\d\s:[\]-])(?<path>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+)(?::(?<column>\d+))?: *(?:(?<severity>error|warning|note|info|style|hint): +)?(?<message>(?!\d+(?::|\]|$))\S.*)/;

/** `Quote this. [SC2086]`, or `E501 line too long`. */
const ruleAtEnd = /^(?<message>.*\S) +\[(?<rule>[\w@./-]+)\]$/;
const ruleAtStart = /^(?<rule>[A-Z]+\d+):? (?<message>.+)/;

const maxLineLength = 4000;
const maxSeconds = 10;

type Groups = Partial<Record<string, string>>;

function withRule(groups: Groups): Groups {
  const { message = '' } = groups;
  return { ...groups, ...(ruleAtEnd.exec(message) ?? ruleAtStart.exec(message))?.groups };
}

/** A team's pattern may run away, and nothing else can stop one on this thread. */
function matchEach(lines: readonly string[], pattern: RegExp): (Groups | undefined)[] {
  const work = (): unknown =>
    lines.map((line) => pattern.exec(line.slice(0, maxLineLength))?.groups);
  try {
    return vm.runInNewContext('work()', { work }, { timeout: maxSeconds * 1000 });
  } catch {
    throw new UnreadableOutput(`the pattern took more than ${maxSeconds} seconds`);
  }
}

/** One finding a line, with any indented lines below it. Any other line is a log, and is passed over. */
export function readTextLines(text: string, pattern?: string): Diagnostic[] {
  const lines = splitLines(text);
  const matches = matchEach(lines, pattern ? compilePattern(pattern) : usualLine);
  const indentedBelow = (index: number): string => {
    let end = index + 1;
    while (!matches[end] && /^\s+\S/.test(lines[end] ?? '')) end++;
    return lines.slice(index + 1, end).join('\n');
  };
  return matches.flatMap((matched, index): Diagnostic[] => {
    if (!matched) return [];
    const groups = pattern ? matched : withRule(matched);
    const { path, message = '', rule, severity } = groups;
    return [
      {
        path,
        region: lineRegion(groups),
        counting: { unit: 'characters' },
        message,
        detail: indentedBelow(index) || undefined,
        rule,
        severity: severityOf(severity),
      },
    ];
  });
}
