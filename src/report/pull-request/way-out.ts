import type { Finding } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { suppressionAdvice } from '../../engine/suppression-advice.ts';
import { copyableCode } from '../markdown-text.ts';

/** What a comment tells someone who thinks that the finding is wrong. */
export function wayOut(finding: Finding, { sources }: Report): string {
  const { path, about, suppressions } = finding;
  if (suppressions === 'deny')
    return 'If this is wrong, a maintainer can reply `/ignore REASON`. A comment in the code cannot suppress it.';
  const text = sources.get(path) ?? '';
  const file = new SourceFile({ path, text, size: text.length, side: 'head' });
  const advice = suppressionAdvice(file, finding, about ? 'file' : 'next-line', 'reason');
  const dismissal = 'If this is wrong, reply `/ignore REASON`.';
  if (!advice) return dismissal;
  const required = suppressions === 'require-reason' ? ' The reason is required.' : '';
  return `${dismissal} To suppress it for good, put ${copyableCode(advice.comment)} above line ${advice.line}.${required}`;
}
