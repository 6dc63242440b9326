import type { VerdictStore } from '../../review/model/access.ts';
import { isForbidden, failureOf } from '../errors.ts';
import { readMarker, writeMarker } from '../markers.ts';
import type { OutcomeChannel } from './outcome.ts';

type Verdicts = Record<string, string>;

/** A check run's `text` holds 65,535 bytes, and the marker's base64 adds a third. */
const maxJsonBytes = 48_000;

/** As many verdicts as fit beside `taken` bytes of other text. One that does not is asked for again next time. */
export function verdictsText(verdicts: Verdicts | undefined, taken = 0): string | undefined {
  let room = maxJsonBytes - taken * 0.75;
  const kept = Object.entries(verdicts ?? {}).filter((entry) => {
    const size = Buffer.byteLength(JSON.stringify(entry));
    return size <= room && (room -= size) >= 0;
  });
  return kept.length > 0 ? writeMarker('verdicts', kept) : undefined;
}

function verdictsIn(text: string | null): Verdicts | undefined {
  const entries = readMarker('verdicts', text);
  if (!Array.isArray(entries)) return undefined;
  return Object.fromEntries(
    entries.filter((entry) => Array.isArray(entry) && typeof entry[1] === 'string'),
  ) as Verdicts;
}

/** Keeps a model's verdicts in our own check run, where a re-run or the next push finds them. */
export class StoredVerdicts implements VerdictStore {
  /** What the review used, for its outcome to carry. */
  used: Verdicts | undefined;
  #loading: Promise<Verdicts> | undefined;

  /** `commits` gives the places to look, likeliest first. */
  constructor(
    readonly outcomes: OutcomeChannel | undefined,
    readonly commits: () => AsyncIterable<string | undefined> | Iterable<string | undefined>,
  ) {}

  async load(): Promise<Verdicts> {
    return { ...(await (this.#loading ??= this.#find())), ...this.used };
  }

  async save(verdicts: Verdicts): Promise<void> {
    // The newest come first, as they are the ones to keep if not all fit.
    this.used = { ...verdicts, ...this.used, ...verdicts };
  }

  async #find(): Promise<Verdicts> {
    const seen = new Set<string>();
    for await (const sha of this.outcomes ? this.commits() : []) {
      if (!sha || seen.has(sha)) continue;
      seen.add(sha);
      try {
        const runs = (await this.outcomes?.ownRuns(sha)) ?? [];
        const found = runs.map(({ output }) => verdictsIn(output.text)).find(Boolean);
        if (found) return found;
      } catch (error) {
        if (isForbidden(error)) break;
        if (![404, 422].includes(failureOf(error).status)) throw error;
      }
    }
    return {};
  }
}
