import type { RuleKind } from '../../engine/rule.ts';
import type { Check, RuleSpec } from '../../engine/rule-spec.ts';
import type { Exclusions } from '../exclusions.ts';
import { compileExclusions } from '../exclusions.ts';
import type { SyntaxRule } from './walk.ts';
import { walkSyntaxTree } from './walk.ts';

/** A kind of rule that listens on the shared walk, and honours its check's exclusions. */
export function syntaxKind<Kind extends Check & Exclusions>(
  compile: (check: Kind, spec: RuleSpec) => NonNullable<SyntaxRule['create']>,
): RuleKind<Kind, SyntaxRule> {
  return {
    compile(spec) {
      const create = compile(spec.check, spec);
      const { excludesFile, excludesFinding } = compileExclusions(spec.check);
      return {
        create({ file, tree, report }) {
          if (excludesFile(file)) return {};
          return create({
            file,
            tree,
            report(node, finding) {
              if (!excludesFinding(file, { start: node.getStart(tree), ...finding }))
                report(node, finding);
            },
          });
        },
      };
    },
    check: walkSyntaxTree,
  };
}
