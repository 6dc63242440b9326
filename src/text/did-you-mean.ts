import { distance } from 'fastest-levenshtein';

function simplified(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

export function closestName(written: string, known: Iterable<string>): string | undefined {
  const wanted = simplified(written);
  let best: string | undefined = undefined;
  let fewest: number = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    const candidate = simplified(name);
    const unprefixed = candidate.slice(candidate.lastIndexOf('/') + 1);
    const edits = Math.min(distance(wanted, candidate), distance(wanted, unprefixed));
    if (edits < fewest && edits < wanted.length) [best, fewest] = [name, edits];
  }
  return best;
}

/** A sentence to append to an error, with its leading space, or '' if nothing is close. */
export function didYouMean(written: string, known: Iterable<string>): string {
  const name = closestName(written, known);
  return name === undefined ? '' : ` Did you mean "${name}"?`;
}
