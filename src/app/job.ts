import type { DismissalRequest } from '../github/dismissals/parse.ts';
import type { FixRequest } from '../github/fix/request.ts';

/** Jobs outlive a process in Redis. A worker leaves a job of a later version to a later worker. */
export const jobVersion = 2;

export interface Origin {
  /** Version 1 is the same, but has no dismissals. */
  version: 1 | typeof jobVersion;
  /** GitHub's id for the webhook, which a redelivery keeps. */
  delivery: string;
  receivedAt: number;
  installation: number;
  owner: string;
  repo: string;
}

/** Reviews the head that the pull request has when the job runs, so the order of events never matters. */
export interface ReviewJob extends Origin {
  type: 'review';
  number: number;
  /** The head at the time of the event, where the queued check run stands. */
  headSha: string;
  /** The head before the push. */
  previousHead?: string;
}

export interface MergeGroupJob extends Origin {
  type: 'merge-group';
  /** The queue's branch, whose name holds that of the base branch. */
  ref: string;
  /** The queue's previous entry. */
  baseSha: string;
  headSha: string;
}

export interface FixJob extends Origin {
  type: 'fix';
  number: number;
  request: FixRequest;
}

export interface DismissalJob extends Origin {
  type: 'dismissal';
  number: number;
  request: DismissalRequest;
}

/** A re-run that names no pull request. It finds out what the commit is, and queues its review. */
export interface RerunJob extends Origin {
  type: 'rerun';
  headSha: string;
  branch?: string | null;
}

export type CheckJob = ReviewJob | MergeGroupJob;
export type Job = CheckJob | FixJob | DismissalJob | RerunJob;

export function hasCheckRun(job: Job): job is CheckJob {
  return job.type === 'review' || job.type === 'merge-group';
}

/** Jobs of one lane never run at the same time. */
export function laneOf(job: Job): string {
  const subject = 'number' in job ? `#${job.number}` : `@${job.headSha}`;
  return `${job.owner}/${job.repo}${subject}`;
}

/** Why an attempt failed, as plain data. */
export interface JobFault {
  /** For the pull request. It may quote a repository's files, so it is never logged. */
  cause: string;
  /** For the log: the kind of error and where it arose. */
  trace: string;
  /** What GitHub answered, if the fault was its answer. */
  status?: number;
  /** Another attempt would end the same way. */
  isFinal?: boolean;
  /** GitHub's rate limit: the whole installation must wait this long. */
  waitSeconds?: number;
}

/** Each step is safe to repeat, and answers with nothing if it succeeded. */
export interface JobHandler {
  /** Shows that the job is waiting. It is tried once. */
  announce(job: CheckJob): Promise<JobFault | undefined>;
  run(job: Job, signal: AbortSignal): Promise<JobFault | undefined>;
  /** In place of `run`, when a newer job will do the work. */
  retire(job: CheckJob): Promise<JobFault | undefined>;
  /** After the last failed attempt. */
  giveUp(job: Job, cause: string): Promise<JobFault | undefined>;
}
