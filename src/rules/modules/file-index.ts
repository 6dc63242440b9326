import { posix } from 'node:path';
import type { Entry } from '../../change/snapshot.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import { hasExtension, scriptExtensions, typeScriptExtensions } from '../../engine/languages.ts';
import { groupBy } from '../../runtime/collections.ts';

const javaScript = scriptExtensions.filter((each) => !typeScriptExtensions.includes(each));
const lastResorts = ['.json', '.vue', '.d.ts', '.d.mts', '.d.cts'];
const typeScriptFirst = [...typeScriptExtensions, ...javaScript, ...lastResorts];
const javaScriptFirst = [...javaScript, ...typeScriptExtensions, ...lastResorts];
const platforms = ['ios', 'android', 'native', 'web', 'windows', 'macos', 'electron', 'browser'];
/** Only some bundlers' settings make these the file that is meant. */
const variants = [
  ...platforms.flatMap((name) => ['.ts', '.tsx', '.js', '.jsx'].map((end) => `.${name}${end}`)),
  ...['.svelte', '.astro', '.mdx', '.coffee', '.gjs', '.gts', '.node', '.wasm', '.graphql'],
];

/** TypeScript writes the extension that the compiled file will have. */
const sourcesOfOutput: Record<string, string[]> = {
  '.js': ['.ts', '.tsx', '.jsx', '.d.ts'],
  '.jsx': ['.tsx', '.ts', '.js'],
  '.mjs': ['.mts', '.d.mts'],
  '.cjs': ['.cts', '.d.cts'],
  '.ts': ['.tsx', '.d.ts'],
};

export interface FoundFile {
  path: string;
  /** Another tool could take it to mean another file. */
  isGuess: boolean;
}

/** The directory of a path, which is '' at the root. */
export function directoryOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** The directories that hold a path, the nearest first and the root last. */
export function directoriesAbove(path: string): string[] {
  const directory = directoryOf(path);
  return directory === '' ? [''] : [directory, ...directoriesAbove(directory)];
}

/** As `posix.join`, with '' for the root and no slash at the end. */
export function joinPath(...parts: string[]): string {
  const joined = parts.join('/');
  if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(joined)) return joined;
  return posix.join('.', ...parts).replace(/^\.\/?$|\/$/, '');
}

/** The names that a path in an import may stand for, the likeliest first. */
function spellingsOf(path: string, extensions: readonly string[]): string[] {
  const written = posix.extname(path);
  const stem = path.slice(0, path.length - written.length);
  const sources = (sourcesOfOutput[written] ?? []).map((extension) => stem + extension);
  return [path, ...sources, ...extensions.map((extension) => path + extension)];
}

/** The paths of one revision's files, and which of them a path in an import means. */
export class FileIndex {
  readonly paths = new Set<string>();
  readonly #links = new Set<string>();
  #directories: Set<string> | undefined;
  #byLowerCase: Map<string, string[]> | undefined;

  constructor(entries: readonly Entry[]) {
    for (const { path, mode } of entries) {
      if (!/(?:^|\/)node_modules\//.test(path))
        (isRegularFile(mode) ? this.paths : this.#links).add(path);
    }
  }

  get directories(): ReadonlySet<string> {
    if (!this.#directories) {
      const parents = new Set([...this.paths].map(directoryOf));
      this.#directories = new Set([...parents].flatMap((path) => directoriesAbove(`${path}/`)));
    }
    return this.#directories;
  }

  find(path: string, importer: string, isDirectory = false): FoundFile | undefined {
    const extensions = hasExtension(importer, typeScriptExtensions)
      ? typeScriptFirst
      : javaScriptFirst;
    const index = joinPath(path, 'index');
    const stems = isDirectory ? [index] : [path, index];
    for (const stem of stems) {
      const [first, ...others] = spellingsOf(stem, extensions).filter((name) =>
        this.paths.has(name),
      );
      if (first !== undefined)
        return { path: first, isGuess: others.some((other) => !other.endsWith('.json')) };
    }
    const variant = stems
      .flatMap((stem) => variants.map((ending) => stem + ending))
      .find((name) => this.paths.has(name));
    return variant === undefined ? undefined : { path: variant, isGuess: true };
  }

  /** The file that it would mean on a disk that ignores letter case. */
  findIgnoringCase(path: string): string | undefined {
    this.#byLowerCase ??= groupBy(this.paths, (each) => each.toLowerCase());
    return this.#allSpellings(path).flatMap(
      (name) => this.#byLowerCase?.get(name.toLowerCase()) ?? [],
    )[0];
  }

  /** Whether it leads out of the repository, or through a symlink or a submodule. */
  isOutOfSight(path: string): boolean {
    if (/^\.\.(?:\/|$)/.test(path)) return true;
    if (this.#links.size === 0) return false;
    return [...directoriesAbove(path), ...this.#allSpellings(path)].some((each) =>
      this.#links.has(each),
    );
  }

  #allSpellings(path: string): string[] {
    return [path, joinPath(path, 'index')].flatMap((stem) => spellingsOf(stem, typeScriptFirst));
  }
}
