import { textKind } from '../text/kind.ts';
import type { Exclusions } from '../exclusions.ts';
import { compilePattern } from '../text/patterns.ts';

/** Reports a text that the pattern does not match. It lets a worker run a team's pattern on a title. */
export interface RequiredMatchCheck extends Exclusions {
  kind: 'required-match';
  pattern: string;
  flags: string;
}

export const requiredMatchKind = textKind<RequiredMatchCheck>((check) => {
  const pattern = compilePattern(check.pattern, check.flags);
  return ({ text }) => (pattern.test(text) ? [] : [{ start: 0, end: 0, message: 'No match.' }]);
});
