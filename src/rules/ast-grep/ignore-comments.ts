import { commentsOf } from '../../engine/comments.ts';
import type { SourceFile } from '../../engine/source-file.ts';

interface IgnoreComment {
  /** Absent for the whole file. */
  line?: number;
  /** Empty for every rule. */
  ruleIds: string[];
}

function ignoreCommentsOf(file: SourceFile): IgnoreComment[] {
  const { text, lines } = file;
  if (!text.includes('ast-grep-ignore')) return [];
  return file.derive(commentsOf).flatMap(({ start, end }) => {
    const found = /ast-grep-ignore(?:\s*:(.*))?/.exec(text.slice(start, end));
    if (!found) return [];
    const ruleIds = found[1]?.replace(/(?:\*\/|-->)$/, '').match(/[^\s,]+/g) ?? [];
    const line = lines.lineOf(start);
    if (text.slice(lines.startOf(line), start).trim() !== '') return [{ line, ruleIds }];
    const isForFile = line === 1 && lines.count > 1 && lines.textOf(2).trim() === '';
    return [{ line: isForFile ? undefined : line + 1, ruleIds }];
  });
}

export function isIgnoredByComment(file: SourceFile, ruleId: string, offset: number): boolean {
  return file
    .derive(ignoreCommentsOf)
    .some(
      ({ line, ruleIds }) =>
        (line === undefined || line === file.lines.lineOf(offset)) &&
        (ruleIds.length === 0 || ruleIds.includes(ruleId)),
    );
}
