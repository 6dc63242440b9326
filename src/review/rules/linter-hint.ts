import { posix } from 'node:path';
import { subtree } from '../../change/subtree.ts';
import { linters, settingsFor, titlesOf } from '../../config/linters.ts';
import { settingsPaths } from '../../config/settings.ts';
import type { ReviewContext } from '../context.ts';

const maxDirectories = 8;

/** The top, and the folders near it that the change touches, which is where a monorepo has its packages. */
function likelyDirectories({ changedFiles }: ReviewContext): string[] {
  const directories = new Set(['']);
  for (const path of changedFiles.keys()) {
    if (directories.size >= maxDirectories) break;
    const folders = path.split('/').slice(0, -1);
    directories.add(folders.slice(0, 1).join('/')).add(folders.slice(0, 2).join('/'));
  }
  return [...directories];
}

/** For a repository with no settings: a note on how to use the linters whose configs are there. It opens no file. */
export async function hintAtLinters(context: ReviewContext): Promise<void> {
  const { config, options } = context;
  if (config.headConfig?.settingsFile.exists || options.only?.length) return;
  // Most projects have a tsconfig.json whether or not they check types.
  const known = linters.filter(({ name }) => name !== 'tsc');
  const names = known.flatMap(({ configFiles }) => configFiles);
  const files = subtree(options.rules.trusted, options.root ?? '');
  const paths = likelyDirectories(context).flatMap((at) => {
    const present = files.namesIn?.(at);
    return names
      .filter((name) => name.includes('/') || (present?.includes(name) ?? true))
      .map((name) => posix.join(at, name));
  });
  const entries = await files.stat(paths);
  const found = new Set([...entries.keys()].map((path) => posix.basename(path)));
  const seen = known.filter(({ configFiles }) => configFiles.some((name) => found.has(name)));
  if (seen.length === 0) return;
  const lines = settingsFor(seen).map((line) => `"${line}"`);
  context.notes.add(
    `This repository is set up for ${titlesOf(seen)}, which did not run. To review what is new with ${seen.length > 1 ? 'them' : 'it'}, run "hunkwise init", or put ${lines.join(' and ')} in ${settingsPaths[0]}.`,
  );
}
