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
import { requireRules } from './rules.ts';

/** Which of a reviewer's rule files count, and the name to show for each. */
interface Selection {
  ids: string[];
  includes: (path: string) => boolean;
  shown: (path: string) => string;
}

function linesOf({ spec, skipped, failures }: RuleTest, name: string): string[] {
  const { green, red, dim } = colours.createColors(wantsColour(process.stdout));
  if (skipped) return [dim(`- ${name}: not tested, as ${skipped}`)];
  const { valid = [], invalid = [] } = spec.examples ?? {};
  const passed = `${plural(invalid.length, 'invalid example')} matched, ${plural(valid.length, 'valid example')} clean`;
  if (failures.length === 0) return [`${green('✓')} ${name}: ${passed}`];
  return failures.flatMap((failure) => {
    const { example, paths, actual } = failure;
    return [
      `${red('✗')} ${name}: ${describeFailure(failure)}`,
      ...(isAboutPullRequest(spec.check)
        ? [excerpt('given', describeExample(example))]
        : [excerpt('as', paths.join(', ')), excerpt('code', example.code)]),
      ...(actual === undefined
        ? []
        : [excerpt('expected', example.output ?? ''), excerpt('got', actual)]),
    ];
  });
}

async function testRules(whole: Reviewer, { ids, includes, shown }: Selection): Promise<number> {
  const print = (lines: string[]): void => void process.stdout.write(`${lines.join('\n')}\n`);
  const reviewers = await whole.byFolder();
  const configs = reviewers.map(({ config }) => config);
  const named = ids.flatMap((id) => requireRules(configs, id));
  const counts = { passed: 0, failed: 0, 'not tested': 0 };
  let problemCount = 0;
  for (const reviewer of reviewers) {
    const { folder, ids: known } = reviewer.config;
    const isIncluded = (path = ''): boolean => includes(posix.join(folder, path));
    const specs =
      ids.length > 0
        ? named.filter((spec) => known.specs.includes(spec))
        : known.specs.filter((spec) => !isBuiltIn(spec) && isIncluded(spec.origin.path));
    const problems = (await faultsOfRules(reviewer)).filter(({ path }) =>
      ids.length > 0
        ? specs.some(({ origin }) => origin.path === path)
        : isIncluded(path) && !settingsPaths.includes(path),
    );
    const unread =
      ids.length > 0
        ? []
        : reviewer.config.packs.filter(({ path, fault }) => fault && isIncluded(path));
    problems.push(...unread.map(({ path, line, fault = '' }) => ({ path, line, message: fault })));
    problemCount += problems.length;
    for (const problem of problems)
      print([
        `✗ ${describeProblem({ ...problem, path: shown(posix.join(folder, problem.path)) })}`,
      ]);

    for (const spec of specs) {
      const isBroken = problems.some(({ message }) => message.startsWith(`The rule "${spec.id}"`));
      const result = isBroken ? undefined : await testRule(reviewer, spec);
      if (result) print(linesOf(result, folder === '' ? spec.id : `${spec.id} (${folder}/)`));
      counts[
        result?.skipped ? 'not tested' : result?.failures.length === 0 ? 'passed' : 'failed'
      ]++;
    }
  }
  const totals = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${plural(count, 'rule')} ${outcome}`);
  if (problemCount > 0) totals.push(`${plural(problemCount, 'problem')} in rule files`);
  print([
    totals.join(', ') || 'There are no rules of your own to test. `hunkwise init` writes one.',
  ]);
  return counts.failed + problemCount > 0 ? exitCodes.failed : exitCodes.passed;
}

export function testProject(ids: string[], rulesDirectory?: string): Promise<number> {
  return withProject(async ({ directory, options }) => {
    const root = options.root ?? '';
    const shown = (path: string): string => posix.join(root, path);
    if (rulesDirectory === undefined) {
      const includes = (): boolean => true;
      return withReviewer(options, (reviewer) => testRules(reviewer, { ids, includes, shown }));
    }

    if (!fs.statSync(rulesDirectory, { throwIfNoEntry: false })?.isDirectory())
      throw new UserError(`${rulesDirectory} is not a directory. Name one that holds rule files.`);
    const real = fs.realpathSync.native(rulesDirectory);
    const within = toPosix(relative(join(directory, root), real));
    const includes = (path: string): boolean => isWithin(path, within);
    // Rules that the project reads anyway keep their shared utilities and their test files.
    const known = await withReviewer(options, async (reviewer) =>
      (await reviewer.byFolder()).some(({ config: { ids: known, folder } }) =>
        known.specs.some(({ origin }) => origin.path && includes(posix.join(folder, origin.path))),
      )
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
