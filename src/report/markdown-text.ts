import { oneLine, printable } from './plain-text.ts';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };
/** GitHub finds mentions and references in the rendered text, where a backslash is already gone. */
const zeroWidthSpace = '&#8203;';
const linkStarts = /@(?=\S)|#(?=\d)|GH-(?=\d)|:(?=\/\/|(?!\d+:)[\w+-]{1,40}:)|www(?=\.)/gi;

function escapeInline(line: string): string {
  return line
    .replace(/[&<>|]/g, (character) => entities[character] ?? character)
    .replace(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replace(linkStarts, (start, at: number, whole: string) =>
      whole[at - 1] === '&' && start === '#' ? start : start + zeroWidthSpace,
    );
}

/** So that the text starts no heading, list or rule, and reads as no slash command. */
function escapeStart(markdown: string): string {
  return markdown.replace(/^[#+=/-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** One line that renders as the text itself: no markup, HTML, link, mention, reference or emoji. */
export function escapeMarkdown(text: string): string {
  return escapeStart(escapeInline(oneLine(text).trim()));
}

/** As `escapeMarkdown`, but what a rule's author put in backticks is shown as code. */
export function prose(text: string): string {
  const parts = oneLine(text)
    .trim()
    .split(/(?<!`)`([^`]+)`(?!`)/);
  return escapeStart(
    parts.map((part, index) => (index % 2 ? inlineCode(part) : escapeInline(part))).join(''),
  );
}

function backticksBeyond(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** Code has no escapes, so only an invisible character keeps a marker out of the raw Markdown. */
function withoutMarkers(code: string): string {
  return code.replaceAll('<!--', '<\u200b!--');
}

export function inlineCode(text: string): string {
  const code = withoutMarkers(oneLine(text)) || ' ';
  const ticks = backticksBeyond(code, 1);
  const padding = /^[` ]|[` ]$/.test(code) && code.trim() !== '' ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}

/** As `inlineCode`, for text that people will copy, and so with no invisible character. */
export function copyableCode(text: string): string {
  if (!text.includes('<!--')) return inlineCode(text);
  const escaped = oneLine(text).replace(/[&<>]/g, (character) => entities[character] ?? character);
  return `<code>${escaped.replace(/[\\`*[\]~$_]/g, '\\$&')}</code>`;
}

/** Holds `code` exactly, as a suggestion or a patch must. A final newline is the block's own. */
export function fenced(code: string, language = ''): string {
  const fence = backticksBeyond(code, 3);
  const ending = code === '' || code.endsWith('\n') ? '' : '\n';
  return `${fence}${language.replace(/[^\w+#-]/g, '')}\n${code}${ending}${fence}`;
}

/** A fenced block for text that is only read, such as a code frame or a command's output. */
export function codeBlock(text: string, language = 'text'): string {
  return fenced(withoutMarkers(printable(text)), language);
}

/** `label` is Markdown. Anything but a web address gives the label alone. */
export function link(label: string, url: string | undefined): string {
  if (!isWebAddress(url)) return label;
  const target = new URL(url).href.replace(
    /[()<>|\\`\s]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `[${label}](${target})`;
}

export function isWebAddress(url: string | undefined): url is string {
  return url !== undefined && /^https?:\/\//i.test(url) && URL.canParse(url);
}

/** Each cell is one line of Markdown from the functions above, or a number. */
export function tableRow(cells: readonly (string | number)[]): string {
  // In code, a backslash before the pipe would undo its escape for some renderers.
  const escaped = cells.map((cell) =>
    String(cell).replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|'),
  );
  return `| ${escaped.join(' | ')} |`;
}

export function table(
  headings: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): string {
  const alignments = headings.map((_, at) => (typeof rows[0]?.[at] === 'number' ? '--:' : '---'));
  return [headings, alignments, ...rows].map(tableRow).join('\n');
}
