import type { Identity } from '../../engine/finding.ts';
import { textOfExcerpt } from '../../engine/identity.ts';
import { pairFindings } from '../../engine/pairing.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { BaseFinding, Baseline } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { identify } from './candidates.ts';
import { searchForMoves } from './moves.ts';
import { pairRefactored } from './refactorings.ts';

type Pairs = Map<Candidate, BaseFinding>;

function placeOf({ ruleId, path, hit }: Candidate | BaseFinding, line: number): string {
  return [ruleId, path, line, hit.column, hit.subject.symbol, hit.subject.codeHash].join('\0');
}

function textsOf({ source, hit: { subject } }: Candidate | BaseFinding): (string | undefined)[] {
  const excerpts = [subject, subject.code, subject.comparedCode, subject.context];
  return excerpts.map((excerpt) => textOfExcerpt(source.input.text, excerpt));
}

/** Most old findings are on lines that the change left alone, where the text alone shows that they are the same. */
function pairUntouched(earlier: readonly BaseFinding[], candidates: readonly Candidate[]): Pairs {
  const byPlace = groupBy(
    earlier.filter(({ destination, hit }) => destination.kept && !hit.about),
    (old) => placeOf(old, old.destination.from),
  );
  const pairs: Pairs = new Map();
  for (const candidate of candidates) {
    const atPlace = byPlace.get(placeOf(candidate, candidate.line)) ?? [];
    const [old] = atPlace;
    if (!old) continue;
    const before = textsOf(old);
    if (!textsOf(candidate).every((text, index) => text === before[index])) continue;
    pairs.set(candidate, old);
    atPlace.shift();
  }
  return pairs;
}

/** Those of `findings` whose rule also has one among `others`, each with its identity. */
function identifiedAgainst<Finding extends Candidate | BaseFinding>(
  findings: readonly Finding[],
  others: readonly { ruleId: string }[],
): (Finding & { identity: Identity; finding: Finding })[] {
  const ruleIds = new Set(others.map(({ ruleId }) => ruleId));
  return findings
    .filter(({ ruleId }) => ruleIds.has(ruleId))
    .map((finding) => ({ ...finding, identity: identify(finding), finding }));
}

function pairAlike(earlier: readonly BaseFinding[], candidates: readonly Candidate[]): Pairs {
  const pairs = pairUntouched(earlier, candidates);
  const claimed = new Set(pairs.values());
  const before = earlier.filter((old) => !claimed.has(old));
  const after = candidates.filter((candidate) => !pairs.has(candidate));
  const edited = pairFindings(identifiedAgainst(before, after), identifiedAgainst(after, before));
  for (const [current, old] of edited) pairs.set(current.finding, old.finding);
  return pairs;
}

/** Gives each of the head's findings the base's finding that it is, or came from, if there is one. */
export async function pairWithBase(
  baseline: Baseline,
  candidates: readonly Candidate[],
): Promise<Pairs> {
  const pairs = pairAlike(baseline.findings(), candidates);
  const unpaired = candidates.filter((candidate) => !pairs.has(candidate) && !candidate.hit.about);
  if (unpaired.length === 0) return pairs;
  await searchForMoves(baseline, unpaired);
  const earlier = baseline.findings();
  const withMoves = pairAlike(earlier, candidates);
  pairRefactored(baseline, earlier, candidates, withMoves);
  return withMoves;
}
