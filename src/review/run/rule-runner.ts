import type { RawFinding } from '../../engine/finding.ts';
import { placeOfRule } from '../../engine/rule-spec.ts';
import { locate } from '../../engine/analysis.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import { isOnExcludedLine } from './excluded-paths.ts';
import type { RuleFamily } from './rule-family.ts';
import { familyOf } from './rule-family.ts';
import type { Side } from './side.ts';

/** By their paths on one side: the files to check, and the rules for each. */
export type Targets = ReadonlyMap<string, readonly ActiveRule[]>;

/**
 * Runs one family of rules on one side, and adds all that they find to that side. On the head it may
 * look beyond `targets`. It never decides what is new: the base is asked about what the head had.
 */
export type RuleRunner = (context: ReviewContext, side: Side, targets: Targets) => Promise<void>;

/** The rules of a family that are on for some file and can run here. */
export function runningRules({ config }: ReviewContext, family: RuleFamily): ActiveRule[] {
  return config.running.filter(({ spec }) => familyOf(spec) === family);
}

export interface RuleFinding {
  rule: ActiveRule;
  /** Any file of the side. Without one it is about the change, and is shown at the rule's definition. */
  path?: string;
  finding: RawFinding;
}

/** Places findings that were made outside the workers in their files. */
export async function addFindings(
  context: ReviewContext,
  side: Side,
  findings: readonly RuleFinding[],
): Promise<void> {
  await side.fileRulesDone;
  const byPath = groupBy(findings, ({ path, rule }) => path ?? placeOfRule(rule.spec).path);
  for (const file of await side.read([...byPath.keys()])) {
    const source = new SourceFile(file.input);
    const inFile = byPath.get(source.path) ?? [];
    const excluded = await Promise.all(
      inFile.map(
        ({ rule, path, finding }) => path && isOnExcludedLine(context, rule.spec, source, finding),
      ),
    );
    const kept = inFile.filter((_, index) => !excluded[index]);
    const hits = kept.map(({ rule: { spec }, path, finding }) => {
      if (path !== undefined) return locate(source, spec, finding);
      const start = source.lines.startOf(placeOfRule(spec).line);
      return locate(source, spec, { ...finding, about: 'change', start, end: start });
    });
    // With no rules, a worker gives just the file's suppressions and line count.
    const scanned = file.analysis ?? (await context.workers.analyse(file.input, []));
    side.addAnalysis(file, { ...scanned, hits, errors: [] });
    side.addRules(
      source.path,
      inFile.map(({ rule }) => rule),
    );
  }
}
