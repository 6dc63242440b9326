import { partitionPoint } from '../../runtime/collections.ts';
import type { CommentForm } from '../comment-syntax.ts';
import type { Span } from '../finding.ts';

/** How to write a comment on a new line at the start of a line, or nothing if one would do harm there. */
export type CommentPlaces = (offset: number) => CommentForm | undefined;

/** The span that a line break at `offset` would fall inside. The spans are in order. */
export function spanAround<Kind extends Span>(
  spans: readonly Kind[],
  offset: number,
): Kind | undefined {
  const index = partitionPoint(spans, ({ end }) => end <= offset);
  const span = spans[index];
  return span && span.start < offset ? span : undefined;
}

export function spansOf(text: string, pattern: RegExp): Span[] {
  return [...text.matchAll(pattern)].map((match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
}
