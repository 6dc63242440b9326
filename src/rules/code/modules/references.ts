import { posix } from 'node:path';
import { remembered } from '../../../runtime/collections.ts';
import { tokensOf } from './tokens.ts';

export interface Reference {
  specifier: string;
  /** Loading the module fails without it. Others are in a function, a `try` or a legacy config. */
  isNeeded: boolean;
}

const loaders = /^(?:__)?(?:require|import)$/;

/** The modules that some code names, in source as it is written or as it is translated. */
export function referencesIn(code: string): Reference[] {
  const tokens = tokensOf(code);
  const at = (index: number): string => tokens[index]?.value ?? '';
  const references: Reference[] = [];
  let depth = 0;
  let key = '';
  for (const [index, { type, value }] of tokens.entries()) {
    if (value === '{') depth++;
    else if (value === '}') depth--;
    else if (value === ':') key = at(index - 1).replace(/['"]/g, '');
    if (type !== 'StringLiteral' && type !== 'NoSubstitutionTemplate') continue;
    const isArgument = at(index - 1) === '(' && /^[),]$/.test(at(index + 1));
    const isLoaded = isArgument
      ? loaders.test(at(index - 2))
      : /^(?:from|import)$/.test(at(index - 1));
    const isResolved = isArgument && at(index - 2) === 'resolve' && loaders.test(at(index - 4));
    const isInConfig = (key === 'parser' || key === 'extends') && isRelative(value.slice(1));
    if (isLoaded || isResolved || isInConfig)
      references.push({ specifier: value.slice(1, -1), isNeeded: isLoaded && depth === 0 });
  }
  return references;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

const endings = ['.js', '.ts', '.cjs', '.mjs', '.cts', '.mts', '.json'];

/** The files that a path may mean, in the order to try them. TypeScript writes `.js` for `.ts`. */
export function candidatesFor(path: string): string[] {
  const indexes = endings.map((ending) => posix.join(path, `index${ending}`));
  if (path === '.' || path.endsWith('/')) return indexes;
  if (/\.[cm]?js$/.test(path)) return [path, path.replace(/js$/, 'ts'), ...indexes];
  return [path, ...endings.map((ending) => path + ending), ...indexes];
}

/** Where a relative specifier points. It starts with `..` if that is outside the repository. */
export function targetOf(specifier: string, from: string): string {
  return posix.join(posix.dirname(from), specifier);
}

/** The file that a path means, which for a directory may be the `main` of its package.json. */
export function resolveIn(modules: ReadonlyMap<string, string>, path: string): string | undefined {
  const main = mainOf(modules.get(posix.join(path, 'package.json')));
  const targets = main === undefined ? [path] : [posix.join(path, main), path];
  return targets.flatMap(candidatesFor).find((candidate) => modules.has(candidate));
}

export function mainOf(manifest: string | undefined): string | undefined {
  return /"(?:main|exports)"\s*:\s*"([^"]+)"/.exec(manifest ?? '')?.[1];
}

const scanned = new WeakMap<object, Map<string, string[]>>();

/** Each rule of a plugin asks about the same helpers, so a module is scanned once. */
export function specifiersIn(modules: ReadonlyMap<string, string>, path: string): string[] {
  const known = scanned.get(modules) ?? new Map<string, string[]>();
  scanned.set(modules, known);
  return remembered(known, path, () =>
    referencesIn(modules.get(path) ?? '').map(({ specifier }) => specifier),
  );
}

/** A module, and every module that it imports at any remove. */
export function closureOf(
  modules: ReadonlyMap<string, string>,
  entry: string,
): Map<string, string[]> {
  const specifiers = new Map<string, string[]>([[entry, []]]);
  for (const [path, named] of specifiers) {
    named.push(...specifiersIn(modules, path));
    for (const specifier of named.filter(isRelative)) {
      const found = resolveIn(modules, targetOf(specifier, path));
      if (found !== undefined && !specifiers.has(found)) specifiers.set(found, []);
    }
  }
  return specifiers;
}

/** As a plugin does that lists its own `rules` directory. */
export function loadsByComputedName(code: string): boolean {
  return /\brequireindex\b|(?:require|import)\(\s*(?:[\w`]|['"][^'"]*['"]\s*\+)/.test(code);
}
