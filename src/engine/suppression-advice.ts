import { commentFormAbove } from './comment-places/in-file.ts';
import type { CommentForm } from './comment-syntax.ts';
import { markup } from './comment-syntax.ts';
import type { Edit, Finding } from './finding.ts';
import { SourceFile } from './source-file.ts';
import { isDirectiveLine, suppressionsOf } from './suppressions.ts';

/** A comment that suppresses a finding, and changes nothing else. */
export interface SuppressionAdvice {
  comment: string;
  /** It goes on a line of its own above this one. */
  line: number;
  edit: Edit;
}

type Subject = Pick<Finding, 'ruleId' | 'line' | 'about'>;

function written(form: CommentForm, directive: string, reason: string | undefined): string {
  // XML allows no "--" in a comment.
  const separator = form === markup ? ':' : ' --';
  const words = reason === undefined ? directive : `${directive}${separator} ${reason}`;
  return [form.open, words, form.close].filter(Boolean).join(' ');
}

/** Above any other tool's directives, which must stay next to their line. */
function lineAbove(file: SourceFile, from: number): number | undefined {
  for (let line = from; line >= 1; line--) {
    const followsDirective = line > 1 && isDirectiveLine(file.lines.textOf(line - 1));
    if (!followsDirective && commentFormAbove(file, line)) return line;
  }
  return undefined;
}

function firstFreeLine(file: SourceFile): number | undefined {
  const lastLine = Math.max(1, file.lines.count);
  for (let line = 1; line <= lastLine; line++) if (commentFormAbove(file, line)) return line;
  return undefined;
}

/** Reads the file as the next review will. */
function works(file: SourceFile, { edit, line }: SuppressionAdvice, finding: Subject): boolean {
  const text = file.text.slice(0, edit.start) + edit.text + file.text.slice(edit.end);
  const moved = finding.line < line ? finding.line : finding.line + 1;
  return suppressionsOf(new SourceFile({ ...file, text })).some(
    (each) =>
      each.line === line &&
      each.ruleIds.includes(finding.ruleId) &&
      each.from <= moved &&
      moved <= each.to,
  );
}

/** Nothing where no comment is sure to work, as in JSON. A finding about a file has no line to suppress. */
export function suppressionAdvice(
  file: SourceFile,
  finding: Subject,
  extent: 'next-line' | 'file',
  reason?: string,
): SuppressionAdvice | undefined {
  if (finding.about === 'change' || (finding.about && extent !== 'file')) return undefined;
  const line = extent === 'file' ? firstFreeLine(file) : lineAbove(file, finding.line);
  const form = line && commentFormAbove(file, line);
  if (!form) return undefined;
  const comment = written(form, `hunkwise-ignore-${extent} ${finding.ruleId}`, reason);
  const start = file.lines.startOf(line);
  const indent = /^[ \t]*/.exec(file.lines.textOf(line))?.[0] ?? '';
  const ending = file.text.includes('\r\n') ? '\r\n' : '\n';
  const advice = { comment, line, edit: { start, end: start, text: indent + comment + ending } };
  return works(file, advice, finding) ? advice : undefined;
}
