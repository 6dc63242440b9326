import type { ts } from 'ts-morph';

/** The one range in which two texts differ. */
export function changeBetween(before: string, after: string): ts.TextChangeRange {
  const shared = Math.min(before.length, after.length);
  let start = 0;
  while (start < shared && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let tail = 0;
  while (
    start + tail < shared &&
    before.charCodeAt(before.length - tail - 1) === after.charCodeAt(after.length - tail - 1)
  )
    tail++;
  return {
    span: { start, length: before.length - start - tail },
    newLength: after.length - start - tail,
  };
}
