import { remembered } from '../../runtime/collections.ts';
import type { CommentSyntax } from '../comment-syntax.ts';
import { scanCode } from '../comments.ts';
import type { SourceFile } from '../source-file.ts';
import type { CommentPlaces } from './places.ts';
import { spanAround, spansOf } from './places.ts';

const cautiousSyntaxes = new Map<CommentSyntax, CommentSyntax>();

function cautious(syntax: CommentSyntax): CommentSyntax {
  const { forms, literals, longLiterals = [], outside } = syntax;
  return remembered(cautiousSyntaxes, syntax, () => ({
    forms,
    literals: [...(outside ? [outside.pattern] : []), ...longLiterals, ...literals],
  }));
}

/** For any language whose comments may stand between any two lines of code. */
export function placesInCode({ text, language }: SourceFile): CommentPlaces {
  const { forms, outside } = language.comments;
  const closed = scanCode(text, cautious(language.comments));
  const starts = new Set(closed.map(({ start }) => start));
  const printed = outside ? spansOf(text, new RegExp(outside.pattern, 'g')) : [];
  return (offset) => {
    // The new line would continue the one above.
    if (/\\\r?\n$/.test(text.slice(Math.max(0, offset - 3), offset))) return undefined;
    if (printed.some(({ start, end }) => starts.has(start) && start <= offset && offset <= end))
      return outside?.form;
    return spanAround(closed, offset) ? undefined : forms[0];
  };
}
