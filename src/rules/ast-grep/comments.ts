import type { Span } from '../../engine/finding.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import type { Grammar } from './tree.ts';
import { spanOfNode } from './tree.ts';

/** Lets a grammar that is loaded anyway find the file's comments, should anything ask for them. */
export function offerComments(file: SourceFile, grammar: Grammar): void {
  const { text, language } = file;
  const kinds = language.grammar?.comments;
  if (!kinds || grammar.language !== language) return;
  // Some grammars take the line break into a line comment.
  const trimmed = ({ start, end }: Span): Span => ({
    start,
    end: start + text.slice(start, end).trimEnd().length,
  });
  file.commentsFromParser = () =>
    grammar.parse(text, ({ root, faults }) => {
      if (faults().length > 0) return undefined;
      const nodes = root.findAll({ rule: { any: kinds.map((kind) => ({ kind })) } });
      const spans = nodes.map(spanOfNode).map(trimmed);
      // A nested comment is part of the one around it.
      let covered = 0;
      return spans.filter(({ start, end }) => {
        const isOutermost = start >= covered;
        covered = Math.max(covered, end);
        return isOutermost;
      });
    });
}
