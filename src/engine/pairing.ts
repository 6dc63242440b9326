import type { LineDestination } from '../change/line-map.ts';
import { groupBy } from '../runtime/collections.ts';
import type { Identity } from './finding.ts';
import { similarity } from './identity.ts';

interface Traceable {
  ruleId: string;
  identity: Identity;
}

/** A finding of an earlier revision: of the merge base, or the one that a thread was opened on. */
export interface Earlier extends Traceable {
  /** The path that its file has now. */
  path: string;
  /** Where its first line went, if that is known. */
  destination?: LineDestination;
}

export interface Current extends Traceable {
  path: string;
  line: number;
}

/** Comparing every pair is the square of a group's size; past this, only exact likenesses count. */
const maxComparisons = 250_000;

/** How likely it is that the two are one finding, or 0 if they are not. */
function affinity(earlier: Earlier, current: Current): number {
  const [a, b] = [earlier.identity, current.identity];
  const sameFile = earlier.path === current.path;
  if (b.nature === 'file') return Number(sameFile);

  const destination = sameFile ? earlier.destination : undefined;
  const inPlace =
    destination !== undefined && destination.from <= current.line && current.line <= destination.to;
  const kept = inPlace && destination.kept;
  const sameSymbol = a.symbol === b.symbol;
  const named = sameSymbol && a.symbol !== '';
  const sameContext = a.context === b.context;
  const sameLead = a.lead === b.lead && b.nature !== 'measured';
  const alike = similarity(a, b);

  const recognised = {
    measured: named ? sameFile || alike >= 0.3 : alike >= (inPlace ? 0.4 : 0.7),
    rare: sameFile || named || alike >= 0.5,
    common: inPlace ? sameSymbol || sameLead || alike >= 0.4 : named && (sameLead || alike >= 0.5),
  }[b.nature];
  if (!kept && !sameContext && !recognised) return 0;
  const signs: [boolean, number][] = [
    [sameSymbol, 30],
    [sameContext, 20],
    [inPlace, 10],
    [kept, 15],
    [sameLead, 4],
  ];
  return signs.reduce((sum, [present, weight]) => sum + (present ? weight : 0), 1 + alike * 6);
}

class Pairing<Before extends Earlier, After extends Current> {
  readonly pairs = new Map<After, Before>();
  readonly #claimed = new Set<Before>();

  pairGroups(earlier: readonly Before[], current: readonly After[], acrossFiles: boolean): void {
    const keyOf = ({ ruleId, identity, path }: Earlier | Current): string =>
      `${ruleId}\n${identity.code}\n${acrossFiles ? '' : path}`;
    const candidates = groupBy(this.#unclaimed(earlier), keyOf);
    for (const [key, group] of groupBy(this.#unpaired(current), keyOf)) {
      const before = candidates.get(key);
      if (before) this.#pairEquals(before, group);
    }
  }

  #pairEquals(earlier: Before[], current: After[]): void {
    const lineOf = (finding: Earlier | Current): number | undefined =>
      'line' in finding ? finding.line : finding.destination?.from;
    const likenesses: ((finding: Earlier | Current) => unknown[])[] = [
      (finding) => [finding.identity.symbol, finding.identity.context, lineOf(finding)],
      ({ identity }) => [identity.symbol, identity.context],
      ({ identity }) => [identity.context],
      ({ identity }) => [identity.symbol, identity.lead],
    ];
    let [before, after] = [earlier, current];
    for (const likeness of likenesses) {
      if (before.length * after.length <= maxComparisons) return this.#pairBest(before, after);
      const queues = groupBy(before.toReversed(), (finding) => likeness(finding).join());
      for (const finding of after) {
        const queue = queues.get(likeness(finding).join());
        const match = queue?.at(-1);
        if (match && affinity(match, finding) > 0) this.#pair(queue?.pop() ?? match, finding);
      }
      [before, after] = [this.#unclaimed(before), this.#unpaired(after)];
    }
  }

  #pairBest(earlier: Before[], current: After[]): void {
    // The sort is stable, so equally good pairs are taken in the order of the file.
    const options = earlier
      .flatMap((before) =>
        current.map((after) => ({ before, after, score: affinity(before, after) })),
      )
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    for (const { before, after } of options) {
      if (!this.#claimed.has(before) && !this.pairs.has(after)) this.#pair(before, after);
    }
  }

  #pair(before: Before, after: After): void {
    this.pairs.set(after, before);
    this.#claimed.add(before);
  }

  #unclaimed(earlier: readonly Before[]): Before[] {
    return earlier.filter((finding) => !this.#claimed.has(finding));
  }

  #unpaired(current: readonly After[]): After[] {
    return current.filter((finding) => !this.pairs.has(finding));
  }
}

function pairAll<Before extends Earlier, After extends Current>(
  earlier: readonly Before[],
  current: readonly After[],
): Map<After, Before> {
  const pairing = new Pairing<Before, After>();
  pairing.pairGroups(earlier, current, false);
  pairing.pairGroups(earlier, current, true);
  return pairing.pairs;
}

function refined<Finding extends Traceable>(original: Finding): Finding & { original: Finding } {
  return {
    ...original,
    identity: { ...original.identity, ...original.identity.refined },
    original,
  };
}

/**
 * Says which current findings are earlier ones that shifted, were reformatted, or moved within or
 * between files. Each earlier finding accounts for at most one, so an added copy is left unpaired.
 */
export function pairFindings<Before extends Earlier, After extends Current>(
  earlier: readonly Before[],
  current: readonly After[],
): Map<After, Before> {
  const byKind = groupBy(earlier, ({ identity }) => identity.refined !== undefined);
  const pairs = new Map<After, Before>();
  for (const [after, before] of pairAll(byKind.get(true)?.map(refined) ?? [], current.map(refined)))
    pairs.set(after.original, before.original);
  const rest = current.filter((finding) => !pairs.has(finding));
  return new Map([...pairs, ...pairAll(byKind.get(false) ?? [], rest)]);
}
