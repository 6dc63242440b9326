import type { Finding, Fix, Location } from '../engine/finding.ts';
import { asOneEdit } from '../engine/fix.ts';
import type { Report } from '../engine/report.ts';
import type { Severity } from '../engine/severity.ts';
import type { FormatContext } from './formatter.ts';
import { absolutePath, findingsByFile } from './paths.ts';
import { linesOf } from './source-lines.ts';
import { messageWithOrigin } from './wording.ts';

/** A minified file would otherwise be repeated whole in each of its messages. */
const maxLineSource = 1000;

interface EslintFix {
  range: [number, number];
  text: string;
}

export interface EslintMessage extends Location {
  ruleId: string;
  severity: 1 | 2;
  level: Severity;
  message: string;
  messageId?: string;
  nodeType?: string;
  fingerprint: string;
  hint?: string;
  detail?: string;
  /** The verdict is a language model's. */
  byModel?: boolean;
  fix?: EslintFix;
  suggestions?: { desc: string; messageId?: string; fix: EslintFix }[];
  source?: string;
}

export interface EslintResult {
  filePath: string;
  messages: EslintMessage[];
  suppressedMessages: never[];
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
  usedDeprecatedRules: never[];
  source?: string;
  output?: string;
}

function messageFor(finding: Finding, text: string): EslintMessage {
  const { ruleId, severity, messageId, line, column, endLine, endColumn } = finding;
  const asEslintFix = (fix: Fix): EslintFix => {
    const edit = asOneEdit(text, fix);
    return { range: [edit.start, edit.end], text: edit.text };
  };
  const suggestions = finding.suggestions?.map((each) => ({
    desc: each.description,
    messageId: each.messageId,
    fix: asEslintFix(each.fix),
  }));
  return {
    ruleId,
    severity: severity === 'error' ? 2 : 1,
    level: severity,
    // Formatters and other readers of ESLint's shape show only the message.
    message: messageWithOrigin(finding),
    messageId,
    nodeType: finding.nodeType,
    line,
    column,
    endLine,
    endColumn,
    fingerprint: finding.fingerprint,
    hint: finding.hint,
    detail: finding.detail,
    byModel: finding.byModel,
    fix: finding.fix && asEslintFix(finding.fix),
    suggestions: suggestions?.length ? suggestions : undefined,
  };
}

/**
 * One result for each file examined, as ESLint gives them. It has two severities, so info counts as
 * a warning. `lineSources` adds each message's line, which formatters for ESLint 4 and earlier read.
 */
export function eslintResults(
  report: Report,
  context: FormatContext,
  { lineSources = false } = {},
): EslintResult[] {
  const applied = context.fixes?.after === report ? context.fixes.files : [];
  const fixedPaths = new Set(applied.map(({ path }) => path));
  return [...findingsByFile(report)].map(([path, findings]) => {
    const text = report.sources.get(path);
    const messages = findings.map((finding) => messageFor(finding, text ?? ''));
    if (lineSources && messages.length > 0) {
      const lines = linesOf(report, path);
      for (const each of messages) each.source = lines.textOf(each.line).slice(0, maxLineSource);
    }
    const errors = messages.filter(({ severity }) => severity === 2);
    const warnings = messages.filter(({ severity }) => severity === 1);
    return {
      filePath: absolutePath(path, context),
      messages,
      suppressedMessages: [],
      errorCount: errors.length,
      fatalErrorCount: 0,
      warningCount: warnings.length,
      fixableErrorCount: errors.filter(({ fix }) => fix).length,
      fixableWarningCount: warnings.filter(({ fix }) => fix).length,
      usedDeprecatedRules: [],
      ...(fixedPaths.has(path) ? { output: text } : messages.length > 0 && { source: text }),
    };
  });
}

/** ESLint's `meta` for each rule that has a finding. */
export function rulesMeta({ findings, rules }: Report): Record<string, object> {
  const entries = [...new Set(findings.map(({ ruleId }) => ruleId))].map((id) => {
    const { title, reason, category, url, fixable, meta } = rules.get(id) ?? {};
    const docs = { description: title ?? reason, category, url, ...(meta?.docs as object) };
    return [id, { fixable: fixable ? 'code' : undefined, ...meta, docs }] as const;
  });
  return Object.fromEntries(entries);
}
