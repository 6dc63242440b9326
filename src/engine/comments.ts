import jsTokens from 'js-tokens';
import type { Span } from './finding.ts';
import { extensionOf, isScript } from './languages.ts';
import type { SourceFile } from './source-file.ts';

const doubleQuoted = String.raw`"(?:[^"\\\n]|\\.)*"`;
// Not after a letter, where it is an apostrophe, unless that is a string prefix such as Python's f or rb.
const singleQuoted = String.raw`(?<!\w{3}|[^\Wfrbu])'(?:[^'\\\n]|\\.)*'`;
const quoted = [doubleQuoted, singleQuoted];
const tripleQuoted = String.raw`"""[^]*?"""|'''[^]*?'''`;
const block = String.raw`/\*[^]*?(?:\*/|$)`;
const slashes = String.raw`(?<!:)//.*`;
const hash = String.raw`(?<![^\s])#.*`;
const markup = String.raw`<!--[^]*?(?:-->|$)`;

interface Syntax {
  extensions: string;
  comments: string[];
  /** What may hold a comment's opener without starting one. */
  literals: string[];
}

const syntaxes: readonly Syntax[] = [
  {
    extensions:
      '.c .h .cc .cpp .hpp .cs .go .java .kt .kts .rs .swift .scala .dart .proto .css .scss .less .json .jsonc .json5',
    comments: [block, slashes],
    literals: [tripleQuoted, ...quoted, '`[^`]*`'],
  },
  {
    extensions: '.py .pyi .toml .graphql .gql',
    comments: ['#.*'],
    literals: [tripleQuoted, ...quoted],
  },
  {
    extensions: '.sh .bash .zsh .rb .yml .yaml .pl .r .ps1 .ex .exs .env',
    comments: [hash],
    literals: quoted,
  },
  { extensions: '.sql .lua .hs', comments: [block, '--.*'], literals: quoted },
  {
    extensions: '.html .htm .vue .svelte .astro',
    comments: [markup, block, slashes],
    literals: quoted,
  },
  { extensions: '.xml .svg', comments: [markup], literals: [] },
  {
    extensions: '.md .markdown .mdx',
    comments: [markup, String.raw`\{/\*[^]*?\*/\}`],
    literals: ['```[^]*?```', '`[^`\n]+`'],
  },
];

const unknownSyntax: Syntax = {
  extensions: '',
  comments: [
    markup,
    block,
    slashes,
    hash,
    String.raw`(?<![^\s])(?:--|;|%|REM\b).*`,
    String.raw`\{[#{][^\n]*[#}]\}`,
  ],
  literals: quoted,
};

function scriptComments({ path, text }: SourceFile): Span[] {
  const spans: Span[] = [];
  let start = 0;
  // In plain TypeScript `<T>x` is a cast, not an element.
  const tokens = /\.[cm]?ts$/i.test(path) ? jsTokens(text) : jsTokens(text, { jsx: true });
  for (const { type, value } of tokens) {
    if (type.endsWith('Comment')) spans.push({ start, end: start + value.length });
    start += value.length;
  }
  return spans;
}

/** A file's comments in order, told from its strings with no parser. Use it through `file.derive`. */
export function commentsOf(file: SourceFile): Span[] {
  if (isScript(file.path)) return scriptComments(file);
  const extension = extensionOf(file.path);
  const { comments, literals } =
    syntaxes.find(({ extensions }) => extensions.split(' ').includes(extension)) ?? unknownSyntax;
  const scanner = new RegExp([`(${comments.join('|')})`, ...literals].join('|'), 'g');
  return [...file.text.matchAll(scanner)]
    .filter((match) => match[1] !== undefined)
    .map((match) => ({ start: match.index, end: match.index + match[0].length }));
}

export function isInComment(file: SourceFile, offset: number): boolean {
  const comments = file.derive(commentsOf);
  let low = 0;
  let high = comments.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle]?.end ?? Infinity) <= offset) low = middle + 1;
    else high = middle;
  }
  return (comments[low]?.start ?? Infinity) <= offset;
}
