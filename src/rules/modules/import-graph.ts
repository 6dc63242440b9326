import { isScript, languageOf } from '../../engine/languages.ts';
import type { Project } from '../../engine/project.ts';
import { inBatches } from '../../runtime/collections.ts';
import { withoutExtension } from '../structure/entry-points.ts';
import { joinPath } from './file-index.ts';
import { likelySpecifiersIn } from './import-scan.ts';
import { stringsIn } from './json-config.ts';
import { Module } from './modules.ts';
import type { Manifest } from './packages.ts';
import { fileIndexOf, packagesOf, resolverFor, sourceOfOutput } from './resolver.ts';

const filesPerBatch = 200;

export function mayImport(path: string): boolean {
  const { script, embeds, imports } = languageOf(path);
  return Boolean(script ?? embeds ?? imports);
}

/** Ways to load a file other than an import. */
const otherLoads =
  /(?:\bnew\s+(?:URL|Worker)\(|\.resolve\(|<script\b[^<>]{0,200}?\bsrc=)\s*['"`]([^'"`\n]{1,300})/g;

function specifiersIn(path: string, text: string): string[] {
  const imported = isScript(path)
    ? new Module(path, text).imports.map(({ specifier }) => specifier)
    : likelySpecifiersIn(text);
  // A page names its script by a URL, which starts at the page's directory.
  const others = [...text.matchAll(otherLoads)].map(([, url = '']) =>
    url.replace(/^(?!\.)\/?/, './'),
  );
  return [...imported, ...others];
}

/** The paths, less their extensions, that a package.json publishes or runs, and the sources that they are built from. */
function entriesOf({ directory, json }: Manifest): string[] {
  const { main, module, browser, bin, exports, scripts } = json;
  return stringsIn([main, module, browser, bin, exports, scripts])
    .flatMap((text) => text.split(/[\s"']+/))
    .map(withoutExtension)
    .flatMap((stem) => [stem, sourceOfOutput(stem)])
    .map((stem) => joinPath(directory, stem));
}

/** Who imports whom in one revision. It reads no more files than an answer takes. */
export class ImportGraph {
  readonly #read = new Set<string>();
  /** What those files import. One that starts with `#!` is run, so it counts as used by itself. */
  readonly #used = new Set<string>();

  constructor(
    readonly project: Project,
    readonly paths: ReadonlySet<string>,
    /** What the packages publish or run, less the extensions. */
    readonly packageEntries: ReadonlySet<string>,
  ) {}

  /** Reads some more files, and gives all that the files read so far use. */
  async follow(importers: readonly string[]): Promise<ReadonlySet<string>> {
    const unread = importers.filter(
      (path) => mayImport(path) && this.paths.has(path) && !this.#read.has(path),
    );
    for (const batch of inBatches(unread, filesPerBatch)) {
      const [texts, resolver] = await Promise.all([
        this.project.texts(batch),
        resolverFor(this.project, batch),
      ]);
      for (const [path, text] of texts) {
        this.#read.add(path);
        if (text.startsWith('#!')) this.#used.add(path);
        for (const specifier of specifiersIn(path, text)) {
          const target = resolver.fileOf(specifier, path);
          if (target !== undefined && target !== path) this.#used.add(target);
        }
      }
    }
    return this.#used;
  }

  /** Those of some files that nothing imports, and that no package publishes or runs. */
  async unused(paths: readonly string[]): Promise<string[]> {
    const isUnused = (path: string): boolean =>
      !this.#used.has(path) && !this.packageEntries.has(withoutExtension(path));
    let unused = paths.filter(isUnused);
    for (const batch of inBatches([...this.paths].filter(mayImport), filesPerBatch)) {
      if (unused.length === 0) break;
      await this.follow(batch);
      unused = unused.filter(isUnused);
    }
    return unused;
  }
}

/** Use it through `project.derive`. */
export async function importGraphOf(project: Project): Promise<ImportGraph> {
  const { paths } = await project.derive(fileIndexOf);
  const { all } = await project.derive(packagesOf);
  return new ImportGraph(project, paths, new Set(all.flatMap(entriesOf)));
}
