import { messageOf } from '../../../change/user-error.ts';
import type { Rule } from '../../../engine/rule.ts';
import { LinterError } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { findingOf } from './findings.ts';
import type { Linted, Message } from './linting.ts';

const unparsedBlockRule = {
  id: 'eslint/unparsed-block',
  severity: 'warning',
  title: 'A block of code does not parse, so no ESLint rule has read it',
} as const;

export function isParsingError({ fatal, message }: Message): boolean {
  return Boolean(fatal) && /^(?:Parsing|Preprocessing) error: /.test(message);
}

/** The base's answer is missing for every rule. For the head, one failure says it for all. */
export function failTogether(
  file: SourceFile,
  rules: readonly Rule<unknown>[],
  cause: unknown,
): void {
  const summary = messageOf(cause)
    .replace(/\nOccurred while linting .*/, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
  const error = new LinterError('ESLint', summary);
  for (const rule of file.side === 'base' ? rules : rules.slice(0, 1)) rule.fail(error);
}

type LintWith<Compiled> = (rules: readonly Rule<Compiled>[]) => Promise<Linted>;

async function eachAlone<Compiled>(
  rules: readonly Rule<Compiled>[],
  lintWith: LintWith<Compiled>,
): Promise<Linted> {
  const results: Linted[] = [];
  for (const rule of rules) {
    try {
      results.push(await lintWith([rule]));
    } catch (error) {
      rule.fail(messageOf(error).split('\n')[0]);
    }
  }
  return { ...results[0], messages: results.flatMap(({ messages }) => messages) };
}

/**
 * Lints with all the rules at once. A few faults, such as a malformed selector, are thrown outside
 * any listener; each rule then runs alone, to find whose it is, unless it shows with no rule too.
 */
export async function attempt<Compiled>(
  file: SourceFile,
  rules: readonly Rule<Compiled>[],
  lintWith: LintWith<Compiled>,
): Promise<Linted> {
  const together = await lintWith(rules).catch(() => undefined);
  if (together) return together;
  try {
    await lintWith([]);
  } catch (error) {
    failTogether(file, rules, error);
    return { messages: [] };
  }
  return eachAlone(rules, lintWith);
}

/** So that a fault which hits many files reads the same for each, and is told once. */
function withoutName(message: string, { path }: SourceFile): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return message.replace(/[^\s`"']+/g, (word) =>
    word
      .replace(/[.,:]$/, '')
      .split(/[\\/]/)
      .at(-1) === name
      ? 'the file'
      : word,
  );
}

/** Deals with the parsing errors, and gives the other messages. */
export function withoutParsingErrors(
  file: SourceFile,
  rules: readonly Rule<unknown>[],
  { messages, hasBlocks }: Linted,
): Message[] {
  const others = messages.filter((message) => !isParsingError(message));
  for (const error of messages.filter(isParsingError)) {
    const finding = findingOf(file, error);
    // With no place, the parser refused the file for another reason, such as that no project includes it.
    if (!error.line || (file.side === 'base' && others.length === 0))
      failTogether(file, rules, withoutName(error.message, file));
    if (!error.line) continue;
    // A block of pseudo-code in a document is no reason to leave the other blocks unfixed.
    if (hasBlocks) rules[0]?.report({ ...finding, rule: unparsedBlockRule });
    else
      file.syntaxFault ??= {
        offset: finding.start,
        message: error.message.replace(/^\w+ error: /, ''),
      };
  }
  return others;
}
