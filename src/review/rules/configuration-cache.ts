import type { Snapshot } from '../../change/snapshot.ts';
import type { Configuration } from '../../config/configuration.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import { ReadRecorder } from '../run/recorded-reads.ts';
import type { ResultCache } from '../run/result-cache.ts';

/** What is stored has no line numbers for the settings and no functions, so it must need neither. */
function isStorable({ code, specs, settingsFile }: Configuration): boolean {
  const { errors, unknownIds } = new RuleIds(specs).checkSettings(settingsFile);
  const { packs } = settingsFile.settings;
  return code.length + errors.length + unknownIds.length + packs.length === 0;
}

/** Loading the YAML parser and the validators is a third of a small review. */
export async function readConfigurationCached(
  snapshot: Snapshot,
  key: string,
  cache: ResultCache,
  read: (snapshot: Snapshot) => Promise<Configuration>,
): Promise<Configuration> {
  const recorder = new ReadRecorder(cache);
  const watched = recorder.watch(snapshot);
  const known = await recorder.recall<Configuration>(key);
  if (known) return known;
  const configuration = await read(watched);
  if (isStorable(configuration)) {
    const settingsFile = { ...configuration.settingsFile, document: undefined };
    recorder.keep(key, { ...configuration, settingsFile });
  }
  return configuration;
}
