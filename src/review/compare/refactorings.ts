import { groupBy } from '../../runtime/collections.ts';
import type { BaseFinding, Baseline } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { identify } from './candidates.ts';
import { Extractions } from './extractions.ts';
import { shareOf, shinglesOf, tokensAround } from './file-tokens.ts';
import { isRenamed } from './renames.ts';
import { isMovedFrom } from './unedited.ts';

const surroundingTokens = 6;
const minSharedSurroundings = 0.5;
/** Each comparison reads tokens, so a rule with more pairs than this is left to the plain pairing. */
const maxComparisons = 50_000;

/** From 0 to 1. Unlike a finding's line, this is the same however the code is wrapped. */
function sharedSurroundings(candidate: Candidate, old: BaseFinding): number {
  const before = shinglesOf(tokensAround(old.source, old.hit, surroundingTokens), 3);
  const after = shinglesOf(tokensAround(candidate.source, candidate.hit, surroundingTokens), 3);
  return shareOf(after, (shingle) => before.get(shingle) ?? 0);
}

function codeOf(finding: Candidate | BaseFinding): number {
  const identity = identify(finding);
  return (identity.refined ?? identity).code;
}

function pairMoved(
  candidates: readonly Candidate[],
  unclaimed: readonly BaseFinding[],
  pairs: Map<Candidate, BaseFinding>,
): void {
  const options = candidates.flatMap((candidate) =>
    unclaimed.flatMap((old) => {
      const isSameCode = codeOf(old) === codeOf(candidate);
      if (!isSameCode && !isRenamed(candidate, old)) return [];
      const score = sharedSurroundings(candidate, old);
      return isSameCode && score < minSharedSurroundings ? [] : [{ candidate, old, score }];
    }),
  );
  const claimed = new Set<BaseFinding>();
  for (const { candidate, old } of options.sort((a, b) => b.score - a.score)) {
    if (pairs.has(candidate) || claimed.has(old)) continue;
    pairs.set(candidate, old);
    claimed.add(old);
  }
}

/** Some rules report one of several like places in a file. When the file is split, each part gets that finding. */
function isSplitFrom(baseline: Baseline, old: BaseFinding, candidate: Candidate): boolean {
  const { path, source, hit } = candidate;
  return (
    old.path !== path &&
    codeOf(old) === codeOf(candidate) &&
    identify(old).context === identify(candidate).context &&
    baseline.context.lineMapOf(path).firstChanged(hit.line, hit.line) !== undefined &&
    isMovedFrom(baseline, old.path, path, tokensAround(source, hit, surroundingTokens / 2))
  );
}

/** Adds the pairs that only the files' text shows: code that was extracted, or moved and rewrapped, or renamed. */
export function pairRefactored(
  baseline: Baseline,
  earlier: readonly BaseFinding[],
  candidates: readonly Candidate[],
  pairs: Map<Candidate, BaseFinding>,
): void {
  const claimed = new Set(pairs.values());
  const extractions = new Extractions(baseline.context, pairs);
  const earlierByRule = groupBy(
    earlier.filter(({ hit }) => !hit.about),
    ({ ruleId }) => ruleId,
  );
  const unpaired = candidates.filter((candidate) => !pairs.has(candidate) && !candidate.hit.about);
  for (const [ruleId, ofRule] of groupBy(unpaired, (candidate) => candidate.ruleId)) {
    const before = earlierByRule.get(ruleId) ?? [];
    if (before.length === 0 || before.length * ofRule.length > maxComparisons) continue;
    for (const candidate of ofRule.filter(({ hit }) => hit.measure)) {
      const origin = extractions.originOf(candidate, before);
      if (origin) pairs.set(candidate, origin);
    }
    pairMoved(
      ofRule.filter(({ hit }) => !hit.measure),
      before.filter((old) => !claimed.has(old)),
      pairs,
    );
    for (const candidate of ofRule.filter((each) => !each.hit.measure && !pairs.has(each))) {
      const origin = before.find((old) => isSplitFrom(baseline, old, candidate));
      if (origin) pairs.set(candidate, origin);
    }
  }
}
