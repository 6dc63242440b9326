import { UserError } from '../change/user-error.ts';
import { didYouMean } from '../text/did-you-mean.ts';
import type { KeyPath } from './data-file.ts';
import type { BuiltInProfile, Settings } from './defaults.ts';
import { builtInProfiles } from './defaults.ts';

export interface Profile {
  name: string;
  builtIn: BuiltInProfile;
  /** The team's own profiles that build on it, from the most general. */
  own: Settings['profiles'][string][];
}

function findProfile(
  profiles: Settings['profiles'],
  written: string,
  extending: string[] = [],
): Profile | string {
  const isIt = (name: string): boolean => name.toLowerCase() === written.trim().toLowerCase();
  // A profile may take a built-in one's name, and extend it.
  const [name, own] =
    Object.entries(profiles).find(([each]) => isIt(each) && !extending.includes(each)) ?? [];
  if (name !== undefined && own) {
    const parent = findProfile(profiles, own.extends ?? builtInProfiles.find(isIt) ?? 'moderate', [
      ...extending,
      name,
    ]);
    return typeof parent === 'string'
      ? parent
      : { name, builtIn: parent.builtIn, own: [...parent.own, own] };
  }
  const builtIn = builtInProfiles.find(isIt);
  if (builtIn) return { name: builtIn, builtIn, own: [] };
  if (extending.some(isIt))
    return `The profile "${written}" extends itself. Have it extend a built-in one.`;
  const known = [...builtInProfiles, ...Object.keys(profiles)];
  return `There is no profile "${written}".${didYouMean(written, known) || ` Use one of: ${known.join(', ')}.`}`;
}

export function requireProfile(settings: Settings, name: string): Profile {
  const profile = findProfile(settings.profiles, name);
  if (typeof profile === 'string') throw new UserError(profile);
  return profile;
}

export function profileFaults(settings: Settings): { keys: KeyPath; message: string }[] {
  const uses: [KeyPath, string][] = Object.keys(settings.profiles).map((name) => [
    ['profiles', name, 'extends'],
    name,
  ]);
  return [[['profile'], settings.profile] as const, ...uses].flatMap(([keys, name]) => {
    const profile = findProfile(settings.profiles, name);
    return typeof profile === 'string' ? [{ keys, message: profile }] : [];
  });
}
