import type { Rule, RuleKind } from '../../../engine/rule.ts';
import { LinterError } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { findingOf } from '../eslint/findings.ts';
import type { Supervisor } from '../eslint/guard.ts';
import type { Linted, Message } from '../eslint/linting.ts';
import { failTogether, withoutParsingErrors } from '../eslint/pass.ts';
import type { CodeCheck, ConfigSource } from '../source.ts';
import type { PackageLinter } from './package-linter.ts';
import type { ProjectLinter } from './project-linter.ts';
import { projectLinterFor } from './project-linter.ts';

/** Stands for what ESLint says about its own comments, and for rules that only a comment turns on. */
export const commentsId = 'eslint/comments';

export interface EslintConfigCheck extends CodeCheck {
  source: ConfigSource;
  /** The rules that have a spec of their own. */
  named: ReadonlySet<string>;
}

interface ConfigRule {
  project: ProjectLinter;
  named: ReadonlySet<string>;
  /** From Hunkwise's settings, in place of the config's. */
  options: unknown[];
}

/** Under an .eslintrc, ESLint says this at the top of every file. */
function isMissingRule({ message, line, column, endColumn }: Message): boolean {
  return (
    line === 1 &&
    column === 1 &&
    endColumn === 2 &&
    /^Definition for rule|was removed and/.test(message)
  );
}

/** A missing package is no fault of the rule that asked first, and often stops all of a plugin's rules. */
function withBlame(error: unknown, linter: PackageLinter): unknown {
  if ((Object(error) as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') return error;
  const cause = linter.explain(error).replace(/^Error while loading rule '[^']*': /, '');
  return new LinterError('ESLint', cause);
}

async function check(file: SourceFile, rules: readonly Rule<ConfigRule>[]): Promise<void> {
  const { project, named } = rules[0]?.compiled ?? {};
  const linter = project?.packageOf(file.path);
  if (!project || !linter) return;
  const byId = new Map(rules.map((rule) => [rule.spec.id, rule]));
  const ownerOf = (id: string): Rule<ConfigRule> | undefined =>
    byId.get(named?.has(id) ? id : commentsId);
  // The base is asked only about some rules, but whether a comment is needed depends on them all.
  const comments = file.side === 'base' ? byId.get(commentsId) : undefined;
  const supervisorOf = (id: string): Supervisor | undefined => {
    const rule = ownerOf(id) ?? comments;
    return rule && { enter: rule.enter, fail: (error) => rule.fail(withBlame(error, linter)) };
  };
  const withOptions = rules.filter(({ compiled }) => compiled.options.length > 0);
  const options = new Map(withOptions.map(({ spec, compiled }) => [spec.id, compiled.options]));

  let linted: Linted;
  try {
    linted = await linter.lint(file, options, supervisorOf);
    // The base keeps its recorded errors, so that they stay old when the head has one too many.
    if (file.side === 'head')
      linted.messages = project.suppressions.filter(file.path, linted.messages);
  } catch (error) {
    return failTogether(file, rules, error);
  }
  for (const message of withoutParsingErrors(file, rules, linted)) {
    const id = message.ruleId ?? commentsId;
    const severity = message.severity === 2 ? 'error' : 'warning';
    if (isMissingRule(message)) ownerOf(id)?.fail(message.message);
    else
      ownerOf(id)?.report({ ...findingOf(file, message, linted.source), rule: { id, severity } });
  }
}

/** The rules that the repository's own ESLint config turns on. They share one pass of its own ESLint. */
export const eslintConfigKind: RuleKind<EslintConfigCheck, ConfigRule> = {
  compile: ({ check: { source, named } }, options, host) => ({
    project: projectLinterFor(source, host),
    named,
    options,
  }),
  check,
};
