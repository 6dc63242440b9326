import type { ChangedFile } from '../../change/change.ts';
import { splitLines } from '../../change/line-index.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import { inBatches, remembered } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import { filesPerBatch } from '../files/reading.ts';
import type { Baseline } from './baseline.ts';
import type { Candidate } from './candidates.ts';

/** A word that the finding's line had wherever it was before, or '' if it has none. */
function searchToken({ hit: { start }, source }: Candidate): string {
  const { text } = source.input;
  const wordStart =
    start - (/\w*$/.exec(text.slice(Math.max(0, start - 100), start))?.[0].length ?? 0);
  const [restOfLine = ''] = text.slice(wordStart, start + 200).split('\n', 1);
  const words = restOfLine.match(/\w+/g) ?? [];
  return words.find((word) => !/^(?:export|default|async)$/.test(word)) ?? '';
}

/** A function may have been taken out of another under a new header, so it is also sought by its lines. */
function searchTokens(candidate: Candidate): string[] {
  const { hit, source } = candidate;
  if (!hit.measure) return [searchToken(candidate)];
  const lines = splitLines(source.input.text).slice(hit.lineRange[0] - 1, hit.lineRange[1]);
  return [
    searchToken(candidate),
    ...lines.map((line) => line.trim()).filter((line) => line.length > 10),
  ];
}

/** The lines that an edit removed, and their words. */
function lostTokens(before: string, after: string): string[] {
  const remaining = new Map<string, number>();
  for (const line of splitLines(after)) remaining.set(line, (remaining.get(line) ?? 0) + 1);
  const lost = splitLines(before).filter((line) => {
    const count = remaining.get(line) ?? 0;
    remaining.set(line, count - 1);
    return count <= 0;
  });
  return [
    ...new Set([...lost.map((line) => line.trim()), ...(lost.join('\n').match(/\w+/g) ?? [])]),
  ];
}

/** A file that was not analysed may still hold its findings, so nothing counts as moved out of it. */
function isMoveSource(context: ReviewContext, file: ChangedFile): boolean {
  const { path, basePath, status, edits, mode } = file;
  const errors = context.head.files.get(path)?.analysis?.errors ?? [];
  const wasAnalysed = context.examined.has(path) && errors.every(({ kind }) => kind === 'invalid');
  return (
    (status === 'deleted' || wasAnalysed) &&
    basePath !== undefined &&
    isRegularFile(mode) &&
    (edits?.some(({ baseCount }) => baseCount > 0) ?? true)
  );
}

/** Analyses the base's files that some findings may have moved from: those that lost a line with a finding's word. */
export async function searchForMoves(
  baseline: Baseline,
  unpaired: readonly Candidate[],
): Promise<void> {
  const { context } = baseline;
  const tokens = new Map<string, Set<string>>();
  for (const candidate of unpaired) {
    const ofRule = remembered(tokens, candidate.hit.specId, () => new Set<string>());
    for (const token of searchTokens(candidate)) ofRule.add(token);
  }
  const sources = context.change.files
    .filter((file) => isMoveSource(context, file))
    .filter(({ basePath = '' }) =>
      context.rulesFor(basePath).some(({ spec }) => tokens.has(spec.id)),
    )
    .map(({ path }) => path);

  for (const batch of inBatches(sources, filesPerBatch)) {
    await baseline.read(batch);
    const wanted = new Map<string, Set<string>>();
    for (const path of batch) {
      const before = baseline.fileOf(path)?.input.text ?? '';
      const lost = lostTokens(before, context.head.files.get(path)?.input.text ?? '');
      const specIds = [...tokens]
        .filter(([, words]) => words.has('') || lost.some((word) => words.has(word)))
        .map(([id]) => id);
      if (specIds.length > 0) wanted.set(path, new Set(specIds));
    }
    await baseline.run(wanted);
  }
}
