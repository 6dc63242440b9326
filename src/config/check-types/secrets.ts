import type { RuleSpec } from '../../engine/rule-spec.ts';

const secretWords = /secret|passw(?:or)?d|credential|(?:api|private|access|aws)\W?_?\??keys?/i;
// "Token" alone is as likely to be a design token or a parser's.
const tokenInProse = /(?:hard.?coded|api|auth|access|bearer|github|slack|leak|commit).{0,12}token/i;
const tokenInPattern =
  /token.{0,60}[:=]|bearer|AKIA|\bgh(?:[pousr]|\[\w+\])_|github_pat_|xox|\bsk[-_]|BEGIN.*KEY/i;

/** Whether a rule that reports what its pattern matches is evidently looking for secrets. */
export function huntsSecrets({ id, title, check }: RuleSpec): boolean {
  const {
    kind,
    demand,
    message,
    pattern = '',
  } = check as Partial<Record<string, string>> & typeof check;
  if (kind !== 'grep' && demand !== 'forbids') return false;
  const prose = [id, title, message].join('\n');
  return (
    secretWords.test(`${prose}\n${pattern}`) ||
    tokenInProse.test(prose) ||
    tokenInPattern.test(pattern.replaceAll('\\b', ' '))
  );
}
