import { backticked, doubleQuoted, singleQuoted } from './comment-syntax.ts';
import type { Span } from './finding.ts';
import type { Language } from './language-table.ts';

/** The inside of a script or style element, or Astro's front matter. */
export interface CodeBlock extends Span {
  tag: 'script' | 'style' | 'front matter';
  /** By lower-case name. One with no value has ''. */
  attributes: Map<string, string>;
}

export interface Markup {
  blocks: CodeBlock[];
  /** Those outside the blocks. */
  comments: Span[];
}

const { raw } = String;

const attributeValue = raw`=\s*(?:"[^"]*"|'[^']*')`;
const attributes = raw`(?:${attributeValue}|=\{(?:[^{}]|\{[^{}]*\})*\}|=(?!\s*["']|\{)|[^>=])*`;

const everywhere = [
  raw`(?<comment><!--[^]*?(?:-->|$))`,
  raw`<(?<tag>script|style|SCRIPT|STYLE|textarea)(?=[\s>])(?<attributes>${attributes})>`,
];

/** Server-side templates are named .html too: these are Jinja's, Handlebars' and Go's comments. */
const serverComment = raw`(?<template>\{#.*?#\}|\{\{!.*?\}\}|\{\{-? ?/\*[^]*?\*/ ?-?\}\})`;
const inPage = new RegExp([...everywhere, serverComment, attributeValue].join('|'), 'g');
const inTemplate = new RegExp([...everywhere, attributeValue, '[{}]'].join('|'), 'g');
const inExpression = new RegExp(
  [
    ...everywhere,
    raw`(?<code>(?<![^\s{(;,])(?://.*|/\*[^]*?\*/))`,
    doubleQuoted,
    singleQuoted,
    backticked,
    '[{}]',
  ].join('|'),
  'g',
);

function attributesIn(text: string): Map<string, string> {
  const written = text.matchAll(/([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{[^]*?\}+|\S+)))?/g);
  return new Map(
    [...written].map(([, name = '', ...values]) => [name.toLowerCase(), values.join('')]),
  );
}

function frontMatterOf(text: string): CodeBlock | undefined {
  const match = /^(\s*(?:<!--[^]*?-->\s*)?---)([^]*?\n)[ \t]*---/.exec(text);
  if (!match) return undefined;
  const [, opening = '', code = ''] = match;
  const start = opening.length;
  return { tag: 'front matter', attributes: new Map(), start, end: start + code.length };
}

/** Finds the code and the comments of a page or a component. It accepts any text. */
export function scanMarkup(text: string, conventions: Language['embeds']): Markup {
  const frontMatter = conventions === 'astro' ? frontMatterOf(text) : undefined;
  const blocks = frontMatter ? [frontMatter] : [];
  const comments: Span[] = [];
  let offset = frontMatter?.end ?? 0;
  let openBraces = 0;
  for (;;) {
    const scanner = conventions === 'html' ? inPage : openBraces > 0 ? inExpression : inTemplate;
    scanner.lastIndex = offset;
    const match = scanner.exec(text);
    if (!match) return { blocks, comments };
    offset = scanner.lastIndex;
    const { comment, template, code, tag: written, attributes = '' } = match.groups ?? {};
    if (comment ?? template ?? code) comments.push({ start: match.index, end: offset });
    if (match[0] === '{') openBraces++;
    if (match[0] === '}') openBraces = Math.max(0, openBraces - 1);
    if (written === undefined || attributes.endsWith('/')) continue;

    const tag = written.toLowerCase();
    const length = text.slice(offset).search(new RegExp(raw`</${tag}\s*>|$`, 'i'));
    const inside = { start: offset, end: offset + length };
    if (tag === 'script' || tag === 'style')
      blocks.push({ ...inside, tag, attributes: attributesIn(attributes) });
    offset = inside.end;
  }
}
