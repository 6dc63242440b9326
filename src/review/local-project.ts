import fs from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { DirectorySnapshot } from '../change/directory-snapshot.ts';
import { GitError } from '../change/git/run.ts';
import { GitRepository } from '../change/git/repository.ts';
import type { Snapshot } from '../change/snapshot.ts';
import { UserError } from '../change/user-error.ts';
import { modelAccessFrom } from './model/access.ts';
import type { ReviewOptions } from './options.ts';
import { allowEverything } from './options.ts';

/** The place on disk that a command works on. */
export interface Project {
  /** The repository's top directory; outside git, the nearest one with settings, or the current one. */
  directory: string;
  repository?: GitRepository;
  files: Snapshot;
  /** Rules from the working tree, with everything allowed. */
  options: ReviewOptions;
}

export function toPosix(path: string): string {
  return path.split(sep).join('/');
}

async function nearestWithSettings(
  from: string,
  repository?: GitRepository,
): Promise<string | undefined> {
  const settings = join(from, '.hunkwise');
  if (fs.existsSync(settings)) return from;
  if (repository?.workingTree.isSparse) {
    const offDisk = await repository.workingTree.list(toPosix(relative(repository.root, settings)));
    if (offDisk.length > 0) return from;
  }
  const isTop = from === repository?.root || dirname(from) === from;
  return isTop ? undefined : nearestWithSettings(dirname(from), repository);
}

function nearestAstGrepProject(from: string): string | undefined {
  if (['sgconfig.yml', 'sgconfig.yaml'].some((name) => fs.existsSync(join(from, name))))
    return from;
  return dirname(from) === from ? undefined : nearestAstGrepProject(dirname(from));
}

async function findRepository(cwd: string): Promise<GitRepository | undefined> {
  try {
    return await GitRepository.find(cwd);
  } catch (error) {
    // Without git there is still a directory to check.
    if (error instanceof UserError && !(error instanceof GitError)) return undefined;
    throw error;
  }
}

/** Close `repository` when done, or use `withProject`. */
export async function openProject(from = process.cwd()): Promise<Project> {
  const cwd = fs.realpathSync.native(from);
  const repository = await findRepository(cwd);
  const home = await nearestWithSettings(cwd, repository);
  const directory = repository?.root ?? home ?? nearestAstGrepProject(cwd) ?? cwd;
  const files = repository?.workingTree ?? new DirectorySnapshot(directory);
  const options: ReviewOptions = {
    rules: { trusted: files },
    allow: allowEverything,
    root: toPosix(relative(directory, home ?? directory)),
    workspace: directory,
    model: modelAccessFrom(process.env),
    openPack: async (location) =>
      (await import('./rules/packs/git-packs.ts')).openPackWithGit(location),
  };
  return { directory, repository, files, options };
}

export async function withProject<Result>(
  use: (project: Project) => Promise<Result>,
  from?: string,
): Promise<Result> {
  const project = await openProject(from);
  try {
    return await use(project);
  } finally {
    project.repository?.close();
  }
}
