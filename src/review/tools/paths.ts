import fs from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Snapshot } from '../../change/snapshot.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import { plural } from '../../text/plural.ts';
import type { Diagnostic } from './formats/diagnostic.ts';

/** How to read the paths that a tool printed. */
export interface PathBases {
  /** The review's files, as the tool saw them. */
  files: Snapshot;
  /** The review's root in the repository. */
  root: string;
  /** Where the tool ran, in the review. */
  directory: string;
  /** Directories on disk that hold the repository. The tool ran in the first. */
  tops: readonly string[];
}

/** A file of the review; a file that is none of its business, such as a package's; or a name that means nothing. */
export type Place = { path: string } | 'elsewhere' | 'unknown';

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/').replace(/^[a-z]:/i, (drive) => drive.toUpperCase());
}

function isAbsolute(path: string): boolean {
  return /^(?:[A-Z]:)?\//.test(path);
}

function topOf(path: string, tops: readonly string[]): string | undefined {
  return tops.map(withSlashes).find((top) => path.startsWith(`${top}/`));
}

function existsOnDisk(path: string, { tops: [top], root, directory }: PathBases): boolean {
  return top !== undefined && fs.existsSync(resolve(top, root, directory, path));
}

/** Paths in the repository, likeliest first. */
function candidatesFor(path: string, bases: PathBases): string[] {
  if (!isAbsolute(path)) return [posix.join(bases.root, bases.directory, path), path];
  const top = topOf(path, bases.tops);
  if (top) return [path.slice(top.length + 1)];
  if (existsOnDisk(path, bases)) return [];
  // It ran in a container or on another machine.
  const parts = path.split('/');
  return parts.slice(1).map((_, index) => parts.slice(index + 1).join('/'));
}

export async function placesOf(
  written: Iterable<string>,
  bases: PathBases,
): Promise<Map<string, Place>> {
  const { files, root, tops } = bases;
  const prefix = root && `${root}/`;
  const named = [...new Set(written)].map((name) => {
    const path = posix.normalize(withSlashes(name));
    const isPackage = /(?:^|\/)node_modules\//.test(path) && !topOf(path, tops);
    const candidates = (isPackage ? [] : candidatesFor(path, bases))
      .filter((each) => each.startsWith(prefix) && !/^\.\.?(?:\/|$)|^$|\0/.test(each))
      .map((each) => each.slice(prefix.length));
    return { name, path, isPackage, candidates };
  });
  const entries = await files.stat(named.flatMap(({ candidates }) => candidates));
  let listing: Promise<{ path: string }[]> | undefined;
  const places = new Map<string, Place>();
  for (const { name, path, isPackage, candidates } of named) {
    const entry = candidates.map((each) => entries.get(each)).find(Boolean);
    if (entry) {
      places.set(name, isRegularFile(entry.mode) ? { path: entry.path } : 'elsewhere');
    } else if (isPackage || topOf(path, tops) || existsOnDisk(path, bases)) {
      places.set(name, 'elsewhere');
    } else {
      // It ran in a directory further down.
      const all = await (listing ??= files.list(''));
      const [only, other] = all.filter((each) => each.path.endsWith(`/${path}`));
      places.set(name, only && !other ? { path: only.path } : 'unknown');
    }
  }
  return places;
}

export interface Placing {
  /** With their paths in the review. Those about other files are left out. */
  placed: Diagnostic[];
  /** Each is a sentence that lacks its subject. A fault means that no path could be understood. */
  fault?: string;
  note?: string;
}

export async function placeDiagnostics(
  diagnostics: readonly Diagnostic[],
  bases: PathBases,
): Promise<Placing> {
  const places = await placesOf(
    diagnostics.flatMap(({ path }) => path || []),
    bases,
  );
  const placed = diagnostics.flatMap((diagnostic): Diagnostic[] => {
    const place = places.get(diagnostic.path ?? '') ?? { path: undefined };
    return typeof place === 'string' ? [] : [{ ...diagnostic, path: place.path }];
  });
  const unknown = [...places].filter(([, place]) => place === 'unknown');
  const [name] = unknown[0] ?? [];
  if (name === undefined) return { placed };
  const named = `named ${plural(unknown.length, 'file')} that the repository lacks, such as ${name.slice(0, 200)}.`;
  return unknown.length === places.size
    ? { placed, fault: `${named} Have it give paths from the top of the repository.` }
    : { placed, note: `${named} Their findings are left out.` };
}
