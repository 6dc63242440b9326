import type { RuleKind } from '../../engine/rule.ts';
import { compileOwnRule } from './eslint/compile.ts';
import { coreRule } from './eslint/core-rules.ts';
import type { OwnRule } from './eslint/own-config.ts';
import { checkOwnRules } from './eslint/own-rules.ts';
import type { LoadedSource } from './loaded-rules.ts';
import { loadRule, loadSource } from './loaded-source.ts';
import { seeingPullRequest } from './pull-request.ts';
import type { CodeCheck } from './source.ts';

/** Rule files, plugins and ESLint's own rules share one pass of the bundled ESLint. */
export const eslintKind: RuleKind<CodeCheck, OwnRule> = {
  async compile({ id, check: { source, setUp = [], pullRequest } }, options, host) {
    const core = source.role === 'core' ? coreRule(id) : undefined;
    const { module: written, traits } = core ? { module: core } : await loadRule(source, id, host);
    const module = seeingPullRequest(written, pullRequest);
    const loaded: LoadedSource[] = [];
    // One at a time, as they share modules.
    for (const each of setUp) loaded.push(await loadSource(each, host));
    const needsTypes = traits?.needsTypes ?? false;
    return compileOwnRule({ id, module, options, needsTypes }, loaded, host);
  },
  check: checkOwnRules,
};
