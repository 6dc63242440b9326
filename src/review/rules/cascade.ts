import { posix } from 'node:path';
import { pathFrom } from '../../change/folders.ts';
import { isWithin } from '../../change/snapshot.ts';
import { categoriesLayer, profileLayer } from '../../config/built-ins.ts';
import type { Settings } from '../../config/defaults.ts';
import type { Profile } from '../../config/profiles.ts';
import { requireProfile } from '../../config/profiles.ts';
import type { SettingsFile } from '../../config/settings.ts';
import { settingsPaths } from '../../config/settings.ts';
import type { Problem } from '../../engine/report.ts';
import type { LoadedRules } from './loaded-rules.ts';
import type { PlacedLayer } from './path-rules.ts';

/** The review's root, and then each folder with settings or rules on the way down to one. */
export type Chain = readonly [LoadedRules, ...LoadedRules[]];

/** A review has one verdict and one set of limits, so a nested folder cannot set these. */
const rootOnlyKeys = [
  'fail-on',
  'min-score',
  'on-skipped',
  'reviewed-branches',
  'limits',
  'ai',
] as const;

export function chainTo(last: LoadedRules, [top, ...nested]: Chain): Chain {
  return [top, ...nested.filter((level) => level === last || isWithin(last.folder, level.folder))];
}

/** It is no fault, as the same file may serve a review of that folder alone. */
export function noteOnRootOnlyKeys({ keys, settings }: SettingsFile, applied: Settings): Problem[] {
  const differing = rootOnlyKeys.filter(
    (key) => keys.includes(key) && JSON.stringify(settings[key]) !== JSON.stringify(applied[key]),
  );
  if (differing.length === 0) return [];
  const names = differing.map((key) => `"${key}"`).join(', ');
  const message = `A nested folder cannot set ${names}, so the root's settings decide. Set that there, or review the folder alone.`;
  return [{ path: settingsPaths[0] ?? '', message }];
}

function profilesOf(chain: readonly LoadedRules[]): Settings['profiles'] {
  return Object.assign({}, ...chain.map(({ settingsFile }) => settingsFile.settings.profiles));
}

/** The nearest folder that names a profile decides, unless the caller does. */
function chooseProfile(chain: Chain): { profile: Profile; chooser: LoadedRules } {
  const [top] = chain;
  const asked = top.options.profile || process.env.HUNKWISE_PROFILE;
  const nearest = chain.findLast(({ settingsFile }) => settingsFile.keys.includes('profile'));
  const chooser = asked ? top : (nearest ?? top);
  const { settings } = chooser.settingsFile;
  const profiles = profilesOf(chain.slice(0, chain.indexOf(chooser) + 1));
  return { profile: requireProfile({ ...settings, profiles }, asked || settings.profile), chooser };
}

/** The settings at the end of a chain, with the profile and the caller's options applied. */
export function settingsAt(chain: Chain): Settings {
  const [top, ...nested] = chain;
  const written = top.settingsFile.settings;
  const { profile: topProfile } = chooseProfile([top]);
  const settings: Settings = Object.assign({}, written, ...topProfile.own, {
    profile: topProfile.name,
    extends: written.extends,
  });
  const { profile, chooser } = chooseProfile(chain);
  for (const level of nested) {
    const { keys, settings: own } = level.settingsFile;
    if (keys.includes('scope')) settings.scope = own.scope;
    if (keys.includes('suppressions')) settings.suppressions = own.suppressions;
    for (const part of level === chooser ? profile.own : []) {
      settings.scope = part.scope ?? settings.scope;
      settings.suppressions = part.suppressions ?? settings.suppressions;
    }
  }
  settings.scope = top.options.scope ?? settings.scope;
  settings['fail-on'] = top.options.failOn ?? settings['fail-on'];
  return settings;
}

/** What a chain's settings say about the rules of `owner`, one of its folders, for paths that start there. */
export function layersAt(chain: Chain, owner: LoadedRules): PlacedLayer[] {
  const { profile, chooser } = chooseProfile(chain);
  const layers = chain.flatMap((level, depth): PlacedLayer[] => {
    const written = level.settingsFile.settings;
    const tables = [written, ...(level === chooser ? profile.own : [])];
    const own = [
      // An outer folder's presets and packs speak of its own rules, whatever ids the owner's have.
      ...(depth < chain.indexOf(owner) ? [] : level.layers),
      ...tables.flatMap(({ categories = {}, rules = {} }) => [
        categoriesLayer(categories),
        { rules },
      ]),
      ...written.overrides,
    ];
    if (level === owner) return own;
    const ownPathOf = (path: string): string =>
      pathFrom(level.folder, posix.join(owner.folder, path)) ?? path;
    return own.map((layer) => ({ ...layer, ownPathOf }));
  });
  return [profileLayer(profile.builtIn), ...layers];
}
