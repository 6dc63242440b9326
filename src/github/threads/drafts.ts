import type { Finding } from '../../engine/finding.ts';
import { remembered } from '../../runtime/collections.ts';
import { findingComment } from '../../report/pull-request/comment.ts';
import type { LineRange } from '../reading/patch.ts';
import type { FinishedReview } from '../remote-review.ts';
import type { FileView } from './anchors.ts';
import type { OwnThread } from './conversation.ts';
import { markerOf, writeFindingMarker } from './finding-marker.ts';
import type { LineRewrite } from './rewrites.ts';
import { asLineRewrite } from './rewrites.ts';

export interface Draft {
  finding: Finding;
  lines: LineRange;
  body: string;
}

export interface DraftContext {
  reviewed: FinishedReview;
  views: ReadonlyMap<string, FileView>;
  /** Those that stay open: GitHub cannot apply two suggestions to one line. */
  openThreads: readonly OwnThread[];
  offersCommand: boolean;
}

async function rewriteOf(
  finding: Finding,
  line: number,
  { reviewer, change, report }: FinishedReview,
): Promise<LineRewrite | undefined> {
  const fix = finding.fix ?? finding.suggestions?.[0]?.fix;
  if (!fix || finding.holdsSecret) return undefined;
  const file = await reviewer.preview(change, { ...finding, fix });
  return file && asLineRewrite(file, line, report.sources.get(finding.path) ?? '');
}

/** A comment for each finding, with a suggestion wherever GitHub can apply one. */
export async function draftComments(
  findings: readonly Finding[],
  { reviewed, views, openThreads, offersCommand }: DraftContext,
): Promise<Draft[]> {
  const { change, report, reviewer } = reviewed;
  const placed = findings.map((finding) => ({
    finding,
    line: views.get(finding.path)?.lineFor(finding) ?? finding.line,
  }));
  const [markers, rewrites] = await Promise.all([
    Promise.all(
      findings.map((finding) =>
        markerOf(finding, change, reviewer.options.root).then(writeFindingMarker),
      ),
    ),
    Promise.all(placed.map(({ finding, line }) => rewriteOf(finding, line, reviewed))),
  ]);
  const suggested = new Map<string, LineRange[]>();
  const suggestedIn = (path: string): LineRange[] => remembered(suggested, path, () => []);
  for (const { path, lines, comment } of openThreads)
    if (lines && /^`{3,}suggestion$/m.test(comment.body)) suggestedIn(path).push(lines);

  return placed.map(({ finding, line }, index) => {
    const { path, fix, suggestions } = finding;
    const rewrite = rewrites[index];
    const isFree = ({ from, to }: LineRange): boolean =>
      suggestedIn(path).every((taken) => taken.to < from || to < taken.from);
    const range = fix && rewrite?.isPlain ? rewrite.range : undefined;
    const isApplicable = Boolean(range && views.get(path)?.takesSuggestion(range) && isFree(range));
    const lines = range && isApplicable ? range : { from: line, to: line };
    if (isApplicable) suggestedIn(path).push(lines);
    const risk = fix ? undefined : suggestions?.[0]?.description;
    const text = findingComment(finding, report, {
      rewrite: rewrite && { ...rewrite, isApplicable, risk },
      offersCommand,
    });
    return { finding, lines, body: `${markers[index]}\n${text}` };
  });
}
