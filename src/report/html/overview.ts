import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { Report } from '../../engine/report.ts';
import type { Markup } from '../markup.ts';
import { markup } from '../markup.ts';
import type { RuleTally } from '../wording.ts';
import { noticesOf, outcomeNames, tallyByRule } from '../wording.ts';

/** The others are a click away, so that the findings stay near the top. */
const maxBars = 10;

function gauge({ score, grade, outcome }: Report): Markup {
  // A green ring or a good grade would contradict a review that has not passed.
  const hasPassed = outcome === 'passed';
  const tone = hasPassed ? `grade-${grade}` : outcome === 'failed' && outcome;
  return markup`<svg class="gauge" viewBox="0 0 120 120" role="img" aria-label="Score ${score} of 100${hasPassed && `, grade ${grade}`}">
<circle cx="60" cy="60" r="52"/>
<circle cx="60" cy="60" r="52" class="arc ${tone}" pathLength="100" stroke-dasharray="${score} 100" transform="rotate(-90 60 60)"/>
<text x="60" y="64" class="score">${score}</text><text x="60" y="84">${hasPassed ? `grade ${grade}` : 'of 100'}</text>
</svg>`;
}

export function summary(report: Report): Markup {
  const { outcome, reasons, counts, fixable, examined, compared, profile } = report;
  const lines = examined.reduce((sum, file) => sum + file.lines, 0);
  const figures = [
    ['error', 'Errors', counts.error],
    ['warning', 'Warnings', counts.warning],
    ['info', 'Info', counts.info],
    ['fixable', 'Fixable', fixable],
  ] as const;
  return markup`<header class="panel">
${gauge(report)}
<div class="verdict">
<p class="muted">Hunkwise report</p>
<h1 class="${outcome}">${outcomeNames[outcome]}</h1>
${reasons.map((reason) => markup`<p>${reason}</p>`)}
<p class="muted">Examined ${plural(examined.length, compared ? 'changed file' : 'file')} and ${plural(lines, 'line')}, with the profile “${profile}”.</p>
</div>
<dl>${figures.map(([tone, name, count]) => markup`<div><dt>${name}</dt><dd class="${count > 0 && tone}">${count}</dd></div>`)}</dl>
</header>`;
}

export function noticePanels(report: Report): Markup[] {
  return [...groupBy(noticesOf(report), ({ level }) => level === 'error')].map(
    ([areGaps, notices]) => markup`<section class="panel${areGaps && ' gaps'}">
<h2>${areGaps ? 'Not checked' : 'Notes'}</h2>
<ul>${notices.map(({ message }) => markup`<li>${message}</li>`)}</ul>
</section>`,
  );
}

function bar({ ruleId, severity, findings }: RuleTally, longest: number): Markup {
  const width = Math.max(0.5, (100 * findings.length) / longest).toFixed(1);
  return markup`<button type="button" class="bar" value="${ruleId}" aria-pressed="false"><code>${ruleId}</code><svg aria-hidden="true"><rect class="${severity}" width="${width}%" height="100%" rx="3"/></svg><span>${findings.length}</span></button>\n`;
}

export function chartByRule({ findings }: Report): Markup {
  const tallies = tallyByRule(findings);
  const bars = tallies.map((tally) => bar(tally, tallies[0]?.findings.length ?? 1));
  const rest = bars.slice(maxBars);
  return markup`<section class="panel">
<h2>Findings by rule</h2>
${bars.slice(0, maxBars)}${rest.length > 0 && markup`<details><summary>${plural(rest.length, 'more rule')}</summary>${rest}</details>`}
</section>`;
}
