import { asSentence } from '../../change/user-error.ts';
import type { RuleError } from '../../engine/analysis.ts';
import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { Failure, Problem } from '../../engine/report.ts';
import type { ResolvedConfig } from './resolved-config.ts';
import { isBeingRepaired } from './repairs.ts';

export interface ErrorInFile extends RuleError {
  path?: string;
}

const namedFiles = 3;

function where(errors: readonly ErrorInFile[]): string {
  const paths = [...new Set(errors.map(({ path }) => path))];
  const more =
    paths.length > namedFiles ? ` and ${plural(paths.length - namedFiles, 'more file')}` : '';
  return paths.slice(0, namedFiles).join(', ') + more;
}

function describe(
  errors: readonly ErrorInFile[],
  { specId, kind, message, linter }: ErrorInFile,
): string {
  const cause = asSentence(message);
  if (linter) return `${linter} failed on ${where(errors)}: ${cause}`;
  const who = specId === undefined ? 'The analysis' : `The rule "${specId}"`;
  const otherwise =
    specId === undefined
      ? 'add the file to "ignore"'
      : 'turn the rule off for the file, or add the file to "ignore"';
  switch (kind) {
    case 'invalid':
      return `${who} is not valid, and does not run: ${cause}`;
    case 'unloadable':
      return `${who} could not be loaded: ${cause} Fix it, or turn it off in the settings.`;
    case 'timeout':
      return `${who} was stopped on ${where(errors)}: ${cause} Simplify it, raise "limits.rule-seconds", ${otherwise}.`;
    case 'threw':
      return `${who} failed on ${where(errors)}: ${cause} Fix the cause, ${otherwise}.`;
  }
}

/** Says each rule's error once, however many files it showed on. */
export function explainErrors(
  errors: readonly ErrorInFile[],
  config: Pick<ResolvedConfig, 'ids' | 'repairs'>,
): { problems: Problem[]; failures: Failure[] } {
  const problems: Problem[] = [];
  const failures: Failure[] = [];
  const faultOf = ({ specId, kind, linter, message }: ErrorInFile): string =>
    linter ? `${linter} ${message}` : `${kind} ${specId}`;
  for (const group of groupBy(errors, faultOf).values()) {
    const first = group.find(({ message }) => !message.includes('given up')) ?? group[0];
    if (!first) continue;
    const spec = first.specId === undefined ? undefined : config.ids.find(first.specId);
    const message = describe([first, ...group], first);
    if (spec && (first.kind === 'invalid' || isBeingRepaired(config, spec))) {
      problems.push({
        path: spec.origin.path ?? spec.id,
        line: first.line ?? spec.origin.line,
        message,
      });
    } else {
      failures.push({
        ruleId: first.specId,
        path: first.kind === 'unloadable' ? spec?.origin.path : first.path,
        message,
      });
    }
  }
  return { problems, failures };
}
