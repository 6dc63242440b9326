import type { FixedFile, FixPlan } from '../../engine/fix-plan.ts';
import { plural } from '../../text/plural.ts';
import { fenced, inlineCode, prose } from '../markdown-text.ts';
import { formatPatch } from '../patch.ts';
import { shortened } from '../plain-text.ts';
import { tallyByRule } from '../wording.ts';
import type { CommitPage } from './places.ts';
import { lineLink } from './places.ts';
import type { Section } from './sections.ts';
import { fitSections } from './sections.ts';

export interface CommitFacts {
  page: CommitPage;
  /** The headline of the new commit's review. */
  verdict?: string;
  /** Blocking rules that have yet to run on it. */
  awaitedRules: string[];
  startsNoWorkflows: boolean;
}

const maxReplyBytes = 20_000;
const maxListed = 15;
const maxPatchLength = 50_000;

function leftOver({ left, warnings }: FixPlan, page: CommitPage): Section[] {
  // A fix that was passed over is news; a finding that has none is in the summary too.
  const lines = left
    .toSorted((a, b) => Number(!a.finding.fix) - Number(!b.finding.fix))
    .slice(0, maxListed)
    .map(
      ({ finding: { path, line, ruleId }, reason }) =>
        `- ${lineLink(page, path, line)} ${inlineCode(ruleId)}: ${prose(shortened(reason, 300))}`,
    );
  if (left.length > maxListed)
    lines.push(`- and ${plural(left.length - maxListed, 'more finding')}`);
  return [
    { head: '**Left as it is**\n', noun: 'finding', lines },
    { head: '**Notes**\n', noun: 'note', lines: warnings.map((each) => `- ${prose(each)}`) },
  ];
}

export function committedReply(plan: FixPlan, facts: CommitFacts): string {
  const { page, verdict, awaitedRules, startsNoWorkflows } = facts;
  const opening = [
    `Fixed ${plural(plan.fixed.length, 'finding')} in ${plural(plan.files.length, 'file')} with ${page.sha}.`,
    awaitedRules.length > 0
      ? `The \`hunkwise\` status is pending, because ${awaitedRules.slice(0, 10).map(inlineCode).join(', ')} could not run here. A run with a checkout will decide it.`
      : verdict && `Review of that commit: ${prose(verdict)}`,
    startsNoWorkflows &&
      "A commit made with the workflow token starts no CI by itself, so other checks need a writer's approval or another push. Give Hunkwise a GitHub App token to avoid that.",
  ];
  const fixed = tallyByRule(plan.fixed).map(
    ({ ruleId, findings }) => `- ${inlineCode(ruleId)}: ${findings.length}`,
  );
  return fitSections(
    opening.filter(Boolean).join('\n\n'),
    [{ head: '**Fixed**\n', noun: 'rule', lines: fixed }, ...leftOver(plan, page)],
    maxReplyBytes,
  );
}

export function unchangedReply(plan: FixPlan, page: CommitPage): string {
  const gap = plan.before.failures[0]?.message;
  const notice = gap ? ` The review was incomplete: ${prose(shortened(gap, 1000))}` : '';
  const opening = `There is nothing to fix automatically, so no commit was made.${notice}`;
  return fitSections(opening, leftOver(plan, page), maxReplyBytes);
}

/** A patch with a secret is not posted, and one with a CR or other bytes than UTF-8 would not survive. */
function postablePatch(file: FixedFile, masked = ''): string | undefined {
  const patch = formatPatch([file]).toString();
  const maskedLines = masked.split('\n');
  const holdsSecret = file.beforeText
    .split('\n')
    .some((line, index) => line !== maskedLines[index] && patch.includes(line));
  return holdsSecret || /[\r\0\ufffd]/.test(patch) ? undefined : patch;
}

export function declinedReply(
  plan: FixPlan,
  { reason, baseBranch }: { reason: string; baseBranch: string },
): string {
  let patch = '';
  let omitted = 0;
  for (const file of plan.files) {
    const own = postablePatch(file, plan.before.sources.get(file.path));
    if (own && patch.length + own.length <= maxPatchLength) patch += own;
    else omitted++;
  }
  const base = /^[\w./-]+$/.test(baseBranch) ? baseBranch : 'BASE';
  return [
    `No commit was made, because ${prose(shortened(reason, 1000))}. To fix ${plural(plan.fixed.length, 'finding')} yourself, run this on the branch:`,
    fenced(`hunkwise check --fix --base origin/${base}`, 'sh'),
    patch && `Or give this patch to \`git apply\`:\n\n${fenced(patch, 'diff')}`,
    omitted > 0 &&
      `There is no patch for ${plural(omitted, 'file')}: it would be too long, show a secret, or lose its line endings or encoding in a comment.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
