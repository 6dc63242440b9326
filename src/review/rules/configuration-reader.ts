import type { Snapshot } from '../../change/snapshot.ts';
import type { Configuration } from '../../config/configuration.ts';
import { readConfiguration } from '../../config/configuration.ts';
import type { Settings } from '../../config/defaults.ts';
import { defaultSettings } from '../../config/defaults.ts';
import { profileFaults } from '../../config/profiles.ts';
import type { SettingsFile } from '../../config/settings.ts';
import { readSettings, settingsPaths } from '../../config/settings.ts';
import type { ReviewOptions } from '../options.ts';
import type { ResultCache } from '../run/result-cache.ts';
import { readConfigurationCached } from './configuration-cache.ts';

interface Reading {
  /** In place of the snapshot's own. */
  settingsFile?: SettingsFile;
  cache?: ResultCache;
  /** Where installed packs are, if not in the trusted files. */
  installed?: Snapshot;
}

/** Reads any revision of one folder's configuration, with its packs. */
export class ConfigurationReader {
  constructor(
    readonly options: ReviewOptions,
    /** Only for a nested folder: the profiles that the folders above it define. */
    readonly outerProfiles?: Settings['profiles'],
  ) {}

  get isNested(): boolean {
    return this.outerProfiles !== undefined;
  }

  async read(snapshot: Snapshot, reading: Reading = {}): Promise<Configuration> {
    const { options, isNested } = this;
    const { settingsFile, cache, installed = options.rules.trusted } = reading;
    const readOwn = async (files: Snapshot): Promise<Configuration> =>
      readConfiguration(files, settingsFile ?? (await readSettings(files, isNested)));
    const key = `configuration ${isNested} ${options.root ?? ''}`;
    const own = await (cache
      ? readConfigurationCached(snapshot, key, cache, readOwn)
      : readOwn(snapshot));
    if (own.settingsFile.settings.packs.length === 0)
      return isNested ? this.#withProfilesChecked(own) : own;
    const { addPacks } = await import('./packs/add-packs.ts');
    return this.#withProfilesChecked(await addPacks(own, snapshot, { options, installed, cache }));
  }

  /** Only now are all the profiles known that the settings may name. */
  #withProfilesChecked(configuration: Configuration): Configuration {
    const { settingsFile, packs = [] } = configuration;
    const { settings, document } = settingsFile;
    const profiles = { ...this.outerProfiles, ...settings.profiles };
    const faults = profileFaults({ ...settings, profiles });
    if (faults.length === 0) return configuration;
    // The profile may be that of a pack which could not be read, and that is the fault to report.
    const errors = (packs.some(({ fault }) => fault) ? [] : faults).map(
      ({ message, keys }) =>
        document?.problem(message, keys) ?? { path: settingsPaths[0] ?? '', message },
    );
    return {
      ...configuration,
      settingsFile: {
        ...settingsFile,
        settings: { ...settings, profile: defaultSettings.profile, profiles: {} },
        errors: [...settingsFile.errors, ...errors],
      },
    };
  }
}
