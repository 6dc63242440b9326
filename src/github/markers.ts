/** Hidden data in what we post. A marker counts only at the very start of a text that we wrote. */
export type MarkerKind =
  'finding' | 'review' | 'reply' | 'verdicts' | 'verdict' | 'dismissal' | 'results';

const prefix = '<!-- hunkwise:v1 ';

export function writeMarker(kind: MarkerKind, data: unknown): string {
  // Base64 has no "-", so nothing in the data can end the comment.
  return `${prefix}${kind} ${Buffer.from(JSON.stringify(data)).toString('base64')} -->`;
}

/** People can edit our comments, so the caller must check the shape. */
export function readMarker(kind: MarkerKind, body: string | null | undefined): unknown {
  const [, encoded] = new RegExp(`^${prefix}${kind} ([\\w+/=]+) -->`).exec(body ?? '') ?? [];
  try {
    return encoded && JSON.parse(Buffer.from(encoded, 'base64').toString());
  } catch {
    return undefined;
  }
}

export function hasMarker(body: string): boolean {
  return body.startsWith(prefix);
}

export function withoutMarker(body: string): string {
  return hasMarker(body) ? body.slice(body.indexOf('-->') + 3).trimStart() : body;
}
