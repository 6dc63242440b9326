import { ts } from 'ts-morph';
import type { Span } from '../../../engine/finding.ts';
import { commentsOf } from '../../../engine/comments.ts';
import type { SourceFile } from '../../../engine/source-file.ts';

/** The innermost node at an offset. A rule that searches the text first then needs no listener. */
export function nodeAt(node: ts.Node, offset: number): ts.Node {
  const child = ts.forEachChild(node, (each) => (each.end > offset ? each : undefined));
  return child && child.pos <= offset ? nodeAt(child, offset) : node;
}

/** The comments that match. The file is tokenised only if its text matches as a whole. */
export function commentsMatching(file: SourceFile, pattern: RegExp): (Span & { text: string })[] {
  if (!pattern.test(file.text)) return [];
  return file
    .derive(commentsOf)
    .map((span) => ({ ...span, text: file.text.slice(span.start, span.end) }))
    .filter(({ text }) => pattern.test(text));
}
