import { extname } from 'node:path';
import type { Command } from 'commander';
import { InvalidArgumentError } from 'commander';
import { didYouMean } from '../text/did-you-mean.ts';
import type { Scope } from '../engine/rule-spec.ts';
import { scopes } from '../engine/rule-spec.ts';
import type { FailOn } from '../engine/severity.ts';
import { failOnLevels } from '../engine/severity.ts';
import type { ReviewOptions } from '../review/options.ts';

export interface ReviewFlags {
  scope?: Scope;
  rule?: string[];
  profile?: string;
  failOn?: FailOn;
  quick?: boolean;
  format: string;
  output?: string;
  verbose?: boolean;
}

export function oneOf<Word extends string>(words: readonly Word[]): (written: string) => Word {
  return (written) => {
    const word = words.find((each) => each === written.toLowerCase());
    if (!word)
      throw new InvalidArgumentError(
        `Use one of: ${words.join(', ')}.${didYouMean(written, words)}`,
      );
    return word;
  };
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

const formatsByEnding: Record<string, string> = {
  '.html': 'html',
  '.htm': 'html',
  '.json': 'json',
  '.sarif': 'sarif',
  '.rdjson': 'rdjson',
  '.csv': 'csv',
  '.md': 'markdown',
  '.xml': 'junit or --format checkstyle',
};

async function hintAtFormat(command: Command): Promise<void> {
  const { output = '' } = command.opts<ReviewFlags>();
  const format = formatsByEnding[extname(output).toLowerCase()];
  if (!format || command.getOptionValueSource('format') !== 'default') return;
  const { say } = await import('./output.ts');
  say(`note: ${output} gets plain text, whatever its name. Did you mean --format ${format}?`);
}

/** The flags of every command that ends in a report. */
export function addReviewFlags(command: Command): Command {
  return command
    .option('--scope <scope>', 'new (what the change introduced), lines or files', oneOf(scopes))
    .option('--rule <id>', 'run only this rule, even if it is off (repeatable)', repeated)
    .option('--profile <name>', 'strict, moderate, lenient, none, or one of your own')
    .option('--fail-on <level>', 'error, warning, info or never', oneOf(failOnLevels))
    .option('--quick', 'leave out slow checks')
    .option(
      '-f, --format <format>',
      "a built-in format, or an ESLint formatter's path or package",
      'default',
    )
    .option('-o, --output <file>', 'write the results to a file')
    .option('--verbose', 'also list what was not examined, and why')
    .hook('preAction', hintAtFormat);
}

export function optionsFromFlags({
  scope,
  rule,
  profile,
  failOn,
  quick,
}: ReviewFlags): Partial<ReviewOptions> {
  return { scope, only: rule, profile, failOn, quick, docsUrl: process.env.HUNKWISE_DOCS_URL };
}
