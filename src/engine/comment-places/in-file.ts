import type { CommentForm } from '../comment-syntax.ts';
import { markup } from '../comment-syntax.ts';
import { embeddedIn, markupOf } from '../embedded.ts';
import { unknownLanguage } from '../language-table.ts';
import type { SourceFile } from '../source-file.ts';
import { placesInCode } from './in-code.ts';
import { placesInMarkdown } from './in-markdown.ts';
import { placesInMarkup } from './in-markup.ts';
import { placesInScript } from './in-script.ts';
import { placesInYaml } from './in-yaml.ts';
import type { CommentPlaces } from './places.ts';

/** What must open a file: an interpreter line, an encoding, a declaration or a parser directive. */
const opening =
  /^(?:(?:#!|#.*coding[:=]|# ?(?:syntax|escape|check)=|<\?(?:xml|php)|@charset).*\n?)+/;
const frontMatter = /^---\r?\n(?:[^]*?\n)?---\r?\n/;

function placesInPage(file: SourceFile): CommentPlaces {
  const { blocks } = file.derive(markupOf);
  const outside = placesInMarkup(file);
  return (offset) => {
    const block = blocks.find(({ start, end }) => start < offset && offset <= end);
    const isAboveFrontMatter = blocks.some(
      ({ tag, start }) => tag === 'front matter' && offset < start,
    );
    if (!block) return isAboveFrontMatter ? undefined : outside(offset);
    const code = file.derive(embeddedIn).find(({ embedding }) => embedding?.block === block);
    return code?.derive(placesIn)(offset);
  };
}

function placesIn(file: SourceFile): CommentPlaces {
  const { language, text } = file;
  if (language === unknownLanguage || language.forbidsComments) return () => undefined;
  const places = placesByLanguage(file);
  const first = (language.prose ? frontMatter : opening).exec(text)?.[0].length ?? 0;
  return (offset) => (offset < first ? undefined : places(offset));
}

function placesByLanguage(file: SourceFile): CommentPlaces {
  const { script, embeds, prose, data, comments } = file.language;
  if (script) return placesInScript(file);
  if (embeds) return placesInPage(file);
  if (prose) return placesInMarkdown(file);
  if (comments.forms[0] === markup) return placesInMarkup(file);
  return data === 'yaml' ? placesInYaml(file) : placesInCode(file);
}

/** How to write a comment on a new line above a line. Nothing if any would change what the file means. */
export function commentFormAbove(file: SourceFile, line: number): CommentForm | undefined {
  return file.derive(placesIn)(file.lines.startOf(line));
}
