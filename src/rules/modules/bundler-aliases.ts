import { posix } from 'node:path';
import { isWithin } from '../../change/snapshot.ts';
import type { Project } from '../../engine/project.ts';
import { directoriesAbove, directoryOf } from './file-index.ts';
import { readModules } from './modules.ts';
import { fileIndexOf, packagesOf } from './resolver.ts';

const maxFiles = 60;

const configName =
  /^(?:(?:vite|vitest|webpack|rspack|rsbuild|rollup|esbuild|tsup|jest|babel|metro|next|nuxt|svelte|astro|vue|quasar|craco|electron|docusaurus|wxt)[\w.-]*\.(?:[cm]?[jt]s|json)|\.babelrc[\w.]*|gatsby-node\.\w+|config-overrides\.js|import[-_]?map\.json)$/;

/** Whether it may define aliases, in a form that only its tool can read. */
export function isBundlerConfig(path: string): boolean {
  return (
    configName.test(posix.basename(path)) ||
    /(?:^|\/)\.(?:storybook|vitepress)\/(?:main|config)\.\w+$/.test(path)
  );
}

async function settingsOf(project: Project): Promise<string[]> {
  const { paths } = await project.derive(fileIndexOf);
  return [...paths].filter((path) => isBundlerConfig(path) || /\.d\.[cm]?ts$/.test(path));
}

/** The keys of mappings, `find:` values and ambient modules that a file names. */
function aliasesIn(text: string): string[] {
  const keys = text.matchAll(
    /['"]\^?([^'"\s]{1,100})['"]\s*[:\]]|\b(?:find:|declare module|\.set\()\s*(?:['"]|\/\^)([^'"\s,]{1,100})|(?<![\w$])([\w$]{1,60}):\s*(?:path\.)?(?:resolve|join|fileURLToPath|['"]\.\/)/g,
  );
  return [...keys].map(([, key, named, bare]) =>
    (key ?? named ?? bare ?? '').replaceAll('\\', '').replace(/\/?(?:[($*].*)?$(?<!^\$.*)/, ''),
  );
}

/**
 * Whether the settings of a tool near the importer give the specifier a meaning of their own.
 * `known` is the prefix of an alias that was read from tsconfig.json, which they may only repeat.
 */
export async function hasOwnAlias(
  project: Project,
  specifier: string,
  importer: string,
  known = '',
): Promise<boolean> {
  const manifests = (await project.derive(packagesOf)).above(importer);
  const home = manifests[0]?.directory ?? '';
  const above = new Set(directoriesAbove(importer));
  const paths = (await project.derive(settingsOf))
    .filter((path) => above.has(directoryOf(path)) || isWithin(path, home))
    .sort((a, b) => Number(isBundlerConfig(b)) - Number(isBundlerConfig(a)) || a.length - b.length);
  const files = await readModules(project, paths.slice(0, maxFiles));
  const inManifests = manifests.map(({ json }) =>
    JSON.stringify([json.alias, json._moduleAliases, json.browser, json.jest]),
  );
  return [...files.map(({ text }) => text), ...inManifests]
    .flatMap(aliasesIn)
    .some((alias) => alias.length > known.length && `${specifier}/`.startsWith(`${alias}/`));
}
