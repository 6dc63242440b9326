import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { groupBy, remembered } from '../../runtime/collections.ts';
import { entriesOfManifest } from '../structure/entry-points.ts';

export function isCompilerConfig(path: string): boolean {
  return /(?:^|\/)[jt]sconfig[^/]*\.json$/.test(path);
}

function isManifest(path: string): boolean {
  return posix.basename(path) === 'package.json';
}

/** Whether a file has a say in what imports mean. */
export function affectsResolution(path: string): boolean {
  return isCompilerConfig(path) || isManifest(path);
}

/** Resolves imports as the compiler does, among one revision's files and with no disk. */
export class ModuleResolver {
  /** What the packages publish or run, less the extensions. */
  readonly packageEntries = new Set<string>();
  readonly #host: ts.ModuleResolutionHost & ts.ParseConfigHost;
  readonly #configs: Map<string, string[]>;
  readonly #options = new Map<string, ts.CompilerOptions[]>();
  readonly #resolved = new Map<string, string | undefined>();

  /** `texts` has the files for which `affectsResolution` is true. */
  constructor(paths: ReadonlySet<string>, texts: ReadonlyMap<string, string>) {
    this.#host = {
      // A declaration would hide the JavaScript file beside it.
      fileExists: (path) => paths.has(path.slice(1)) && !/\.d\.[cm]?ts$/.test(path),
      readFile: (path) => texts.get(path.slice(1)),
      readDirectory: () => [],
      useCaseSensitiveFileNames: true,
    };
    this.#configs = groupBy([...texts.keys()].filter(isCompilerConfig), (path) =>
      posix.dirname(`/${path}`),
    );
    // With no node_modules to link them, the repository's own packages are found by name.
    const packages: Record<string, string[]> = Object.create(null);
    for (const path of [...texts.keys()].filter(isManifest)) {
      const manifest = this.#json(path);
      for (const entry of entriesOfManifest(path, manifest)) this.packageEntries.add(entry);
      if (typeof manifest.name !== 'string') continue;
      const directory = posix.dirname(`/${path}`);
      packages[manifest.name] = [directory, posix.join(directory, 'src')];
      packages[`${manifest.name}/*`] = ['*', 'src/*'].map((each) => posix.join(directory, each));
    }
    this.#options.set('', [{ paths: packages, baseUrl: '/' }]);
  }

  /** The repository's file that a specifier means, if it means one. */
  resolve(specifier: string, importer: string): string | undefined {
    const directory = posix.dirname(`/${importer}`);
    return remembered(this.#resolved, `${directory}\n${specifier}`, () => {
      for (const given of this.#optionsFor(directory)) {
        const options = {
          ...given,
          allowJs: true,
          moduleResolution: ts.ModuleResolutionKind.Bundler,
        };
        const { resolvedModule } = ts.resolveModuleName(
          specifier,
          `/${importer}`,
          options,
          this.#host,
        );
        if (resolvedModule) return resolvedModule.resolvedFileName.slice(1);
      }
      return undefined;
    });
  }

  #json(path: string): Record<string, unknown> {
    return ts.readConfigFile(`/${path}`, this.#host.readFile).config ?? {};
  }

  /** Those of every compiler config in and above a directory, the nearest first. */
  #optionsFor(directory: string): ts.CompilerOptions[] {
    return remembered(this.#options, directory, () => [
      ...(this.#configs.get(directory) ?? []).map(
        (path) =>
          ts.parseJsonConfigFileContent(this.#json(path), this.#host, directory, {}, `/${path}`)
            .options,
      ),
      ...this.#optionsFor(directory === '/' ? '' : posix.dirname(directory)),
    ]);
  }
}
