import type { Check } from '../../engine/rule-spec.ts';

interface Common {
  message?: string;
  /** With one of these labels, the rule does not apply. */
  unlessLabel?: string[];
}

/** What a pull request must be like. `title` to `commits` are patterns that must match. */
export interface PullRequestCheck extends Common {
  kind: 'pull-request';
  title?: string;
  body?: string;
  branch?: string;
  commits?: string;
  /** It needs one of them. */
  labels?: string[];
  forbiddenLabels?: string[];
  maxChangedLines?: number;
}

/** A change to the rule's files needs a change to one of `requires` too. */
export interface ChangedTogetherCheck extends Common {
  kind: 'changed-together';
  requires: string[];
}

export function isAboutPullRequest({ kind }: Check): boolean {
  return kind === 'pull-request' || kind === 'changed-together';
}
