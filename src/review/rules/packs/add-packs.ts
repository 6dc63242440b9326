import type { OpenedPack } from '../../../change/pack.ts';
import type { Snapshot } from '../../../change/snapshot.ts';
import { UserError } from '../../../change/user-error.ts';
import type { Configuration, PackEntry } from '../../../config/configuration.ts';
import { mergeContributions, readConfiguration } from '../../../config/configuration.ts';
import { parsePackReference } from '../../../config/pack-reference.ts';
import { settingsPaths } from '../../../config/settings.ts';
import type { Failure } from '../../../engine/report.ts';
import type { ReviewOptions } from '../../options.ts';
import type { ResultCache } from '../../run/result-cache.ts';
import { openInstalledPack } from './installed-pack.ts';
import { withPackSettings } from './pack-settings.ts';
import { readPack } from './read-pack.ts';

export interface PackSources {
  options: ReviewOptions;
  /** The whole repository, with its installed packages. */
  installed: Snapshot;
  cache?: ResultCache;
}

interface Pack {
  entry: PackEntry;
  configuration?: Configuration;
}

type Opened = Partial<OpenedPack> & { snapshot: Snapshot; version?: string };

async function loadPack(
  written: string,
  place: Pick<PackEntry, 'path' | 'line'>,
  { options, installed, cache }: PackSources,
): Promise<Pack> {
  const { name, location } = parsePackReference(written) ?? { name: written };
  const open = (): Promise<Opened> => {
    if (!location) return openInstalledPack(name, installed, options);
    if (options.openPack) return options.openPack(location);
    throw new UserError('no other repository can be read here.');
  };
  try {
    const { snapshot, commit, version, whyStale } = await open();
    const origin = { ...place, name, commit, version };
    const isPinned = !location || location.ref.toLowerCase() === commit;
    const configuration = await readPack(snapshot, origin, isPinned, cache);
    return { entry: { ...origin, written, whyStale }, configuration };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const fault = `The pack "${written}" could not be read: ${error.message}`;
    const detail = typeof error.cause === 'string' ? error.cause : undefined;
    return { entry: { ...place, name, written, fault, detail } };
  }
}

/** Following them would let a pinned pack bring in one that nobody here has chosen. */
function unlistedPacks({ entry, configuration }: Pack, all: readonly Pack[]): Failure[] {
  const isListed = (written: string): boolean =>
    all.some((pack) => pack.entry.name === parsePackReference(written)?.name);
  return (configuration?.settingsFile.settings.packs ?? [])
    .filter((written) => !isListed(written))
    .map((written) => ({
      path: entry.path,
      message: `The pack ${entry.name} needs the pack "${written}". Add that to "packs", above it.`,
    }));
}

/** Lays the packs that a configuration names beneath it. `snapshot` is the one that it was read from. */
export async function addPacks(
  own: Configuration,
  snapshot: Snapshot,
  sources: PackSources,
): Promise<Configuration> {
  const { document, settings } = own.settingsFile;
  const packs = await Promise.all(
    [...new Set(settings.packs)].map((written) => {
      const place = document?.placeOf(['packs', settings.packs.indexOf(written)]);
      const { path = settingsPaths[0] ?? '', line } = place ?? {};
      return loadPack(written, { path, line }, sources);
    }),
  );
  const read = packs.flatMap(({ configuration }) => configuration ?? []);
  const packSettings = read.map(({ settingsFile }) => settingsFile);
  // A pack's settings can change how the repository's own files are read.
  const top = await readConfiguration(snapshot, withPackSettings(own.settingsFile, packSettings));
  return {
    ...top,
    ...mergeContributions([...read, top]),
    // Of two rules with one id, the first is kept.
    specs: [top, ...read.toReversed()].flatMap(({ specs }) => specs),
    code: [top, ...read.toReversed()].flatMap(({ code }) => code),
    problems: [top, ...read].flatMap(({ problems }) => problems),
    failures: [
      ...[top, ...read].flatMap(({ failures }) => failures),
      ...packs.flatMap((pack) => unlistedPacks(pack, packs)),
    ],
    packs: packs.map(({ entry }) => entry),
  };
}
