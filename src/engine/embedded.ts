import type { Span } from './finding.ts';
import type { Language } from './language-table.ts';
import { languageNamed } from './languages.ts';
import type { CodeBlock, Markup } from './markup.ts';
import { scanMarkup } from './markup.ts';
import { SourceFile } from './source-file.ts';

/** Use it through `file.derive`. */
export function markupOf({ text, language }: SourceFile): Markup {
  return language.embeds ? scanMarkup(text, language.embeds) : { blocks: [], comments: [] };
}

/** Nothing for data, a template, or a language that is not in the table. */
function languageIn({ tag, attributes }: CodeBlock, container: Language): Language | undefined {
  if (tag === 'front matter') return languageNamed('typescript');
  const lang = attributes.get('lang');
  if (tag === 'style') return languageNamed(lang === 'less' ? lang : 'css');
  const type = attributes.get('type')?.trim().toLowerCase() ?? '';
  if (/^(?:text|application)\/typescript$/.test(type)) return languageNamed('typescript');
  if (!/^(?:|module|(?:text|application)\/(?:x-)?(?:javascript|ecmascript|babel|jsx))$/.test(type))
    return undefined;
  // Astro compiles a script that has no attributes as TypeScript.
  const usual = container.embeds === 'astro' && attributes.size === 0 ? 'typescript' : 'javascript';
  const language = languageNamed(lang ?? usual);
  return language?.script && language;
}

/** Keeps line breaks, and so every offset, line and column. */
function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

export function withoutSpans(text: string, spans: readonly Span[]): string {
  let kept = '';
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start))
    kept += text.slice(kept.length, start) + blank(text.slice(start, end));
  return kept + text.slice(kept.length);
}

function blankedText({ text }: SourceFile): string {
  return blank(text);
}

function onlyWithin(container: SourceFile, { start, end }: Span): string {
  const blanks = container.derive(blankedText);
  return blanks.slice(0, start) + container.text.slice(start, end) + blanks.slice(end);
}

/**
 * Each script and style sheet of a page or a component, as a file of its own with the same path
 * and with the rest blanked. Use it through `file.derive`.
 */
export function embeddedIn(container: SourceFile): SourceFile[] {
  return container.derive(markupOf).blocks.flatMap((block) => {
    const language = languageIn(block, container.language);
    if (!language || container.text.slice(block.start, block.end).trim() === '') return [];
    const input = { ...container, text: onlyWithin(container, block) };
    return [new SourceFile(input, { container, block, language })];
  });
}

/** The file itself if it is a script, and otherwise those that are embedded in it. */
export function scriptsOf(file: SourceFile): SourceFile[] {
  return [file, ...file.derive(embeddedIn)].filter(({ language }) => language.script);
}

/** The `lang` of each script that is in a language with no parser here. */
export function unreadableScriptsIn(container: SourceFile): string[] {
  return container
    .derive(markupOf)
    .blocks.filter((block) => block.tag === 'script' && !languageIn(block, container.language))
    .flatMap(({ attributes }) => attributes.get('lang') ?? []);
}
