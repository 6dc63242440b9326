import { posix } from 'node:path';
import { ts } from 'ts-morph';
import { matchesGlobs } from '../../text/globs.ts';
import { scriptExtensions } from '../../engine/languages.ts';
import type { Exclusions } from '../exclusions.ts';
import { syntaxKind } from '../syntax/kind.ts';
import type { Listeners } from '../syntax/walk.ts';
import { withFact } from '../team-message.ts';
import { withoutExtension } from './entry-points.ts';

/** Globs are tried on the specifier as it is written, and on the repository path that it points to. */
export interface ImportsCheck extends Exclusions {
  kind: 'imports';
  message?: string;
  /** What may not be imported. */
  modules?: string[];
  /** Directories, none of which may import from another. */
  isolated?: string[];
  /** Exceptions to both. */
  allow?: string[];
  allowTypeImports?: boolean;
  /** As `paths` in tsconfig.json, with targets from the repository's root. */
  aliases?: Record<string, string[]>;
}

const isRelative = (specifier: string): boolean => specifier.startsWith('.');

function onImports(visit: (specifier: ts.StringLiteralLike, isType: boolean) => void): Listeners {
  const found = (node: ts.Node | undefined, isType = false): void => {
    if (node && ts.isStringLiteralLike(node)) visit(node, isType);
  };
  return {
    ImportDeclaration: ({ moduleSpecifier, importClause }: ts.ImportDeclaration) =>
      found(moduleSpecifier, importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword),
    ExportDeclaration: (node: ts.ExportDeclaration) => found(node.moduleSpecifier, node.isTypeOnly),
    ExternalModuleReference: ({ expression, parent }: ts.ExternalModuleReference) =>
      found(expression, parent.isTypeOnly),
    ImportType({ argument }: ts.ImportTypeNode) {
      if (ts.isLiteralTypeNode(argument)) found(argument.literal, true);
    },
    CallExpression({ expression: callee, arguments: [first] }: ts.CallExpression) {
      const isRequire = ts.isIdentifier(callee) && callee.text === 'require';
      if (isRequire || callee.kind === ts.SyntaxKind.ImportKeyword) found(first);
    },
  };
}

/** Where a specifier points in the repository; nowhere for a package. */
function targetsOf(specifier: string, importer: string, { aliases = {} }: ImportsCheck): string[] {
  if (isRelative(specifier)) return [posix.join(posix.dirname(importer), specifier)];
  return Object.entries(aliases).flatMap(([alias, targets]) => {
    const [head = '', tail] = alias.split('*');
    if (tail === undefined) return alias === specifier ? targets : [];
    if (!specifier.startsWith(head) || !specifier.endsWith(tail)) return [];
    const middle = specifier.slice(head.length, specifier.length - tail.length);
    return targets.map((target) => target.replace('*', () => middle));
  });
}

/** `a`, `a/b` and `a/b/c` for `a/b/c`. */
function prefixesOf(path: string): string[] {
  return path.split('/').map((_, index, segments) => segments.slice(0, index + 1).join('/'));
}

/** Anchored, so that `lodash` does not cover `@types/lodash`. A directory's glob covers its index file. */
function matchesName(glob: string, name: string): boolean {
  const anchored = `./${glob.replace(/^\.\/|^node:/, '').replace(/\/\*\*$/, '')}`;
  return prefixesOf(name.replace(/^\.\/|^node:/, '')).some((each) =>
    matchesGlobs([anchored], each),
  );
}

function isListed(globs: readonly string[], specifier: string, targets: string[]): boolean {
  const files = targets.flatMap((target) => [
    target,
    ...[withoutExtension(target), `${target}/index`].flatMap((stem) => [
      stem,
      ...scriptExtensions.map((extension) => stem + extension),
    ]),
  ]);
  const matches = (glob: string): boolean =>
    (isRelative(glob) === isRelative(specifier) && matchesName(glob, specifier)) ||
    (glob.includes('/') && files.some((path) => matchesName(glob, path)));
  const decisive = globs.findLast((glob) => matches(glob.replace(/^!/, '')));
  return decisive !== undefined && !decisive.startsWith('!');
}

export const importsKind = syntaxKind<ImportsCheck>((check) => {
  const { message, modules = [], isolated = [], allow = [], allowTypeImports } = check;
  const zoneOf = (path: string): string | undefined =>
    prefixesOf(path).find((prefix) => isolated.some((glob) => matchesName(glob, prefix)));
  return ({ file, report }) => {
    const home = zoneOf(posix.dirname(file.path));
    const faultOf = (specifier: string): string | undefined => {
      const targets = targetsOf(specifier, file.path, check);
      if (isListed(allow, specifier, targets)) return undefined;
      if (isListed(modules, specifier, targets)) return `"${specifier}" may not be imported here.`;
      const other = home && targets.map(zoneOf).find((zone) => zone && zone !== home);
      return other && `${home} may not import from ${other}.`;
    };
    return onImports((specifier, isType) => {
      const fault = isType && allowTypeImports ? undefined : faultOf(specifier.text);
      if (!fault) return;
      // Moving the importer respells a relative path, and imports nothing new.
      const code = targetsOf(specifier.text, file.path, check)[0] ?? specifier.text;
      report(specifier, { code: `import ${code}`, message: withFact(message, fault) });
    });
  };
});
