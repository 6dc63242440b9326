import type { Scope } from '../../engine/rule-spec.ts';
import { byPath, remembered } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import type { Side } from '../run/side.ts';
import type { BaseFinding } from './baseline.ts';
import { Baseline } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { candidatesIn } from './candidates.ts';
import { pairWithBase } from './pairs.ts';
import { isUneditedFunction } from './unedited.ts';
import { withoutUpstreamFindings } from './upstream.ts';

/** Asked after the comparison with the base, where a doubtful finding must still claim its old self. */
function isWithheld({ hit, rule }: Pick<Candidate, 'hit' | 'rule'>): boolean {
  return rule.onlyCertain && hit.doubtful === true;
}

/** In an untouched file, only what the change caused is ever reported. */
function scopeOf(context: ReviewContext, { hit, path, rule }: Candidate): Scope {
  if (hit.about === 'change') return 'files';
  return context.changedFiles.has(path) ? rule.scope : 'new';
}

function changedLineOf(context: ReviewContext, { hit, path }: Candidate): number | undefined {
  if (hit.about === 'change') return undefined;
  const lineMap = context.lineMapOf(path);
  return hit.about
    ? (lineMap.firstChanged(hit.line, Infinity) ?? lineMap.firstChanged(1, Infinity))
    : lineMap.firstChanged(...hit.lineRange);
}

/** The base is analysed only where the head has findings or suppressions, and only for those findings' rules. */
async function openBaseline(
  context: ReviewContext,
  base: Side,
  candidates: readonly Candidate[],
): Promise<Baseline> {
  const wanted = new Map<string, Set<string>>();
  for (const path of context.examined) {
    if (context.head.files.get(path)?.analysis?.suppressions.length) wanted.set(path, new Set());
  }
  const placed = candidates.filter(({ hit }) => hit.about !== 'change');
  for (const candidate of placed) {
    if (scopeOf(context, candidate) !== 'new' || candidate.hit.incomparable) continue;
    remembered(wanted, candidate.path, () => new Set()).add(candidate.hit.specId);
  }
  const baseline = new Baseline(context, base);
  await baseline.read([...new Set([...wanted.keys(), ...placed.map(({ path }) => path)])]);
  await baseline.run(wanted);
  return baseline;
}

/** A finding is new after all if it has become certain, or the comment that suppressed it is gone. */
function isOld(candidate: Candidate, old: BaseFinding): boolean {
  if (old.hit.doubtful && !candidate.hit.doubtful) return false;
  return candidate.suppressed || !old.suppressed;
}

/** A function that moves gains a header, parameters and types, which is not growth of its own. */
const growthOfMoving = 1.25;

function isWorse({ hit, path }: Candidate, old: BaseFinding): boolean {
  const allowed = (old.hit.measure?.value ?? 0) * (old.path === path ? 1 : growthOfMoving);
  return (hit.measure?.value ?? 0) > allowed;
}

async function compareWithBase(
  context: ReviewContext,
  base: Side,
  candidates: readonly Candidate[],
): Promise<Candidate[]> {
  const baseline = await openBaseline(context, base, candidates);
  const isComparable = ({ hit, path }: Candidate): boolean =>
    !hit.incomparable && baseline.hasAnswer(path, hit.specId);
  const compared = new Set(
    candidates.filter((each) => scopeOf(context, each) === 'new' && isComparable(each)),
  );
  const pairs = await pairWithBase(baseline, [...compared]);

  const uncompared = new Set<string>();
  const kept = candidates.flatMap((candidate): Candidate[] => {
    const old = pairs.get(candidate);
    const valueBefore = old && isOld(candidate, old) ? (old.hit.measure?.value ?? 0) : undefined;
    if (old && valueBefore !== undefined && !isWorse(candidate, old)) return [];
    const isRevealed = old !== undefined && valueBefore === undefined;
    if (compared.has(candidate) && !isRevealed && isUneditedFunction(baseline, candidate, old))
      return [];
    const changedLine = changedLineOf(context, candidate);
    const placed = { ...candidate, changedLine, worsenedFrom: valueBefore };
    const scope = scopeOf(context, candidate);
    if (scope === 'files' || compared.has(candidate)) return [placed];
    if (scope === 'new') uncompared.add(candidate.ruleId);
    return changedLine !== undefined || candidate.hit.about ? [placed] : [];
  });
  if (uncompared.size > 0) {
    const names = [...uncompared].sort().join(', ');
    context.notes.add(
      `The base could not be checked reliably for ${names}, so findings on changed lines count as new.`,
    );
  }
  return kept;
}

/** Of all that any kind of rule found in the head, gives what the rules' scopes ask for. */
export async function findWhatIsNew(context: ReviewContext): Promise<Candidate[]> {
  const { head, base, config } = context;
  const candidates = [...head.files.values()]
    .flatMap((file) => candidatesIn(head, file, config.pathRules))
    .sort(byPath);
  const isWanted = (candidate: Candidate): boolean => !isWithheld(candidate);
  if (!base) return candidates.filter(isWanted);
  return context.timed('compare with the base', async () => {
    const inScope = (await compareWithBase(context, base, candidates)).filter(isWanted);
    return withoutUpstreamFindings(context, candidates, inScope, compareWithBase);
  });
}
