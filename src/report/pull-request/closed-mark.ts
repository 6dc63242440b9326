const labels = { fixed: 'Fixed', unchecked: 'No longer checked', dismissed: 'Dismissed' };

/** Why a thread is closed. */
export type Closure = keyof typeof labels;

const opening = '\n\n<details><summary>The finding</summary>\n\n';
const ending = '\n\n</details>';
const mark = new RegExp(
  String.raw`^\*\*(?:${Object.values(labels).join('|')})\*\* as of \w+\.${opening}`,
);

/** For a thread that the token may not resolve. */
export function markedClosed(comment: string, sha: string, closure: Closure): string {
  const start = `**${labels[closure]}** as of ${sha.slice(0, 7)}.${opening}`;
  return start + withoutClosedMark(comment) + ending;
}

export function withoutClosedMark(comment: string): string {
  return mark.test(comment) && comment.endsWith(ending)
    ? comment.replace(mark, '').slice(0, -ending.length)
    : comment;
}
