import picocolors from 'picocolors';
import type { Finding } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { Report } from '../../engine/report.ts';
import { ruleOf } from '../../engine/report.ts';
import { drawFrame, frameOf } from '../code-frame.ts';
import { outcomeColours, severityColours } from '../colours.ts';
import type { FormatContext } from '../formatter.ts';
import { pathFromCwd } from '../paths.ts';
import { oneLine, printable, shortened } from '../plain-text.ts';
import {
  describeFixable,
  describeScore,
  describeSuppression,
  headline,
  hintOf,
  messageWithOrigin,
  mostSevereFirst,
  placeOf,
  reasonOf,
  suggestionTexts,
} from '../wording.ts';
import { withoutCommands } from '../workflow-command.ts';

/** Past this many, the less severe findings take one line each. */
const maxDetailed = 200;
const maxMessageLength = 1000;

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function sentence(text: string): string {
  return oneLine(shortened(text, maxMessageLength));
}

/** Each method gives paragraphs, as lists of lines. */
class TerminalReport {
  readonly #paint: ReturnType<typeof picocolors.createColors>;
  readonly #detailed: Set<Finding>;

  constructor(
    readonly report: Report,
    readonly context: FormatContext,
  ) {
    this.#paint = picocolors.createColors(context.colour);
    this.#detailed = new Set(mostSevereFirst(report.findings).slice(0, maxDetailed));
  }

  findings(): string[][] {
    const { findings, rules } = this.report;
    const sections = groupBy(findings, ({ ruleId }) => rules.get(ruleId)?.section ?? '');
    const names = [...sections.keys()].sort((a, b) => Number(a === '') - Number(b === ''));
    return names.flatMap((name) => {
      const own = sections.get(name) ?? [];
      const { bold, underline } = this.#paint;
      const title = [bold(underline(`${oneLine(name) || 'Other'} (${own.length})`))];
      return [
        name || names.length > 1 ? title : [],
        ...own.filter((each) => this.#detailed.has(each)).map((each) => this.#inDetail(each)),
        own.filter((each) => !this.#detailed.has(each)).map((each) => this.#inBrief(each)),
      ];
    });
  }

  suppressions(): string[][] {
    const lines = this.report.suppressionsAdded.map(
      (each) => `${this.#path(each.path)}:${each.line}  ${sentence(describeSuppression(each))}`,
    );
    return [this.#list('Suppressions added', lines)];
  }

  coverage(): string[][] {
    const { skipped, examined, profile } = this.report;
    const lines = skipped.map(({ path, reason }) => `${this.#path(path)}  ${reason}`);
    const total = examined.reduce((sum, file) => sum + file.lines, 0);
    return [
      this.#list('Not examined', lines),
      [`Examined ${plural(total, 'line')} with the profile "${oneLine(profile)}".`],
    ];
  }

  verdict(): string[][] {
    const { report } = this;
    const { outcome, reasons, fixable, suppressedCount, findings } = report;
    const paint = this.#paint;
    const lines = [
      `${paint.bold(paint[outcomeColours[outcome]](headline(report)))} ${describeScore(report)}`.trimEnd(),
      ...reasons,
    ];
    if (fixable > 0) lines.push(describeFixable(report));
    if (suppressedCount > 0)
      lines.push(`${plural(suppressedCount, 'finding is', 'findings are')} suppressed.`);
    if (findings.length > maxDetailed)
      lines.push(
        `Only ${maxDetailed} are shown with their code. Name a path or --rule for others.`,
      );
    return [lines];
  }

  #list(title: string, lines: readonly string[]): string[] {
    return lines.length > 0 ? [this.#paint.bold(title), ...indented(lines)] : [];
  }

  #path(path: string): string {
    return oneLine(pathFromCwd(path, this.context));
  }

  #inBrief(finding: Finding): string {
    const paint = this.#paint;
    return [
      paint.bold(placeOf(finding, this.#path(finding.path))),
      paint[severityColours[finding.severity]](finding.severity),
      sentence(messageWithOrigin(finding)),
      paint.dim(oneLine(finding.ruleId) + (finding.fix ? ' (fixable)' : '')),
    ].join('  ');
  }

  #inDetail(finding: Finding): string[] {
    const { dim, [severityColours[finding.severity]]: mark } = this.#paint;
    const { verbose } = this.context;
    const reason = verbose ? reasonOf(finding, this.report) : undefined;
    const url = verbose ? ruleOf(finding, this.report)?.url : undefined;
    const labelled = (label: string, text: string | undefined): string[] =>
      text ? [`${dim(`${label}:`)} ${sentence(text)}`] : [];
    const detail = finding.detail ? printable(finding.detail).trimEnd().split('\n') : [];
    const lines = [
      ...drawFrame(frameOf(finding, this.report, 1), { gutter: dim, mark }),
      ...detail.map((line) => `${dim('|')} ${shortened(line, maxMessageLength)}`),
      ...labelled('Why', reason),
      ...labelled('Hint', hintOf(finding, this.report)),
      ...suggestionTexts(finding, this.report).flatMap((each) => labelled('Suggestion', each)),
      ...labelled('See', url),
    ];
    return [this.#inBrief(finding), ...indented(lines)];
  }
}

export function formatDefault(report: Report, context: FormatContext): string {
  const terminal = new TerminalReport(report, context);
  const paragraphs = [
    ...terminal.findings(),
    ...terminal.suppressions(),
    ...(context.verbose ? terminal.coverage() : []),
    ...terminal.verdict(),
  ].filter((lines) => lines.length > 0);
  return withoutCommands(`${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`);
}
