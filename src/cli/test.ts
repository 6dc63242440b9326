import fs from 'node:fs';
import { join, posix, relative } from 'node:path';
import colours from 'picocolors';
import type { RuleTest } from '../authoring/examples.ts';
import { describeFailure, testRule } from '../authoring/examples.ts';
import { asProject, pathInDirectory } from '../authoring/loose-rules.ts';
import { describeExample } from '../authoring/pull-request-examples.ts';
import { faultsOfRules } from '../authoring/validation.ts';
import { DirectorySnapshot } from '../change/directory-snapshot.ts';
import { isWithin } from '../change/snapshot.ts';
import { UserError } from '../change/user-error.ts';
import { settingsPaths } from '../config/settings.ts';
import { plural } from '../text/plural.ts';
import { describeProblem, exitCodes } from '../engine/report.ts';
import { isBuiltIn } from '../engine/rule-spec.ts';
import type { Reviewer } from '../review/reviewer.ts';
import { withReviewer } from '../review/reviewer.ts';
import { isAboutPullRequest } from '../rules/pull-request/checks.ts';
import { excerpt } from './rules-excerpt.ts';
import { wantsColour } from './output.ts';
import { toPosix, withProject } from '../review/local-project.ts';
import { requireRule } from './rules.ts';

/** Which of a reviewer's rule files count, and the name to show for each. */
interface Selection {
  ids: string[];
  includes: (path: string) => boolean;
  shown: (path: string) => string;
}

function linesOf({ spec, skipped, failures }: RuleTest): string[] {
  const { green, red, dim } = colours.createColors(wantsColour(process.stdout));
  if (skipped) return [dim(`- ${spec.id}: not tested, as ${skipped}`)];
  const { valid = [], invalid = [] } = spec.examples ?? {};
  const passed = `${plural(invalid.length, 'invalid example')} matched, ${plural(valid.length, 'valid example')} clean`;
  if (failures.length === 0) return [`${green('✓')} ${spec.id}: ${passed}`];
  return failures.flatMap((failure) => {
    const { example, paths, actual } = failure;
    return [
      `${red('✗')} ${spec.id}: ${describeFailure(failure)}`,
      ...(isAboutPullRequest(spec.check)
        ? [excerpt('given', describeExample(example))]
        : [excerpt('as', paths.join(', ')), excerpt('code', example.code)]),
      ...(actual === undefined
        ? []
        : [excerpt('expected', example.output ?? ''), excerpt('got', actual)]),
    ];
  });
}

async function testRules(reviewer: Reviewer, { ids, includes, shown }: Selection): Promise<number> {
  const print = (lines: string[]): void => void process.stdout.write(`${lines.join('\n')}\n`);
  const specs =
    ids.length > 0
      ? ids.map((id) => requireRule(reviewer.config, id))
      : reviewer.config.ids.specs.filter(
          (spec) => !isBuiltIn(spec) && includes(spec.origin.path ?? ''),
        );
  const problems = (await faultsOfRules(reviewer)).filter(({ path }) =>
    ids.length > 0 ? specs.some(({ origin }) => origin.path === path) : includes(path),
  );
  for (const problem of problems)
    print([`✗ ${describeProblem({ ...problem, path: shown(problem.path) })}`]);

  const counts = { passed: 0, failed: 0, 'not tested': 0 };
  for (const spec of specs) {
    const isBroken = problems.some(({ message }) => message.startsWith(`The rule "${spec.id}"`));
    const result = isBroken ? undefined : await testRule(reviewer, spec);
    if (result) print(linesOf(result));
    counts[result?.skipped ? 'not tested' : result?.failures.length === 0 ? 'passed' : 'failed']++;
  }
  const totals = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${plural(count, 'rule')} ${outcome}`);
  if (problems.length > 0) totals.push(`${plural(problems.length, 'problem')} in rule files`);
  print([
    totals.join(', ') || 'There are no rules of your own to test. `hunkwise init` writes one.',
  ]);
  return counts.failed + problems.length > 0 ? exitCodes.failed : exitCodes.passed;
}

export function testProject(ids: string[], rulesDirectory?: string): Promise<number> {
  return withProject(async ({ directory, options }) => {
    const root = options.root ?? '';
    const shown = (path: string): string => posix.join(root, path);
    if (rulesDirectory === undefined) {
      const includes = (path: string): boolean => !settingsPaths.includes(path);
      return withReviewer(options, (reviewer) => testRules(reviewer, { ids, includes, shown }));
    }

    if (!fs.statSync(rulesDirectory, { throwIfNoEntry: false })?.isDirectory())
      throw new UserError(`${rulesDirectory} is not a directory. Name one that holds rule files.`);
    const real = fs.realpathSync.native(rulesDirectory);
    const within = toPosix(relative(join(directory, root), real));
    const includes = (path: string): boolean => isWithin(path, within);
    // Rules that the project reads anyway keep their shared utilities and their test files.
    const known = await withReviewer(options, async (reviewer) =>
      reviewer.config.ids.specs.some(({ origin }) => origin.path && includes(origin.path))
        ? testRules(reviewer, { ids, includes, shown })
        : undefined,
    );
    if (known !== undefined) return known;

    const trusted = await asProject(new DirectorySnapshot(real));
    return withReviewer({ ...options, root: '', rules: { trusted } }, (reviewer) => {
      const { config } = reviewer;
      if (config.problems.length === 0 && config.ids.specs.every(isBuiltIn))
        throw new UserError(`${rulesDirectory} holds no rules. Name a directory that does.`);
      return testRules(reviewer, {
        ids,
        includes: () => true,
        shown: (path) => posix.join(toPosix(rulesDirectory), pathInDirectory(path)),
      });
    });
  });
}
