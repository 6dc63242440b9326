import { stringify } from 'yaml';
import { withPullRequest } from '../support/in-memory.ts';
import type { Files } from '../support/repository.ts';

export const swap = (pattern: string, fix: string, more: object = {}) => ({
  rule: { pattern },
  fix,
  ...more,
});

export const replace = (pattern: string, fix: string, more: object = {}) => ({
  type: 'grep',
  pattern,
  fix,
  ...more,
});

export function projectWith(...rules: object[]): Files {
  const list = rules.map((rule, index) => ({ id: `rule-${index}`, message: 'Found.', ...rule }));
  return { '.hunkwise/config.yml': 'profile: none', '.hunkwise/rules/all.yml': stringify(list) };
}

export function planFor(rules: object[], files: Files) {
  return withPullRequest(projectWith(...rules), files, {}, async (reviewer, change) => {
    const report = await reviewer.review(change);
    expect([...report.problems, ...report.failures]).toEqual([]);
    return reviewer.fix(change, report);
  });
}

/** The fixed code, or if nothing was fixed, "left: " and the reason. */
export async function fixed(rule: object | object[], code: string, path = 'a.ts') {
  const { files, left } = await planFor([rule].flat(), { [path]: code });
  return files[0]?.afterText ?? `left: ${left[0]?.reason ?? 'no finding'}`;
}
