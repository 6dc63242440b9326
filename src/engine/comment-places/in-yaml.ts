import type { SourceFile } from '../source-file.ts';
import type { CommentPlaces } from './places.ts';

const entry =
  /^(?<lead>\s*(?:-(?:\s+|$))*)(?<key>(?:"[^"]*"|'[^']*'|[^\s#"'[{][^#]*?)\s*:(?:\s+|$))?(?:[&!]\S*\s*)*(?<value>[^#]?)/;

/** Whatever is indented beneath a value belongs to that value, be it a block, quoted or plain. */
export function placesInYaml({ lines, language }: SourceFile): CommentPlaces {
  const withinValues = new Set<number>();
  let parentIndent = Infinity;
  for (let line = 1; line <= lines.count; line++) {
    const text = lines.textOf(line);
    if (text.trim() === '' || text.search(/\S/) > parentIndent) {
      withinValues.add(line);
      continue;
    }
    const { lead = '', key, value } = entry.exec(text)?.groups ?? {};
    const dash = lead.lastIndexOf('-');
    const indent = key ? lead.length : dash >= 0 ? dash : lead.length - 1;
    parentIndent = value && !text.startsWith('---') ? indent : Infinity;
  }
  return (offset) =>
    withinValues.has(lines.lineOf(offset)) ? undefined : language.comments.forms[0];
}
