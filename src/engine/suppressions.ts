import { commentFormAbove } from './comment-places/in-file.ts';
import { commentsOf } from './comments.ts';
import type { Hit, Span } from './finding.ts';
import { ruleIdOf } from './finding.ts';
import { linterDirectiveIn } from './linter-directives.ts';
import type { RuleSpec, SuppressionPolicy } from './rule-spec.ts';
import type { SourceFile } from './source-file.ts';

export interface Suppression {
  directive: string;
  line: number;
  /** The lines that it covers, both included. */
  from: number;
  to: number;
  /** Empty for every rule. */
  ruleIds: string[];
  reason?: string;
  /** For `eslint-disable`: its offset, and each `eslint-enable` after it. */
  block?: { start: number; enables: { start: number; ruleIds: string[] }[] };
}

const lastLine = Number.MAX_SAFE_INTEGER;

// Only punctuation may stand before a directive, so prose that mentions one turns nothing off.
// A second comment opener counts as a start too: `// TODO tidy // hunkwise-ignore`.
const directivePattern =
  /(?:^\W{0,40}?|^REM\s+|\s(?:\/\/|#)\s*)(hunkwise-ignore(?:-next-line|-file)?|vibrant\s+ignore(?:-next-line)?|biome-ignore(?:-all)?)(?=$|[\s:]|\*\/|-->)(.*)/i;

const nextLineDirective =
  /^[^\w'"`]*(?:php\W*)?(?:[\w-]+-next-line|@ts-(?:expect-error|ignore)|(?:biome|prettier|svelte|deno-lint)-ignore|(?:istanbul|[cv]8|hadolint) ignore|shellcheck disable|pylint: disable-next|NOLINTNEXTLINE|noinspection|nosemgrep)\b/i;

/** Whether a line is a directive, ours or another tool's, about the line below. */
export function isDirectiveLine(text: string): boolean {
  return nextLineDirective.test(text);
}

/** From past any stacked directives, through the lines that could not have a directive of their own. */
function lastLineCovered(file: SourceFile, directiveLine: number, from: number): number {
  const { lines } = file;
  let to = from;
  while (to < lines.count && isDirectiveLine(lines.textOf(to))) to++;
  let top = directiveLine;
  while (top > 1 && isDirectiveLine(lines.textOf(top - 1))) top--;
  // One inside a value, such as a script in YAML, covers just its own line there.
  if (!commentFormAbove(file, top)) return to;
  while (to < lines.count && !commentFormAbove(file, to + 1)) to++;
  return to;
}

function parseArguments(directive: string, rest: string): Pick<Suppression, 'ruleIds' | 'reason'> {
  const body = rest.replace(/(?:\*\/\}?|-->|[#}]\})\s*$/, '');
  // Vibrant's comments name no rules.
  if (directive.startsWith('vibrant'))
    return { ruleIds: [], reason: body.replace(/^[\s:—–-]+/, '').trim() || undefined };
  const ownSeparator = /(?:^|\s)(?:-{2,}|[—–])(?:\s|$)|(?<=.):(?:\s|$)/;
  const separator = (directive.startsWith('biome') ? /:/ : ownSeparator).exec(body);
  const reason = separator && body.slice(separator.index + separator[0].length).trim();
  const ids = body.slice(0, separator?.index).replace(/^:|\(every rule\)/g, '');
  return { ruleIds: ids.split(/[\s,]+/).filter(Boolean), reason: reason || undefined };
}

function coveredLines(
  directive: string,
  line: number,
  commentEnd: number,
): Pick<Suppression, 'from' | 'to'> {
  if (/-next-line$|^biome-ignore$/.test(directive))
    return { from: commentEnd + 1, to: commentEnd + 1 };
  if (/-(?:file|all)$/.test(directive)) return { from: 1, to: lastLine };
  return { from: line, to: directive.endsWith('-disable') ? lastLine : line };
}

function directivesIn(file: SourceFile, { start, end }: Span): Suppression[] {
  const comment = file.text.slice(start, end);
  const firstLine = file.lines.lineOf(start);
  return comment.split('\n').flatMap((text, index) => {
    const match = directivePattern.exec(text);
    if (!match) return [];
    const directive = (match[1] ?? '').toLowerCase().replace(/\s+/, ' ');
    const line = firstLine + index;
    const covered = coveredLines(directive, line, file.lines.lineOf(end - 1));
    if (directive === 'hunkwise-ignore-next-line')
      covered.to = lastLineCovered(file, firstLine, covered.from);
    return [{ directive, line, ...covered, ...parseArguments(directive, match[2] ?? '') }];
  });
}

export function suppressionsOf(file: SourceFile): Suppression[] {
  if (!/(?:hunkwise|biome)-ignore|vibrant\s+ignore|lint-disable/i.test(file.text)) return [];
  const found: Suppression[] = [];
  for (const comment of file.derive(commentsOf)) {
    found.push(...directivesIn(file, comment));
    const { start, end } = comment;
    const linter = linterDirectiveIn(file.text.slice(start, end));
    if (!linter) continue;
    const { directive, ruleIds, reason } = linter;
    if (directive.endsWith('-enable')) {
      for (const { block } of found) block?.enables.push({ start, ruleIds });
      continue;
    }
    const line = file.lines.lineOf(file.text.indexOf(directive, start));
    const covered = coveredLines(directive, line, file.lines.lineOf(end - 1));
    const block = directive.endsWith('-disable') ? { start, enables: [] } : undefined;
    found.push({ directive, line, ...covered, ruleIds, reason, block });
  }
  return found;
}

/** `eslintIds` are the linter's rules that find what one of ours does. */
function disablesAny({ ruleIds, block }: Suppression, eslintIds: string[], hit: Hit): boolean {
  if (block && block.start > hit.start) return false;
  const enables = block?.enables.filter(({ start }) => start < hit.start) ?? [];
  const staysOff = (id: string): boolean =>
    enables.every((each) => each.ruleIds.length > 0 && !each.ruleIds.includes(id));
  if (ruleIds.length === 0) return eslintIds.length > 0 && eslintIds.every(staysOff);
  return eslintIds.some((id) => ruleIds.includes(id) && staysOff(id));
}

export function silences(suppression: Suppression, hit: Hit, spec: Partial<RuleSpec>): boolean {
  const { directive, from, to, ruleIds } = suppression;
  const trails = directive === 'hunkwise-ignore' && !hit.measure && hit.endLine === from;
  if (!trails && (hit.line < from || hit.line > to)) return false;
  // ESLint applies its own comments to its own rules, and reports that on the finding.
  if (!/^(?:hunkwise|vibrant)/.test(directive))
    return disablesAny(suppression, spec.eslintIds ?? [], hit);
  return (
    ruleIds.length === 0 ||
    ruleIds.some((id) => id === ruleIdOf(hit) || id === spec.yieldsTo || spec.aliases?.includes(id))
  );
}

export function isSuppressed(
  hit: Hit,
  spec: RuleSpec,
  policy: SuppressionPolicy,
  suppressions: readonly Suppression[],
): boolean {
  if (policy === 'deny') return false;
  const counts = ({ reason }: { reason?: string }): boolean =>
    policy === 'allow' || Boolean(reason);
  if (hit.disabled && counts(hit.disabled)) return true;
  return suppressions.some(
    (suppression) => silences(suppression, hit, spec) && counts(suppression),
  );
}

/** Those of the head that the base lacks. Among equals, ones on changed lines are taken as the added. */
export function addedSuppressions(
  base: readonly Suppression[],
  head: readonly Suppression[],
  isChanged: (line: number) => boolean,
): Suppression[] {
  const keyOf = ({ directive, ruleIds }: Suppression): string =>
    [directive, ...ruleIds.toSorted()].join(' ');
  const unclaimed = new Map<string, number>();
  for (const key of base.map(keyOf)) unclaimed.set(key, (unclaimed.get(key) ?? 0) + 1);
  return head
    .toSorted((a, b) => Number(isChanged(a.line)) - Number(isChanged(b.line)))
    .filter((suppression) => {
      const left = unclaimed.get(keyOf(suppression)) ?? 0;
      unclaimed.set(keyOf(suppression), left - 1);
      return left <= 0;
    })
    .sort((a, b) => a.line - b.line);
}
