import { posix } from 'node:path';
import type { Snapshot } from '../change/snapshot.ts';
import { closestName } from '../text/did-you-mean.ts';
import type { Problem } from '../engine/report.ts';
import { ConfigFiles } from './config-files.ts';
import type { DataNode } from './data-file.ts';
import type { Settings } from './defaults.ts';
import { defaultSettings } from './defaults.ts';
import { profileFaults } from './profiles.ts';

export const settingsPaths = ['.hunkwise/config.yml', '.hunkwise/config.yaml'];

const misplacedPaths = [
  '.hunkwise',
  'hunkwise',
  'hunkwise.config',
  '.hunkwiserc',
  '.github/hunkwise',
  'hunkwise/config',
  '.github/.hunkwise/config',
]
  .flatMap((stem) => ['.yml', '.yaml', '.json'].map((extension) => stem + extension))
  .concat('.hunkwiserc');

export interface SettingsFile {
  /** The defaults, if there is no file or it is broken. */
  settings: Settings;
  /** The file's content, to say where something was written. */
  document?: DataNode;
  exists: boolean;
  /** The keys that are written out, and not just defaults, down to such as `limits.file-mb`. */
  keys: string[];
  /** Any one of these makes the file unusable. */
  errors: Problem[];
  hints: Problem[];
}

async function strayFileHints(snapshot: Snapshot, hasSettings: boolean): Promise<Problem[]> {
  const [inside, outside] = await Promise.all([
    snapshot.list('.hunkwise'),
    snapshot.stat(hasSettings ? [] : misplacedPaths),
  ]);
  const asSettings = (path: string): Problem => ({
    path,
    message: `This file is not read. Settings belong in ${settingsPaths[0]}.`,
  });
  const strays = inside
    .map(({ path }) => path)
    .filter((path) => !settingsPaths.includes(path) && !path.startsWith('.hunkwise/rules/'))
    .flatMap((path): Problem[] => {
      const [, name = '', deeper] = path.split('/');
      const meant = closestName(posix.parse(name.replace(/\.txt$/, '')).name, [
        'config',
        'settings',
        'hunkwise',
        'configuration',
        'rules',
      ]);
      if (meant && meant !== 'rules' && !deeper) return [asSettings(path)];
      const isRuleLike = meant === 'rules' || (!deeper && /\.ya?ml$/i.test(name));
      return isRuleLike
        ? [{ path, message: 'This file is not read. Rules belong in .hunkwise/rules/.' }]
        : [];
    });
  return [...[...outside.keys()].map(asSettings), ...strays];
}

/** If they may name a profile that is defined elsewhere, as those with packs may, the caller checks it. */
export async function readSettings(snapshot: Snapshot, inherits = false): Promise<SettingsFile> {
  const files = new ConfigFiles(snapshot, defaultSettings.limits['rule-file-mb']);
  const [document, extra] = [...(await files.documents(settingsPaths)).values()].flat();
  const errors = [
    ...files.problems,
    ...files.failures.map(({ path = '', message }) => ({ path, message })),
  ];
  const [first, second] = files.read;
  if (second)
    errors.push({
      path: second,
      message: `${first} exists too, and only one can be the settings. Merge them.`,
    });
  else if (extra)
    errors.push(
      extra.problem('The settings must be one YAML document. Remove the "---" above this.'),
    );

  const parsed = document?.parse((await import('./settings-schema.ts')).settingsSchema, errors);
  if (parsed && document && !inherits && parsed.packs.length === 0)
    errors.push(
      ...profileFaults(parsed).map(({ message, keys }) => document.problem(message, keys)),
    );
  const exists = files.read.size > 0;
  const settings = (errors.length === 0 && parsed) || defaultSettings;
  const written = settings === parsed ? Object.entries(Object(document?.value)) : [];
  const keys = written
    .filter(([, value]) => value !== null)
    .flatMap(([key, value]) => {
      const inner = key === 'limits' || key === 'ai' ? Object.keys(Object(value)) : [];
      return [key, ...inner.map((name) => `${key}.${name}`)];
    });
  return {
    settings,
    document,
    exists,
    keys,
    errors,
    hints: await strayFileHints(snapshot, exists),
  };
}
