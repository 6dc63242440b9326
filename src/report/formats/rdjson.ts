import type { Finding, Span } from '../../engine/finding.ts';
import { asOneEdit } from '../../engine/fix.ts';
import type { LineIndex } from '../../change/line-index.ts';
import type { Report } from '../../engine/report.ts';
import { ruleOf } from '../../engine/report.ts';
import type { FormatContext } from '../formatter.ts';
import { absolutePath, findingsByFile } from '../paths.ts';
import { linesOf } from '../source-lines.ts';
import { fullMessage, gapsOf, incompleteRuleId } from '../wording.ts';

/** reviewdog counts columns in UTF-8 bytes. Each count starts from the last, as a line may be huge. */
class ByteRanges {
  #last = { offset: 0, line: 1, column: 1 };

  constructor(readonly lines: LineIndex) {}

  of({ start, end }: Span): object {
    return { start: this.#positionOf(start), end: this.#positionOf(end) };
  }

  #positionOf(offset: number): object {
    const line = this.lines.lineOf(offset);
    const from =
      line === this.#last.line ? this.#last : { offset: this.lines.startOf(line), column: 1 };
    const bytes = Buffer.byteLength(this.lines.text.substring(from.offset, offset));
    const column = from.column + (offset < from.offset ? -bytes : bytes);
    this.#last = { offset, line, column };
    return { line, column };
  }
}

function diagnosticFor(
  finding: Finding,
  ranges: ByteRanges,
  report: Report,
  context: FormatContext,
): object {
  const { path, line, ruleId, severity, fix, holdsSecret, about } = finding;
  const { lines } = ranges;
  const edit = fix && !holdsSecret ? asOneEdit(lines.text, fix) : undefined;
  return {
    message: fullMessage(finding, report),
    location: {
      path: absolutePath(path, context),
      range: about || lines.text === '' ? { start: { line } } : ranges.of(finding),
    },
    severity: severity.toUpperCase(),
    code: { value: ruleId, url: ruleOf(finding, report)?.url },
    suggestions: edit && [{ range: ranges.of(edit), text: edit.text }],
  };
}

export function formatRdjson(report: Report, context: FormatContext): string {
  const gaps = gapsOf(report).map(({ message, path = '.' }) => ({
    message,
    location: { path: absolutePath(path, context) },
    severity: 'ERROR',
    code: { value: incompleteRuleId },
  }));
  const findings = [...findingsByFile(report)].flatMap(([path, own]) => {
    const ranges = new ByteRanges(linesOf(report, path));
    return own.map((finding) => diagnosticFor(finding, ranges, report, context));
  });
  return `${JSON.stringify({ source: { name: 'hunkwise' }, diagnostics: [...gaps, ...findings] })}\n`;
}
