import fs from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { Source } from './tree.ts';

/** Tools write here. */
const caches = /^\.(?:cache|tmp|vite.*)$/;

/** The path of the repository's own package that a link in node_modules leads to. */
function workspacePackageAt(link: string, workspace: string): string | undefined {
  if (!fs.existsSync(link)) return undefined;
  const path = relative(workspace, fs.realpathSync.native(link));
  const parts = path.split(sep);
  const isOwn = !isAbsolute(path) && parts[0] !== '..' && !parts.includes('node_modules');
  return isOwn ? parts.join('/') : undefined;
}

function entriesIn(path: string, workspace: string): [string, Source][] {
  const directory = join(workspace, path);
  return fs.readdirSync(directory, { withFileTypes: true }).flatMap((entry): [string, Source][] => {
    const { name } = entry;
    const location = join(directory, name);
    if (caches.test(name)) return [];
    if (name.startsWith('@') && entry.isDirectory()) return entriesIn(`${path}/${name}`, workspace);
    if (entry.isFile()) return [[`${path}/${name}`, { copyOf: location }]];
    const own = entry.isSymbolicLink() ? workspacePackageAt(location, workspace) : undefined;
    return [[`${path}/${name}`, own === undefined ? { linkTo: location } : { linkWithin: own }]];
  });
}

/**
 * Shares one node_modules with a scratch tree. A link to a package of the repository itself leads to
 * the tree's own copy, or the base would see the head's code through it.
 */
export function sharedPackages(
  path: string,
  workspace: string,
  mayWrite: boolean,
): [string, Source][] {
  const entries = entriesIn(path, workspace);
  const needsOwn = mayWrite || entries.some(([, source]) => 'linkWithin' in source);
  return needsOwn ? entries : [[path, { linkTo: join(workspace, path) }]];
}
