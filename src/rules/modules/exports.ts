import { isScript } from '../../engine/languages.ts';
import type { Project } from '../../engine/project.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Module } from './modules.ts';
import { readModules } from './modules.ts';
import { resolverFor } from './resolver.ts';

/** A module and those that it passes on whole, at any remove. */
export interface Exports {
  /** The module that exports each name itself. */
  owners: Map<string, Module>;
  /** There may be other names too. */
  isOpen: boolean;
}

/** How many modules are followed behind one index file. */
const maxModules = 500;

async function collect(project: Project, path: string): Promise<Exports> {
  const found: Exports = { owners: new Map(), isOpen: false };
  const seen = new Set([path]);
  for (let paths = [path]; paths.length > 0;) {
    const readable = paths.filter((each) => isScript(each) && !/\.d\.[cm]?ts$/.test(each));
    const [modules, resolver] = await Promise.all([
      readModules(project, readable),
      resolverFor(project, readable),
    ]);
    found.isOpen ||= modules.length < paths.length;
    paths = [];
    for (const module of modules) {
      const { names, isOpen, format } = module.exports;
      found.isOpen ||= isOpen;
      const isFirst = module.path === path;
      for (const name of format === 'commonjs' ? [...names, 'default'] : names) {
        if (!found.owners.has(name) && (isFirst || name !== 'default'))
          found.owners.set(name, module);
      }
      for (const { specifier } of module.imports.filter(({ namespace }) => namespace === '*')) {
        const target = resolver.resolve(specifier, module.path);
        const isFollowed = target.kind === 'file' && seen.size < maxModules;
        found.isOpen ||= !isFollowed || target.isGuess;
        if (isFollowed && !seen.has(target.path)) paths.push(target.path);
        if (isFollowed) seen.add(target.path);
      }
    }
  }
  return found;
}

function storeOf(): Map<string, Promise<Exports>> {
  return new Map();
}

export function exportsOf(project: Project, path: string): Promise<Exports> {
  return remembered(project.derive(storeOf), path, () => collect(project, path));
}

/** The modules that a name passes through, from the one that is imported to the one that declares it. */
export async function routeOf(
  project: Project,
  path: string,
  name: string,
  maxSteps = 5,
): Promise<Module[]> {
  const [first] = await readModules(project, [path]);
  if (!first) return [];
  const isOwn = first.exports.names.has(name) || first.exports.format === 'commonjs';
  const owner = isOwn ? first : (await exportsOf(project, path)).owners.get(name);
  if (!owner) return [first];
  const route = owner === first ? [first] : [first, owner];
  const resolver = await resolverFor(project, [owner.path]);
  for (const { specifier, names } of maxSteps > 0 ? owner.imports : []) {
    const passed = names.find(({ local }) => local === name);
    const next = passed && resolver.fileOf(specifier, owner.path);
    if (passed && next && isScript(next))
      return [...route, ...(await routeOf(project, next, passed.name, maxSteps - 1))];
  }
  return route;
}
