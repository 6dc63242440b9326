import { reportDismissalFailure } from '../../github/dismissals/command.ts';
import { reportFixFailure } from '../../github/fix/command.ts';
import { postFailure, postPullFailure } from '../../github/outcomes/failure.ts';
import type { Access, Credentials } from '../credentials.ts';
import type { CheckJob, DismissalJob, Job, JobFault, JobHandler, RerunJob } from '../job.ts';
import type { Admission } from '../queue/job-queue.ts';
import type { AppSettings } from '../settings.ts';
import type { ApiCall, Connection } from './connection.ts';
import { connect, countingFetch } from './connection.ts';
import { faultOf, requireDelivered } from './faults.ts';
import { JobProcesses } from './job-processes.ts';
import { reviewsToRerun } from './rerun.ts';

export interface HandlerOptions {
  credentials: Credentials;
  settings: AppSettings;
  submit: (job: Job) => Promise<Admission>;
  onCall: (call: ApiCall) => void;
}

/** The repository, the commit or the installation is gone, or closed to the app. */
const lastingRefusals = new Set([403, 404, 410, 422, 451]);

function pullOf(job: CheckJob): number | undefined {
  return job.type === 'review' ? job.number : undefined;
}

/** Nothing if the pull request is closed. */
async function currentHead(
  { client, repository }: Connection,
  job: CheckJob,
): Promise<string | undefined> {
  if (job.type !== 'review') return job.headSha;
  const { data } = await client.rest.pulls.get({ ...repository, pull_number: job.number });
  return data.state === 'open' ? data.head.sha : undefined;
}

/** It may or may not have got as far as opening a check run. */
async function giveUpDismissal(
  connection: Connection,
  job: DismissalJob,
  error: Error,
): Promise<void> {
  const { client, repository, outcomes } = connection;
  await reportDismissalFailure(connection, job.request, error);
  const { data } = await client.rest.pulls.get({ ...repository, pull_number: job.number });
  const runs = await outcomes.ownRuns(data.head.sha);
  if (runs.every(({ status }) => status !== 'in_progress')) return;
  const posted = await postFailure(outcomes, { sha: data.head.sha, pull: job.number }, error);
  requireDelivered(posted.delivery);
}

/** Reviews and fixes go to job processes. The steps that are a request or two are done here. */
export class GitHubJobs implements JobHandler {
  readonly #processes: JobProcesses;

  constructor(private readonly options: HandlerOptions) {
    this.#processes = new JobProcesses(options.settings.jobSeconds);
  }

  announce(job: CheckJob): Promise<JobFault | undefined> {
    return this.#here(job, ({ outcomes }) => outcomes.queue(job.headSha, pullOf(job)));
  }

  run(job: Job, signal: AbortSignal): Promise<JobFault | undefined> {
    if (job.type === 'rerun') return this.#here(job, (connection) => this.#rerun(connection, job));
    const { settings, onCall } = this.options;
    const isTrusted = settings.trustedOwners.includes(job.owner.toLowerCase());
    return this.#withAccess(job, async (access) => {
      const order = { job, access, isTrusted, model: settings.model };
      const { fault, calls } = await this.#processes.run(order, signal);
      calls.forEach(onCall);
      return fault;
    });
  }

  retire(job: CheckJob): Promise<JobFault | undefined> {
    return this.#here(job, async (connection) => {
      // On the same commit, the newer job takes the check run over.
      if ((await currentHead(connection, job)) !== job.headSha)
        await connection.outcomes.abandon(job.headSha, pullOf(job));
    });
  }

  giveUp(job: Job, cause: string): Promise<JobFault | undefined> {
    return this.#here(job, async (connection) => {
      if (job.type === 'rerun') return;
      const error = new Error(cause);
      if (job.type === 'fix') return reportFixFailure(connection, job.request, error);
      if (job.type === 'dismissal') return giveUpDismissal(connection, job, error);
      const { outcomes } = connection;
      // Reading the pull request may be the very thing that fails.
      const sha = (await currentHead(connection, job).catch(() => undefined)) ?? job.headSha;
      if (sha !== job.headSha) await outcomes.abandon(job.headSha, pullOf(job));
      const posted = await (job.type === 'review'
        ? postPullFailure(connection, { sha, pull: job.number }, error)
        : postFailure(outcomes, { sha }, error));
      requireDelivered(posted.delivery);
    });
  }

  close(): void {
    this.#processes.close();
  }

  async #rerun(connection: Connection, job: RerunJob): Promise<void> {
    for (const review of await reviewsToRerun(connection, job))
      if ((await this.options.submit(review)) === 'full') throw new Error('the queue is full');
  }

  async #here(
    job: Job,
    step: (connection: Connection) => Promise<void>,
  ): Promise<JobFault | undefined> {
    const fault = await this.#withAccess(job, async (access) => {
      await step(connect(job, access, countingFetch(this.options.onCall)));
      return undefined;
    });
    return fault && lastingRefusals.has(fault.status ?? 0) ? { ...fault, isFinal: true } : fault;
  }

  async #withAccess(
    { installation }: Job,
    use: (access: Access) => Promise<JobFault | undefined>,
  ): Promise<JobFault | undefined> {
    const { credentials } = this.options;
    const fault = await credentials.access(installation).then(use).catch(faultOf);
    if (fault?.status === 401) credentials.forget(installation);
    return fault;
  }
}
