import { carryOutDismissal } from '../../github/dismissals/command.ts';
import { carryOutFix } from '../../github/fix/command.ts';
import { organisationRules } from '../../github/reading/organisation.ts';
import { packsThroughApi } from '../../github/reading/packs.ts';
import { reviewMergeGroup } from '../../github/review-commits.ts';
import { reviewPull } from '../../github/review-pull.ts';
import type { Session } from '../../github/session.ts';
import type { ModelAccess } from '../../review/model/access.ts';
import { ThreadPool } from '../../review/run/worker/pool.ts';
import type { Runner } from '../../review/run/worker/protocol.ts';
import type { Access } from '../credentials.ts';
import type { CheckJob, DismissalJob, FixJob, JobFault, ReviewJob } from '../job.ts';
import { answerParent } from './child.ts';
import type { ApiCall, Connection } from './connection.ts';
import { connect, countingFetch } from './connection.ts';
import { faultOf, requireDelivered } from './faults.ts';
import { RuleProcess } from './rule-process.ts';

export interface JobOrder {
  job: CheckJob | FixJob | DismissalJob;
  access: Access;
  /** The owner's code rules may run. */
  isTrusted: boolean;
  model?: ModelAccess;
}

export interface JobResult {
  fault?: JobFault;
  calls: ApiCall[];
  residentBytes: number;
}

/** For this long after a push, GitHub's API may still show the head before it. */
const replicationLag = 30_000;

async function review(session: Session & Connection, job: ReviewJob): Promise<void> {
  const { number, headSha, previousHead } = job;
  const result = await reviewPull(session, { number, previousHead });
  if (result) requireDelivered(result.delivery);
  if (result?.sha === headSha) return;
  if (result && result.sha === previousHead && Date.now() - job.receivedAt < replicationLag)
    throw new Error(`GitHub does not show ${headSha} as the pull request's head yet`);
  await session.outcomes.abandon(headSha, number);
}

async function carryOut(order: JobOrder, runner: Runner, send: typeof fetch): Promise<void> {
  const { job, access, isTrusted, model } = order;
  const connection = connect(job, access, send);
  const allow = {
    code:
      isTrusted ||
      `the app runs rule code only for owners that its operator lists in HUNKWISE_TRUSTED_OWNERS`,
    commands: 'the app never runs commands; the Action does',
  };
  const session: Session & Connection = {
    ...connection,
    options: {
      openPack: packsThroughApi(connection, 'installation'),
      allow,
      runner,
      model,
      docsUrl: process.env.HUNKWISE_DOCS_URL,
    },
    trust: 'default-branch-code',
    fallback: organisationRules(connection),
  };
  if (job.type === 'review') return review(session, job);
  if (job.type === 'dismissal')
    return requireDelivered((await carryOutDismissal(session, job.request)).delivery);
  const { delivery } = await (job.type === 'fix'
    ? carryOutFix(session, job.request)
    : reviewMergeGroup(session, { parent: job.baseSha, head: job.headSha, ref: job.ref }));
  requireDelivered(delivery);
}

/** The entry point of a job process. It is given one job at a time, and stays warm between them. */
export function serveJobs(): void {
  const pool = new ThreadPool();
  let trusted: { owner: string; runner: Runner } | undefined;
  const runnerFor = ({ job: { owner }, isTrusted }: JobOrder): Runner => {
    if (!isTrusted) return pool;
    // What one owner's code has left behind must never see another's files.
    if (trusted?.owner !== owner) {
      void trusted?.runner.close();
      trusted = { owner, runner: new RuleProcess() };
    }
    return trusted.runner;
  };
  answerParent(
    async (order: JobOrder): Promise<JobResult> => {
      const calls: ApiCall[] = [];
      const send = countingFetch((call) => calls.push(call));
      const fault = await carryOut(order, runnerFor(order), send).then(() => undefined, faultOf);
      return { fault, calls, residentBytes: process.memoryUsage.rss() };
    },
    () => pool.close(),
  );
}
