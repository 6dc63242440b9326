import type { Finding } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import { ruleOf } from '../../engine/report.ts';
import { severities } from '../../engine/severity.ts';
import type { FrameLine } from '../code-frame.ts';
import { frameOf } from '../code-frame.ts';
import { isWebAddress } from '../markdown-text.ts';
import type { Markup } from '../markup.ts';
import { markup } from '../markup.ts';
import {
  hintOf,
  messageWithOrigin,
  mostSevereFirst,
  placeOf,
  reasonOf,
  suggestionTexts,
  tallyByRule,
} from '../wording.ts';
import { pageSize } from './script.ts';

/** Past this many, findings are listed without their code, so that the page still opens. */
const maxDetailed = 5000;

/** What a rule's author put in backticks is shown as code. */
function words(text: string): (Markup | string)[] {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? markup`<code>${part}</code>` : part));
}

function frameLine({ number, isMarked, before, marked, after }: FrameLine): Markup {
  return markup`<span class="line${isMarked && ' marked'}" data-line="${number}">${before}${marked && markup`<mark>${marked}</mark>`}${after}</span>`;
}

function details(finding: Finding, report: Report): Markup {
  const frame = frameOf(finding, report, 2);
  const labelled = (label: string, text: string | undefined): Markup | undefined =>
    text ? markup`<p class="advice"><b>${label}</b> ${words(text)}</p>` : undefined;
  return markup`${[
    frame.length > 0 && markup`<pre>${frame.map(frameLine)}</pre>`,
    finding.detail && markup`<pre class="output">${finding.detail}</pre>`,
    labelled('Why', reasonOf(finding, report)),
    labelled('Fix', hintOf(finding, report)),
    suggestionTexts(finding, report).map((each) => labelled('Suggestion', each)),
  ]}`;
}

function card(finding: Finding, index: number, report: Report): Markup {
  const { severity, ruleId, fix } = finding;
  const url = ruleOf(finding, report)?.url;
  const rule = isWebAddress(url) ? markup`<a href="${url}" rel="noreferrer">${ruleId}</a>` : ruleId;
  return markup`<article class="panel" data-level="${severity}" data-rule="${ruleId}"${fix && markup` data-fixable`}${index >= pageSize && markup` hidden`}>
<div class="place"><span class="tag ${severity}">${severity}</span> <code>${placeOf(finding)}</code> ${fix && markup`<span class="tag fixable">fixable</span>`} <code class="rule">${rule}</code></div>
<h3>${words(messageWithOrigin(finding))}</h3>${index < maxDetailed && details(finding, report)}</article>
`;
}

export function findingList(report: Report): Markup {
  const ruleIds = tallyByRule(report.findings).map(({ ruleId }) => ruleId);
  return markup`<section aria-label="Findings">
<form id="filters">
<input type="search" name="text" placeholder="Filter by path, message or code" aria-label="Filter by text">
<select name="rule" aria-label="Rule"><option value="">All rules</option>${ruleIds.sort().map((id) => markup`<option value="${id}">${id}</option>`)}</select>
${severities.map((level) => markup`<label><input type="checkbox" name="${level}" checked> ${level}</label>`)}
<label><input type="checkbox" name="fixable"> fixable only</label>
<output name="count" class="muted"></output>
</form>
${mostSevereFirst(report.findings).map((finding, index) => card(finding, index, report))}
<button type="button" id="more" hidden>Show more</button>
</section>`;
}
