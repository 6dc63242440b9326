import type { ProjectRuleKind } from '../../engine/project.ts';
import type { RuleKind } from '../../engine/rule.ts';
import type { SyntaxRule } from '../syntax/walk.ts';
import { walkSyntaxTree } from '../syntax/walk.ts';
import type { OptionValues } from './define.ts';
import { catalogue } from './index.ts';

export const builtInKind: RuleKind<{ kind: 'built-in' }, SyntaxRule> = {
  compile({ id }, [values = {}]) {
    const rule = catalogue.find((each) => each.id === id);
    if (!rule || 'project' in rule) throw new Error(`No built-in file rule is called "${id}".`);
    const options = values as OptionValues;
    const { create, checkFile } = rule;
    return {
      create: create && ((context) => create(context, options)),
      checkFile: checkFile && ((file, report) => checkFile(file, report, options)),
    };
  },
  check: walkSyntaxTree,
};

export const builtInProjectKind: ProjectRuleKind = ({ id }, [values = {}]) => {
  const rule = catalogue.find((each) => each.id === id);
  if (!rule || !('project' in rule)) throw new Error(`No built-in project rule is called "${id}".`);
  return rule.project(values as OptionValues);
};
