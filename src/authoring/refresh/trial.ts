import { posix } from 'node:path';
import pLimit from 'p-limit';
import type { Change } from '../../change/change.ts';
import { wholeSnapshot } from '../../change/change.ts';
import { MemorySnapshot } from '../../change/memory-snapshot.ts';
import { readConfiguration } from '../../config/configuration.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ReviewOptions } from '../../review/options.ts';
import type { Reviewer } from '../../review/reviewer.ts';
import { withReviewer } from '../../review/reviewer.ts';
import { describeFailure, testRule } from '../examples.ts';

export interface Trial {
  /** Why the rule must not be written. */
  faults: string[];
  spec?: RuleSpec;
  /** Of a deterministic rule, over the whole repository. `files` are those that it covers. */
  count?: { findings: number; files: number };
}

export interface RuleFile {
  id: string;
  /** Below the review's root. */
  path: string;
  text: string;
}

async function faultsOfExamples(reviewer: Reviewer, spec: RuleSpec): Promise<string[]> {
  if (!spec.examples?.valid.length || !spec.examples.invalid.length)
    return ['It needs at least one valid and one invalid example.'];
  const { skipped, failures } = await testRule(reviewer, spec);
  return skipped ? [`It cannot run: ${skipped}.`] : failures.map(describeFailure);
}

/** Tries the very text of a rule file that has not been written yet. It never runs a command. */
export class TrialBench {
  /** The reviewers share their workers, which serve one review at a time. */
  readonly #inTurn = pLimit(1);
  #everything: Promise<Change> | undefined;

  constructor(readonly options: ReviewOptions) {}

  async try(file: RuleFile): Promise<Trial> {
    const { specs, problems } = await readConfiguration(
      new MemorySnapshot([[file.path, file.text]]),
    );
    const [spec] = specs;
    if (problems.length > 0) return { faults: problems.map(({ message }) => message) };
    if (!spec) return { faults: ['It defines no rule.'] };
    return spec.needs ? { faults: [], spec } : this.#inTurn(() => this.#run(file, spec));
  }

  #run({ id, path, text }: RuleFile, spec: RuleSpec): Promise<Trial> {
    const { rules, root = '' } = this.options;
    const options: ReviewOptions = {
      ...this.options,
      rules: { trusted: new MemorySnapshot([[posix.join(root, path), text]], rules.trusted) },
      allow: { code: 'only one rule is being tried', commands: 'only one rule is being tried' },
      only: [id],
    };
    return withReviewer(options, async (reviewer) => {
      const faults = await faultsOfExamples(reviewer, spec);
      if (faults.length > 0) return { faults };
      const report = await reviewer.review(
        await (this.#everything ??= wholeSnapshot(rules.trusted)),
      );
      const isOwn = ({ ruleId }: { ruleId?: string }): boolean => ruleId === id;
      return {
        spec,
        faults: report.failures.filter(isOwn).map(({ message }) => message),
        count: { findings: report.findings.filter(isOwn).length, files: report.examined.length },
      };
    });
  }
}
