import type { PullRequestFacts } from '../../engine/pull-request.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { RuleModule } from './rule-info.ts';
import type { CodeCheck } from './source.ts';

/** Only a rule whose files name the facts gets them, as it must then be compiled for each pull request. */
export function readsPullRequest({ check }: RuleSpec): boolean {
  const { source } = check as Partial<CodeCheck>;
  if (!source?.modules || !['eslint', 'syntax-code'].includes(check.kind)) return false;
  return [...source.modules.values()].some((text) => text.includes('pullRequest'));
}

/** In the spec the facts are part of its key, so no result outlives them. */
export function withPullRequest(spec: RuleSpec, pullRequest?: PullRequestFacts): RuleSpec {
  if (!pullRequest || !readsPullRequest(spec)) return spec;
  return { ...spec, check: { ...spec.check, pullRequest } as CodeCheck };
}

/** Gives the rule `context.pullRequest`, whichever tree it reads. */
export function seeingPullRequest(module: RuleModule, pullRequest?: PullRequestFacts): RuleModule {
  if (!pullRequest) return module;
  // ESLint's context is frozen, and keeps some of its fields on a prototype.
  const extended = (context: object): never =>
    Object.create(context, { pullRequest: { value: structuredClone(pullRequest) } }) as never;
  return { ...module, create: (context) => module.create(extended(context)) };
}
