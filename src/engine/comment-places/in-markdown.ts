import { commentsOf } from '../comments.ts';
import type { SourceFile } from '../source-file.ts';
import type { CommentPlaces } from './places.ts';
import { spanAround, spansOf } from './places.ts';

const verbatim =
  /^[ \t]*(?<fence>`{3,}|~{3,}|\$\$)[^]*?(?:^[ \t]*\k<fence>[`~]*[ \t\r]*$|(?![^]))|<(?<tag>pre|script|style|textarea)\b[^]*?<\/\k<tag>>/gim;
const listItem = /^(?:[-*+]|\d+[.)])\s/;

/** A comment would cut a paragraph, a list or a table in two, so it can only stand before one. */
export function placesInMarkdown(file: SourceFile): CommentPlaces {
  const { text, lines, language } = file;
  const blocks = spansOf(text, verbatim);
  const comments = file.derive(commentsOf);
  const isBlank = (line: number): boolean => line < 1 || lines.textOf(line).trim() === '';
  const continuesList = (line: number): boolean => {
    let above = line - 1;
    while (above >= 1 && isBlank(above)) above--;
    for (; !isBlank(above); above--)
      if (listItem.test(lines.textOf(above)) || /^\s/.test(lines.textOf(above))) return true;
    return false;
  };
  return (offset) => {
    const line = lines.lineOf(offset);
    const written = lines.textOf(line);
    if (spanAround(blocks, offset) || spanAround(comments, offset) || !/^\S/.test(written))
      return undefined;
    const followsHeading = line > 1 && /^(?:#{1,6}\s|---\s*$)/.test(lines.textOf(line - 1));
    if (!isBlank(line - 1) && !followsHeading) return undefined;
    return listItem.test(written) && continuesList(line) ? undefined : language.comments.forms[0];
  };
}
