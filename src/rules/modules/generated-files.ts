import { isScript } from '../../engine/languages.ts';
import type { Project } from '../../engine/project.ts';
import { remembered } from '../../runtime/collections.ts';
import { directoriesAbove, directoryOf, joinPath } from './file-index.ts';
import { fileIndexOf } from './resolver.ts';

/** Names that say so, for a repository whose .gitignore is out of sight. */
const madeByTools =
  /(?:^|\/)(?:node_modules|dist|_*generated_*|\.(?:next|nuxt|svelte-kit|astro|prisma)|[$+]types)(?:\/|$)|\.gen(?:erated)?(?:\.\w+)?$/;

type IgnoreTest = (path: string) => { ignored: boolean; unignored: boolean };

function storeOf(): Map<string, Promise<IgnoreTest>> {
  return new Map();
}

function ignoreFileAt(project: Project, path: string): Promise<IgnoreTest> {
  return remembered(project.derive(storeOf), path, async () => {
    const [{ default: ignore }, texts] = await Promise.all([
      import('ignore'),
      project.texts([path]),
    ]);
    // The change under review wrote these, and a line full of wildcards could take very long to match.
    const lines = (texts.get(path) ?? '')
      .split(/\r?\n/)
      .filter((line) => line.split(/\*+/).length < 6);
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
    return (relative: string) => patterns.test(relative);
  });
}

async function isGitIgnored(project: Project, path: string): Promise<boolean> {
  const { paths } = await project.derive(fileIndexOf);
  const answers = directoriesAbove(path)
    .filter((directory) => paths.has(joinPath(directory, '.gitignore')))
    .map(async (directory) => {
      const test = await ignoreFileAt(project, joinPath(directory, '.gitignore'));
      return test(directory === '' ? path : path.slice(directory.length + 1));
    });
  const nearest = (await Promise.all(answers)).find((each) => each.ignored || each.unignored);
  return nearest?.ignored ?? false;
}

async function isInSubmodule(project: Project, path: string): Promise<boolean> {
  const { paths } = await project.derive(fileIndexOf);
  if (!paths.has('.gitmodules')) return false;
  const text = (await project.texts(['.gitmodules'])).get('.gitmodules') ?? '';
  const roots = [...text.matchAll(/^[ \t]*path ?= ?(\S.*)/gm)].map(([, root = '']) => root.trim());
  return roots.some((root) => `${path}/`.startsWith(`${root}/`));
}

/** Whether a path that git lacks is still likely to be there when the code runs. */
export async function mayBeGenerated(project: Project, path: string): Promise<boolean> {
  if (madeByTools.test(path)) return true;
  const endings = ['', '.ts', '.tsx', '.js', '.mjs', '.json', '.d.ts', '/index.ts', '/index.js'];
  const spellings = isScript(path)
    ? [path, path.replace(/js$/, 'ts')]
    : endings.map((ending) => path + ending);
  const answers = spellings.map(async (spelling) => {
    if (!(await isGitIgnored(project, spelling))) return false;
    // `*.js` ignores what is compiled from sources, and says nothing of a source that is missing.
    const extension = /(?:\.d\.ts|\.[cm]?js)$/.exec(spelling)?.[0];
    if (!extension) return true;
    const neighbour = joinPath(directoryOf(spelling), 'any-other-name');
    return (
      (await isGitIgnored(project, neighbour)) ||
      !(await isGitIgnored(project, neighbour + extension))
    );
  });
  return (await Promise.all([...answers, isInSubmodule(project, path)])).includes(true);
}
