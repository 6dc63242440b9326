import type { Finding } from '../../engine/finding.ts';
import { inlineCode, link, prose } from '../markdown-text.ts';
import { shortened } from '../plain-text.ts';
import type { CommitPage } from './places.ts';
import { lineLink } from './places.ts';
import type { Section } from './sections.ts';

/** A finding that a person set aside with `/ignore`. */
export interface Dismissal {
  finding: Finding;
  /** The short id that the finding had then, which `/unignore` takes. */
  id: string;
  by: string;
  reason: string;
  /** Of the comment that holds the command. */
  url: string;
}

export const shortIdLength = 8;

/** What a person types to name a finding that has no thread. */
export function shortIdOf({ fingerprint }: Pick<Finding, 'fingerprint'>): string {
  return fingerprint.slice(0, shortIdLength);
}

export function dismissalList(dismissals: readonly Dismissal[], page: CommitPage): Section {
  const lines = dismissals.map(({ finding: { path, line, ruleId }, id, by, reason, url }) => {
    const what = `${lineLink(page, path, line)} ${inlineCode(shortened(ruleId, 200))} (id \`${id}\`)`;
    return `- ${what}, ${link('dismissed', url)} by ${inlineCode(by)}: ${prose(shortened(reason, 500))}`;
  });
  return { head: `### Dismissed (${lines.length})\n`, lines, noun: 'dismissal' };
}

export const howToDismissById =
  'To dismiss a finding that is wrong, comment `/ignore ID REASON` on the pull request.';

/** The answers to `/ignore` and `/unignore`. `id` is missing for a command in a thread. */
export const dismissalReplies = {
  refused: 'Dismissing a finding needs write access to this repository.',
  needsMaintainer:
    'The settings deny suppressions for this rule, so dismissing it needs the maintain or admin role.',
  needsReason: (id?: string): string =>
    `Nothing was dismissed. Say why, in a new comment: \`/ignore ${id ? `${id} ` : ''}REASON\`.`,
  needsId: (verb: string): string =>
    `Nothing was changed. Reply \`/${verb}\` in the finding's thread, or give the id that the summary shows: \`/${verb} ID${verb === 'ignore' ? ' REASON' : ''}\`.`,
  notFound: (id: string | undefined, root: string): string =>
    id
      ? `No finding${root && ` in ${inlineCode(root)}`} has the id \`${id}\` now. The latest summary shows the ids.`
      : 'This finding is no longer there.',
  waiting:
    'Not all rules could run here, and no earlier result is stored for this commit. This takes effect on the next full review: push, or re-run the job.',
  dismissed: ({ ruleId }: Finding, id?: string): string =>
    `Dismissed ${inlineCode(shortened(ruleId, 200))} for this pull request, until its code changes. \`/unignore${id ? ` ${id}` : ''}\` takes that back.`,
  takenBack: 'The dismissal is taken back, so the finding counts again.',
  notDismissed: 'That finding is not dismissed, so there is nothing to take back.',
};
