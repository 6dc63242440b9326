import { UserError } from '../change/user-error.ts';
import { exitCodes } from '../engine/report.ts';
import { createClient } from '../github/client.ts';
import { describeError, failureOf, RateLimitError } from '../github/errors.ts';
import { StatusChannel } from '../github/outcomes/status-channel.ts';
import { reviewPull } from '../github/review-pull.ts';
import type { Remote, RunResult, Session } from '../github/session.ts';
import { loadFormatter } from '../report/load-formatter.ts';
import { modelAccessFrom } from '../review/model/access.ts';
import { printReport, say } from './output.ts';
import type { ReviewFlags } from './review-flags.ts';
import { optionsFromFlags } from './review-flags.ts';

export interface PullFlags extends ReviewFlags {
  post?: boolean;
  allowCode?: boolean;
}

/** A URL's host is only checked: the token goes nowhere but to GITHUB_API_URL. */
function locate(written: string, apiUrl: string): Remote['repository'] & { number: number } {
  const [, host, owner, repo, number] =
    /^(?:https?:\/\/([^/]+)\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d{1,9})(?:[/?#].*)?$/.exec(
      written,
    ) ?? [];
  if (!owner || !repo)
    throw new UserError(`"${written}" names no pull request. Write it as OWNER/REPO#N.`);
  const served = URL.canParse(apiUrl) ? new URL(apiUrl).host : apiUrl;
  if (host && served !== host && served !== `api.${host}`)
    throw new UserError(
      `The pull request is on ${host}, and the API is at ${apiUrl}. Set GITHUB_API_URL to that host's.`,
    );
  return { owner, repo, number: Number(number) };
}

function sessionFor(remote: Remote, flags: PullFlags): Session {
  if (flags.post && (flags.rule || flags.quick))
    throw new UserError(
      '--post sets the status that merging depends on, so it cannot be used with --rule or --quick.',
    );
  const allow = {
    code: flags.allowCode || "it is the repository's code; add --allow-code to run it here",
    commands: 'there is no checkout; check the branch out and run "hunkwise check"',
  };
  return {
    ...remote,
    options: { ...optionsFromFlags(flags), allow, model: modelAccessFrom(process.env) },
    trust: 'default-branch-code',
    outcomes: flags.post ? new StatusChannel(remote, { withoutCheck: true }) : undefined,
    fix: 'off',
  };
}

/** Says what kept `--post` from its work, and whether anything did. */
function sayUnposted({ delivery, overtaken }: RunResult): boolean {
  const failures = [
    ...[...delivery.refused].map((name) => `the token lacks the permission "${name}: write"`),
    ...delivery.failed.map(({ error }) => describeError(error)),
    ...(overtaken ? ['the pull request moved on during the review'] : []),
  ];
  for (const failure of failures) say(`error: Not all was posted: ${failure}.`);
  return failures.length > 0;
}

export async function review(written: string, flags: PullFlags): Promise<number> {
  const { GITHUB_TOKEN, GH_TOKEN, GITHUB_API_URL, GITHUB_GRAPHQL_URL: graphqlUrl } = process.env;
  const apiUrl = GITHUB_API_URL || 'https://api.github.com';
  const { number, ...repository } = locate(written, apiUrl);
  const token = GITHUB_TOKEN || GH_TOKEN;
  if (!token) throw new UserError('Set GITHUB_TOKEN to a token that can read the pull request.');
  const onWait = (seconds: number): void => say(`Waiting ${seconds} s for GitHub's rate limit.`);
  const client = createClient({ token, apiUrl, graphqlUrl, onWait });
  const session = sessionFor({ client, repository }, flags);
  const formatter = await loadFormatter(flags.format, process.cwd());

  const result = await reviewPull(session, { number }).catch((error) => {
    if (failureOf(error).status === 0 && !(error instanceof RateLimitError)) throw error;
    throw new UserError(`Could not review ${written}: ${describeError(error)}`);
  });
  if (!result) throw new UserError(`${written} is closed. Leave out --post to review it.`);
  if (!result.report) throw new UserError(result.title);
  await printReport(result.report, formatter, { verbose: flags.verbose ?? false }, flags.output);
  return sayUnposted(result) ? exitCodes.incomplete : exitCodes[result.outcome];
}
