import type { ChangedFile } from '../../change/change.ts';
import { LineIndex } from '../../change/line-index.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import type { SourceInput } from '../../engine/source-file.ts';
import type { ReviewContext } from '../context.ts';
import { configure } from '../rules/path-rules.ts';
import type { SideFile } from '../run/side.ts';
import type { Outcome } from './client.ts';
import { maskSecrets } from './outgoing-text.ts';

/** One side of a changed text file. */
export interface Version {
  input: SourceInput;
  /** The only form in which it may be sent. Worked out on first use. */
  masked(): Promise<Outcome<LineIndex>>;
}

/** A side that does not exist, or is not text, is absent. The review itself reports what it cannot read. */
export interface Versions {
  file: ChangedFile;
  head?: Version;
  base?: Version;
}

function versionOf(
  file: SideFile | undefined,
  { folders, workers }: ReviewContext,
): Version | undefined {
  if (!file || !('text' in file.reading)) return undefined;
  const { input } = file;
  const mask = async (): Promise<Outcome<LineIndex>> => {
    const specs = folders.flatMap(({ config }) => config.ids.specs);
    const outcome = await maskSecrets(input, specs, (source, spec) =>
      workers.analyse(source, [configure(spec)]),
    );
    return 'fault' in outcome ? outcome : { answer: new LineIndex(outcome.answer) };
  };
  let masking: Promise<Outcome<LineIndex>> | undefined;
  return { input, masked: () => (masking ??= mask()) };
}

/** Reads both sides of the changed files that some rule covers. */
export async function readVersions(
  context: ReviewContext,
  isCovered: (path: string) => boolean,
): Promise<Versions[]> {
  const { change, head, base } = context;
  const files = change.files.filter(
    ({ path, basePath = path, mode }) =>
      isRegularFile(mode) && context.isReviewed(path) && (isCovered(path) || isCovered(basePath)),
  );
  await Promise.all([
    head.read(files.filter(({ status }) => status !== 'deleted').map(({ path }) => path)),
    base?.read(files.flatMap(({ basePath }) => basePath ?? [])),
  ]);
  return files.map((file) => ({
    file,
    head: versionOf(head.files.get(file.path), context),
    base: versionOf(base?.files.get(file.basePath ?? ''), context),
  }));
}
