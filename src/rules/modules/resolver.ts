import { isBuiltin } from 'node:module';
import { isWithin } from '../../change/snapshot.ts';
import type { Project } from '../../engine/project.ts';
import { remembered } from '../../runtime/collections.ts';
import type { CompilerConfig } from './compiler-configs.ts';
import { CompilerConfigs, isCompilerConfig, targetPath } from './compiler-configs.ts';
import type { FoundFile } from './file-index.ts';
import { directoryOf, FileIndex, joinPath } from './file-index.ts';
import { asObject, matchPattern, stringsIn } from './json-config.ts';
import type { Manifest, Packages } from './packages.ts';
import { isManifest, isPnpmWorkspace, packageNameOf, readPackages } from './packages.ts';

export type Resolution =
  | ({ kind: 'file' } & FoundFile)
  /** It can only mean one of these paths, and none is there. `alias` is the prefix that led to them. */
  | { kind: 'missing'; tried: string[]; alias?: string }
  /** One of the repository's packages, whose `exports` leaves this path out. */
  | { kind: 'not-exported'; manifest: string }
  | { kind: 'package'; name: string }
  /** Built in, or known only to a bundler. */
  | { kind: 'unknown' };

const unknown: Resolution = { kind: 'unknown' };

/** Whether a file has a say in what imports mean. */
export function affectsResolution(path: string): boolean {
  return isCompilerConfig(path) || isManifest(path) || isPnpmWorkspace(path);
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** The source that a package's build output comes from, by the usual layout. */
export function sourceOfOutput(path: string): string {
  return path.replace(/^(?:\.\/)?(?:dist|build|lib|out)\/(?:(?:esm|cjs|types|src)\/)?/, 'src/');
}

function aliasIn(
  config: CompilerConfig,
  specifier: string,
): { prefix: string; targets: string[] } | undefined {
  const match = matchPattern(config.paths ?? {}, specifier);
  const directory = config.baseUrl ?? config.pathsDirectory ?? '';
  return match && { ...match, targets: match.targets.map((each) => targetPath(directory, each)) };
}

function targetsIn(config: CompilerConfig, specifier: string): string[] {
  const fromBase = config.baseUrl === undefined ? [] : [joinPath(config.baseUrl, specifier)];
  return [...(aliasIn(config, specifier)?.targets ?? []), ...fromBase];
}

function asGuess(resolution: Resolution): Resolution {
  return resolution.kind === 'file' ? { ...resolution, isGuess: true } : unknown;
}

/** Says what an import means among one revision's files, with no disk, install or compiler. */
export class ModuleResolver {
  readonly #resolved = new Map<string, Resolution>();

  constructor(
    readonly files: FileIndex,
    readonly packages: Packages,
    readonly configs: CompilerConfigs,
  ) {}

  /** The resolver must come from `resolverFor` with this importer. */
  resolve(specifier: string, importer: string): Resolution {
    const key = `${importer.replace(/[^/.]*(?=\.[^/]*$)/, '')}\n${specifier}`;
    return remembered(this.#resolved, key, () => {
      const bare = specifier.replace(/(?!^)[?#].*/, '');
      if (/^\/|^$|[*!\\]/.test(bare)) return unknown;
      const found = isRelative(bare) ? this.#relative(bare, importer) : this.#named(bare, importer);
      // A query such as `?raw` gives something other than the module.
      return bare !== specifier && found.kind === 'file' ? asGuess(found) : found;
    });
  }

  /** The repository's file that a specifier means, if it means one. */
  fileOf(specifier: string, importer: string): string | undefined {
    const found = this.resolve(specifier, importer);
    return found.kind === 'file' ? found.path : undefined;
  }

  /** Where a relative path or an alias points, as it is written and whether or not a file is there. */
  targetsOf(specifier: string, importer: string): string[] {
    if (isRelative(specifier)) return [joinPath(directoryOf(importer), specifier)];
    const all = this.configs.above(importer).map((config) => targetsIn(config, specifier));
    const nearestAlias = this.configs.above(importer).findIndex((each) => aliasIn(each, specifier));
    return all[nearestAlias] ?? all.find((targets) => targets.length > 0) ?? [];
  }

  #among(paths: string[], importer: string, isDirectory = false): Resolution {
    for (const path of paths) {
      const manifest = this.packages.at(path);
      const entries = manifest ? this.#entriesOf(manifest).map((each) => joinPath(path, each)) : [];
      const found = this.files.find(path, importer, isDirectory);
      const entry = entries.flatMap((each) => this.files.find(each, importer) ?? [])[0];
      if (entry && (!found || isWithin(found.path, path)))
        return { kind: 'file', path: entry.path, isGuess: true };
      if (found) return { kind: 'file', ...found };
      if (manifest || this.files.isOutOfSight(path)) return unknown;
    }
    return { kind: 'missing', tried: paths };
  }

  #entriesOf({ json }: Manifest): string[] {
    return [json.source, json.module, json.main, json.types].filter(
      (entry) => typeof entry === 'string',
    );
  }

  #relative(specifier: string, importer: string): Resolution {
    const path = joinPath(directoryOf(importer), specifier);
    const found = this.#among([path], importer, /(?:^|\/)\.{0,2}$/.test(specifier));
    if (found.kind !== 'missing') return found;
    const others = this.configs
      .above(importer)
      .flatMap(({ rootDirs = [], moduleSuffixes = [] }) => {
        const home = rootDirs.find((root) => isWithin(path, root));
        const merged = home === undefined ? [] : rootDirs;
        return [
          ...merged.map((root) => joinPath(root, path.slice(home?.length))),
          ...moduleSuffixes.flatMap((suffix) => [path + suffix, `${path}/index${suffix}`]),
        ];
      });
    const other = this.#among([path, ...others], importer);
    return other.kind === 'missing' ? other : asGuess(other);
  }

  #named(specifier: string, importer: string): Resolution {
    const name = packageNameOf(specifier);
    const isInstalled =
      isBuiltin(specifier) ||
      (name !== undefined && this.packages.declaredRange(name, importer) !== undefined);
    const aliased = this.#byCompilerConfig(specifier, importer, isInstalled);
    if (aliased?.kind === 'file') return aliased;
    if (isBuiltin(specifier)) return unknown;

    const [manifest] = this.packages.above(importer);
    const own = manifest && matchPattern(asObject(manifest.json.imports), specifier);
    if (manifest && own) {
      const isLocal = own.targets.length > 0 && own.targets.every(isRelative);
      return isLocal ? this.#inPackage(manifest, own.targets, importer) : unknown;
    }
    const local = name === undefined ? undefined : this.packages.local(name, importer);
    if (name !== undefined && local) {
      const found = this.#byPackageName(local.manifest, specifier.slice(name.length), importer);
      return local.isGuess ? asGuess(found) : found;
    }
    if (aliased) return aliased;
    if (name !== undefined) return { kind: 'package', name };

    // Vite, Nuxt and SvelteKit projects mostly define these in code, and mostly in the same way.
    const usual = specifier.replace(/^\$lib(?=\/|$)/, '@/lib');
    if (!/^[@~]\//.test(usual)) return unknown;
    const roots = ['src', 'app', ''].map((root) => joinPath(manifest?.directory ?? '', root));
    const paths = roots.map((root) => joinPath(root, usual.slice(2)));
    return asGuess(this.#among(paths, importer));
  }

  #byCompilerConfig(
    specifier: string,
    importer: string,
    isInstalled: boolean,
  ): Resolution | undefined {
    const configs = this.configs.above(importer);
    const home = this.packages.above(importer)[0]?.directory ?? '';
    let failure: Resolution | undefined;
    for (const config of configs) {
      // One further up, or outside the importer's package, may have no say over it.
      const applies =
        config.directory === configs[0]?.directory && config.directory.length >= home.length;
      const alias = aliasIn(config, specifier);
      const found = this.#among(targetsIn(config, specifier), importer);
      if (found.kind === 'file')
        return applies && (alias?.prefix || !isInstalled) ? found : asGuess(found);
      if (failure || isInstalled) continue;
      const [folder = '', ...rest] = specifier.split('/');
      const [inFolder = ''] = targetsIn(config, folder);
      if (alias && alias.prefix.replace(/^@$/, '') !== '') {
        const isSure = applies && found.kind === 'missing';
        failure = isSure ? { kind: 'missing', tried: alias.targets, alias: alias.prefix } : unknown;
      } else if (rest.length > 0 && inFolder !== '' && this.files.directories.has(inFolder)) {
        failure = applies && found.kind === 'missing' ? { ...found, alias: `${folder}/` } : unknown;
      }
    }
    return failure;
  }

  /** `subpath` is '' or starts with a slash. */
  #byPackageName(manifest: Manifest, subpath: string, importer: string): Resolution {
    const { exports } = manifest.json;
    if (exports === undefined || exports === null) {
      const targets = subpath ? [subpath.slice(1)] : [...this.#entriesOf(manifest), 'index'];
      const found = this.#inPackage(manifest, targets, importer);
      if (found.kind === 'file') return found;
      // With no `exports`, a build or a bundler may put any file anywhere in the package.
      return asGuess(this.#inPackage(manifest, [`src${subpath}`], importer));
    }
    const keys = Object.keys(asObject(exports));
    const bySubpath = keys.some((key) => key.startsWith('.'))
      ? asObject(exports)
      : { '.': exports };
    const targets = stringsIn(matchPattern(bySubpath, `.${subpath}`)?.targets);
    if (targets.length > 0) return this.#inPackage(manifest, targets, importer);
    const isOpen = keys.some((key) => key.endsWith('/'));
    return isOpen ? unknown : { kind: 'not-exported', manifest: manifest.path };
  }

  #inPackage({ directory }: Manifest, targets: string[], importer: string): Resolution {
    const sources = targets.map((target) => sourceOfOutput(target).replace(/\.d(?=\.ts$)/, ''));
    const paths = [...targets, ...sources.map((each) => each.replace(/\.[cm]?[jt]s$/, ''))].map(
      (target) => joinPath(directory, target),
    );
    const found = paths.flatMap((path) => this.files.find(path, importer) ?? []);
    const [first] = found;
    if (first)
      return { kind: 'file', ...first, isGuess: found.some(({ path }) => path !== first.path) };
    const tried = paths.slice(0, targets.length);
    return tried.some((path) => this.files.isOutOfSight(path))
      ? unknown
      : { kind: 'missing', tried };
  }
}

export async function fileIndexOf(project: Project): Promise<FileIndex> {
  return new FileIndex(await project.files.list(''));
}

export async function packagesOf(project: Project): Promise<Packages> {
  return readPackages(project, (await project.derive(fileIndexOf)).paths);
}

async function configsOf(project: Project): Promise<CompilerConfigs> {
  const packages = project.derive(packagesOf);
  // Whoever asks for the resolver hears of a failure.
  packages.catch(() => undefined);
  return new CompilerConfigs(project, await project.derive(fileIndexOf), packages);
}

async function resolverOf(project: Project): Promise<ModuleResolver> {
  const configs = await project.derive(configsOf);
  return new ModuleResolver(configs.files, await configs.packages, configs);
}

/** One side's resolver, once it has read the settings that bear on some files' imports. */
export async function resolverFor(
  project: Project,
  importers: readonly string[],
): Promise<ModuleResolver> {
  const configs = await project.derive(configsOf);
  await configs.load(importers);
  return project.derive(resolverOf);
}
