import { jsx, slashes } from '../comment-syntax.ts';
import { commentsOf } from '../comments.ts';
import { scriptLiterals } from '../script-comments.ts';
import type { SourceFile } from '../source-file.ts';
import type { CommentPlaces } from './places.ts';
import { spanAround } from './places.ts';

export function placesInScript(file: SourceFile): CommentPlaces {
  const { text } = file;
  const comments = file.derive(commentsOf);
  const literals = scriptLiterals(file);
  return (offset) => {
    if (spanAround(comments, offset)) return undefined;
    // By the line break before it, as JSX text may end where the line starts.
    const literal = spanAround(literals, offset) ?? literals.find(({ end }) => end === offset);
    if (!literal) return slashes;
    // JSX joins two lines of text with a space, which anything between them would remove.
    const splitsText =
      /\S/.test(text.slice(literal.start, offset)) && /\S/.test(text.slice(offset, literal.end));
    return literal.isJsxText && !splitsText ? jsx : undefined;
  };
}
