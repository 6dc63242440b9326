import { createHash } from 'node:crypto';
import type { Report } from '../../engine/report.ts';
import { findingList } from '../html/findings.ts';
import { noticePanels, chartByRule, summary } from '../html/overview.ts';
import { script } from '../html/script.ts';
import { styles } from '../html/styles.ts';
import { Markup, markup } from '../markup.ts';
import { describeSuppression, headline } from '../wording.ts';

function hashOf(source: string): string {
  return `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
}

function appendix(title: string, rows: readonly [place: string, words: string][]): Markup | false {
  const items = rows.map(([place, words]) => markup`<li><code>${place}</code> ${words}</li>`);
  return (
    rows.length > 0 &&
    markup`<details class="panel"><summary>${title} (${rows.length})</summary><ul>${items}</ul></details>`
  );
}

/** One file that needs no network. Its policy lets nothing run or load but its own script and styles. */
export function formatHtml(report: Report): string {
  const policy = `default-src 'none'; style-src ${hashOf(styles)}; script-src ${hashOf(script)}`;
  const suppressions = appendix(
    'Suppressions added',
    report.suppressionsAdded.map((each) => [
      `${each.path}:${each.line}`,
      describeSuppression(each),
    ]),
  );
  const skipped = appendix(
    'Not examined',
    report.skipped.map(({ path, reason }) => [path, reason]),
  );
  return markup`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Hunkwise report. ${headline(report)}</title>
<style>${new Markup(styles)}</style>
</head>
<body>
<main>
${summary(report)}
${noticePanels(report)}
${report.findings.length > 0 && [chartByRule(report), findingList(report)]}
${suppressions}
${skipped}
</main>
<script>${new Markup(script)}</script>
</body>
</html>
`.text;
}
