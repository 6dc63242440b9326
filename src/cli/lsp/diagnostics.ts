import type { Diagnostic, Range } from 'vscode-languageserver/node';
import { DiagnosticSeverity } from 'vscode-languageserver/node';
import type { Finding } from '../../engine/finding.ts';
import type { Problem } from '../../engine/report.ts';
import { ruleOf } from '../../engine/report.ts';
import { isWebAddress } from '../../report/markdown-text.ts';
import { fullMessage, incompleteRuleId } from '../../report/wording.ts';
import type { BufferReview } from './buffer-review.ts';

const source = 'hunkwise';
const maxDiagnostics = 1000;
const severityNames = { error: 'Error', warning: 'Warning', info: 'Information' } as const;

function restOfLine(line: number, character: number): Range {
  return { start: { line, character }, end: { line: line + 1, character: 0 } };
}

/** A whole function that is too long is underlined on its first line only. */
export function rangeShown(finding: Finding, review: BufferReview): Range {
  const lineEnd = finding.start + review.text.slice(finding.start).search(/\r?\n|$/);
  const end = finding.measure || finding.about ? lineEnd : finding.end;
  return review.rangeOf({ start: finding.start, end });
}

export function diagnosticFor(finding: Finding, review: BufferReview): Diagnostic {
  const url = ruleOf(finding, review.whole)?.url;
  const isMuted = review.isOld(finding) && review.file.workspace.editor.oldFindings === 'hint';
  const message = fullMessage(finding, review.whole);
  return {
    range: rangeShown(finding, review),
    severity: DiagnosticSeverity[isMuted ? 'Hint' : severityNames[finding.severity]],
    code: finding.ruleId,
    codeDescription: isWebAddress(url) ? { href: url } : undefined,
    source,
    message: isMuted ? `${message}\nThis is older than your change.` : message,
  };
}

/** So that a file which was not checked never looks clean. */
export function notChecked(message: string): Diagnostic {
  const severity = DiagnosticSeverity.Error;
  return { range: restOfLine(0, 0), severity, code: incompleteRuleId, source, message };
}

export function diagnosticsOf(review: BufferReview): Diagnostic[] {
  return [
    ...review.report.failures.map(({ message }) => notChecked(message)),
    ...review.findings.slice(0, maxDiagnostics).map((finding) => diagnosticFor(finding, review)),
  ];
}

export function problemDiagnostic(
  { line = 1, column = 1, message }: Problem,
  isFatal: boolean,
): Diagnostic {
  const severity = isFatal ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  return { range: restOfLine(line - 1, column - 1), severity, source, message };
}
