import { crc32 } from 'node:zlib';
import type { Span } from '../../../engine/finding.ts';
import { linesMatching } from '../../../text/matching-lines.ts';
import type { ProviderScan } from './secretlint.ts';
import { loadProviderScan } from './secretlint.ts';

export interface Token extends Span {
  /** Such as "private key". */
  name: string;
  /** Anyone can make one, so one in a test or a manual is no leak. */
  isHomeMade?: boolean;
  /** It is often handed to every user of a program. */
  mayBePublic?: boolean;
}

/** The secret is a pattern's first group, or else all of its match. */
type Shape = Omit<Token, keyof Span> & { pattern: RegExp };

/** What secretlint's rules for Node 20 have no pattern for. */
const otherProviders: readonly Shape[] = [
  { name: 'Stripe key', pattern: /\b[sr]k_live_[A-Za-z\d]{20,}/dg },
  {
    name: 'model provider key',
    pattern: /(?<![\w-])sk-(?:(?:ant|proj|svcacct|or)-[\w-]{32,}|[A-Za-z\d]{32,})/dg,
  },
  { name: 'Google API key', pattern: /(?<![\w+/-])AIza[\w-]{35}(?![\w+/-])/dg, mayBePublic: true },
  { name: 'Google client secret', pattern: /\bGOCSPX-[\w-]{28}/dg, mayBePublic: true },
  {
    name: 'signed web token',
    pattern: /(?<![\w=-])eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{20,}/dg,
    isHomeMade: true,
    mayBePublic: true,
  },
];

const keysAndPasswords: readonly Shape[] = [
  {
    name: 'private key',
    pattern:
      /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn])*([A-Za-z\d+/]{40}(?:[A-Za-z\d+/=\s]|\\[rn])*)/dg,
    isHomeMade: true,
  },
  {
    name: 'password in a URL',
    pattern:
      /:\/\/[\w.-]*:((?=[^\s@]{0,200}\d)[^\s@/:'"`${}<>[\]]{8,200})@(?!localhost|127\.|[\w.-]*example)[\w-]+\.[\w.-]+/dg,
    isHomeMade: true,
  },
];

function matchShapes(shapes: readonly Shape[], text: string): Token[] {
  return shapes.flatMap(({ pattern, ...shape }) =>
    [...text.matchAll(pattern)].map(({ indices }) => {
      const [start = 0, end = 0] = indices?.at(-1) ?? [];
      return { ...shape, start, end };
    }),
  );
}

/** Written out, as V8 matches a counted repetition at half the speed. */
const longWord = new RegExp(`${'[\\w+/-]'.repeat(20)}+`, 'g');

/** Only the few lines with a long, random-looking word are worth the providers' patterns. */
function suspectLines(text: string): Span[] {
  return linesMatching(text, longWord, (word) => /\d|[A-Z]{2}.*[a-z]|hf_/.test(word.slice(0, 200)));
}

/** An escape such as `\n` or `%20` ends in a letter or a digit, which would hide the start of a token. */
function withoutEscapes(line: string): string {
  return line.replace(/\\[nrt]|\\u00[\da-f]{2}|\\x[\da-f]{2}|%(?:0A|2[02]|3[AD])/gi, (escape) =>
    ' '.repeat(escape.length),
  );
}

let providerScan: Promise<ProviderScan> | undefined;

/** Every token, private key and password in a URL, in order. Of two that overlap, the first is kept. */
export async function findTokens(text: string, path: string): Promise<Token[]> {
  const found = matchShapes(keysAndPasswords, text);
  for (const { start, end } of suspectLines(text)) {
    const scan = await (providerScan ??= loadProviderScan());
    const line = withoutEscapes(text.slice(start, end));
    for (const token of [...scan(line, path), ...matchShapes(otherProviders, line)]) {
      // A signed URL shows the id of its AWS key by design.
      if (/^(?:%2F|\/\d{8}\/)/.test(line.slice(token.end, token.end + 10))) continue;
      found.push({ ...token, start: start + token.start, end: start + token.end });
    }
  }
  let covered = 0;
  return found
    .sort((a, b) => a.start - b.start || Number(a.isHomeMade ?? 0) - Number(b.isHomeMade ?? 0))
    .filter(({ start, end }) => {
      if (start < covered) return false;
      covered = end;
      return true;
    });
}

const base62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** GitHub ends a token with the CRC-32 of its random part, which a made-up one gets wrong. */
export function hasValidChecksum(token: string): boolean {
  const [, random, checksum = ''] = /^gh[pousr]_(\w{30})(\w{6})$/.exec(token) ?? [];
  const written = [...checksum].reduce((sum, digit) => sum * 62 + base62.indexOf(digit), 0);
  return random !== undefined && written === crc32(random);
}
