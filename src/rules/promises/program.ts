import { ts } from 'ts-morph';
import { isScript } from '../../engine/languages.ts';
import type { Module } from '../modules/modules.ts';
import type { ModuleResolver } from '../modules/resolver.ts';
import { parseScript } from '../syntax/parse.ts';

const libraryName = '/lib.d.ts';

/** The real library takes longer to load than all the rest, and only these types are asked about. */
const library = `
interface Object {} interface Function {} interface CallableFunction {} interface NewableFunction {}
interface IArguments {} interface Boolean {} interface Number {} interface String {} interface RegExp {}
interface Array<T> { [index: number]: T } interface ReadonlyArray<T> { readonly [index: number]: T }
interface PromiseLike<T> { then(done: (value: T) => any): any }
interface Promise<T> { then(done: (value: T) => any): any }
declare var Promise: any;`;

export interface CheckedModules {
  checker: ts.TypeChecker;
  treeOf(module: Module): ts.SourceFile | undefined;
}

/** A type checker that sees only these modules. Whatever else they import is `any`. */
export function checkerFor(modules: readonly Module[], resolver: ModuleResolver): CheckedModules {
  const nameOf = (path: string): string => `/files/${path}${isScript(path) ? '' : '.ts'}`;
  const byName = new Map(modules.map((module) => [nameOf(module.path), module]));
  const host: ts.CompilerHost = {
    getSourceFile(name) {
      const text = name === libraryName ? library : byName.get(name)?.text;
      return text === undefined ? undefined : parseScript(name, text);
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => {
        const target = resolver.fileOf(text, byName.get(importer)?.path ?? '');
        const name = nameOf(target ?? '');
        const extension = name.slice(name.lastIndexOf('.'));
        return {
          resolvedModule: byName.has(name) ? { resolvedFileName: name, extension } : undefined,
        };
      }),
    fileExists: (name) => byName.has(name),
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => libraryName,
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  const options: ts.CompilerOptions = {
    allowJs: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    strict: false,
    types: [],
    jsx: ts.JsxEmit.Preserve,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const program = ts.createProgram([...byName.keys()], options, host);
  return {
    checker: program.getTypeChecker(),
    treeOf: ({ path }) => program.getSourceFile(nameOf(path)),
  };
}
