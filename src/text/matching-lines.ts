/** The lines in which a pattern with the flag `g` matches. A cheap pattern spares most lines a dear one. */
export function linesMatching(
  text: string,
  pattern: RegExp,
  accepts: (match: string) => boolean = () => true,
): { start: number; end: number }[] {
  const lines = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (!accepts(match[0])) continue;
    const lineEnd = text.indexOf('\n', match.index);
    pattern.lastIndex = lineEnd < 0 ? text.length : lineEnd;
    lines.push({ start: text.lastIndexOf('\n', match.index) + 1, end: pattern.lastIndex });
  }
  return lines;
}
