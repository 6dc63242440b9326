import { posix } from 'node:path';
import { validate } from '../authoring/validation.ts';
import { plural } from '../text/plural.ts';
import type { Problem } from '../engine/report.ts';
import { describeProblem, exitCodes } from '../engine/report.ts';
import { withProject } from '../review/local-project.ts';

export function validateProject(): Promise<number> {
  return withProject(async ({ options }) => {
    const { errors, validationNotes, ruleCount } = await validate(options);
    const lineOf = (problem: Problem, label = ''): string =>
      describeProblem({
        ...problem,
        path: posix.join(options.root ?? '', problem.path),
        message: label + problem.message,
      });
    const lines = [
      ...errors.map((problem) => lineOf(problem)),
      ...validationNotes.map((problem) => lineOf(problem, 'note: ')),
      errors.length > 0
        ? `${plural(errors.length, 'problem')} found.`
        : `The settings and ${plural(ruleCount, 'rule')} of your own are valid.`,
    ];
    process.stdout.write(`${lines.join('\n')}\n`);
    return errors.length > 0 ? exitCodes.failed : exitCodes.passed;
  });
}
