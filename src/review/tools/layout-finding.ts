import type { Fix, RawFinding } from '../../engine/finding.ts';
import { withFact } from '../../rules/team-message.ts';
import type { ToolCheck } from '../../rules/tool.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { Piece } from './pieces.ts';
import { editsOf, isOnChangedLines, piecesOf } from './pieces.ts';
import { textOf } from './rewrite.ts';
import { codeOfMessage } from './tool-findings.ts';

/** What a formatter would do to one file of the head. */
export interface Reformatting {
  rule: ActiveRule;
  path: string;
  /** All that it would do. */
  pieces: Piece[];
  /** Those that are the change's to make. */
  own: Piece[];
}

/** Converting only some of a file's line endings would leave it with two kinds. */
function withOldEndings(formatted: string, head: string, base: string): string {
  const hasCrlf = (text: string): boolean => text.includes('\r\n');
  if (base === '' || hasCrlf(base) !== hasCrlf(head) || hasCrlf(head) === hasCrlf(formatted))
    return formatted;
  return formatted.replace(/\r?\n/g, hasCrlf(head) ? '\r\n' : '\n');
}

/** Both sides must have read the file. */
export function reformattingOf(
  context: ReviewContext,
  rule: ActiveRule,
  path: string,
  formatted: string,
): Reformatting {
  const { head, base } = context;
  const text = textOf(head, path);
  if (!base || rule.scope === 'files') {
    const pieces = piecesOf(text, formatted);
    return { rule, path, pieces, own: pieces };
  }
  const earlier = textOf(base, context.basePathOf(path) ?? '');
  const pieces = piecesOf(text, withOldEndings(formatted, text, earlier));
  const change = context.lineMapOf(path);
  return { rule, path, pieces, own: pieces.filter((piece) => isOnChangedLines(piece, change)) };
}

/** One for the file, at the first place. With no `fix` that is known to be safe, a rewrite is only suggested. */
export function layoutFinding(
  { rule, own, pieces }: Reformatting,
  fix: Fix | undefined,
  name = rule.spec.id,
): RawFinding {
  const { id, url, reason, hint, section, category, check } = rule.spec;
  const start = own[0]?.start ?? 0;
  const places = editsOf(own).length;
  const message = (check as ToolCheck).message ?? `${name} would rewrite this.`;
  const finding: RawFinding = {
    start,
    end: start,
    about: 'file',
    message: withFact(message, `Places to change in this file: ${places}.`),
    tool: id,
    rule: { id: name, severity: rule.severity, url, reason, hint, section, category },
    fix,
    suggestions: fix
      ? undefined
      : [{ description: 'Rewrite the whole file', fix: editsOf(pieces) }],
  };
  return { ...finding, code: codeOfMessage(finding.message) };
}
