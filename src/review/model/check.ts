import type { AiCheck, ModelCheck } from '../../config/check-types/model.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ReviewContext } from '../context.ts';
import type { ReviewOptions } from '../options.ts';
import type { RuleFinding, RuleRunner } from '../run/rule-runner.ts';
import { addFindings, runningRules } from '../run/rule-runner.ts';
import { judgeCandidates } from './ai-check.ts';
import { CandidateSearch } from './candidates.ts';
import { ConventionReview } from './conventions.ts';
import { explainGaps, isBlocking } from './gaps.ts';
import { Judge } from './judge.ts';
import { verdictCache } from './verdict-cache.ts';
import { readVersions } from './versions.ts';

/** Each reviewer's last review, whose verdicts and bounds the passes of the fix loop share. */
const lastReviews = new WeakMap<ReviewOptions, ConventionReview>();

function openJudge({ options, config }: ReviewContext): Judge {
  const {
    settings,
    host: { workspace },
  } = config;
  const { model = {}, cache = true } = options;
  const store = model.verdicts ?? (cache && workspace ? verdictCache(workspace) : undefined);
  return new Judge(model, settings.ai, store);
}

/** Both sides are judged together, as the bound on calls is shared. Use it through `context.derive`. */
async function judgeChange(
  context: ReviewContext,
): Promise<Record<'head' | 'base', RuleFinding[]>> {
  const {
    options,
    config: { settings },
  } = context;
  const specs = runningRules(context, 'model').map(({ spec }) => spec as RuleSpec<ModelCheck>);
  const byType = groupBy(specs, ({ check }) => check.type);
  const files = await readVersions(context, (path) =>
    specs.some((spec) => context.ruleAt(spec, path)),
  );
  const earlier = context.pass.fixedPaths ? lastReviews.get(options) : undefined;
  const conventions =
    earlier ?? new ConventionReview(byType.get('convention') ?? [], files, openJudge(context));
  const { judge } = conventions;
  lastReviews.set(options, conventions);

  const searches = (byType.get('ai-check') ?? []).map(
    (spec) => new CandidateSearch(spec as RuleSpec<AiCheck>, context),
  );
  const candidates = groupBy(
    (await Promise.all(searches.map((search) => search.run(files)))).flat(),
    ({ rule }) => isBlocking(rule, settings['fail-on']),
  );
  // In this order, so that advice never uses up the calls that a blocking check needs.
  const blocking = await judgeCandidates(candidates.get(true) ?? [], judge);
  const advising = await judgeCandidates(candidates.get(false) ?? [], judge);
  if (!earlier) await conventions.run(context);

  const { failures, notes } = explainGaps(
    [...searches, blocking, advising, conventions].flatMap(({ gaps }) => gaps),
    settings['fail-on'],
  );
  context.failures.push(...failures);
  for (const note of [...notes, ...conventions.notes, ...(await judge.conclude())])
    context.notes.add(note);
  return {
    head: [...blocking.head, ...advising.head, ...conventions.findingsIn(files, context)],
    base: [...blocking.base, ...advising.base],
  };
}

export const runModelChecks: RuleRunner = async (context, side, targets) => {
  const findings = (await context.derive(judgeChange))[side.name].filter(({ path = '', rule }) =>
    targets.get(path)?.some(({ spec }) => spec === rule.spec),
  );
  for (const [path, rules] of targets) side.addRules(path, rules);
  await addFindings(context, side, findings);
};
