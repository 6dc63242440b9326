import type { ChangedFile } from '../../change/change.ts';
import { LineIndex } from '../../change/line-index.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import type { SourceInput } from '../../engine/source-file.ts';
import type { ChangeContext } from '../change-checks/context.ts';
import { readFiles } from '../files/reading.ts';
import type { Outcome } from './client.ts';
import { maskSecrets } from './masking.ts';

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

function versionOf(input: SourceInput, { specs, analyse }: ChangeContext): Version {
  let masking: Promise<Outcome<LineIndex>> | undefined;
  return {
    input,
    masked: () =>
      (masking ??= maskSecrets(input, specs, (file, spec) => analyse(file, [spec])).then(
        (outcome) => ('fault' in outcome ? outcome : { answer: new LineIndex(outcome.answer) }),
      )),
  };
}

/** Reads both sides of the changed files that some rule covers. */
export async function readVersions(
  context: ChangeContext,
  isCovered: (path: string) => boolean,
): Promise<Versions[]> {
  const { change, settings } = context;
  const files = change.files.filter(
    ({ path, basePath = path, mode }) =>
      isRegularFile(mode) && (isCovered(path) || isCovered(basePath)),
  );
  const read = async (
    side: SourceInput['side'],
    snapshot: Snapshot | undefined,
    paths: string[],
  ): Promise<Map<string | undefined, Version>> => {
    const readings = snapshot ? await readFiles(snapshot, paths, settings.limits['file-mb']) : [];
    return new Map(
      [...readings].flatMap(([path, reading]) =>
        'text' in reading ? [[path, versionOf({ path, side, ...reading }, context)]] : [],
      ),
    );
  };
  const [heads, bases] = await Promise.all([
    read(
      'head',
      change.head,
      files.filter(({ status }) => status !== 'deleted').map(({ path }) => path),
    ),
    read(
      'base',
      change.base,
      files.flatMap(({ basePath }) => basePath ?? []),
    ),
  ]);
  return files.map((file) => ({
    file,
    head: heads.get(file.path),
    base: bases.get(file.basePath),
  }));
}
