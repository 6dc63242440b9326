import type { LineIndex } from '../../change/line-index.ts';
import type { RawFinding, Span } from '../../engine/finding.ts';
import type { Severity } from '../../engine/severity.ts';
import { compareSeverity } from '../../engine/severity.ts';
import type { ToolCheck } from '../../rules/tool.ts';
import { digest } from '../../runtime/digest.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { Diagnostic } from './formats/diagnostic.ts';
import type { Positions } from './positions.ts';

const maxTextLength = 4000;

/** A tool's finding in one file of the review. */
export interface ToolFinding {
  rule: ActiveRule;
  path: string;
  finding: RawFinding;
}

function isWholeLine({ start, end }: Span, lines: LineIndex): boolean {
  return lines.text.slice(start, end).trim() === lines.textOf(lines.lineOf(start)).trim();
}

/** Its numbers are left out, as they are often counts and line numbers. */
export function codeOfMessage(message: string): string {
  return digest(message.replace(/\b\d+\b/g, ''));
}

/**
 * What a finding is recognised by, if not by the code that it spans. Any edit of a line would make a
 * finding about the whole line new; and with no rule id, only its message tells it from its neighbours.
 */
export function codeOf(finding: RawFinding, lines: LineIndex): string | undefined {
  const hasRuleId = finding.rule?.id.includes('/') && finding.rule.id !== finding.tool;
  if (hasRuleId && !finding.about && !isWholeLine(finding, lines)) return undefined;
  return codeOfMessage(finding.message);
}

/** The rule's own severity is the most that any of its findings has. */
function severityOf({ severity = 'error' }: Diagnostic, rule: ActiveRule): Severity {
  return compareSeverity(severity, rule.severity) > 0 ? severity : rule.severity;
}

function urlOf({ url, rule = '' }: Diagnostic, { spec }: ActiveRule): string | undefined {
  if (url !== undefined && /^https?:\/\/[^\s<>]+$/.test(url)) return url;
  const template = (spec.check as ToolCheck).preset?.ruleUrl;
  const last = rule.slice(rule.lastIndexOf('/') + 1);
  // A plugin's rule, or a syntax error, has no page among the tool's own.
  const hasPage = template?.includes('{kebab}')
    ? rule.startsWith('lint/')
    : /^(?:[a-z-]+|[A-Z]+\d+)$/.test(rule);
  if (!template || !hasPage) return spec.url;
  return template
    .replace('{rule}', rule)
    .replace('{lower}', rule.toLowerCase())
    .replace(
      '{kebab}',
      last.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
    );
}

/** `name` starts the finding's id. */
export function findingOf(
  diagnostic: Diagnostic,
  rule: ActiveRule,
  positions: Positions,
  name = rule.spec.id,
): RawFinding {
  const { region, counting } = diagnostic;
  const { reason, hint, section, category } = rule.spec;
  const own = diagnostic.rule?.trim().replace(/\s+/g, '-').slice(0, 200);
  const id = own ? `${name}/${own}` : name;
  const finding: RawFinding = {
    ...(region ? positions.spanOf(region, counting) : { start: 0, end: 0, about: 'file' }),
    message: diagnostic.message.trim().slice(0, maxTextLength) || `This breaks the rule "${id}".`,
    hint: diagnostic.hint?.slice(0, maxTextLength),
    detail: diagnostic.detail?.slice(0, maxTextLength),
    tool: rule.spec.id,
    rule: {
      id,
      severity: severityOf(diagnostic, rule),
      url: urlOf(diagnostic, rule),
      reason,
      hint,
      section,
      category,
    },
    fix: diagnostic.fix && positions.fixOf(diagnostic.fix, counting),
    suggestions: diagnostic.suggestions?.flatMap(({ description, fix }) => {
      const edits = positions.fixOf(fix, counting);
      return edits ? [{ description, fix: edits }] : [];
    }),
  };
  return { ...finding, code: codeOf(finding, positions.lines) };
}
