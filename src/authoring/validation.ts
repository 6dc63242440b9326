import { posix } from 'node:path';
import { MemorySnapshot } from '../change/memory-snapshot.ts';
import { settingsPaths } from '../config/settings.ts';
import type { Problem } from '../engine/report.ts';
import { isBuiltIn } from '../engine/rule-spec.ts';
import type { ReviewOptions } from '../review/options.ts';
import type { Reviewer } from '../review/reviewer.ts';
import { withReviewer } from '../review/reviewer.ts';
import { SettingsError } from '../review/rules/trust.ts';
import { deadSettings } from './dead-settings.ts';

/** Paths are relative to the directory that holds the settings. */
export interface Validation {
  errors: Problem[];
  validationNotes: Problem[];
  /** The team's own rules that were read. */
  ruleCount: number;
}

function inFileOrder(problems: readonly Problem[]): Problem[] {
  return problems.toSorted(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path) || (a.line ?? 0) - (b.line ?? 0),
  );
}

/** All that is wrong with a reviewer's rules, whether they are on or off. */
export async function faultsOfRules(reviewer: Reviewer): Promise<Problem[]> {
  const faults = [reviewer.config, await reviewer.compileRules()].flatMap(
    ({ problems, failures }) => [
      ...problems,
      ...failures.map(({ path = '.hunkwise', message }) => ({ path, message })),
    ],
  );
  return inFileOrder(faults);
}

async function validateRules(reviewer: Reviewer): Promise<Validation> {
  const { ids, validationNotes } = reviewer.config;
  const own = ids.specs.filter((spec) => !isBuiltIn(spec));
  const unsupported = own.flatMap(({ id, origin: { path = '', line }, cannotRun }) => {
    if (cannotRun?.cause !== 'unsupported' && cannotRun?.cause !== 'partly-unsupported') return [];
    const extent = cannotRun.cause === 'unsupported' ? 'does not run' : 'runs only in part';
    return [{ path, line, message: `The rule "${id}" ${extent}: ${cannotRun.reason}.` }];
  });
  return {
    errors: await faultsOfRules(reviewer),
    validationNotes: inFileOrder([
      ...validationNotes,
      ...unsupported,
      ...(await deadSettings(reviewer)),
    ]),
    ruleCount: own.length,
  };
}

export async function validate(options: ReviewOptions): Promise<Validation> {
  try {
    return await withReviewer(options, validateRules);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    // Broken settings stop a review, but they need not hide the faults of the rule files.
    const blanks = settingsPaths.map((path) => posix.join(options.root ?? '', path));
    const { trusted } = options.rules;
    const blank = new MemorySnapshot(
      [...(await trusted.stat(blanks)).keys()].map((path) => [path, '']),
      trusted,
    );
    const rest = await withReviewer({ ...options, rules: { trusted: blank } }, validateRules).catch(
      (): Validation => ({ errors: [], validationNotes: [], ruleCount: 0 }),
    );
    return { ...rest, errors: [...error.problems, ...rest.errors] };
  }
}
