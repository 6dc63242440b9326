import { plural } from '../../text/plural.ts';
import type { Report } from '../../engine/report.ts';
import type { FormatContext } from '../formatter.ts';
import { absolutePath } from '../paths.ts';
import { headline, isPartial, messageWithOrigin } from '../wording.ts';
import { logLine } from '../workflow-command.ts';

const levels = { error: 'Error', warning: 'Warning', info: 'Info' };

/** ESLint's one-line layout. */
export function formatCompact(report: Report, context: FormatContext): string {
  const lines = report.findings.map((finding) => {
    const { path, line, column, severity, ruleId } = finding;
    const place = `${absolutePath(path, context)}: line ${line}, col ${column}`;
    return logLine(`${place}, ${levels[severity]} - ${messageWithOrigin(finding)} (${ruleId})`);
  });
  if (lines.length > 0) lines.push('', plural(report.findings.length, 'problem'));
  if (isPartial(report)) lines.push(headline(report));
  return lines.map((line) => `${line}\n`).join('');
}
