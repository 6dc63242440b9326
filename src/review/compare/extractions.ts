import { remembered } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import type { SideFile } from '../run/side.ts';
import type { BaseFinding } from './baseline.ts';
import type { Candidate } from './candidates.ts';
import { shareOf, shinglesOf, tokensOf, tokensOfLines } from './file-tokens.ts';

const shingleLength = 4;
/** How much of a function must come from old ones that were over the limit. With the same name, less will do. */
const minShare = 0.5;
const minShareWithSameName = 0.15;

type Shingles = Map<string, number>;

function ownName({ identity }: Pick<Candidate, 'identity'>): string {
  return identity.symbol.slice(identity.symbol.lastIndexOf('.') + 1);
}

/** Tells a function that was taken out of one that was over its limit from one that is new or copied. */
export class Extractions {
  readonly #shingles = new Map<SideFile | BaseFinding, Shingles>();
  readonly #successors: Map<BaseFinding, Candidate>;

  constructor(
    readonly context: ReviewContext,
    pairs: ReadonlyMap<Candidate, BaseFinding>,
  ) {
    this.#successors = new Map([...pairs].map(([candidate, old]) => [old, candidate]));
  }

  /** `earlier` are the base's findings of the same rule. One of them can be the origin of several. */
  originOf(candidate: Candidate, earlier: readonly BaseFinding[]): BaseFinding | undefined {
    const own = shinglesOf(tokensOfLines(candidate.source, candidate.hit), shingleLength);
    const sources = earlier
      .filter((old) => old.hit.measure && !old.hit.about && !this.#isStillInside(candidate, old))
      .map((old) => ({
        old,
        share: shareOf(own, (shingle) => this.#takenFrom(old, shingle, candidate, own)),
      }))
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
  #isStillInside({ path, hit }: Candidate, old: BaseFinding): boolean {
    const outer = this.#successors.get(old);
    if (
      outer?.path !== path ||
      outer.hit.lineRange[0] > hit.line ||
      hit.line > outer.hit.lineRange[1]
    )
      return false;
    const wasWrittenNow =
      this.context.lineMapOf(path).firstChanged(hit.line, hit.line) !== undefined;
    return (
      !wasWrittenNow ||
      tokensOf(old.source).some(({ text }) => text === ownName({ identity: hit.identity }))
    );
  }

  /** How many of a shingle the old function had, and its file no longer has outside the candidate. */
  #takenFrom(old: BaseFinding, shingle: string, candidate: Candidate, own: Shingles): number {
    const inFunction = remembered(this.#shingles, old, () =>
      shinglesOf(tokensOfLines(old.source, old.hit), shingleLength),
    ).get(shingle);
    if (inFunction === undefined) return 0;
    const after = this.#countIn(this.context.head.files.get(old.path), shingle);
    const inCandidate = old.path === candidate.path ? (own.get(shingle) ?? 0) : 0;
    return Math.min(inFunction, this.#countIn(old.source, shingle) - after + inCandidate);
  }

  #countIn(file: SideFile | undefined, shingle: string): number {
    if (!file) return 0;
    const texts = (): string[] => tokensOf(file).map(({ text }) => text);
    return (
      remembered(this.#shingles, file, () => shinglesOf(texts(), shingleLength)).get(shingle) ?? 0
    );
  }
}
