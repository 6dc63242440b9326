import type { ChangedFile } from '../../change/change.ts';
import type { RawFinding } from '../../engine/finding.ts';
import type { PullRequestFacts } from '../../engine/pull-request.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ReviewContext } from '../context.ts';

/** Locally there is a branch and no pull request, so only some of the facts are known. */
export type KnownFacts = Partial<PullRequestFacts>;

/** A sentence on what is wrong, and the text that the finding is known by. */
export type Fault = Pick<RawFinding, 'message' | 'code' | 'measure'>;

export interface Judgement {
  faults: Fault[];
  /** The keys of the rule that could not be checked with what is known. */
  unchecked: string[];
}

/** As on GitHub, letter case does not tell labels apart. */
export function labelsAmong(wanted: readonly string[], labels: readonly string[]): string[] {
  const names = new Set(wanted.map((name) => name.toLowerCase()));
  return labels.filter((label) => names.has(label.toLowerCase()));
}

/** The changed files that a rule covers, under their present or their former paths. */
export function filesCoveredBy(context: ReviewContext, spec: RuleSpec): ChangedFile[] {
  return context.change.files.filter(({ path, basePath = path }) =>
    [path, basePath].some((each) => context.ruleAt(spec, each)),
  );
}
