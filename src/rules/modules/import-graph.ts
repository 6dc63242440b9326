import { ts } from 'ts-morph';
import { isRegularFile } from '../../change/snapshot.ts';
import { languageOf } from '../../engine/languages.ts';
import type { Project } from '../../engine/project.ts';
import { inBatches } from '../../runtime/collections.ts';
import { withoutExtension } from '../structure/entry-points.ts';
import { affectsResolution, ModuleResolver } from './resolver.ts';

const filesPerBatch = 200;

export function mayImport(path: string): boolean {
  const { script, embeds, imports } = languageOf(path);
  return Boolean(script ?? embeds ?? imports);
}

/** Ways to load a file that the compiler does not count as imports. */
const otherLoads =
  /(?:\bnew\s+(?:URL|Worker)\(|\.resolve\(|<script\b[^<>]{0,200}?\bsrc=)\s*['"`]([^'"`\n]{1,300})/g;

function specifiersIn(text: string): string[] {
  const { importedFiles } = ts.preProcessFile(text, true, true);
  // A page names its script by a URL, which starts at the page's directory.
  const others = [...text.matchAll(otherLoads)].map(([, url = '']) =>
    url.replace(/^(?!\.)\/?/, './'),
  );
  return [...importedFiles.map(({ fileName }) => fileName.replace(/\?.*/, '')), ...others];
}

/** Who imports whom in one revision. It reads no more files than an answer takes. */
export class ImportGraph {
  readonly #read = new Set<string>();
  /** What those files import. One that starts with `#!` is run, so it counts as used by itself. */
  readonly #used = new Set<string>();

  constructor(
    readonly project: Project,
    readonly paths: ReadonlySet<string>,
    readonly resolver: ModuleResolver,
  ) {}

  /** Reads some more files, and gives all that the files read so far use. */
  async follow(importers: readonly string[]): Promise<ReadonlySet<string>> {
    const unread = importers.filter(
      (path) => mayImport(path) && this.paths.has(path) && !this.#read.has(path),
    );
    for (const batch of inBatches(unread, filesPerBatch)) {
      for (const [path, text] of await this.project.texts(batch)) {
        this.#read.add(path);
        if (text.startsWith('#!')) this.#used.add(path);
        for (const specifier of specifiersIn(text)) {
          const target = this.resolver.resolve(specifier, path);
          if (target !== undefined && target !== path) this.#used.add(target);
        }
      }
    }
    return this.#used;
  }

  /** Those of some files that nothing imports, and that no package publishes or runs. */
  async unused(paths: readonly string[]): Promise<string[]> {
    const isUnused = (path: string): boolean =>
      !this.#used.has(path) && !this.resolver.packageEntries.has(withoutExtension(path));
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
  const paths = (await project.files.list(''))
    .filter(({ path, mode }) => isRegularFile(mode) && !/(?:^|\/)node_modules\//.test(path))
    .map(({ path }) => path);
  const existing = new Set(paths);
  const configs = await project.texts(paths.filter(affectsResolution));
  return new ImportGraph(project, existing, new ModuleResolver(existing, configs));
}
