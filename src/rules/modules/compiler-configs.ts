import type { Project } from '../../engine/project.ts';
import { groupBy, remembered } from '../../runtime/collections.ts';
import type { FileIndex } from './file-index.ts';
import { directoriesAbove, directoryOf, joinPath } from './file-index.ts';
import type { JsonObject } from './json-config.ts';
import { asObject, parseObject, stringsIn } from './json-config.ts';
import type { Packages } from './packages.ts';
import { packageNameOf } from './packages.ts';

/** What a tsconfig.json or jsconfig.json says about imports. Its paths start at the repository's root. */
export interface CompilerConfig {
  directory: string;
  baseUrl?: string;
  paths?: JsonObject;
  /** Where `paths` was written, which its targets start from if there is no `baseUrl`. */
  pathsDirectory?: string;
  rootDirs?: string[];
  moduleSuffixes?: string[];
}

export function isCompilerConfig(path: string): boolean {
  return /(?:^|\/)[jt]sconfig[^/]*\.json$/.test(path);
}

/** The compiler's settings of one revision. Only those above the files that are asked about are read. */
export class CompilerConfigs {
  readonly #byDirectory: Map<string, string[]>;
  readonly #files = new Map<string, Promise<JsonObject>>();
  readonly #loading = new Map<string, Promise<void>>();
  readonly #loaded = new Map<string, CompilerConfig[]>();

  constructor(
    readonly project: Project,
    readonly files: FileIndex,
    readonly packages: Promise<Packages>,
  ) {
    const isMain = (path: string): number => Number(path.endsWith('config.json'));
    const configs = [...files.paths].filter(isCompilerConfig);
    this.#byDirectory = groupBy(
      configs.sort((a, b) => isMain(b) - isMain(a)),
      directoryOf,
    );
  }

  async load(importers: readonly string[]): Promise<void> {
    const directories = [...new Set(importers.flatMap(directoriesAbove))];
    await Promise.all(
      directories.map((directory) =>
        remembered(this.#loading, directory, async () => {
          const paths = this.#byDirectory.get(directory) ?? [];
          const configs = await Promise.all(paths.map((path) => this.#read(path, directory, [])));
          this.#loaded.set(directory, configs);
        }),
      ),
    );
  }

  /** The nearest first. `load` must have been given the importer. */
  above(importer: string): CompilerConfig[] {
    return directoriesAbove(importer).flatMap((directory) => this.#loaded.get(directory) ?? []);
  }

  async #read(path: string, directory: string, extending: string[]): Promise<CompilerConfig> {
    const json = await remembered(this.#files, path, async () =>
      parseObject((await this.project.texts([path])).get(path)),
    );
    const parents = stringsIn(json.extends)
      .slice(0, 4)
      .map(async (name) => {
        const parent = await this.#locate(name, path);
        const isUsable = parent && !extending.includes(parent) && extending.length < 6;
        return isUsable ? this.#read(parent, directory, [...extending, path]) : {};
      });
    const config: CompilerConfig = Object.assign({ directory }, ...(await Promise.all(parents)));

    const { baseUrl, paths, rootDirs, moduleSuffixes } = asObject(json.compilerOptions);
    const placed = (value: string): string => value.replace('${configDir}', `/${directory}`);
    const fromRoot = (value: string): string => targetPath(directoryOf(path), placed(value));
    if (typeof baseUrl === 'string') config.baseUrl = fromRoot(baseUrl);
    if (rootDirs) config.rootDirs = stringsIn(rootDirs).map(fromRoot);
    if (moduleSuffixes) config.moduleSuffixes = stringsIn(moduleSuffixes);
    if (paths) {
      const entries = Object.entries(asObject(paths));
      config.paths = Object.fromEntries(
        entries.map(([alias, targets]) => [alias, stringsIn(targets).map(placed)]),
      );
      config.pathsDirectory = directoryOf(path);
    }
    return config;
  }

  /** The file that `extends` names, if it is in the repository. */
  async #locate(name: string, from: string): Promise<string | undefined> {
    let path = joinPath(directoryOf(from), name);
    if (!name.startsWith('.')) {
      const packageName = packageNameOf(name) ?? '';
      const local = (await this.packages).local(packageName, from);
      if (!local) return undefined;
      path = joinPath(local.manifest.directory, name.slice(packageName.length));
    }
    return [path, `${path}.json`, joinPath(path, 'tsconfig.json')].find((each) =>
      this.files.paths.has(each),
    );
  }
}

/** A target that starts with a slash is from the root already. */
export function targetPath(directory: string, target: string): string {
  return joinPath(target.startsWith('/') ? '' : directory, target);
}
