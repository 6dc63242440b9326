import fs from 'node:fs';
import { join, posix } from 'node:path';
import { isWithin } from '../../../change/snapshot.ts';
import { sharedPackages } from './packages.ts';
import { listWithGit } from './tracked-files.ts';
import type { Layout, Source } from './tree.ts';

/** What a checkout has beyond the repository's files. */
export interface UntrackedFiles {
  /** Installed packages. */
  installed: Layout;
  /** Generated code, build output, submodules and the like. */
  generated: Layout;
  /** Directories that were left out for their size. */
  tooLarge: string[];
}

const dependencies = /^(?:vendor|\.?venv|\.yarn|\.pnpm-store|bower_components|\.terraform|Pods)$/;
const caches =
  /^(?:\.git|\.?cache|\.\w+[_-]?cache|__pycache__|\.turbo|\.nx|\.gradle|\.tox|coverage|.*\.tsbuildinfo)$/;
const maxCopiedFiles = 10_000;
const maxCopiedBytes = 200 * 1024 * 1024;

/** A container's volume, for one, may belong to another user. */
function isReadable(location: string): boolean {
  try {
    fs.accessSync(location, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** Nothing if it is too large to copy. */
function copiesOf(top: string, workspace: string): Map<string, Source> | undefined {
  const copies = new Map<string, Source>();
  let bytes = 0;
  const pending = [top];
  for (let path = pending.pop(); path !== undefined; path = pending.pop()) {
    const location = join(workspace, path);
    const name = posix.basename(path);
    if (caches.test(name) || !isReadable(location)) continue;
    const stats = fs.lstatSync(location);
    if (stats.isSymbolicLink()) copies.set(path, { linkTo: fs.readlinkSync(location) });
    else if (name === 'node_modules') copies.set(path, { linkTo: location });
    else if (stats.isFile()) copies.set(path, { copyOf: location });
    else if (stats.isDirectory())
      for (const child of fs.readdirSync(location)) pending.push(`${path}/${child}`);
    bytes += stats.size;
    if (copies.size > maxCopiedFiles || bytes > maxCopiedBytes) return undefined;
  }
  return copies;
}

async function ignoredPaths(workspace: string): Promise<string[]> {
  const flags = ['--others', '--ignored', '--exclude-standard', '--directory'];
  const hasSubmodules = fs.existsSync(join(workspace, '.gitmodules'));
  const [ignored, staged] = await Promise.all([
    listWithGit(workspace, ...flags),
    hasSubmodules ? listWithGit(workspace, '--stage') : [],
  ]);
  const submodules = staged.flatMap((record) => /^160000 .*?\t([^]*)/.exec(record)?.[1] ?? []);
  const paths = [...ignored.map((path) => path.replace(/\/$/, '')), ...submodules];
  // Git lists a directory that holds only ignored files, and then those too.
  let outer: string | undefined;
  return paths.filter((path) => {
    if (outer !== undefined && isWithin(path, outer)) return false;
    outer = path;
    return true;
  });
}

/** A tool that may write gets copies, so that it cannot change the checkout through a link. */
export async function untrackedFiles(
  workspace: string,
  tracked: Layout,
  mayWrite: boolean,
): Promise<UntrackedFiles> {
  const installed = new Map<string, Source>();
  const generated = new Map<string, Source>();
  const tooLarge: string[] = [];
  const manifests = [...tracked.keys()].filter((path) => posix.basename(path) === 'package.json');
  const modules = ['.', ...manifests.map(posix.dirname)].map((at) =>
    posix.join(at, 'node_modules'),
  );
  for (const path of new Set([...modules, ...(await ignoredPaths(workspace))])) {
    const location = join(workspace, path);
    const name = posix.basename(path);
    if (!fs.existsSync(location)) continue;
    if (name === 'node_modules') {
      for (const entry of sharedPackages(path, workspace, mayWrite)) installed.set(...entry);
    } else if (dependencies.test(name)) {
      installed.set(path, { linkTo: location });
    } else {
      const sources = mayWrite
        ? copiesOf(path, workspace)
        : new Map([[path, { linkTo: location }]]);
      if (!sources) tooLarge.push(path);
      for (const entry of sources ?? []) generated.set(...entry);
    }
  }
  return { installed, generated, tooLarge };
}
