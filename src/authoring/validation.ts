import { posix } from 'node:path';
import { MemorySnapshot } from '../change/memory-snapshot.ts';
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
  // A note on how a glob is written already explains why it matches nothing.
  const explained = new Set(validationNotes.map(({ path }) => path));
  const dead = (await deadSettings(reviewer)).filter(({ path }) => !explained.has(path));
  return {
    errors: await faultsOfRules(reviewer),
    validationNotes: inFileOrder([...validationNotes, ...unsupported, ...dead]),
    ruleCount: own.filter(({ origin }) => !origin.pack).length,
  };
}

async function validateFolders(reviewer: Reviewer): Promise<Validation> {
  const whole: Validation = { errors: [], validationNotes: [], ruleCount: 0 };
  for (const part of await reviewer.byFolder()) {
    const { errors, validationNotes, ruleCount } = await validateRules(part);
    const placed = (problem: Problem): Problem => ({
      ...problem,
      path: posix.join(part.config.folder, problem.path),
    });
    whole.errors.push(...errors.map(placed));
    whole.validationNotes.push(...validationNotes.map(placed));
    whole.ruleCount += ruleCount;
  }
  return whole;
}

/** Broken settings stop a review, but they need not hide the faults of the other files. */
export async function validate(
  options: ReviewOptions,
  blanked: readonly string[] = [],
): Promise<Validation> {
  const { rules, root = '' } = options;
  const blanks = blanked.map((path) => [posix.join(root, path), ''] as const);
  const trusted = blanks.length > 0 ? new MemorySnapshot(blanks, rules.trusted) : rules.trusted;
  const nothing: Validation = { errors: [], validationNotes: [], ruleCount: 0 };
  try {
    return await withReviewer({ ...options, rules: { trusted } }, validateFolders);
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    const broken = error.problems.filter(({ path }) => !blanked.includes(path));
    if (broken.length === 0) return nothing;
    const rest = await validate(options, [...blanked, ...broken.map(({ path }) => path)]).catch(
      () => nothing,
    );
    return { ...rest, errors: [...broken, ...rest.errors] };
  }
}
