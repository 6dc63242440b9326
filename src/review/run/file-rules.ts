import type { ActiveRule } from '../rules/path-rules.ts';
import type { RuleRunner } from './rule-runner.ts';
import { familyOf } from './rule-family.ts';

/** Has workers run the rules that see one file. With no such rule, it still reads the file's suppressions. */
export const runFileRules: RuleRunner = async (context, side, targets) => {
  const runs = (await side.read([...targets.keys()])).map(async (file) => {
    const { path } = file.input;
    const canRun = ({ spec }: ActiveRule): boolean =>
      familyOf(spec) === 'file' && ('text' in file.reading || spec.pathOnly === true);
    const rules = targets.get(path)?.filter(canRun) ?? [];
    // The base's version may have been a head in an earlier review, when all its rules ran.
    const superset = side.name === 'base' ? context.rulesFor(path).filter(canRun) : rules;
    side.addAnalysis(file, await context.workers.analyse(file.input, rules, superset));
    side.addRules(path, rules);
  });
  await Promise.all(runs);
};
