import { posix } from 'node:path';
import type { RepositoryFiles } from './repository-files.ts';
import { readText, upwardFrom } from './repository-files.ts';

/** The lines of one step of a workflow, with no dash or indentation. */
export type Step = string[];

const managersByLockFile: Record<string, string> = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};

/** The newest major version of pnpm that writes each version of its lock file. */
const pnpmByLockVersion: Record<string, string> = { '5': '7', '6': '8', '9': '10' };

interface Install {
  manager: string;
  /** From `packageManager` in package.json. */
  version?: string;
  lockFile?: string;
}

function lockFilesIn({ paths }: RepositoryFiles, directory: string): string[] {
  return Object.keys(managersByLockFile).filter((name) => paths.has(posix.join(directory, name)));
}

function installIn(files: RepositoryFiles, directory: string): Install {
  const declared = String(files.manifests.get(directory)?.packageManager);
  const [, named, version] = /^(npm|pnpm|yarn|bun)@(\d[\w.-]*)/.exec(declared) ?? [];
  const name = lockFilesIn(files, directory).find(
    (each) => !named || managersByLockFile[each] === named,
  );
  const manager = named ?? managersByLockFile[name ?? ''] ?? 'npm';
  return { manager, version, lockFile: name && posix.join(directory, name) };
}

async function stepsOf(
  { manager, version, lockFile }: Install,
  files: RepositoryFiles,
): Promise<Step[]> {
  const lock = lockFile && manager !== 'npm' ? await readText(files.snapshot, lockFile) : '';
  const install = `run: ${manager} install${lockFile ? ' --frozen-lockfile' : ''} --ignore-scripts`;
  if (manager === 'npm') return [[`run: npm ${lockFile ? 'ci' : 'install'} --ignore-scripts`]];
  if (manager !== 'yarn') {
    const lockVersion = /^lockfileVersion: '?(\d+)/m.exec(lock)?.[1] ?? '';
    const wanted = version ?? pnpmByLockVersion[lockVersion] ?? 'latest';
    return [[`run: npm install --global ${manager}@${wanted}`], [install]];
  }
  const isClassic = version ? version.startsWith('1.') : !/^__metadata:/m.test(lock);
  if (isClassic) return [[install]];
  const modern = [
    `run: yarn install ${lockFile ? '--immutable' : '--no-immutable'} --mode=skip-build`,
    'env: { YARN_NODE_LINKER: node-modules } # Hunkwise looks for the linters in node_modules',
  ];
  return version ? [['run: corepack enable'], modern] : [modern];
}

/** The folder from which a package is installed: the nearest with a lock file, or else its workspace. */
function installDirectoryOf(files: RepositoryFiles, directory: string): string {
  const above = upwardFrom(directory);
  const isWorkspace = (each: string): boolean =>
    Boolean(files.manifests.get(each)?.workspaces) ||
    files.paths.has(posix.join(each, 'pnpm-workspace.yaml'));
  return (
    above.find((each) => lockFilesIn(files, each).length > 0) ??
    above.find(isWorkspace) ??
    directory
  );
}

/** The steps that check the repository out and install the packages in some folders. */
export async function installSteps(
  files: RepositoryFiles,
  packageDirectories: readonly string[],
): Promise<Step[]> {
  const steps: Step[] = [['uses: actions/checkout@v7', 'with: { persist-credentials: false }']];
  const directories = new Set(
    packageDirectories.map((each) => installDirectoryOf(files, each)).sort(),
  );
  if (directories.size === 0) return steps;
  const versionFile = ['.nvmrc', '.node-version'].find((name) => files.paths.has(name));
  const node = versionFile ? `node-version-file: ${versionFile}` : 'node-version: lts/*';
  steps.push(['uses: actions/setup-node@v6', `with: { ${node}, package-manager-cache: false }`]);
  for (const directory of directories) {
    const own = await stepsOf(installIn(files, directory), files);
    if (directory) own.at(-1)?.push(`working-directory: ${JSON.stringify(directory)}`);
    steps.push(...own.filter((step) => !steps.some((known) => known.join() === step.join())));
  }
  return steps;
}
