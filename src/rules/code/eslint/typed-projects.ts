import { dirname, posix, resolve } from 'node:path';
import type { ts } from 'ts-morph';
import { remembered } from '../../../runtime/collections.ts';

type Compiler = typeof ts;

/** The bundled compiler has no lib.d.ts beside it; ts-morph holds those files in memory. */
export interface Libraries {
  directory: string;
  read(path: string): string | undefined;
}

/** A checkout's TypeScript projects, in which the text under review stands in for the file on disk. */
export class TypedProjects {
  readonly #texts = new Map<string, { text: string; version: number }>();
  readonly #configs = new Map<string, ts.ParsedCommandLine>();
  readonly #services = new Map<ts.ParsedCommandLine, ts.LanguageService>();

  constructor(
    readonly compiler: Compiler,
    readonly root: string,
    readonly libraries?: Libraries,
  ) {}

  programFor(location: string, text: string): ts.Program {
    const path = resolve(location).replaceAll('\\', '/');
    const known = this.#texts.get(path) ?? { text: this.compiler.sys.readFile(path), version: 0 };
    if (known.text !== text) this.#texts.set(path, { text, version: known.version + 1 });
    const config = this.#configFor(path);
    if (!config.fileNames.includes(path)) config.fileNames.push(path);
    const program = remembered(this.#services, config, () => this.#serve(config)).getProgram();
    if (!program) throw new Error(`TypeScript made no program for ${location}`);
    return program;
  }

  /** The nearest tsconfig.json, or the project among its references that has the file. */
  #configFor(path: string): ts.ParsedCommandLine {
    const { findConfigFile, resolveProjectReferencePath, sys } = this.compiler;
    const found = findConfigFile(dirname(path), sys.fileExists);
    const nearest = this.#read(found ?? '');
    const referenced = (nearest.projectReferences ?? []).map((each) =>
      this.#read(resolveProjectReferencePath(each)),
    );
    return [nearest, ...referenced].find(({ fileNames }) => fileNames.includes(path)) ?? nearest;
  }

  #read(location: string): ts.ParsedCommandLine {
    const { compiler } = this;
    return remembered(this.#configs, location, () => {
      const defaults = {
        files: [],
        compilerOptions: { strict: true, target: 'esnext', module: 'preserve', jsx: 'preserve' },
      };
      const { config, error } = location
        ? compiler.readConfigFile(location, compiler.sys.readFile)
        : { config: defaults };
      if (error)
        throw new Error(
          `${location}: ${compiler.flattenDiagnosticMessageText(error.messageText, ' ')}`,
        );
      const directory = location ? dirname(location) : this.root;
      return compiler.parseJsonConfigFileContent(config, compiler.sys, directory, {
        allowJs: true,
        noEmit: true,
      });
    });
  }

  #serve({ fileNames, options }: ts.ParsedCommandLine): ts.LanguageService {
    const { compiler, libraries } = this;
    const readFile = (path: string): string | undefined =>
      libraries && posix.dirname(path) === libraries.directory
        ? libraries.read(path)
        : (this.#texts.get(path)?.text ?? compiler.sys.readFile(path));
    return compiler.createLanguageService({
      ...compiler.sys,
      readFile,
      writeFile: () => undefined,
      useCaseSensitiveFileNames: () => compiler.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => this.root,
      getCompilationSettings: () => options,
      getScriptFileNames: () => [...fileNames],
      getScriptVersion: (path) => String(this.#texts.get(path)?.version ?? 0),
      getScriptSnapshot: (path) => {
        const text = readFile(path);
        return text === undefined ? undefined : compiler.ScriptSnapshot.fromString(text);
      },
      getDefaultLibFileName: () =>
        libraries
          ? posix.join(libraries.directory, compiler.getDefaultLibFileName(options))
          : compiler.getDefaultLibFilePath(options),
    });
  }
}
