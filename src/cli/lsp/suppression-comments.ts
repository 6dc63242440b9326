import { LineIndex } from '../../change/line-index.ts';
import type { CommentForm } from '../../engine/comment-syntax.ts';
import { block, jsx, slashes } from '../../engine/comment-syntax.ts';
import type { Edit } from '../../engine/finding.ts';
import { unknownLanguage } from '../../engine/language-table.ts';
import { languageOf } from '../../engine/languages.ts';
import { scanMarkup } from '../../engine/markup.ts';

function formsAt(path: string, text: string, offset: number): CommentForm[] {
  const language = languageOf(path);
  if (language === unknownLanguage || language.forbidsComments) return [];
  const [usual] = language.comments.forms;
  if (language.script?.jsx) return [usual, jsx];
  if (usual.open !== '<!--') return [usual];
  const { blocks } = scanMarkup(text, language.embeds ?? 'html');
  const code = blocks.find(({ start, end }) => start <= offset && offset <= end);
  if (code) return [code.tag === 'style' ? block : slashes];
  // A comment cannot stand among a tag's attributes.
  return /<[a-z][^<>]*$/i.test(text.slice(0, offset)) ? [] : [usual];
}

function written({ open, close }: CommentForm, words: string): string {
  return [open, words, close].filter(Boolean).join(' ');
}

/** Of what must open a file: an interpreter line, a declaration or front matter. */
function openingLength(text: string): number {
  const opening = /^(?:#!|<\?(?:xml|php)|# ?syntax=)[^\n]*\n?|^---\r?\n[^]*?\n---\r?\n/;
  return opening.exec(text)?.[0].length ?? 0;
}

/** Each way that the language may have to put a comment on a line of its own at `start`. */
function ownLineComments(path: string, text: string, start: number, words: string): Edit[] {
  const before = text.slice(0, start);
  // It would cut a continued line in two.
  if (before.trimEnd().endsWith('\\')) return [];
  const indent = /^[ \t]*/.exec(text.slice(start))?.[0] ?? '';
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  return formsAt(path, text, start).map((form) => ({
    start,
    end: start,
    text: indent + written(form, words) + ending,
  }));
}

/** Comments that may suppress a rule on one line. `subject` is its id, and any reason. */
export function lineSuppressions(
  path: string,
  text: string,
  line: number,
  subject: string,
): Edit[] {
  const lines = new LineIndex(text);
  const start = lines.startOf(line);
  if (start === 0 && openingLength(text) > 0) return [];
  if (line === 1 || !/-next-line|@ts-|prettier-ignore/.test(lines.textOf(line - 1)))
    return ownLineComments(path, text, start, `hunkwise-ignore-next-line ${subject}`);
  // A comment above would part the directive that is there from its line.
  const end = lines.endOf(line);
  if (text[end - 1] === '\\') return [];
  return formsAt(path, text, end).map((form) => ({
    start: end,
    end,
    text: ` ${written(form, `hunkwise-ignore ${subject}`)}`,
  }));
}

export function fileSuppressions(path: string, text: string, subject: string): Edit[] {
  return ownLineComments(path, text, openingLength(text), `hunkwise-ignore-file ${subject}`);
}
