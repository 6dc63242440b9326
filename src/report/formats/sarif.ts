import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildInfo } from '../../runtime/bundle.ts';
import type { Finding, Fix } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import { exitCodes } from '../../engine/report.ts';
import type { FormatContext } from '../formatter.ts';
import { isWebAddress } from '../markdown-text.ts';
import { printable } from '../plain-text.ts';
import { linesOf } from '../source-lines.ts';
import type { RuleTally } from '../wording.ts';
import { noticesOf, fullMessage, tallyByRule } from '../wording.ts';

const levels = { error: 'error', warning: 'warning', info: 'note' };
const rootId = '%SRCROOT%';

/** Even in plain text, SARIF reads `[words](target)` as a link. */
function message(text: string): { text: string } {
  const plain = printable(text);
  return { text: plain.includes('](') ? plain.replace(/[\\[\]]/g, '\\$&') : plain };
}

function artifact(path: string): object {
  return { uri: path.split('/').map(encodeURIComponent).join('/') || '.', uriBaseId: rootId };
}

function ruleFor({ ruleId, severity }: RuleTally, report: Report): object {
  const { title, reason, hint, url, category, section } = report.rules.get(ruleId) ?? {};
  return {
    id: ruleId,
    shortDescription: message(title ?? ruleId),
    fullDescription: message(reason ?? title ?? ruleId),
    help: message(hint ?? reason ?? title ?? ruleId),
    helpUri: isWebAddress(url) ? new URL(url).href : undefined,
    defaultConfiguration: { level: levels[severity] },
    properties: { tags: [...new Set([category, section].filter(Boolean))] },
  };
}

function fixesFor({ path, fix, suggestions = [] }: Finding, report: Report): object[] {
  const lines = linesOf(report, path);
  const replacements = (edits: Fix): object[] =>
    edits.map(({ start, end, text }) => {
      const from = lines.positionOf(start);
      const to = lines.positionOf(end);
      return {
        deletedRegion: {
          startLine: from.line,
          startColumn: from.column,
          endLine: to.line,
          endColumn: to.column,
        },
        insertedContent: { text },
      };
    });
  const offered = [
    ...(fix ? [{ description: 'Apply the automatic fix.', fix }] : []),
    ...suggestions,
  ];
  // The schema wants each fix once.
  return [
    ...new Map(
      offered.map((each) => [JSON.stringify([each.description, each.fix]), each]),
    ).values(),
  ].map((each) => ({
    description: message(each.description),
    artifactChanges: [{ artifactLocation: artifact(path), replacements: replacements(each.fix) }],
  }));
}

function resultFor(finding: Finding, ruleIndex: number | undefined, report: Report): object {
  const { ruleId, path, line, column, endLine, endColumn, severity, fingerprint } = finding;
  const fixes = finding.holdsSecret ? [] : fixesFor(finding, report);
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return {
    ruleId,
    ruleIndex,
    level: levels[severity],
    message: message(fullMessage(finding, report)),
    locations: [{ physicalLocation: { artifactLocation: artifact(path), region } }],
    partialFingerprints: { 'hunkwise/v1': fingerprint },
    fixes: fixes.length > 0 ? fixes : undefined,
  };
}

function invocationOf(report: Report): object {
  return {
    executionSuccessful: report.outcome !== 'incomplete',
    exitCode: exitCodes[report.outcome],
    toolExecutionNotifications: noticesOf(report).map((notice) => ({
      level: levels[notice.level],
      message: message(notice.message),
      locations: notice.path
        ? [{ physicalLocation: { artifactLocation: artifact(notice.path) } }]
        : undefined,
    })),
  };
}

export function formatSarif(report: Report, { root }: FormatContext): string {
  const tallies = tallyByRule(report.findings);
  const indexes = new Map(tallies.map(({ ruleId }, index) => [ruleId, index]));
  const rules = tallies.map((tally) => ruleFor(tally, report));
  const { outcome, score, grade } = report;
  const run = {
    tool: { driver: { name: 'Hunkwise', version: buildInfo().version, rules } },
    invocations: [invocationOf(report)],
    originalUriBaseIds: root && { [rootId]: { uri: pathToFileURL(join(root, '/')).href } },
    columnKind: 'utf16CodeUnits',
    results: report.findings.map((each) => resultFor(each, indexes.get(each.ruleId), report)),
    properties: { outcome, score, grade },
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return `${JSON.stringify({ $schema, version: '2.1.0', runs: [run] })}\n`;
}
