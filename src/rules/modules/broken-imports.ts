import { posix } from 'node:path';
import type { RawFinding } from '../../engine/finding.ts';
import { isScript } from '../../engine/languages.ts';
import type { Project, ProjectChange } from '../../engine/project.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import { hasOwnAlias, isBundlerConfig } from './bundler-aliases.ts';
import { exportsOf } from './exports.ts';
import { mayBeGenerated } from './generated-files.ts';
import type { ModuleImport } from './import-scan.ts';
import type { Module } from './modules.ts';
import { readModules } from './modules.ts';
import type { Resolution } from './resolver.ts';
import { fileIndexOf, resolverFor } from './resolver.ts';

/** Its author has said that it may not resolve. */
export function isExpectedToFail({ text }: Module, { start, isGuarded }: ModuleImport): boolean {
  const statement = Math.max(text.lastIndexOf('import', start), text.lastIndexOf('require', start));
  const lineBefore = text.lastIndexOf('\n', text.lastIndexOf('\n', statement) - 1);
  const nearby = text.slice(Math.max(0, lineBefore, start - 2000), start);
  return isGuarded || /@ts-(?:ignore|expect-error)|@vite-ignore|webpackIgnore/.test(nearby);
}

/** The file that a specifier meant in the base, if the head lacks it. */
async function lostTarget(
  { base, head, files }: ProjectChange,
  specifier: string,
  importer: string,
): Promise<{ path: string; removal?: string } | undefined> {
  if (!base) return undefined;
  const before = (await resolverFor(base, [importer])).resolve(specifier, importer);
  if (before.kind !== 'file' || (await head.derive(fileIndexOf)).paths.has(before.path))
    return undefined;
  const { path } = before;
  const changed = files.find((file) => (file.basePath ?? file.path) === path);
  if (!changed) return { path };
  const action =
    changed.status === 'renamed' ? `moves ${path} to ${changed.path}` : `deletes ${path}`;
  return { path, removal: `This change ${action}.` };
}

async function whyMissing(
  project: Project,
  change: ProjectChange,
  { specifier, names, namespace }: ModuleImport,
  importer: string,
  found: Exclude<Resolution, { kind: 'file' }>,
): Promise<string | undefined> {
  const { files, packages } = await resolverFor(project, [importer]);
  if (found.kind === 'package' && packages.declaredRange(found.name, importer)) return undefined;
  const hasRemovals = change.files.some(
    ({ status }) => status === 'deleted' || status === 'renamed',
  );
  const asksBase = project === change.head && (found.kind === 'missing' || hasRemovals);
  const lost = asksBase ? await lostTarget(change, specifier, importer) : undefined;
  // A sparse checkout leaves off the disk files that the change did not remove.
  if (lost && !lost.removal) return undefined;
  const removal = lost?.removal;

  if (found.kind === 'package' || found.kind === 'unknown') {
    const mayHaveNewAlias = change.files.some(({ path }) => isBundlerConfig(path));
    const isGone = lost && !mayHaveNewAlias && !(await mayBeGenerated(project, lost.path));
    return isGone && !files.isOutOfSight(lost.path) ? removal : undefined;
  }
  if (found.kind === 'not-exported') {
    const isAlias = await hasOwnAlias(project, specifier, importer);
    return isAlias ? undefined : `The "exports" of ${found.manifest} leave it out.`;
  }
  const { tried, alias } = found;
  const [lookalike] = tried.flatMap((path) => files.findIgnoringCase(path) ?? []);
  if (lookalike) return `The file is ${lookalike}, and letter case matters on Linux.`;
  const isStylesheet = (path: string): boolean =>
    ['.css', '.scss', '.less', '.sass', '.styl'].some((ending) => files.paths.has(path + ending));
  if (names.length === 0 && !namespace && tried.some(isStylesheet)) return undefined;
  const excuses = await Promise.all([
    ...tried.map((path) => mayBeGenerated(project, path)),
    alias !== undefined && hasOwnAlias(project, specifier, importer, alias),
  ]);
  // Code that reads its package.json often counts the steps from where it is built to.
  if (excuses.includes(true) || posix.basename(specifier) === 'package.json') return undefined;
  return removal ?? `There is no ${tried[0]}.`;
}

async function missingNames(
  project: Project,
  { specifier, names, form }: ModuleImport,
  target: string,
): Promise<RawFinding[]> {
  if (names.length === 0 || !isScript(target)) return [];
  const [module] = await readModules(project, [target]);
  if (!module || names.every(({ name }) => module.exports.names.has(name))) return [];
  const { owners, isOpen } = await exportsOf(project, target);
  // Some compilers make a lone default export the whole module.
  if (isOpen || (form === 'require' && owners.has('default') && module.exports.format === 'module'))
    return [];
  return names
    .filter(({ name }) => !owners.has(name))
    .map(({ name, local, start, end }) => {
      const isDefault = name === 'default';
      const advice =
        isDefault && owners.has(local)
          ? ` Import it as { ${local} }.`
          : didYouMean(name, [...owners.keys()]);
      return {
        start,
        end,
        code: `import ${name} of ${posix.basename(specifier)}`,
        message: `${target} ${isDefault ? 'has no default export' : `does not export "${name}"`}.${advice}`,
      };
    });
}

/** The findings for one import: its module is not there, or lacks some of its names. */
export async function faultsOfImport(
  project: Project,
  change: ProjectChange,
  importer: Module,
  imported: ModuleImport,
): Promise<RawFinding[]> {
  const { specifier, start, end } = imported;
  const found = (await resolverFor(project, [importer.path])).resolve(specifier, importer.path);
  if (isExpectedToFail(importer, imported)) return [];
  if (found.kind === 'file')
    return found.isGuess ? [] : missingNames(project, imported, found.path);
  const why = await whyMissing(project, change, imported, importer.path, found);
  if (!why) return [];
  // Moving the importer respells a relative path that was already broken.
  const code = `import ${specifier.replace(/^[./]+/, '')}`;
  return [{ start, end, code, message: `"${specifier}" cannot be found. ${why}` }];
}
