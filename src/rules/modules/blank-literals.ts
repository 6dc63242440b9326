const opening = /['"`/]/g;
/** Inside `${…}`, braces must be counted to find where the template goes on. */
const openingOrBrace = /['"`/{}]/g;

const comment = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const string = /'(?:[^'\\\r\n]|\\\r\n|\\[^])*'|"(?:[^"\\\r\n]|\\\r\n|\\[^])*"/y;
const regularExpression = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,500}\]){1,2000}\//y;
const templateText = /[`}](?:[^`\\$]+|\\[^]?|\$(?!\{))*(?:`|\$\{|$)/y;
const beforeValue = /(?:^|[(,=:[!&|?{;+*%]|=>|\b(?:return|typeof|case|of|in))\s*$/;

function lengthAt(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex - offset : 0;
}

function startsValue(text: string, offset: number): boolean {
  let end = offset;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  const startsLine = text.slice(end, offset).includes('\n');
  return (
    beforeValue.test(text.slice(Math.max(0, end - 8), end)) ||
    (startsLine && !/[\s>]/.test(text.charAt(offset + 1)))
  );
}

/**
 * A script with spaces in place of its comments, and of what is inside its strings, templates and
 * regular expressions. Offsets hold, so patterns can search the code alone. It jumps from one literal
 * to the next, which is several times as fast as a tokeniser. The text of JSX is taken for code.
 */
export function blankLiterals(text: string): string {
  const parts: string[] = [];
  const braces: ('block' | 'template')[] = [];
  /** By quote: the end of the line on which it was last found not to be closed. */
  const unclosedUntil: Record<string, number> = {};
  const stringAt = (start: number, quote: string): number => {
    if (start < (unclosedUntil[quote] ?? 0)) return 0;
    const length = lengthAt(string, text, start);
    if (length === 0) unclosedUntil[quote] = start + lengthAt(/.*/y, text, start);
    return length;
  };
  let copied = 0;
  const blank = (start: number, end: number): void => {
    parts.push(text.slice(copied, start), ' '.repeat(Math.max(0, end - start)));
    copied = Math.max(start, end);
  };
  for (let offset = 0; ;) {
    const search = braces.length > 0 ? openingOrBrace : opening;
    search.lastIndex = offset;
    if (!search.test(text)) break;
    const start = search.lastIndex - 1;
    const char = text.charAt(start);
    let length = 0;
    if (char === '{') {
      braces.push('block');
    } else if (char === '`' || (char === '}' && braces.pop() === 'template')) {
      length = lengthAt(templateText, text, start);
      const goesOn = text.startsWith('${', start + length - 2);
      if (goesOn) braces.push('template');
      blank(start + 1, start + length - (goesOn ? 2 : 1));
    } else if (char === '/' && (length = lengthAt(comment, text, start))) {
      blank(start, start + length);
    } else if (char !== '}') {
      if (char !== '/') length = stringAt(start, char);
      else if (startsValue(text, start)) length = lengthAt(regularExpression, text, start);
      if (length > 0) blank(start + 1, start + length - 1);
    }
    offset = start + Math.max(1, length);
  }
  return parts.join('') + text.slice(copied);
}
