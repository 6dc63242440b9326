import type { Remote } from '../session.ts';

/**
 * Twins are open pull requests with one head commit, and so one verdict. Against another base the
 * same commit may pass, which must not turn a failing twin green.
 */
export async function firstTwinAmong(
  { client, repository }: Remote,
  sha: string,
  pulls: readonly number[],
): Promise<number | undefined> {
  for (const pull of pulls) {
    const { data } = await client.rest.pulls.get({ ...repository, pull_number: pull });
    if (data.state === 'open' && data.head.sha === sha) return pull;
  }
  return undefined;
}

export function heldBy(twin: number): string {
  return `pull request ${twin} has the same head commit and fails. Fix that one, or close it and run this review again.`;
}
