import type { RuleKind } from '../../engine/rule.ts';
import type { SyntaxRule } from '../syntax/walk.ts';
import { walkSyntaxTree } from '../syntax/walk.ts';
import { loadRule } from './loaded-source.ts';
import { seeingPullRequest } from './pull-request.ts';
import type { CodeCheck } from './source.ts';
import { compileSyntaxRule } from './syntax/compile.ts';

export const syntaxCodeKind: RuleKind<CodeCheck, SyntaxRule> = {
  async compile({ id, check }, options, host) {
    const { module: written, traits } = await loadRule(check.source, id, host);
    const module = seeingPullRequest(written, check.pullRequest);
    return compileSyntaxRule({ id, module, options, needsJsDoc: traits.needsJsDoc }, host);
  },
  check: walkSyntaxTree,
};
