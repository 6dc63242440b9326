import { posix } from 'node:path';
import { isScript } from '../../../engine/languages.ts';
import {
  flatConfigNames,
  isEslintrcFile,
  suppressionsName,
} from '../../../rules/code/eslint-config/file-names.ts';
import { isInstalledPath } from '../../../change/installed-packages.ts';
import { isRunnable } from '../../../rules/code/names.ts';
import type { CodeSource, EslintProject } from '../../../rules/code/source.ts';
import type { Contribution, PendingCode } from '../../dialect.ts';
import type { SettingsFile } from '../../settings.ts';
import { findEslintPackages } from './eslint-packages.ts';
import type { ModuleGraph } from './modules.ts';
import { placeholder } from './placeholder.ts';

type ConfigSource = CodeSource & EslintProject;

/** Adds what the configs asked for as they loaded. `isChanged` tells a file that the change adds from a generated one. */
async function withRequested(
  graph: ModuleGraph,
  source: ConfigSource,
  wanted: readonly string[],
  isChanged: (path: string) => boolean,
): Promise<ConfigSource> {
  const lookUp = async (path: string): Promise<string[]> => {
    const listed = path.endsWith('/') ? await graph.files.list(path.slice(0, -1)) : undefined;
    const paths = listed?.filter((each) => isRunnable(each.slice(path.length - 1))) ?? [path];
    return (await graph.add(paths)).filter((each) => each !== undefined);
  };
  const found = await Promise.all(wanted.map(lookUp));
  const generated = wanted.filter((path, index) => found[index]?.length === 0 && !isChanged(path));
  return {
    ...source,
    modules: { ...source.modules, ...graph.modulesOf(found.flat()) },
    requested: [...new Set([...source.requested, ...wanted, ...found.flat()])],
    generated: [...source.generated, ...generated],
  };
}

function withoutConfig(
  { files }: ModuleGraph,
  { document }: SettingsFile,
  path: string,
): Contribution {
  const reason = 'there is no eslint.config.* file, and no .eslintrc';
  if (document) files.problems.push(document.problem(`"eslint" is on, but ${reason}.`, ['eslint']));
  const cannotRun = { cause: 'load-error', reason } as const;
  return { specs: [{ ...placeholder('eslint', path, flatConfigNames), cannotRun }] };
}

/** What `eslint: true` asks for. */
export async function readEslintConfig(
  graph: ModuleGraph,
  settingsFile: SettingsFile,
  settingsPath: string,
): Promise<Contribution> {
  const { files } = graph;
  const entries = (await files.snapshot.list('')).filter(({ path }) => !isInstalledPath(path));
  const paths = entries.map(({ path }) => path).sort();
  // A link cannot be read from a branch, so ESLint follows the workspace's.
  const links = new Set(entries.filter(({ mode }) => mode === 'symlink').map(({ path }) => path));
  const { packages, manifestFields } = await findEslintPackages(files.snapshot, paths);
  const configs = packages.flatMap(({ flatConfig, eslintrcFiles }) => flatConfig ?? eslintrcFiles);
  const [path] = configs;
  if (path === undefined) return withoutConfig(graph, settingsFile, settingsPath);

  const scripts = configs.filter(
    (each) => isScript(each) && !(isEslintrcFile(each) && links.has(each)),
  );
  const ignoreFiles = packages.flatMap(({ directory, flags }) =>
    flags?.ignorePath ? posix.join(directory, flags.ignorePath) : [],
  );
  const isData = (each: string): boolean =>
    isEslintrcFile(each) ||
    ignoreFiles.includes(each) ||
    ['.eslintignore', suppressionsName].includes(posix.basename(each));
  const dataFiles = paths.filter(isData);
  const generated = dataFiles.filter((each) => links.has(each));
  const [data] = await Promise.all([
    files.texts(dataFiles.filter((each) => !links.has(each))),
    graph.add(scripts),
  ]);
  // An edit to a .gitignore is no change to the rules, and must not excuse their failure.
  for (const each of ignoreFiles.filter((name) => !name.includes('eslint')))
    files.read.delete(each);
  const modules = { ...Object.fromEntries(data), ...graph.modulesOf(scripts) };
  const pending: PendingCode = {
    source: {
      role: 'eslint-config',
      path,
      modules,
      packages,
      manifestFields,
      requested: [],
      generated,
    },
    placeholders: [placeholder('eslint', path, Object.keys(modules))],
    complete: (source, wanted, isChanged) =>
      withRequested(graph, source as ConfigSource, wanted, isChanged),
  };
  return { code: [pending] };
}
