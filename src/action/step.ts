import { setSecret } from '@actions/core';
import { context } from '@actions/github/lib/utils';
import { UserError } from '../change/user-error.ts';
import { createClient } from '../github/client.ts';
import { failureOf, RateLimitError } from '../github/errors.ts';
import { postFailure, postPullFailure } from '../github/outcomes/failure.ts';
import { StatusChannel } from '../github/outcomes/status-channel.ts';
import type { Remote } from '../github/session.ts';
import type { Runner } from '../review/run/worker/protocol.ts';
import { finish } from './ending.ts';
import type { Payload, Task } from './events.ts';
import { isFromFork, taskFor } from './events.ts';
import { readInputs, readToken } from './inputs.ts';
import { annotate, log } from './log.ts';
import { prepareReportFile } from './report-file.ts';
import type { Ending } from './tasks.ts';
import { perform } from './tasks.ts';
import { trustFor } from './trust.ts';

function connect(): Remote {
  const client = createClient({
    token: readToken(),
    apiUrl: context.apiUrl,
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL,
    onWait: (seconds) => log(`Waiting ${seconds} s for GitHub's rate limit.`),
  });
  return { client, repository: context.repo };
}

function channelFor(task: Task, remote: Remote): StatusChannel {
  const { serverUrl, repo, runId } = context;
  return new StatusChannel(remote, {
    context: task.type === 'push' ? 'hunkwise/push' : 'hunkwise',
    detailsUrl: runId ? `${serverUrl}/${repo.owner}/${repo.repo}/actions/runs/${runId}` : undefined,
    // A dismissal cannot make a commit that has passed any worse.
    followsAnotherRun:
      task.type === 'workflow-run' || (task.type === 'dismissal' && !task.request.takesBack),
  });
}

/** The manual of the very version that runs. An action that is used by its path has no repository. */
function docsUrl(): string | undefined {
  const {
    GITHUB_ACTION_REPOSITORY: repository,
    GITHUB_ACTION_REF: ref,
    HUNKWISE_DOCS_URL: given,
  } = process.env;
  return given || (repository && `${context.serverUrl}/${repository}/blob/${ref || 'HEAD'}/docs`);
}

function isExpected(error: unknown): boolean {
  return (
    error instanceof UserError || error instanceof RateLimitError || failureOf(error).status > 0
  );
}

/** Does what the workflow's event calls for, and gives the exit code. */
export async function runStep(runner: Runner): Promise<number> {
  const { eventName: event } = context;
  const payload = context.payload as Payload;
  let task: Task | undefined;
  let outcomes: StatusChannel | undefined;
  let root: string | undefined;
  let writeReport: Awaited<ReturnType<typeof prepareReportFile>>;
  let ending: Ending;
  try {
    task = taskFor(event, payload);
    const remote = connect();
    outcomes = channelFor(task, remote);
    const inputs = readInputs();
    const { failOn, scope, profile, model, maxComments, fix } = inputs;
    root = inputs.root;
    if (model?.apiKey) setSecret(model.apiKey);
    const trusted = await trustFor(event, payload, inputs);
    const { trust, ...access } = trusted;
    if (inputs.rulesFrom === 'head' && trust !== 'head')
      annotate('notice', `"rules-from: head" does not apply under ${event}: the base's rules ran.`);
    writeReport = await prepareReportFile(inputs, trusted);
    const reports =
      inputs.reports.length > 0 && task.type !== 'nothing'
        ? (await import('./reports.ts')).reportsFor(inputs.reports, task, trusted)
        : undefined;
    const options = {
      ...access,
      reports,
      failOn,
      scope,
      profile,
      root,
      model,
      docsUrl: docsUrl(),
      runner,
    };
    ending = await perform(task, {
      ...remote,
      options,
      trust,
      outcomes,
      maxComments,
      fix,
      carriesOver: event !== 'pull_request',
    });
  } catch (error) {
    if (!isExpected(error) && error instanceof Error) log(error.stack ?? '');
    const sha = task && 'head' in task ? task.head : '';
    const review =
      task?.type === 'pull' && outcomes
        ? await postPullFailure(
            { ...outcomes.remote, outcomes },
            { sha, pull: task.number, root },
            error,
          )
        : await postFailure(sha ? outcomes : undefined, { sha }, error);
    ending = { review, delivery: review.delivery };
  }
  const hasPull = task?.type !== 'push' && task?.type !== 'merge-group';
  const code = await finish(ending, { isFromFork: isFromFork(event, payload), hasPull });
  if (ending.review?.report) await writeReport?.(ending.review.report);
  return code;
}
