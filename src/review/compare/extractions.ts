import type { Hit } from '../../engine/finding.ts';
import { remembered } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import type { BaseFinding } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { shareOf, shinglesOf, tokensOf, tokensOfLines } from './file-tokens.ts';

const shingleLength = 4;
/** How much of a function must come from old ones that were over the limit. With the same name, less will do. */
const minShare = 0.3;
const minShareWithSameName = 0.1;

function isInside({ path, hit }: Candidate, outer: Candidate): boolean {
  const [first, last] = outer.hit.lineRange;
  return outer.path === path && first <= hit.line && hit.line <= last;
}

function ownName({ hit }: Pick<Candidate, 'hit'>): string {
  const { symbol } = hit.subject;
  return symbol.slice(symbol.lastIndexOf('.') + 1);
}

/** Tells a function that was taken out of one that was over its limit from one that is new or copied. */
export class Extractions {
  readonly #shingles = new Map<Hit, Map<string, number>>();
  readonly #successors: Map<BaseFinding, Candidate>;

  constructor(
    readonly context: ReviewContext,
    pairs: ReadonlyMap<Candidate, BaseFinding>,
  ) {
    this.#successors = new Map([...pairs].map(([candidate, old]) => [old, candidate]));
  }

  /** `earlier` are the base's findings of the same rule. One of them can be the origin of several. */
  originOf(candidate: Candidate, earlier: readonly BaseFinding[]): BaseFinding | undefined {
    const sources = earlier
      .filter((old) => old.hit.measure && !old.hit.about && !this.#isStillInside(candidate, old))
      .map((old) => ({ old, share: this.#shareTakenFrom(old, candidate) }))
      .sort((a, b) => b.share - a.share);
    const [best] = sources;
    if (best && best.share >= minShare) return best.old;
    const name = ownName(candidate);
    return sources.find(
      ({ old, share }) =>
        name !== '' &&
        ownName(old) === name &&
        !this.#successors.has(old) &&
        share >= minShareWithSameName,
    )?.old;
  }

  /** A function that crosses the limit inside one that was already over it has not moved. */
  #isStillInside(candidate: Candidate, old: BaseFinding): boolean {
    const { path, hit } = candidate;
    const outer = this.#successors.get(old);
    if (!outer || !isInside(candidate, outer)) return false;
    const wasWrittenNow =
      this.context.lineMapOf(path).firstChanged(hit.line, hit.line) !== undefined;
    return !wasWrittenNow || tokensOf(old.source).some(({ text }) => text === ownName(candidate));
  }

  /** How much of a function is code that an old one had and has given up. A copy leaves it in place. */
  #shareTakenFrom(old: BaseFinding, candidate: Candidate): number {
    const own = this.#shinglesIn(candidate);
    const before = this.#shinglesIn(old);
    const successor = this.#successors.get(old);
    const after = successor && this.#shinglesIn(successor);
    const inSuccessor = successor && isInside(candidate, successor) ? own : undefined;
    return shareOf(own, (shingle) => {
      const kept = (after?.get(shingle) ?? 0) - (inSuccessor?.get(shingle) ?? 0);
      return (before.get(shingle) ?? 0) - kept;
    });
  }

  #shinglesIn({ source, hit }: Pick<Candidate, 'source' | 'hit'>): Map<string, number> {
    return remembered(this.#shingles, hit, () =>
      shinglesOf(tokensOfLines(source, hit), shingleLength),
    );
  }
}
