import picocolors from 'picocolors';
import type { Finding } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { Report } from '../../engine/report.ts';
import { outcomeColours, severityColours } from '../colours.ts';
import type { FormatContext } from '../formatter.ts';
import { absolutePath } from '../paths.ts';
import { oneLine } from '../plain-text.ts';
import { describeFixable, headline, isPartial, messageWithOrigin } from '../wording.ts';
import { withoutCommands } from '../workflow-command.ts';

/** One long message must not pad all the others. */
const maxPadding = 100;

function cellsOf(finding: Finding): string[] {
  const message = oneLine(messageWithOrigin(finding)).replace(/(?<=[^ ])\.$/, '');
  return [`${finding.line}:${finding.column}`, finding.severity, message];
}

/** ESLint's default layout, which problem matchers for ESLint can read. */
export function formatStylish(report: Report, context: FormatContext): string {
  const paint = picocolors.createColors(context.colour);
  const { findings, counts, outcome, fixable } = report;
  const blocks = [...groupBy(findings, ({ path }) => path)].map(([path, own]) => {
    const rows = own.map(cellsOf);
    const widths = [0, 1, 2].map((column) =>
      rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
    );
    const lines = own.map(({ severity, ruleId }, index) => {
      const [place, level, message] = (rows[index] ?? []).map((cell, column) =>
        cell.padEnd(Math.min(maxPadding, widths[column] ?? 0)),
      );
      const cells = [paint.dim(place), paint[severityColours[severity]](level), message];
      return `  ${cells.join('  ')}  ${paint.dim(oneLine(ruleId))}`;
    });
    return [paint.underline(oneLine(absolutePath(path, context))), ...lines].join('\n');
  });

  const kinds = [plural(counts.error, 'error'), plural(counts.warning, 'warning')];
  if (counts.info > 0) kinds.push(plural(counts.info, 'info', 'info'));
  const closing = [
    findings.length > 0 && `✖ ${plural(findings.length, 'problem')} (${kinds.join(', ')})`,
    fixable > 0 && `  ${describeFixable(report)}`,
    isPartial(report) && headline(report),
  ].filter(Boolean);
  if (closing.length === 0) return '';
  const colour = paint[outcome === 'passed' ? 'yellow' : outcomeColours[outcome]];
  return withoutCommands(`\n${[...blocks, paint.bold(colour(closing.join('\n')))].join('\n\n')}\n`);
}
