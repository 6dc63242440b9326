import type { Report } from '../../engine/report.ts';
import type { Delivery } from '../delivery.ts';

export interface CheckRun {
  id: number;
  status: string;
  conclusion: string | null;
  external_id: string | null;
  html_url: string | null;
  app: { id: number; slug?: string } | null;
  output: { text: string | null; annotations_count: number };
}

/** The verdict on one commit. */
export interface Outcome {
  sha: string;
  pull?: number;
  /** Missing if the review could not start. */
  report?: Report;
  title: string;
  summary: (maxBytes: number) => string;
  /** A model's verdicts, to keep for the next run. */
  verdicts?: Record<string, string>;
  /** A marker with the results that a run under a comment event cannot get for itself. */
  storedReview?: string;
  /** It holds all that the last run on this commit knew. */
  includesEarlierRun?: boolean;
  /** It is a fix commit, which no run with a checkout has seen yet. */
  isOwnCommit?: boolean;
  offersFix?: boolean;
}

/** How a front end shows verdicts on commits. */
export interface OutcomeChannel {
  /** It posts check runs, and so can keep a model's verdicts. */
  readonly postsChecks: boolean;
  /** The check runs that it has posted on a commit, newest first. */
  ownRuns(sha: string): Promise<CheckRun[]>;
  begin(sha: string, pull?: number): Promise<void>;
  /** Where people will find the summary of a review that has begun or ended. */
  summaryUrl(sha: string): string | undefined;
  /** False if it leaves the verdict of an earlier run, which knew more, in place. */
  post(outcome: Outcome, delivery: Delivery): Promise<boolean>;
  /** The pull request moved on while this commit was under review. */
  abandon(sha: string, pull?: number): Promise<void>;
}
