import { crc32 } from 'node:zlib';
import type { Span } from '../../../engine/finding.ts';

interface Shape {
  name: string;
  pattern: RegExp;
  /** Anyone can make one, so one in a test or a manual is no leak. */
  isHomeMade?: boolean;
  /** It is often handed to every user of a program. */
  mayBePublic?: boolean;
}

/** The secret is a pattern's first group, or else all of its match. */
const shapes: readonly Shape[] = [
  { name: 'a GitHub token', pattern: /\b(?:gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{60,})/dg },
  { name: 'a GitLab token', pattern: /\bglpat-[\w-]{20,}/dg },
  { name: 'an AWS access key', pattern: /\bA[KS]IA[A-Z\d]{16}\b(?!%2F|\/\d{8}\/)/dg },
  { name: 'a Slack token', pattern: /\bxox[abprs]-\d{8,}-[A-Za-z\d-]{10,}/dg },
  { name: 'a Slack webhook', pattern: /hooks\.slack\.com\/services\/(T\w{8,}\/B\w{8,}\/\w{24})/dg },
  { name: 'a Stripe key', pattern: /\b[sr]k_live_[A-Za-z\d]{20,}/dg },
  {
    name: 'a model provider key',
    pattern: /(?<![\w-])sk-(?:(?:ant|proj|svcacct|or)-[\w-]{32,}|[A-Za-z\d]{32,})/dg,
  },
  { name: 'an npm token', pattern: /\bnpm_[A-Za-z\d]{36}\b/dg },
  { name: 'a SendGrid key', pattern: /\bSG\.[\w-]{22}\.[\w-]{43}/dg },
  // One that is meant for browsers, as Firebase's is, is public.
  {
    name: 'a Google API key',
    pattern:
      /(?<![\w+/-])AIza(?<!(?:[Ff]irebase|FIREBASE|PUBLIC_|VITE_)[^]{0,100})[\w-]{35}(?![\w+/-])/dg,
    mayBePublic: true,
  },
  { name: 'a Google client secret', pattern: /\bGOCSPX-[\w-]{28}/dg, mayBePublic: true },
  {
    name: 'a private key',
    pattern:
      /-----BEGIN [A-Z ]*PRIVATE KEY-----(?:\s|\\[rn])*([A-Za-z\d+/]{40}(?:[A-Za-z\d+/=\s]|\\[rn])*)/dg,
    isHomeMade: true,
  },
  {
    name: 'a signed web token',
    pattern: /(?<![\w=-])eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{20,}/dg,
    isHomeMade: true,
    mayBePublic: true,
  },
  {
    name: 'a password in a URL',
    pattern:
      /:\/\/[\w.-]*:((?=[^\s@]*\d)[^\s@/:'"`${}<>[\]]{8,})@(?!localhost|127\.|[\w.-]*example)[\w-]+\.[\w.-]+/dg,
    isHomeMade: true,
  },
];

/** One quick pass that spares most files the patterns above. */
const anyPrefix =
  /gh[pousr]_|github_pat_|glpat-|A[KS]IA|xox[abprs]-|hooks\.slack|k_live_|\bsk-|npm_|SG\.|AIza|GOCSPX|PRIVATE KEY|eyJ|:\/\/[\w.-]*:\S+@/;

export type Token = Span & Omit<Shape, 'pattern'>;

export function tokensIn(text: string): Token[] {
  if (!anyPrefix.test(text)) return [];
  return shapes.flatMap(({ pattern, ...shape }) =>
    [...text.matchAll(pattern)].map(({ indices }) => {
      const [start = 0, end = 0] = indices?.at(-1) ?? [];
      return { ...shape, start, end };
    }),
  );
}

const base62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** GitHub ends a token with the CRC-32 of its random part, which a made-up one gets wrong. */
export function hasValidChecksum(token: string): boolean {
  const [, random, checksum = ''] = /^gh[pousr]_(\w{30})(\w{6})$/.exec(token) ?? [];
  const written = [...checksum].reduce((sum, digit) => sum * 62 + base62.indexOf(digit), 0);
  return random !== undefined && written === crc32(random);
}
