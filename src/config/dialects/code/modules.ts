import { posix } from 'node:path';
import { isInstalledPath } from '../../../change/installed-packages.ts';
import { asSentence } from '../../../change/user-error.ts';
import { scriptExtensions, hasExtension } from '../../../engine/languages.ts';
import {
  candidatesFor,
  isRelative,
  loadsByComputedName,
  mainOf,
  referencesIn,
  resolveIn,
  targetOf,
} from '../../../rules/code/modules/references.ts';
import { isJson, ModuleSyntaxError, translate } from '../../../rules/code/modules/translate.ts';
import { isRunnable } from '../../../rules/code/names.ts';
import type { ConfigFiles } from '../../config-files.ts';

/** Where tools write what a config may import, such as `.nuxt/eslint.config.mjs`. */
const generatedFolder = /\/(?:\.(?!hunkwise)\w[\w-]*|dist|build)\//;

/** Reads modules and all that they import, checks their syntax, and runs none of them. */
export class ModuleGraph {
  readonly texts = new Map<string, string>();
  /** The files that each one needs. */
  readonly imports = new Map<string, string[]>();

  /** Those with a syntax error. */
  readonly invalid = new Set<string>();

  constructor(readonly files: ConfigFiles) {}

  /** Gives the file that each path means, as `require` would find it, or nothing if there is none. */
  async add(paths: readonly string[]): Promise<(string | undefined)[]> {
    const found = await this.#read(paths);
    const fresh = [...new Set(found)].flatMap((path) =>
      path === undefined || this.imports.has(path) ? [] : [path],
    );
    for (const path of fresh) this.imports.set(path, []);
    await Promise.all(fresh.map((path) => this.#follow(path)));
    return found;
  }

  /** The text of some files and of all that they need, by path. */
  modulesOf(entries: readonly string[]): Record<string, string> {
    const paths = new Set(entries);
    for (const path of paths) for (const needed of this.imports.get(path) ?? []) paths.add(needed);
    return Object.fromEntries([...paths].sort().map((path) => [path, this.texts.get(path) ?? '']));
  }

  async #readExisting(paths: readonly string[]): Promise<void> {
    const unread = [...new Set(paths)].filter(
      (path) => !this.texts.has(path) && !path.startsWith('..'),
    );
    if (unread.length === 0) return;
    const existing = await this.files.snapshot.stat(unread);
    for (const [path, text] of await this.files.texts([...existing.keys()]))
      this.texts.set(path, text);
  }

  async #read(paths: readonly string[]): Promise<(string | undefined)[]> {
    const manifestOf = (path: string): string => posix.join(path, 'package.json');
    await this.#readExisting(paths.flatMap((path) => [...candidatesFor(path), manifestOf(path)]));
    await this.#readExisting(
      paths.flatMap((path) => {
        const main = mainOf(this.texts.get(manifestOf(path)));
        return main === undefined ? [] : candidatesFor(posix.join(path, main));
      }),
    );
    return paths.map((path) => resolveIn(this.texts, path));
  }

  #codeOf(path: string): string {
    try {
      return translate(path, this.texts.get(path) ?? '').code;
    } catch (error) {
      if (!(error instanceof ModuleSyntaxError)) throw error;
      this.invalid.add(path);
      const message = `Syntax error: ${asSentence(error.fault)} Correct it, so that the code can load.`;
      this.files.problems.push({ path, line: error.line, message });
      return '';
    }
  }

  async #follow(path: string): Promise<void> {
    if (!hasExtension(path, scriptExtensions) && !isJson(path)) return;
    // A legacy config in JSON names its parser and the configs that it extends.
    const code = this.#codeOf(path);
    const references = referencesIn(code).filter(
      ({ specifier }) => isRelative(specifier) && !isInstalledPath(specifier),
    );
    const targets = references.map(({ specifier }) => targetOf(specifier, path));
    const found = await this.add([
      ...targets,
      ...(isJson(path) ? [] : await this.#neighboursOf(path, code)),
    ]);
    const manifests = targets.map((target) => posix.join(target, 'package.json'));
    this.imports.set(
      path,
      [...found, ...manifests].flatMap((each) => (each && this.texts.has(each) ? [each] : [])),
    );
    for (const [index, { specifier, isNeeded }] of references.entries()) {
      if (!isNeeded || found[index] !== undefined || generatedFolder.test(specifier)) continue;
      const message = `It imports "${specifier}", which is not in the repository. Add that file, or correct the path.`;
      this.files.problems.push({ path, message });
    }
  }

  /** What a module may reach other than by an import: JSON that it reads, and files that it lists. */
  async #neighboursOf(path: string, code: string): Promise<string[]> {
    const directory = posix.dirname(path);
    const named = code.includes('readFileSync')
      ? [...code.matchAll(/['"`]\/?([\w./-]+\.json)['"`]/g)]
      : [];
    const read = named.flatMap(([, name = '']) =>
      (name === 'package.json' ? [name, `../${name}`] : [name]).map((each) =>
        posix.join(directory, each),
      ),
    );
    const listed =
      directory !== '.' && loadsByComputedName(code) ? await this.files.list(directory) : [];
    return [...read, ...listed.filter((each) => isRunnable(each.slice(directory.length)))];
  }
}

/** A file and all that it imports, for `CodeSource.modules`. Faults in them go to `files.problems`. */
export async function collectModules(
  files: ConfigFiles,
  path: string,
): Promise<Record<string, string>> {
  const graph = new ModuleGraph(files);
  await graph.add([path]);
  return graph.modulesOf([path]);
}
