import { splitLines } from '../../../change/line-index.ts';
import type { Diagnostic } from './diagnostic.ts';
import { countingOfRule, lineRegion, severityOf } from './diagnostic.ts';

export const annotation = /^\s*::(error|warning|notice)(?: ([^]*?))?::([^]*)/;

function unescaped(text: string, escapes: RegExp): string {
  return text.replace(escapes, decodeURIComponent);
}

function propertiesOf(written: string): Map<string, string> {
  const pairs = written.split(',').map((pair) => /^\s*(\w+)=([^]*)/.exec(pair) ?? []);
  return new Map(
    pairs.map(([, name = '', value = '']) => [name, unescaped(value, /%(?:0A|0D|25|2C|3A)/g)]),
  );
}

/** A title is often the rule's id, alone or as in `ruff (F401)`. Otherwise it is prose. */
function ruleIn(title: string): string | undefined {
  return /^\S+$/.exec(title)?.[0] ?? /^\S+ \((\S+)\)$/.exec(title)?.[1];
}

/** GitHub's `::error file=…::message`. Any other line is a log, and is passed over. */
export function readWorkflowCommands(text: string): Diagnostic[] {
  return splitLines(text).flatMap((line): Diagnostic[] => {
    const [, level, written = '', body = ''] = annotation.exec(line) ?? [];
    if (!level) return [];
    const properties = propertiesOf(written);
    const title = properties.get('title') ?? '';
    const rule = ruleIn(title);
    const path = properties.get('file');
    const message = unescaped(body, /%(?:0A|0D|25)/g);
    // Some repeat the place, for people who read the log.
    const said = message.startsWith(`${path}:`) ? message.replace(/^.+?:\d+:\d+: /, '') : message;
    return [
      {
        path,
        region: lineRegion({
          line: properties.get('line'),
          column: properties.get('col'),
          endLine: properties.get('endLine'),
          endColumn: properties.get('endColumn'),
        }),
        counting: countingOfRule(rule),
        message: title && !rule ? `${title}: ${said}` : said,
        rule,
        severity: severityOf(level),
      },
    ];
  });
}
