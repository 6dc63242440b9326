import { posix } from 'node:path';
import { isWithin } from '../../change/snapshot.ts';
import type { Linter } from '../../config/linters.ts';
import { linters } from '../../config/linters.ts';
import { directoryOf } from '../../rules/code/eslint-config/file-names.ts';
import type { Manifest, RepositoryFiles } from './repository-files.ts';
import { upwardFrom } from './repository-files.ts';

export interface FoundLinters {
  /** Those that have a config, and will be there after an install. */
  usable: Linter[];
  /** Those that have a config, and that no package.json names. */
  undeclared: Linter[];
  /** The folders whose package.json names one of the usable ones. */
  packageDirectories: string[];
}

function declares({ dependencies, devDependencies }: Manifest, { packages }: Linter): boolean {
  const declared = { ...(dependencies as object), ...(devDependencies as object) };
  return packages.some((name) => name in declared);
}

function configDirectories(
  { configFiles, manifestKey = '' }: Linter,
  { paths, manifests }: RepositoryFiles,
): string[] {
  const withFile = [...paths].filter((path) => configFiles.includes(posix.basename(path)));
  const withKey = [...manifests].filter(([, manifest]) => manifest[manifestKey] !== undefined);
  return [...withFile.map(directoryOf), ...withKey.map(([directory]) => directory)];
}

/** The linters that are set up in `root`, the folder that is reviewed. */
export function findLinters(files: RepositoryFiles, root: string): FoundLinters {
  const found: FoundLinters = { usable: [], undeclared: [], packageDirectories: [] };
  for (const linter of linters) {
    const configured = configDirectories(linter, files).filter((each) =>
      isWithin(`${each}/`, root),
    );
    if (configured.length === 0) continue;
    const declaring = [...files.manifests]
      .filter(([, manifest]) => declares(manifest, linter))
      .map(([directory]) => directory);
    // A config is served by the nearest package above it, and one at the top also by those beneath.
    const providers = configured.flatMap(
      (directory) =>
        upwardFrom(directory).find((each) => declaring.includes(each)) ??
        declaring.filter((each) => isWithin(each, directory)),
    );
    const isUsable = linter.packages.length === 0 || providers.length > 0;
    (isUsable ? found.usable : found.undeclared).push(linter);
    found.packageDirectories.push(...providers);
  }
  return found;
}
