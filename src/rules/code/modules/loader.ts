import nodeModule, { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, posix, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInstalledPath } from '../../../change/installed-packages.ts';
import { remembered } from '../../../runtime/collections.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import type { SealedSource } from '../source.ts';
import { eslintPackages, isEslintPackage, ownPackages } from './bundled.ts';
import { overlaidFileSystem, pathWithin } from './file-overlay.ts';
import {
  asNamespace,
  findInstalled,
  findInstalledParser,
  importInstalled,
  NotInstalledError,
} from './packages.ts';
import {
  closureOf,
  isRelative,
  loadsByComputedName,
  referencesIn,
  resolveIn,
  specifiersIn,
  targetOf,
} from './references.ts';
import type { Translation } from './translate.ts';
import { translate } from './translate.ts';

interface Instance {
  exports: unknown;
  finished?: unknown;
}

/** Lets code ask for repository files that reading it did not show. */
export interface FileRequests {
  /** The files that were added on request. */
  requested: readonly string[];
  /** No branch holds it, so it comes from the workspace. */
  isGenerated(path: string): boolean;
  request(path: string): void;
}

/** To import from, for what the settings name. */
export const atRoot = 'package.json';

/** Where files appear to be. Rules are given absolute paths, with or without a checkout. */
export function rootOf({ workspace }: RuleHost): string {
  return workspace ?? resolve('/repository');
}

/** Runs modules from their text. A repository file never comes from the disk; a package always does. */
export class ModuleLoader {
  readonly root: string;
  /** The file that first exported each value. */
  readonly exporters = new Map<unknown, string>();
  readonly #translations = new Map<string, Translation>();
  readonly #instances = new Map<string, Instance>();
  readonly #prepared = new Set<string>();
  readonly #bundled = new Map<string, unknown>();
  readonly #imported = new Map<string, unknown>();

  constructor(
    readonly modules: ReadonlyMap<string, string>,
    readonly host: RuleHost,
    readonly requests?: FileRequests,
  ) {
    this.root = rootOf(host);
  }

  /** Loads a repository file. */
  importFile(path: string): Promise<unknown> {
    return this.import(`./${path}`, atRoot);
  }

  /** As `import()` in `from`: a path in the repository, or an installed file's absolute one. */
  async import(specifier: string, from: string): Promise<unknown> {
    await this.#prepare(specifier, from, true).catch((error: unknown) => {
      // The next to ask for a module that is half prepared must meet the same fault.
      this.#prepared.clear();
      throw error;
    });
    const exported = this.#load(specifier, from, true);
    return (Object(exported) as { __esModule?: boolean }).__esModule
      ? exported
      : asNamespace(exported);
  }

  /** The repository file that a specifier means. */
  fileOf(specifier: string, from: string): string | undefined {
    const target = this.#targetOf(specifier, from);
    return target === undefined ? undefined : resolveIn(this.modules, target);
  }

  /** The URL of an installed package's file. */
  findInstalled(specifier: string, from: string): string | undefined {
    if (this.host.workspace === undefined) return undefined;
    return findInstalled(specifier, resolve(this.root, from));
  }

  #targetOf(specifier: string, from: string): string | undefined {
    if (isAbsolute(from)) return undefined;
    const target = isRelative(specifier)
      ? targetOf(specifier, from)
      : (pathWithin(this.root, specifier) ?? this.#linkedFile(specifier, from));
    if (target === undefined || isInstalledPath(target)) return undefined;
    return this.requests?.isGenerated(target) ? undefined : target;
  }

  /** A package of the repository's own is installed as a link to its folder. */
  #linkedFile(specifier: string, from: string): string | undefined {
    if (!this.requests || isBuiltin(specifier)) return undefined;
    return pathWithin(this.root, this.findInstalled(specifier, from) ?? '');
  }

  #translationOf(path: string): Translation {
    return remembered(this.#translations, path, () =>
      translate(path, this.modules.get(path) ?? '', join(this.root, path)),
    );
  }

  #bundledCopy(specifier: string, from: string): (() => Promise<unknown>) | undefined {
    // An ESLint rule gets its types from the installed parser, and must read them with that compiler.
    const mayBeInstalled = specifier === 'typescript' && this.#isForEslint(from);
    if (Object.hasOwn(ownPackages, specifier) && !mayBeInstalled) return ownPackages[specifier];
    const table = mayBeInstalled ? ownPackages : eslintPackages;
    const isMissing = Object.hasOwn(table, specifier) && !this.findInstalled(specifier, from);
    return isMissing ? table[specifier] : undefined;
  }

  #isForEslint(path: string): boolean {
    const usesEslint = [...this.modules.keys()].some((each) =>
      specifiersIn(this.modules, each).some(isEslintPackage),
    );
    const named = [...closureOf(this.modules, path).values()].flat();
    const isForOwnTree =
      named.some((name) => name !== 'typescript' && Object.hasOwn(ownPackages, name)) ||
      /\bast['"]?:\s*['"]typescript/.test(this.modules.get(path) ?? '');
    return usesEslint && !isForOwnTree && findInstalledParser(this.host) !== undefined;
  }

  /** Does all that must be awaited, so that the module and what it imports can then run at once. */
  async #prepare(specifier: string, from: string, isImport: boolean): Promise<void> {
    const path = this.fileOf(specifier, from);
    if (path === undefined) return this.#preparePackage(specifier, from, isImport);
    if (this.#prepared.has(path)) return;
    this.#prepared.add(path);
    const { code, isEsm, isAsync } = this.#translationOf(path);
    for (const { specifier: named, isNeeded } of referencesIn(code))
      await this.#prepare(named, path, isEsm && isNeeded);
    // What it requires by a computed name is not known until it runs.
    if (loadsByComputedName(code))
      for (const other of this.modules.keys()) {
        if (other.startsWith(`${posix.dirname(path)}/`) && /\.[cm]?[jt]s$/.test(other))
          await this.#prepare(join(this.root, other), path, false);
      }
    if (loadsByComputedName(code)) await this.#prepareRequested(path);
    if (isAsync) await this.#run(path).finished;
  }

  async #prepareRequested(from: string): Promise<void> {
    for (const path of this.requests?.requested ?? []) {
      // It may be another package's. If it is this one's, the fault shows again when it loads.
      if (/\.[cm]?[jt]s$/.test(path) && this.modules.has(path))
        await this.#prepare(join(this.root, path), from, false).catch(() => undefined);
    }
  }

  async #preparePackage(specifier: string, from: string, isImport: boolean): Promise<void> {
    const target = this.#targetOf(specifier, from);
    if (target !== undefined) return this.requests?.request(target);
    if (isBuiltin(specifier)) return;
    const key = `${from}\0${specifier}`;
    const loadBundled = this.#bundledCopy(specifier, from);
    if (loadBundled) return void this.#bundled.set(key, await loadBundled());
    const url = isImport && specifier !== 'requireindex' && this.findInstalled(specifier, from);
    if (url) this.#imported.set(key, await importInstalled(url));
  }

  #load(specifier: string, from: string, isImport: boolean): unknown {
    const path = this.fileOf(specifier, from);
    const key = `${from}\0${specifier}`;
    if (path !== undefined) return this.#run(path).exports;
    const target = this.#targetOf(specifier, from);
    if (target !== undefined) {
      this.requests?.request(target);
      const error = new Error(`${from} refers to "${specifier}", which is not in the repository`);
      throw Object.assign(error, { code: 'MODULE_NOT_FOUND' });
    }
    if (isImport && this.#imported.has(key)) return this.#imported.get(key);
    const value = this.#bundled.get(key) ?? this.#substitute(specifier, from);
    if (value !== undefined) return isImport ? asNamespace(value) : value;
    if (!isBuiltin(specifier) && !this.findInstalled(specifier, from))
      throw new NotInstalledError(specifier, this.host);
    return createRequire(resolve(this.root, from))(specifier);
  }

  /** The ways in which a module reaches its own neighbours through the disk. */
  #substitute(specifier: string, from: string): unknown {
    switch (specifier.replace(/^node:/, '')) {
      case 'fs':
        return overlaidFileSystem(this.root, this.modules, this.requests !== undefined);
      case 'module':
        return {
          ...nodeModule,
          createRequire: (at: unknown) => this.#requireIn(pathWithin(this.root, at) ?? from),
        };
      case 'requireindex':
        return (directory: string) =>
          Object.fromEntries(
            overlaidFileSystem(this.root, this.modules, this.requests !== undefined)
              .readdirSync(directory)
              .filter((name) => !/^(?:[_.]|index\.)/.test(name))
              .map((name) => [
                posix.parse(name).name,
                this.#load(join(directory, name), from, false),
              ]),
          );
      default:
        return undefined;
    }
  }

  #requireIn(from: string): unknown {
    const locate = (specifier: string): string => {
      const path = this.fileOf(specifier, from);
      if (path !== undefined) return join(this.root, path);
      const url = this.findInstalled(specifier, from);
      if (url) return fileURLToPath(url);
      if (this.#bundledCopy(specifier, from)) return specifier;
      throw new NotInstalledError(specifier, this.host);
    };
    return Object.assign((specifier: string) => this.#load(specifier, from, false), {
      resolve: locate,
      cache: {},
    });
  }

  #run(path: string): Instance {
    const known = this.#instances.get(path);
    if (known) return known;
    const { script, isEsm } = this.#translationOf(path);
    const module: Instance = { exports: {} };
    const filename: string = join(this.root, path);
    const meta = { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
    const require = this.#requireIn(path);
    this.#instances.set(path, module);
    try {
      module.finished = (script.runInThisContext() as (...scope: unknown[]) => unknown).call(
        module.exports,
        module.exports,
        module,
        isEsm ? (specifier: string) => this.#load(specifier, path, true) : require,
        filename,
        meta.dirname,
        require,
        Object.assign((specifier: unknown) => this.import(String(specifier), path), { meta }),
      );
    } catch (error) {
      this.#instances.delete(path);
      throw error;
    }
    for (const value of [module.exports, ...Object.values(Object(module.exports) as object)])
      if (!this.exporters.has(value)) this.exporters.set(value, path);
    return module;
  }
}

const loaders = new Map<string, ModuleLoader>();

/** Sources with the same modules share one instance of each. */
export function loaderFor({ modules, digest }: SealedSource, host: RuleHost): ModuleLoader {
  return remembered(loaders, `${digest} ${host.workspace}`, () => new ModuleLoader(modules, host));
}
