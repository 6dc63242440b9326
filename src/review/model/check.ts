import type { AiCheck, ModelCheck } from '../../config/check-types/model.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ChangeCheck, ChangeContext } from '../change-checks/context.ts';
import type { ReviewOptions } from '../options.ts';
import { judgeCandidates } from './ai-check.ts';
import { CandidateSearch } from './candidates.ts';
import { ConventionReview } from './conventions.ts';
import { explainGaps, isBlocking } from './gaps.ts';
import { Judge } from './judge.ts';
import { verdictCache } from './verdict-cache.ts';
import { readVersions } from './versions.ts';

/** Each reviewer's last review, whose verdicts and bounds the passes of the fix loop share. */
const lastReviews = new WeakMap<ReviewOptions, ConventionReview>();

function openJudge({ options, settings, workspace }: ChangeContext): Judge {
  const { model = {}, cache = true } = options;
  const store = model.verdicts ?? (cache && workspace ? verdictCache(workspace) : undefined);
  return new Judge(model, settings.ai, store);
}

export const runModelChecks: ChangeCheck = async (rules, context) => {
  const { options, settings, afterFixes } = context;
  const specs = rules.map(({ spec }) => spec as RuleSpec<ModelCheck>);
  const byType = groupBy(specs, ({ check }) => check.type);
  const files = await readVersions(context, (path) =>
    specs.some((spec) => context.ruleAt(spec, path)),
  );
  const earlier = afterFixes ? lastReviews.get(options) : undefined;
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
  return {
    findings: [...blocking.findings, ...advising.findings, ...conventions.findingsIn(files)],
    failures,
    notes: [...notes, ...conventions.notes, ...(await judge.conclude())],
  };
};
