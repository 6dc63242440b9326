import fs from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A location on disk as a path in the repository, or nothing if it lies outside. */
export function pathWithin(root: string, location: unknown): string | undefined {
  const isUrl = location instanceof URL || String(location).startsWith('file:');
  const absolute = isUrl ? fileURLToPath(location as URL) : String(location);
  if (!isAbsolute(absolute)) return undefined;
  const path = relative(root, absolute).split(sep).join('/');
  return path.startsWith('../') || path === '..' || isAbsolute(path) ? undefined : path || '.';
}

export function namesIn(
  files: ReadonlyMap<string, string>,
  directory: string | undefined,
): string[] {
  const below = [...files.keys()].filter((path) => path.startsWith(`${directory}/`));
  return [
    ...new Set(below.map((path) => path.slice(`${directory}/`.length).replace(/\/.*/s, ''))),
  ].sort();
}

/** What `readdirSync` would give for a folder that held these files. */
export function listing(
  root: string,
  files: ReadonlyMap<string, string>,
  directory: string,
  options?: { withFileTypes?: boolean },
): unknown[] {
  const names = namesIn(files, directory);
  if (!options?.withFileTypes) return names;
  return names.map((name) => ({
    name,
    parentPath: join(root, directory),
    isFile: () => files.has(`${directory}/${name}`),
    isDirectory: () => !files.has(`${directory}/${name}`),
  }));
}

/**
 * `node:fs` for a module that was loaded from text. Plugins read their own package.json and list
 * their own rules as they load, and there may be no checkout, or one of another revision.
 * With `isPartial`, the files need not be all that their folders hold.
 */
export function overlaidFileSystem(
  root: string,
  files: ReadonlyMap<string, string>,
  isPartial: boolean,
): typeof fs {
  const textAt = (location: unknown): string | undefined =>
    files.get(pathWithin(root, location) ?? '');
  const overlay = {
    readFileSync(
      location: fs.PathOrFileDescriptor,
      options?: BufferEncoding | fs.ObjectEncodingOptions,
    ) {
      const text = textAt(location);
      if (text === undefined) return fs.readFileSync(location, options);
      const encoding = typeof options === 'string' ? options : options?.encoding;
      return encoding ? Buffer.from(text).toString(encoding) : Buffer.from(text);
    },
    existsSync: (location: fs.PathLike) =>
      textAt(location) !== undefined ||
      namesIn(files, pathWithin(root, location)).length > 0 ||
      fs.existsSync(location),
    readdirSync(location: fs.PathLike, options?: { withFileTypes?: boolean }) {
      const directory = pathWithin(root, location) ?? '';
      return isPartial || namesIn(files, directory).length === 0
        ? fs.readdirSync(location, options as fs.ObjectEncodingOptions)
        : listing(root, files, directory, options);
    },
  };
  return { ...fs, ...overlay } as typeof fs;
}
