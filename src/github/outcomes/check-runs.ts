import { groupBy } from '../../runtime/collections.ts';
import { pullOfExternalId } from '../fix/request.ts';
import type { Remote } from '../session.ts';
import type { CheckRun, Outcome } from './outcome.ts';
import { shortened } from '../../report/plain-text.ts';
import { verdictsText } from './verdicts.ts';

const maxSummaryBytes = 65_535;

/** Newest first. Any app can name a check run as it likes, so the caller must pick its own. */
export async function checkRunsNamed(
  { client, repository }: Remote,
  ref: string,
  name: string,
): Promise<CheckRun[]> {
  const request = { ...repository, ref, check_name: name, filter: 'all' as const, per_page: 30 };
  const { data } = await client.rest.checks.listForRef(request);
  return data.check_runs.toSorted((a, b) => b.id - a.id);
}

/** The pull requests whose last verdict among these runs, which are newest first, is the given one. */
export function pullsWith(conclusion: string, runs: readonly CheckRun[]): number[] {
  const verdicts = runs.filter((run) => run.conclusion && run.conclusion !== 'cancelled');
  return [...groupBy(verdicts, (run) => pullOfExternalId(run.external_id))].flatMap(
    ([pull, [last]]) => (pull && last?.conclusion === conclusion ? [pull] : []),
  );
}

export function outputOf({ title, summary, verdicts, storedReview }: Outcome): {
  title: string;
  summary: string;
  text?: string;
} {
  const markers = [verdictsText(verdicts, storedReview?.length), storedReview];
  return {
    title: shortened(title, 200),
    summary: summary(maxSummaryBytes),
    text: markers.filter(Boolean).join('\n') || undefined,
  };
}
