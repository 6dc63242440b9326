import { jsx, markup } from '../comment-syntax.ts';
import { markupOf, withoutSpans } from '../embedded.ts';
import type { Span } from '../finding.ts';
import type { SourceFile } from '../source-file.ts';
import type { CommentPlaces } from './places.ts';
import { spanAround } from './places.ts';

const { raw } = String;

const tagRest = raw`(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}|[^>"'{])*>`;

/** What a comment cannot stand inside, but for expressions in braces. */
const closed = [
  raw`<!--[^]*?-->`,
  raw`<!\[CDATA\[[^]*?\]\]>`,
  raw`<%[^]*?%>`,
  raw`<(?<verbatim>pre|textarea|title|xmp|script|style|i18n|docs)(?=[\s>])(?:[^>]*\/>|[^]*?</\k<verbatim>\s*>)`,
  raw`<template\s[^>]*\blang=(?!["']?html)[^]*?</template>`,
  raw`<[a-z/!?]${tagRest}`,
];

function endOfBraces(text: string, start: number): number {
  const braces = /[{}]/g;
  braces.lastIndex = start;
  let depth = 0;
  for (let match = braces.exec(text); match; match = braces.exec(text)) {
    depth += match[0] === '{' ? 1 : -1;
    if (depth === 0) return braces.lastIndex;
  }
  return start + 1;
}

/** In order: all that is not text between tags. */
function constructsIn(text: string): Span[] {
  const pattern = new RegExp([...closed, raw`\{`].join('|'), 'gi');
  const spans: Span[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '{') pattern.lastIndex = endOfBraces(text, match.index);
    spans.push({ start: match.index, end: pattern.lastIndex });
  }
  return spans;
}

/** For a page, a component or XML, outside its scripts and styles. */
export function placesInMarkup(file: SourceFile): CommentPlaces {
  const { embeds } = file.language;
  const text = withoutSpans(file.text, file.derive(markupOf).blocks);
  const constructs = constructsIn(text);
  // Astro sends an HTML comment to the browser.
  const form = embeds === 'astro' ? jsx : markup;
  return (offset) => {
    if (spanAround(constructs, offset)) return undefined;
    const followsText = /[^>\s]/.test(text.slice(0, offset).trimEnd().slice(-1));
    const leadsText = /^\s*[^<\s]/.test(text.slice(offset));
    // A page shows two runs of spaces as one, but in XML they may be data.
    const splitsText = embeds ? followsText && leadsText : followsText || leadsText;
    const isAfterFrontMatter = embeds === 'astro' && /\n---\s*$/.test(text.slice(0, offset));
    return splitsText && !isAfterFrontMatter ? undefined : form;
  };
}
