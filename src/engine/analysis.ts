import { messageOf } from '../change/user-error.ts';
import type { Hit, RawFinding } from './finding.ts';
import { tidyFix } from './fix.ts';
import { groupBy } from '../runtime/collections.ts';
import { subjectOf } from './identity.ts';
import type { Rule, RuleHost, RuleKind } from './rule.ts';
import { LinterError } from './rule.ts';
import type { Check, RuleSpec } from './rule-spec.ts';
import type { SourceFile } from './source-file.ts';
import type { Suppression } from './suppressions.ts';
import { suppressionsOf } from './suppressions.ts';

export interface RuleError {
  /** Absent if no one rule is to blame, as when the parser gives up. */
  specId?: string;
  kind: 'invalid' | 'unloadable' | 'threw' | 'timeout';
  message: string;
  /** The fault is this linter's, and stopped every rule of the same kind. */
  linter?: string;
  /** In the rule's own file. */
  line?: number;
}

/** What a set of rules makes of one version of one file. */
export interface Analysis {
  hits: Hit[];
  suppressions: Suppression[];
  lines: number;
  errors: RuleError[];
}

export interface CompiledRule {
  spec: RuleSpec;
  kind: RuleKind<Check, unknown>;
  compiled: unknown;
  /** Tells the watchdog and the clock that this rule is running. */
  enter: () => void;
}

export const syntaxErrorRule: RuleSpec & { title: string; reason: string; hint: string } = {
  id: 'hunkwise/syntax-error',
  origin: { dialect: 'built-in' },
  title: 'The file has a syntax error',
  reason: 'Rules see the file only as far as it parses, and it is never fixed.',
  hint: 'Correct the syntax. If the file is not meant to parse, add it to "ignore" in the settings.',
  severity: 'warning',
  check: { kind: 'none' },
};

function isSyntaxError({ specId }: Hit): boolean {
  return specId === syntaxErrorRule.id;
}

export function hasSyntaxError(analysis: Analysis | undefined): boolean {
  return analysis?.hits.some(isSyntaxError) ?? false;
}

export function locate(file: SourceFile, spec: RuleSpec, raw: RawFinding): Hit {
  const within = (offset: number, least: number): number =>
    Math.max(least, Math.min(file.text.length, offset || 0));
  const start = within(raw.start, 0);
  const end = within(raw.end, start);
  const { code, comparedCode, context, symbol, extent = { start, end }, ...statement } = raw;
  const from = file.lines.positionOf(start);
  const to = file.lines.positionOf(end);
  const isVerbatim = raw.tool !== undefined;
  const suggestions = raw.suggestions?.flatMap((suggestion) => {
    const fix = tidyFix(file.text, suggestion.fix, isVerbatim);
    return fix ? [{ ...suggestion, fix }] : [];
  });
  const { about, measure } = raw;
  const identified = {
    start: extent.start,
    end: extent.end,
    about,
    measure,
    code,
    comparedCode,
    context,
    symbol,
  };
  // V8 is many times slower at adding properties after a spread.
  return Object.assign(statement, {
    specId: spec.id,
    start,
    end,
    line: from.line,
    column: from.column,
    endLine: to.line,
    endColumn: to.column,
    lineRange: [
      file.lines.lineOf(extent.start),
      file.lines.lineOf(Math.max(extent.start, extent.end - 1)),
    ] satisfies Hit['lineRange'],
    codeEnd: code && file.text.startsWith(code, start) ? start + code.length : undefined,
    subject: subjectOf(file, identified, from.line),
    secret: raw.secret ?? (spec.secret && !raw.about ? { start, end } : undefined),
    fix: raw.fix && tidyFix(file.text, raw.fix, isVerbatim),
    suggestions: suggestions?.length ? suggestions : undefined,
  });
}

/** Joins what two sets of rules made of one file. A syntax error that both met counts once. */
export function mergeAnalyses(first: Analysis, second: Analysis): Analysis {
  const added = hasSyntaxError(first)
    ? second.hits.filter((hit) => !isSyntaxError(hit))
    : second.hits;
  return {
    ...first,
    hits: [...first.hits, ...added].sort((a, b) => a.start - b.start),
    errors: [...first.errors, ...second.errors],
  };
}

/** Runs rules over a file. `leave` is called whenever the work stops being any one rule's. */
export async function analyse(
  file: SourceFile,
  rules: readonly CompiledRule[],
  host: RuleHost,
  leave: () => void,
): Promise<Analysis> {
  const reported: [RuleSpec, RawFinding][] = [];
  const errors = new Map<string, RuleError>();
  const activate = ({ spec, compiled, enter }: CompiledRule): Rule<unknown> => ({
    spec,
    compiled,
    enter,
    report: (finding) => void reported.push([spec, finding]),
    fail: (error) => {
      const linter = error instanceof LinterError ? error.linter : undefined;
      if (!errors.has(spec.id))
        errors.set(spec.id, { specId: spec.id, kind: 'threw', message: messageOf(error), linter });
    },
  });

  for (const [check, group] of groupBy(rules, ({ kind }) => kind.check)) {
    const active = group.map(activate);
    leave();
    try {
      await check(file, active, host);
    } catch (error) {
      const isTooDeep = error instanceof RangeError && /call stack/.test(error.message);
      if (isTooDeep) errors.set('', { kind: 'threw', message: 'the code is nested too deeply' });
      else for (const rule of active) rule.fail(error);
    }
  }
  leave();

  if (file.syntaxFault) {
    const { offset, message } = file.syntaxFault;
    reported.push([
      syntaxErrorRule,
      { start: offset, end: offset, about: 'file', message: `Syntax error: ${message}` },
    ]);
  }
  const hits = reported
    .map(([spec, raw]) => locate(file, spec, raw))
    .sort((a, b) => a.start - b.start);
  return {
    hits,
    suppressions: suppressionsOf(file),
    lines: file.lines.count,
    errors: [...errors.values()],
  };
}
