import type { Finding } from '../../engine/finding.ts';
import type { Report } from '../../engine/report.ts';
import type { Markup } from '../markup.ts';
import { markup } from '../markup.ts';
import { findingsByFile } from '../paths.ts';
import type { Notice } from '../wording.ts';
import { noticesOf, fullMessage, headline, placeOf } from '../wording.ts';

interface TestCase {
  name: string;
  /** With none, it passed. */
  result?: {
    element: 'failure' | 'error' | 'skipped';
    message: string;
    type?: string;
    text?: string;
  };
}

interface Suite {
  name: string;
  cases: TestCase[];
  output?: string;
}

function findingCase(finding: Finding, report: Report): TestCase {
  const { ruleId, line, column, message, severity } = finding;
  const text = `${placeOf(finding)}: ${fullMessage(finding, report)}`;
  return {
    name: `${ruleId} at ${line}:${column}`,
    result: { element: 'failure', message, type: severity, text },
  };
}

function noticeCase({ level, message, ruleId, path }: Notice): TestCase {
  const name = [ruleId, path].filter(Boolean).join(' in ') || 'review';
  return { name, result: { element: level === 'error' ? 'error' : 'skipped', message } };
}

/** What belongs to no file. A low score fails here, as no finding stands for it. */
function reviewSuite(report: Report): Suite {
  const { score, minScore } = report;
  const notices = noticesOf(report).filter(({ level, ruleId }) => level !== 'info' || ruleId);
  const message = `The score of ${score} is below the minimum of ${minScore}.`;
  const result = score < minScore ? ({ element: 'failure', message } as const) : undefined;
  return {
    name: 'hunkwise',
    cases: [{ name: 'score', result }, ...notices.map(noticeCase)],
    output: [headline(report), ...report.notes].join('\n'),
  };
}

function totals(cases: readonly TestCase[]): Markup {
  const count = (element: string): number =>
    cases.filter(({ result }) => result?.element === element).length;
  return markup`tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function caseElement({ name, result }: TestCase, suite: string): Markup {
  const type = result?.type && markup` type="${result.type}"`;
  const inner =
    result &&
    markup`<${result.element} message="${result.message}"${type}>${result.text}</${result.element}>`;
  return markup`    <testcase name="${name}" classname="${suite}" time="0">${inner}</testcase>\n`;
}

function suiteElement({ name, cases, output }: Suite): Markup {
  return markup`  <testsuite name="${name}" ${totals(cases)} time="0">
${cases.map((each) => caseElement(each, name))}${output && markup`    <system-out>${output}</system-out>\n`}  </testsuite>
`;
}

export function formatJunit(report: Report): string {
  const suites = [...findingsByFile(report)].map(([name, findings]): Suite => ({
    name,
    cases: findings.length > 0 ? findings.map((each) => findingCase(each, report)) : [{ name }],
  }));
  suites.push(reviewSuite(report));
  return markup`<?xml version="1.0" encoding="utf-8"?>
<testsuites name="hunkwise" ${totals(suites.flatMap(({ cases }) => cases))}>
${suites.map(suiteElement)}</testsuites>
`.text;
}
