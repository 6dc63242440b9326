import type { Settings } from '../../../config/defaults.ts';
import type { SettingsFile } from '../../../config/settings.ts';

/** The keys with one value, which a pack gives if the repository does not. */
const singleValued = [
  'profile',
  'scope',
  'fail-on',
  'min-score',
  'suppressions',
  'on-skipped',
  'reviewed-branches',
  'eslint',
];

function without<Table extends object>(table: Table, keys: readonly string[]): Table {
  return Object.fromEntries(Object.entries(table).filter(([key]) => !keys.includes(key))) as Table;
}

/** The entries of `limits` or `ai` that a file writes out. */
function writtenIn({ keys, settings }: SettingsFile, key: 'limits' | 'ai'): object {
  const entries = Object.entries(settings[key]);
  return Object.fromEntries(entries.filter(([name]) => keys.includes(`${key}.${name}`)));
}

/** A profile wins over the top of its own file, but a pack's must not win over the repository's. */
function profilesBeneath(
  { keys, settings }: SettingsFile,
  profiles: Settings['profiles'],
): Settings['profiles'] {
  const entries = Object.entries(profiles).map(([name, profile]) => [
    name,
    {
      ...without(profile, keys),
      extends: profile.extends,
      rules: without(profile.rules ?? {}, Object.keys(settings.rules)),
      categories: without(profile.categories ?? {}, Object.keys(settings.categories)),
    },
  ]);
  return Object.fromEntries(entries) as Settings['profiles'];
}

/** Fills in what the repository's settings leave unsaid. A later pack wins over an earlier one. */
export function withPackSettings(own: SettingsFile, packs: readonly SettingsFile[]): SettingsFile {
  const settings = { ...own.settings };
  const keys = new Set(own.keys);
  for (const pack of packs) {
    const given = pack.keys.filter((key) => singleValued.includes(key) && !own.keys.includes(key));
    for (const key of given) {
      Object.assign(settings, { [key]: pack.settings[key as keyof Settings] });
      keys.add(key);
    }
    const profiles = profilesBeneath(own, pack.settings.profiles);
    settings.profiles = { ...settings.profiles, ...profiles, ...own.settings.profiles };
    for (const key of ['limits', 'ai'] as const) {
      const merged = { ...settings[key], ...writtenIn(pack, key), ...writtenIn(own, key) };
      Object.assign(settings, { [key]: merged });
    }
  }
  return { ...own, settings, keys: [...keys] };
}
