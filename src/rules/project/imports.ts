import { posix } from 'node:path';
import { scriptExtensions } from '../../engine/languages.ts';
import type { ProjectRuleKind } from '../../engine/project.ts';
import { matchesGlobs } from '../../text/globs.ts';
import type { Exclusions } from '../exclusions.ts';
import { readModules } from '../modules/modules.ts';
import { isRelative, resolverFor } from '../modules/resolver.ts';
import { withoutExtension } from '../structure/entry-points.ts';
import { withFact } from '../team-message.ts';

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

export const importsKind: ProjectRuleKind<ImportsCheck> = ({ check }) => {
  const { message, modules = [], isolated = [], allow = [], allowTypeImports } = check;
  const zoneOf = (path: string): string | undefined =>
    prefixesOf(path).find((prefix) => isolated.some((glob) => matchesName(glob, prefix)));
  const faultOf = (specifier: string, targets: string[], importer: string): string | undefined => {
    if (isListed(allow, specifier, targets)) return undefined;
    if (isListed(modules, specifier, targets)) return `"${specifier}" may not be imported here.`;
    const home = zoneOf(posix.dirname(importer));
    const other = home && targets.map(zoneOf).find((zone) => zone && zone !== home);
    return other && `${home} may not import from ${other}.`;
  };
  return {
    async check({ project, paths, report }) {
      const [importers, resolver] = await Promise.all([
        readModules(project, paths),
        resolverFor(project, paths),
      ]);
      for (const { path, imports } of importers) {
        for (const { specifier, isTypeOnly, start, end } of imports) {
          if (isTypeOnly && allowTypeImports) continue;
          const written = resolver.targetsOf(specifier, path);
          const file = resolver.fileOf(specifier, path);
          const fault = faultOf(specifier, file ? [...written, file] : written, path);
          // Moving the importer respells a relative path, and imports nothing new.
          const code = `import ${written[0] ?? specifier}`;
          if (fault) report(path, { start, end, code, message: withFact(message, fault) });
        }
      }
    },
  };
};
