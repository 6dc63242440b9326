import type { Report } from '../engine/report.ts';
import type { ReviewOptions, RuleSources } from '../review/options.ts';
import type { GitHubClient } from './client.ts';
import type { Delivery } from './delivery.ts';
import type { OutcomeChannel } from './outcomes/outcome.ts';

/** One repository, and a client that may read it. */
export interface Remote {
  client: GitHubClient;
  repository: { owner: string; repo: string };
  /** The caller runs a job again when it throws, so a transient fault is thrown, not reported. */
  willRetry?: boolean;
}

export const fixModes = ['command', 'auto', 'off'] as const;
export type FixMode = (typeof fixModes)[number];

/** All that a front end decides about a run. */
export interface Session extends Remote {
  options: Omit<ReviewOptions, 'rules' | 'pullRequest'>;
  /**
   * Whose rules count. 'base' takes them all from the base branch; 'default-branch-code' takes rule
   * code from the default branch, as anything that holds a write token for strangers must.
   */
  trust: 'head' | 'base' | 'default-branch-code';
  fallback?: RuleSources['fallback'];
  /** Where verdicts go. Without one, nothing at all is written to GitHub. */
  outcomes?: OutcomeChannel;
  /** The most threads of ours that are open at a time. 30 by default. */
  maxComments?: number;
  /** The event lets fewer rules run than others do, so skipped rules get an earlier run's results. */
  carriesOver?: boolean;
  /** 'command' by default. */
  fix?: FixMode;
}

export interface RunResult {
  /** The commit that was reviewed: after a fix, the fix commit. */
  sha: string;
  outcome: Report['outcome'];
  /** Missing if the review could not start, as with invalid settings. `title` then has the cause. */
  report?: Report;
  title: string;
  /** Markdown. */
  summary: (maxBytes: number) => string;
  /** The pull request had moved on or closed, so nothing was posted on it. */
  overtaken?: boolean;
  /** An earlier run on the commit ran more rules, so its verdict stands. */
  isOverruled?: boolean;
  fixSha?: string;
  /** The writes that GitHub refused or that failed. They never stop the other writes. */
  delivery: Delivery;
}

/** Nobody can push to a fork for its author, so there a command would only bring a patch. */
export function offersFix({ fix }: Session, pull: { isFork: boolean }): boolean {
  return fix !== 'off' && !pull.isFork;
}
