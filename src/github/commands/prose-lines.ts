/** The lines that are neither code nor hidden. A quoted line starts with ">", so it is no command. */
export function proseLines(body: string): string[] {
  const lines: string[] = [];
  let closing: RegExp | undefined;
  for (const line of body.split(/\r\n?|\n/)) {
    if (closing) {
      if (closing.test(line)) closing = undefined;
      continue;
    }
    const fence = /^ {0,3}(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    const tag = /^ {0,3}<(pre|code|blockquote)\b(?!.*<\/\1>)/i.exec(line)?.[1];
    if (fence) closing = new RegExp(`^ {0,3}${fence}+[ \\t]*$`);
    else if (tag) closing = new RegExp(`</${tag}>`, 'i');
    else if (/^ {0,3}<!--(?!.*-->)/.test(line)) closing = /-->/;
    else lines.push(line);
  }
  return lines;
}
